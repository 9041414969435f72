//! Rows as the engine takes them.

use std::ops::Range;

/// Cuts a row into runs of at least `least` equal cells, and the mixed stretches between them.
pub fn stretches<T: PartialEq>(cells: &[T], least: usize) -> Vec<Range<usize>> {
    let (mut found, mut start, mut mixed) = (Vec::<Range<usize>>::new(), 0, false);
    for run in cells.chunk_by(|a, b| a == b) {
        let end = start + run.len();
        match found.last_mut() {
            Some(last) if mixed && run.len() < least => last.end = end,
            _ => found.push(start..end),
        }
        (start, mixed) = (end, run.len() < least);
    }
    found
}
