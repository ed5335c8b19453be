//! The third step: where a page's tables are. Each is grown from a column of values, as far as its
//! rules or its alignment reach.

mod alignment;
mod column;
mod frame;
mod growth;
mod header;
mod ruled;
mod search;
mod sort;
mod stacks;
mod width;

pub use frame::Frame;
pub use search::Search;
