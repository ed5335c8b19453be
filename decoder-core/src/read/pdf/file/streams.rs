//! Keeps count of what a file's streams unpack to, before the PDF library unpacks them.

use hayro_interpret::hayro_syntax::Filter;
use hayro_interpret::hayro_syntax::object::Stream;

use super::refusal::Refusal;
use super::unpack::{greatest_ratio, inflate, undo};

/// For all that stays in memory while a file is open, such as its fonts.
const KEPT_BYTES: usize = 192 << 20;
const STREAM_BYTES: usize = 64 << 20;

pub struct Allowance {
    left: usize,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { left: KEPT_BYTES }
    }
}

impl Allowance {
    /// A stream is unpacked only if its greatest possible size is too much to grant unseen.
    pub fn charge(&mut self, stream: &Stream) -> Result<(), Refusal> {
        let greatest = greatest_size(stream.raw_data().len(), &stream.filters());
        self.charge_either(greatest, || Ok(unpacked(stream)?.size))
    }

    /// The same for data that may or may not be deflated.
    pub fn charge_deflated(&mut self, data: &[u8]) -> Result<(), Refusal> {
        let greatest = greatest_size(data.len(), &[Filter::FlateDecode]);
        self.charge_either(greatest, || match inflate(data, STREAM_BYTES) {
            Err(Refusal::Damaged) => Ok(data.len()),
            outcome => outcome.map(|data| data.len()),
        })
    }

    fn charge_either(
        &mut self,
        greatest: usize,
        measure: impl FnOnce() -> Result<usize, Refusal>,
    ) -> Result<(), Refusal> {
        // Half of the allowance is kept for the streams that have been measured.
        let unseen = self.left.saturating_sub(KEPT_BYTES / 2) / 4;
        let size = if greatest <= unseen {
            greatest
        } else {
            measure()?
        };
        self.left = self.left.checked_sub(size).ok_or(Refusal::TooComplex)?;
        Ok(())
    }
}

pub struct Unpacked {
    /// `None` if one of its filters is not undone here.
    pub data: Option<Vec<u8>>,
    /// At most.
    pub size: usize,
}

/// `stream`, if it is sound and not too large.
pub fn unpacked(stream: &Stream) -> Result<Unpacked, Refusal> {
    let filters = stream.filters();
    let mut data: Vec<u8> = stream.raw_data().into_owned();
    for (index, &filter) in filters.iter().enumerate() {
        let Some(plain) = undo(filter, &data, STREAM_BYTES)? else {
            return match greatest_size(data.len(), &filters[index..]) {
                size if size > STREAM_BYTES => Err(Refusal::TooComplex),
                size => Ok(Unpacked { data: None, size }),
            };
        };
        data = plain;
    }
    Ok(Unpacked {
        size: data.len(),
        data: Some(data),
    })
}

fn greatest_size(packed: usize, filters: &[Filter]) -> usize {
    let ratios = filters.iter().map(|&filter| greatest_ratio(filter));
    ratios.fold(packed, usize::saturating_mul)
}
