//! Sparse symmetric matrices, summed from the elements' own.

use num_complex::Complex64;

use super::Vector;

/// One element's matrix, over at most four edges and four nodes.
pub struct ElementMatrix {
    /// The unknown of each row and column. `None` leaves it out.
    pub unknowns: [Option<u32>; 8],
    pub values: [[Complex64; 8]; 8],
}

/// A complex matrix that equals its transpose, row by row with both triangles.
pub struct SparseMatrix {
    pub(super) starts: Vec<u32>,
    pub(super) columns: Vec<u32>,
    pub(super) values: Vector,
}

impl SparseMatrix {
    pub fn assemble(size: usize, blocks: &mut dyn Iterator<Item = ElementMatrix>) -> Self {
        let mut rows: Vec<Vec<(u32, Complex64)>> = vec![Vec::new(); size];
        for block in blocks {
            for (row, values) in block.unknowns.iter().zip(&block.values) {
                let Some(row) = row.map(|row| &mut rows[row as usize]) else { continue };
                for (column, &value) in block.unknowns.iter().zip(values) {
                    let Some(column) = *column else { continue };
                    match row.binary_search_by_key(&column, |entry| entry.0) {
                        Ok(known) => row[known].1 += value,
                        Err(place) => row.insert(place, (column, value)),
                    }
                }
            }
        }
        let entries = || rows.iter().flatten();
        let mut values = Vector::real(entries().map(|entry| entry.1.re).collect());
        if entries().any(|entry| entry.1.im != 0.0) {
            values.im = entries().map(|entry| entry.1.im).collect();
        }
        let mut starts = vec![0];
        rows.iter().for_each(|row| starts.push(starts[starts.len() - 1] + row.len() as u32));
        Self { starts, columns: entries().map(|entry| entry.0).collect(), values }
    }

    pub fn size(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn row(&self, row: usize) -> std::ops::Range<usize> {
        self.starts[row] as usize..self.starts[row + 1] as usize
    }

    pub fn times(&self, vector: &Vector) -> Vector {
        let product = |values: &[f64]| {
            vector.map(|part| {
                let row = |row| self.row(row).map(|entry| values[entry] * part[self.columns[entry] as usize]).sum();
                (0..self.size()).map(row).collect()
            })
        };
        let mut sum = product(&self.values.re);
        if !self.values.im.is_empty() {
            sum.add_scaled(Complex64::I, &product(&self.values.im));
        }
        sum
    }
}
