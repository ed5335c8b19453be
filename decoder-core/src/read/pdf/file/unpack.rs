//! Undoes a stream's filters up to a size. The PDF library would unpack any amount, and would make
//! do with part of a damaged stream.

use flate2::{Decompress, FlushDecompress, Status};
use hayro_interpret::hayro_syntax::Filter;
use weezl::{BitOrder, LzwStatus};

use super::refusal::Refusal;

const CHUNK: usize = 32 << 10;

/// The most that a byte can become under `filter`.
pub fn greatest_ratio(filter: Filter) -> usize {
    match filter {
        Filter::FlateDecode => 1032,
        Filter::LzwDecode => 2731,
        Filter::RunLengthDecode => 64,
        Filter::Ascii85Decode => 4,
        _ => 1,
    }
}

/// `data` without `filter`, or `None` if this is not one that is undone here.
pub fn undo(filter: Filter, data: &[u8], most: usize) -> Result<Option<Vec<u8>>, Refusal> {
    Ok(match filter {
        Filter::FlateDecode => Some(inflate(data, most)?),
        Filter::LzwDecode => Some(undo_lzw(data, most)?),
        Filter::Ascii85Decode => Some(undo_ascii85(data)),
        Filter::Crypt => Some(data.to_vec()),
        _ => None,
    })
}

pub fn inflate(data: &[u8], most: usize) -> Result<Vec<u8>, Refusal> {
    let mut inflater = Decompress::new(true);
    let mut out: Vec<u8> = Vec::new();
    while out.len() <= most {
        let (read, written) = (inflater.total_in(), out.len());
        out.reserve(CHUNK);
        let status = inflater
            .decompress_vec(&data[read as usize..], &mut out, FlushDecompress::None)
            .map_err(|_| Refusal::Damaged)?;
        // Some writers leave out the checksum.
        let has_run_out = inflater.total_in() == read && out.len() == written;
        if (status == Status::StreamEnd || has_run_out) && out.len() <= most {
            return Ok(out);
        }
    }
    Err(Refusal::TooComplex)
}

fn undo_lzw(mut data: &[u8], most: usize) -> Result<Vec<u8>, Refusal> {
    let mut decoder = weezl::decode::Decoder::with_tiff_size_switch(BitOrder::Msb, 8);
    let (mut out, mut chunk): (Vec<u8>, Vec<u8>) = (Vec::new(), vec![0; CHUNK]);
    while out.len() <= most {
        let step = decoder.decode_bytes(data, &mut chunk);
        data = &data[step.consumed_in..];
        out.extend_from_slice(&chunk[..step.consumed_out]);
        if !matches!(step.status.map_err(|_| Refusal::Damaged)?, LzwStatus::Ok) {
            return Ok(out);
        }
    }
    Err(Refusal::TooComplex)
}

/// Five digits from `!` to `u` are four bytes, and `z` is four zeros.
fn undo_ascii85(data: &[u8]) -> Vec<u8> {
    const GROUP: usize = 5;
    let mut digits: Vec<u8> = Vec::with_capacity(data.len());
    for &byte in data.iter().take_while(|&&byte| byte != b'~') {
        match byte {
            b'z' => digits.extend([0; GROUP]),
            b'!'..=b'u' => digits.push(byte - b'!'),
            _ => {}
        }
    }
    let mut out: Vec<u8> = Vec::with_capacity(digits.len());
    for group in digits.chunks(GROUP) {
        let padded = group.iter().chain(&[84; GROUP]).take(GROUP);
        let value = padded.fold(0u32, |sum, &digit| {
            sum.wrapping_mul(85).wrapping_add(digit.into())
        });
        out.extend(&value.to_be_bytes()[..group.len() - 1]);
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ascii85_is_undone() {
        // From Python's base64.a85encode.
        assert_eq!(undo_ascii85(b"z<+06P\nAH~>"), b"\0\0\0\0Table");
    }

    #[test]
    fn lzw_is_undone_up_to_a_size() {
        // The example in the PDF standard.
        let packed = [0x80, 0x0B, 0x60, 0x50, 0x22, 0x0C, 0x0C, 0x85, 0x01];
        assert_eq!(undo_lzw(&packed, 100).unwrap(), b"-----A---B");
        let mut encoder = weezl::encode::Encoder::with_tiff_size_switch(BitOrder::Msb, 8);
        let large = encoder.encode(&vec![0; 1 << 20]).unwrap();
        assert_eq!(undo_lzw(&large, 100), Err(Refusal::TooComplex));
    }
}
