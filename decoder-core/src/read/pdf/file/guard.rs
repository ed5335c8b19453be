//! Runs the PDF library where its panics and endless loops become errors.

use std::panic;
use std::sync::Once;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use super::refusal::Refusal;
use crate::diagnostic::Diagnostic;

const THREAD: &str = "truth-decoder-pdf";
/// Objects may be nested 512 deep, and forms 50.
const STACK_BYTES: usize = 64 << 20;
/// The last resort, for work that the limits on a page's size do not see.
const LONGEST_PAGE: Duration = Duration::from_secs(20);

/// Lets the work say how far it is.
pub struct Watch(Sender<usize>);

impl Watch {
    /// Ends the work if no one waits for it any more.
    pub fn starts_page(&self, page: usize) {
        if self.0.send(page).is_err() {
            Self::give_up();
        }
    }

    /// Ends the work from inside one of the library's callbacks, which cannot return an error.
    pub fn give_up() -> ! {
        panic::resume_unwind(Box::new(Refusal::TooComplex))
    }
}

/// Does `work` on the file that messages call `path`.
pub fn guarded<T: Send + 'static>(
    path: &str,
    work: impl FnOnce(&Watch) -> Result<T, Refusal> + Send + 'static,
) -> Result<T, Diagnostic> {
    hush_panics();
    let (sender, pages) = mpsc::channel::<usize>();
    let worker = thread::Builder::new()
        .name(THREAD.to_owned())
        .stack_size(STACK_BYTES)
        .spawn(move || work(&Watch(sender)))
        .map_err(|error| Diagnostic::new(format!("cannot read `{path}`: {error}")))?;
    let mut page: Option<usize> = None;
    loop {
        match pages.recv_timeout(LONGEST_PAGE) {
            Ok(started) => page = Some(started),
            Err(RecvTimeoutError::Timeout) => return Err(Refusal::TooComplex.of(path, page)),
            Err(RecvTimeoutError::Disconnected) => break,
        }
    }
    let outcome = worker
        .join()
        .unwrap_or_else(|cause| Err(cause.downcast_ref().copied().unwrap_or(Refusal::Damaged)));
    outcome.map_err(|refusal| refusal.of(path, page))
}

/// The error says all that a user needs. Other threads' panics are printed as before.
fn hush_panics() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if thread::current().name() != Some(THREAD) {
                earlier(info);
            }
        }));
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    fn message(work: fn() -> Result<(), Refusal>) -> String {
        let on_page_three = move |watch: &Watch| {
            watch.starts_page(3);
            work()
        };
        guarded("a.pdf", on_page_three).unwrap_err().message
    }

    #[test]
    fn a_panic_is_an_error_that_names_the_page() {
        assert_eq!(message(|| panic!("bug")), "page 3 of `a.pdf` is damaged");
        assert!(message(|| Watch::give_up()).contains("over the limit"));
    }
}
