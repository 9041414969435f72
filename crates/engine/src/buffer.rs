//! The slots that a program works on.

use std::ops::{Deref, DerefMut};

use super::kernels::prefer_large_pages;
use super::program::{ALIGNMENT, Program};

/// All parts' slots, each part from the start of a line of the cache.
pub struct Buffer {
    values: Vec<f32>,
    start: usize,
}

impl Buffer {
    /// Zeros; `None` if there is no room.
    pub fn new(program: &Program) -> Option<Self> {
        let (mut values, len) = (Vec::<f32>::new(), program.slots.checked_mul(program.parts)?);
        values.try_reserve_exact(len + ALIGNMENT).ok()?;
        prefer_large_pages(values.spare_capacity_mut());
        let start = values.as_ptr().addr().wrapping_neg() / size_of::<f32>() % ALIGNMENT;
        values.resize(start + len, 0.0);
        Some(Self { values, start })
    }
}

impl Deref for Buffer {
    type Target = [f32];

    #[inline]
    fn deref(&self) -> &[f32] {
        &self.values[self.start..]
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [f32] {
        &mut self.values[self.start..]
    }
}
