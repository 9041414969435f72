//! Sparse LDLᵀ of a real or complex symmetric matrix, without pivoting.
//!
//! It is the up-looking factorisation of Davis, "Direct methods for sparse linear systems".
//!
//! faer's is for Hermitian matrices, so it takes a complex symmetric one only as a real one of twice the size. For a
//! five-point stencil on 250 × 250 cells that took 5.7 times the CPU time to factorise and twice the time to solve.
//! With a real matrix faer was 3 % and 11 % faster.

use num_complex::ComplexFloat;

/// A matrix as P·L·D·Lᵀ·Pᵀ. With no pivoting, the solution of an indefinite system needs its residual checked.
pub struct Ldlt<T> {
    /// The unknown that is eliminated at each step.
    order: Vec<u32>,
    /// L by columns, without its diagonal: where each starts, and the rows and values.
    starts: Vec<usize>,
    rows: Vec<u32>,
    values: Vec<T>,
    inverse_pivots: Vec<T>,
}

/// An elimination order for unknowns on a plane grid, coupled only between neighbouring `cells`.
pub fn nested_dissection(cells: &[[usize; 2]]) -> Vec<u32> {
    let mut order: Vec<u32> = (0..cells.len() as u32).collect();
    dissect(&mut order, cells);
    order
}

/// Sorts unknowns so that each line of cells comes after the two parts that it separates.
fn dissect(unknowns: &mut [u32], cells: &[[usize; 2]]) {
    if unknowns.len() < 8 {
        return;
    }
    let range = |axis: usize| {
        let places = unknowns.iter().map(|&own| cells[own as usize][axis]);
        places.fold([usize::MAX, 0], |[low, high], place| [low.min(place), high.max(place)])
    };
    let [across, up] = [range(0), range(1)];
    let (axis, [low, high]) = if across[1] - across[0] > up[1] - up[0] { (0, across) } else { (1, up) };
    let (middle, place) = (low.midpoint(high), |own: &u32| cells[*own as usize][axis]);
    let side = |own: &u32| usize::from(place(own) > middle) + 2 * usize::from(place(own) == middle);
    unknowns.sort_by_key(side);
    let [first, second] = [0, 1].map(|last| unknowns.partition_point(|own| side(own) <= last));
    dissect(&mut unknowns[..first], cells);
    dissect(&mut unknowns[first..second], cells);
}

/// `None` if they do not fit in memory.
fn zeros<T: Clone + Default>(length: usize) -> Option<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(i32::try_from(length).ok()? as usize).ok()?;
    values.resize(length, T::default());
    Some(values)
}

impl<T: ComplexFloat + Default> Ldlt<T> {
    /// `entries` gives a whole row of the matrix, as columns and values. `None` if the factors do not fit in memory.
    pub fn new<I: Iterator<Item = (usize, T)>>(order: Vec<u32>, entries: impl Fn(usize) -> I) -> Option<Self> {
        let count = order.len();
        let mut steps = vec![0; count];
        order.iter().enumerate().for_each(|(step, &own)| steps[own as usize] = step);
        let lower = |row: usize| {
            entries(order[row] as usize).map(|(column, value)| (steps[column], value)).filter(move |own| own.0 <= row)
        };

        // A row of L has the columns on the elimination tree's paths from those of the matrix's row.
        let (mut parents, mut marks) = (vec![usize::MAX; count], vec![usize::MAX; count]);
        let mut pattern_of = |row: usize, mark: usize, pattern: &mut Vec<usize>| {
            pattern.clear();
            marks[row] = mark;
            for (mut column, _) in lower(row) {
                let start = pattern.len();
                while std::mem::replace(&mut marks[column], mark) != mark {
                    pattern.push(column);
                    parents[column] = parents[column].min(row);
                    column = parents[column];
                }
                pattern[start..].reverse();
            }
        };
        let (mut pattern, mut starts) = (Vec::new(), vec![0usize; count + 1]);
        for row in 0..count {
            pattern_of(row, row, &mut pattern);
            pattern.iter().for_each(|column| starts[column + 1] += 1);
        }
        (0..count).for_each(|column| starts[column + 1] = starts[column + 1].saturating_add(starts[column]));

        let (mut rows, mut values) = (zeros::<u32>(starts[count])?, zeros::<T>(starts[count])?);
        let (mut ends, mut work) = (starts.clone(), vec![T::zero(); count]);
        let mut inverse_pivots: Vec<T> = Vec::with_capacity(count);
        for row in 0..count {
            pattern_of(row, count + row, &mut pattern);
            lower(row).for_each(|(column, value)| work[column] = work[column] + value);
            let mut pivot = std::mem::take(&mut work[row]);
            for &column in pattern.iter().rev() {
                let (entry, filled) = (std::mem::take(&mut work[column]), starts[column]..ends[column]);
                subtract_scaled(&mut work, &rows[filled.clone()], &values[filled], entry);
                (rows[ends[column]], values[ends[column]]) = (row as u32, entry * inverse_pivots[column]);
                pivot = pivot - entry * values[ends[column]];
                ends[column] += 1;
            }
            inverse_pivots.push(T::one() / pivot);
        }
        Some(Self { order, starts, rows, values, inverse_pivots })
    }

    /// The diagonal of D⁻¹. That of a singular matrix is not finite.
    pub fn inverse_pivots(&self) -> &[T] {
        &self.inverse_pivots
    }

    fn column(&self, column: usize) -> (&[u32], &[T]) {
        let range = self.starts[column]..self.starts[column + 1];
        (&self.rows[range.clone()], &self.values[range])
    }

    /// Forward substitution: multiplies by L⁻¹·Pᵀ.
    pub fn forward(&self, vector: &[T]) -> Vec<T> {
        let mut x: Vec<T> = self.order.iter().map(|&own| vector[own as usize]).collect();
        for column in 0..x.len() {
            let ((rows, values), known) = (self.column(column), x[column]);
            subtract_scaled(&mut x, rows, values, known);
        }
        x
    }

    /// Back substitution: multiplies by P·L⁻ᵀ.
    pub fn backward(&self, mut x: Vec<T>) -> Vec<T> {
        let mut vector = vec![T::zero(); x.len()];
        for column in (0..x.len()).rev() {
            let (rows, values) = self.column(column);
            let later = rows.iter().zip(values).fold(T::zero(), |sum, (&row, &value)| sum + value * x[row as usize]);
            x[column] = x[column] - later;
            vector[self.order[column] as usize] = x[column];
        }
        vector
    }

    /// The solution for one right-hand side.
    pub fn solve(&self, right_side: &[T]) -> Vec<T> {
        let mut x = self.forward(right_side);
        x.iter_mut().zip(&self.inverse_pivots).for_each(|(value, &inverse)| *value = *value * inverse);
        self.backward(x)
    }
}

fn subtract_scaled<T: ComplexFloat>(dense: &mut [T], rows: &[u32], values: &[T], factor: T) {
    for (&row, &value) in rows.iter().zip(values) {
        dense[row as usize] = dense[row as usize] - value * factor;
    }
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;

    use super::*;

    #[test]
    fn it_inverts_a_damped_helmholtz_operator() {
        let cells: &[[usize; 2]] = &Vec::from_iter((0..13 * 9).map(|index| [index % 13, index / 13]));
        let row = |own: usize| {
            let distance = move |other: usize| (0..2).map(|axis| cells[own][axis].abs_diff(cells[other][axis])).sum();
            let stencil = [Complex64::new(3.0, 0.1), -Complex64::ONE];
            (0..cells.len()).filter_map(move |other| Some((other, *stencil.get::<usize>(distance(other))?)))
        };
        let wanted: Vec<_> = (0..cells.len()).map(|n| Complex64::cis((n * n) as f64)).collect();
        let right: Vec<_> = (0..cells.len()).map(|own| row(own).map(|(n, value)| value * wanted[n]).sum()).collect();
        let found = Ldlt::new(nested_dissection(cells), row).unwrap().solve(&right);
        assert!(found.iter().zip(&wanted).all(|(a, b)| (a - b).norm() < 1e-12));
    }
}
