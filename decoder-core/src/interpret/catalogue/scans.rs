//! Why a PDF file shows no table, if its pages are the cause.

use crate::diagnostic::Diagnostic;
use crate::model::printout::Printout;
use crate::text::wording::counted;

/// `none_found` is what the error says otherwise. `page` is the one that was asked for.
pub fn unreadable_pages(
    printout: &Printout,
    page: Option<usize>,
    none_found: &str,
) -> Option<Diagnostic> {
    let mut scans: Vec<usize> = printout.scans.clone();
    scans.retain(|&scan| page.is_none_or(|page| page == scan));
    let cause = match scans[..] {
        [] if page? > printout.page_count => {
            let pages = counted(printout.page_count, "page");
            return Some(Diagnostic::new(format!("{none_found}: it has {pages}")));
        }
        [] => return None,
        // One page of a datasheet is more likely a drawing.
        [only] if page.is_none() && printout.page_count > 2 => {
            let note = format!("page {only} is a scan or a picture, with no text");
            return Some(Diagnostic::new(none_found).note(note));
        }
        [only] => format!("page {only} is a scan"),
        _ => format!("pages {} are scans", in_runs(&scans)),
    };
    Some(
        Diagnostic::new(format!("{none_found}: {cause}, with no text")).help(
            "type the table into a text file, or find an edition of the datasheet that has text",
        ),
    )
}

fn in_runs(pages: &[usize]) -> String {
    let runs = pages.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] => format!("{first} to {last}"),
        _ => run[0].to_string(),
    });
    runs.collect::<Vec<String>>().join(", ")
}
