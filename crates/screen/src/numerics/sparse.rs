//! L·D·Lᵀ factors of a complex symmetric matrix on a plane grid, without pivoting.
//!
//! The order is nested dissection by the unknowns' cells, and the factorisation goes row by row along the elimination
//! tree, as in Davis, "Direct methods for sparse linear systems". Libraries do this only for Hermitian matrices.

use num_complex::Complex64;

pub struct Sparse {
    /// The unknown that is eliminated at each step.
    order: Vec<usize>,
    /// L by columns, without its diagonal: where each starts, and the rows and values.
    starts: Vec<usize>,
    rows: Vec<u32>,
    values: Vec<Complex64>,
    inverse_pivots: Vec<Complex64>,
}

/// Sorts unknowns so that each line of cells comes after the two parts that it separates.
fn dissect(unknowns: &mut [usize], cells: &[[usize; 2]]) {
    if unknowns.len() < 8 {
        return;
    }
    let range = |axis: usize| {
        unknowns
            .iter()
            .fold([usize::MAX, 0], |[low, high], &own| [low.min(cells[own][axis]), high.max(cells[own][axis])])
    };
    let [across, up] = [range(0), range(1)];
    let (axis, [low, high]) = if across[1] - across[0] > up[1] - up[0] { (0, across) } else { (1, up) };
    let middle = low.midpoint(high);
    let side = |own: &usize| usize::from(cells[*own][axis] > middle) + 2 * usize::from(cells[*own][axis] == middle);
    unknowns.sort_by_key(side);
    let [first, second] = [0, 1].map(|last| unknowns.partition_point(|own| side(own) <= last));
    dissect(&mut unknowns[..first], cells);
    dissect(&mut unknowns[first..second], cells);
}

impl Sparse {
    /// `couplings` are the entries off the diagonal, each pair once, between neighbouring `cells`.
    pub fn new(cells: &[[usize; 2]], diagonal: &[Complex64], couplings: &[([usize; 2], f64)]) -> Self {
        let count = cells.len();
        let (mut order, mut steps): (Vec<usize>, _) = ((0..count).collect(), vec![0; count]);
        dissect(&mut order, cells);
        order.iter().enumerate().for_each(|(step, &own)| steps[own] = step);
        let mut lower = vec![Vec::new(); count];
        for &(ends, value) in couplings {
            let [a, b] = ends.map(|end| steps[end]);
            lower[a.max(b)].push((a.min(b), value));
        }

        // A row of L has the columns on the tree's paths from those of the matrix's row.
        let (mut parents, mut marks) = (vec![usize::MAX; count], vec![usize::MAX; count]);
        let mut pattern_of = |row: usize, mark: usize, pattern: &mut Vec<usize>| {
            pattern.clear();
            marks[row] = mark;
            for &(mut column, _) in &lower[row] {
                let start = pattern.len();
                while std::mem::replace(&mut marks[column], mark) != mark {
                    pattern.push(column);
                    parents[column] = parents[column].min(row);
                    column = parents[column];
                }
                pattern[start..].reverse();
            }
        };
        let (mut pattern, mut starts) = (Vec::new(), vec![0; count + 1]);
        for row in 0..count {
            pattern_of(row, row, &mut pattern);
            pattern.iter().for_each(|column| starts[column + 1] += 1);
        }
        (0..count).for_each(|column| starts[column + 1] += starts[column]);

        let (mut rows, mut values) = (vec![0; starts[count]], vec![Complex64::ZERO; starts[count]]);
        let (mut ends, mut work) = (starts.clone(), vec![Complex64::ZERO; count]);
        let mut inverse_pivots: Vec<Complex64> = Vec::with_capacity(count);
        for row in 0..count {
            pattern_of(row, count + row, &mut pattern);
            lower[row].iter().for_each(|&(column, value)| work[column] += value);
            let mut pivot = diagonal[order[row]];
            for &column in pattern.iter().rev() {
                let (entry, filled) = (std::mem::take(&mut work[column]), starts[column]..ends[column]);
                for (&other, value) in rows[filled.clone()].iter().zip(&values[filled]) {
                    work[other as usize] -= value * entry;
                }
                (rows[ends[column]], values[ends[column]]) = (row as u32, entry * inverse_pivots[column]);
                pivot -= entry * values[ends[column]];
                ends[column] += 1;
            }
            inverse_pivots.push(pivot.inv());
        }
        Self { order, starts, rows, values, inverse_pivots }
    }

    /// Replaces a right-hand side by its solution.
    pub fn solve(&self, vector: &mut [Complex64]) {
        let mut x: Vec<_> = self.order.iter().map(|&own| vector[own]).collect();
        let entries = |column: usize| {
            let range = self.starts[column]..self.starts[column + 1];
            self.rows[range.clone()].iter().map(|&row| row as usize).zip(&self.values[range])
        };
        for column in 0..x.len() {
            let known = x[column];
            entries(column).for_each(|(row, value)| x[row] -= value * known);
        }
        for column in (0..x.len()).rev() {
            let later: Complex64 = entries(column).map(|(row, value)| value * x[row]).sum();
            x[column] = x[column] * self.inverse_pivots[column] - later;
        }
        self.order.iter().zip(x).for_each(|(&own, value)| vector[own] = value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_inverts_a_damped_helmholtz_operator() {
        let cells: Vec<_> = (0..13 * 9).map(|index| [index % 13, index / 13]).collect();
        let pairs = (0..cells.len()).flat_map(|own| [[own, own + 1], [own, own + 13]]);
        let are_neighbours = |&[a, b]: &[usize; 2]| b < cells.len() && (b == a + 13 || b % 13 != 0);
        let couplings: Vec<_> = pairs.filter(are_neighbours).map(|ends| (ends, -1.0)).collect();
        let diagonal = vec![Complex64::new(3.0, 0.1); cells.len()];
        let wanted: Vec<_> = (0..cells.len()).map(|n| Complex64::cis((n * n) as f64)).collect();
        let mut vector: Vec<_> = wanted.iter().map(|value| value * diagonal[0]).collect();
        for &([a, b], value) in &couplings {
            (vector[a], vector[b]) = (vector[a] + wanted[b] * value, vector[b] + wanted[a] * value);
        }
        Sparse::new(&cells, &diagonal, &couplings).solve(&mut vector);
        assert!(vector.iter().zip(&wanted).all(|(a, b)| (a - b).norm() < 1e-12));
    }
}
