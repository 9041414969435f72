//! The binary form of STL. Its count of triangles is often wrong, files are joined end to end, and some are padded.

use huygens_model::{Message, message};

use super::Facet;
use crate::limits;

const HEADER_BYTES: usize = 80;
/// A normal, three corners and two spare bytes.
pub const RECORD_BYTES: usize = 50;

type Record = [u8; RECORD_BYTES];

fn facet(record: &Record) -> Facet {
    let numbers = record.as_chunks().0;
    [1, 2, 3].map(|corner| [0, 1, 2].map(|axis| f32::from_le_bytes(numbers[3 * corner + axis])))
}

/// The count in the header, and all that follows it.
fn body(bytes: &[u8]) -> Option<(usize, &[u8])> {
    let (count, records) = bytes.get(HEADER_BYTES..)?.split_first_chunk()?;
    Some((u32::from_le_bytes(*count) as usize, records))
}

pub fn has_its_length(bytes: &[u8]) -> bool {
    body(bytes).is_some_and(|(count, records)| count.checked_mul(RECORD_BYTES) == Some(records.len()))
}

/// The first record's triangle, unless it is text or has numbers that no drawing has.
fn plausible(bytes: &[u8]) -> Option<Facet> {
    let record = bytes.first_chunk()?;
    let is_text = record.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
    let is_usual = |x: &f32| *x == 0.0 || (1e-37..1e12).contains(&x.abs());
    Some(facet(record)).filter(|facet| !is_text && facet.as_flattened().iter().all(is_usual))
}

fn starts_with_triangle(bytes: &[u8]) -> bool {
    plausible(bytes).is_some_and(|[a, b, c]| a != b && b != c && c != a)
}

pub fn starts_with_header(bytes: &[u8]) -> bool {
    let Some((count, records)) = body(bytes) else { return false };
    // A triangle without area can pass for a header. Then more records are plausible from it on than after a header.
    let run = |bytes: &[u8], most: usize| bytes.chunks(RECORD_BYTES).take(most).map_while(plausible).count();
    count <= limits::FACETS
        && starts_with_triangle(records)
        && !starts_with_triangle(bytes)
        && run(bytes, 1002) < run(records, 1000) + 2
}

/// All triangles, and what to say if they do not close because the header counts more.
pub fn facets(mut bytes: &[u8]) -> Result<(Vec<Facet>, Option<Message>), Message> {
    body(bytes)
        .filter(|&(count, records)| {
            (1..=limits::FACETS).contains(&count) || has_its_length(bytes) || starts_with_triangle(records)
        })
        .ok_or_else(|| message!(not_stl))?;
    let (mut facets, mut shortfall) = (Vec::new(), None);
    while let Some((count, records)) = body(bytes) {
        let (whole, first) = (records.as_chunks().0, facets.len());
        if count <= whole.len() {
            facets.extend(whole[..count].iter().map(facet));
        }
        bytes = &records[(facets.len() - first) * RECORD_BYTES..];
        while let Some(facet) = plausible(bytes).filter(|_| !starts_with_header(bytes)) {
            facets.push(facet);
            bytes = &bytes[RECORD_BYTES..];
        }
        if count > whole.len() {
            shortfall = Some(message!(binary_stl_cut_short, found = facets.len() - first, count));
        }
        let next = (0..bytes.len()).find(|&skipped| starts_with_header(&bytes[skipped..]));
        let (padding, rest) = bytes.split_at(next.unwrap_or(bytes.len()));
        if padding.windows(6).any(|word| word.eq_ignore_ascii_case(b"vertex")) {
            return Err(message!(ascii_after_binary_stl));
        }
        bytes = rest;
    }
    Ok((facets, shortfall))
}

pub fn file(facets: &[Facet]) -> Vec<u8> {
    let mut bytes = vec![0; HEADER_BYTES];
    bytes.extend((facets.len() as u32).to_le_bytes());
    for facet in facets {
        bytes.extend([0; 12]);
        bytes.extend(facet.as_flattened().iter().flat_map(|number| number.to_le_bytes()));
        bytes.extend([0; 2]);
    }
    bytes
}
