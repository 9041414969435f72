//! Checkpoints: saves the state of a run and brings it back. One list of fields serves both ways, so the two cannot drift apart.

use std::io::{self, Read, Write};
use std::ops::Range;

use num_complex::Complex64;

/// Where state goes to or comes from. It is in the machine's own byte order.
pub enum Archive<'a> {
    Save(&'a mut dyn Write),
    Load(&'a mut dyn Read),
}

/// What changes as a run goes on.
pub trait Checkpoint {
    /// Writes it to the archive, or replaces it by what the archive has.
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()>;
}

impl Archive<'_> {
    pub fn checkpoint(&mut self, parts: &mut [&mut dyn Checkpoint]) -> io::Result<()> {
        parts.iter_mut().try_for_each(|part| part.checkpoint(self))
    }

    pub fn bytes(&mut self, bytes: &mut [u8]) -> io::Result<()> {
        match self {
            Self::Save(out) => out.write_all(bytes),
            Self::Load(source) => source.read_exact(bytes),
        }
    }
}

macro_rules! plain {
    ($($number:ty),*) => {$(
        impl Checkpoint for $number {
            fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
                archive.bytes(bytemuck::bytes_of_mut(self))
            }
        }
    )*};
}
plain!(u8, u64, f64, Complex64);

impl<T: Checkpoint, const N: usize> Checkpoint for [T; N] {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        self.iter_mut().try_for_each(|own| own.checkpoint(archive))
    }
}

impl Checkpoint for Range<u64> {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        archive.checkpoint(&mut [&mut self.start, &mut self.end])
    }
}

impl<T: Checkpoint + Default> Checkpoint for Vec<T> {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let mut length = self.len() as u64;
        length.checkpoint(archive)?;
        self.truncate(length as usize);
        // It grows only as the data comes, whatever the length claims.
        for index in 0..length as usize {
            if index == self.len() {
                self.push(T::default());
            }
            self[index].checkpoint(archive)?;
        }
        Ok(())
    }
}

impl<T: Checkpoint + Default> Checkpoint for Option<T> {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let mut present = u8::from(self.is_some());
        present.checkpoint(archive)?;
        *self = (present > 0).then(|| self.take().unwrap_or_default());
        self.iter_mut().try_for_each(|own| own.checkpoint(archive))
    }
}
