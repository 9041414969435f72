//! Eigenvalues and eigenvectors of small dense matrices, after Golub and Van Loan, "Matrix computations".
//!
//! faer's eigenvalues would add 73 KB to the first load.

use std::ops::Range;

use num_complex::Complex64;

use crate::vector::{norm, normalize};

/// A square matrix, by row and column.
pub type Matrix = Vec<Vec<Complex64>>;

/// QR steps for one eigenvalue; it needs about three.
const MAX_QR_STEPS: usize = 100;
const JACOBI_SWEEPS: usize = 12;

/// The similarity transform of rows and columns `i` and `i + 1` by the Givens rotation that zeroes the entry in row
/// `i + 1` and `column`, once `shift` is taken from the one above it. It changes only `rows`, up to the column `last`.
#[inline]
fn rotate(h: &mut [Vec<Complex64>], i: usize, column: usize, shift: Complex64, rows: Range<usize>, last: usize) {
    let [upper, lower, ..] = &mut h[i..] else { return };
    let (upper, lower) = (&mut upper[column..last + 1], &mut lower[column..last + 1]);
    let pair = [upper[0] - shift, lower[0]];
    if pair[1] == Complex64::ZERO {
        return;
    }
    let length = norm(&pair);
    let (c, s) = (pair[0] / length, pair[1] / length);
    for (a, b) in upper.iter_mut().zip(&mut *lower) {
        (*a, *b) = (c.conj() * *a + s.conj() * *b, c * *b - s * *a);
    }
    if column < i {
        lower[0] = Complex64::ZERO;
    }
    for row in &mut h[rows] {
        (row[i], row[i + 1]) = (row[i] * c + row[i + 1] * s, row[i + 1] * c.conj() - row[i] * s.conj());
    }
}

/// In no order, by reduction to Hessenberg form and implicit QR steps. `None` if they do not converge.
#[inline]
pub fn eigenvalues(mut h: Matrix) -> Option<Vec<Complex64>> {
    let size = h.len();
    for column in 0..size {
        for i in (column + 1..size - 1).rev() {
            rotate(&mut h, i, column, Complex64::ZERO, 0..size, size - 1);
        }
    }
    let mut values = vec![Complex64::ZERO; size];
    for last in (0..size).rev() {
        for step in 1.. {
            let mut first = last;
            while first > 0 && !is_deflated(&h, first) {
                first -= 1;
            }
            if first == last {
                break;
            } else if step > MAX_QR_STEPS {
                return None;
            }
            // Wilkinson's shift, with an exceptional one now and then to break a cycle.
            let (upper, lower) = (&h[last - 1][last - 1..last + 1], &h[last][last - 1..last + 1]);
            let (corner, below) = (lower[1], lower[0]);
            let half = (upper[0] - corner) / 2.0;
            let root = (half * half + below * upper[1]).sqrt();
            let wilkinson = corner + if (half.conj() * root).re > 0.0 { half - root } else { half + root };
            let (mut shift, mut column) = (wilkinson + if step % 10 == 0 { below.l1_norm() } else { 0.0 }, first);
            // The first rotation makes a bulge, which the others chase down the diagonal.
            for i in first..last {
                rotate(&mut h, i, column, shift, first..last.min(i + 2) + 1, last);
                (shift, column) = (Complex64::ZERO, i);
            }
        }
        values[last] = h[last][last];
    }
    Some(values)
}

/// Whether the subdiagonal entry of row `i` is negligible.
#[inline]
fn is_deflated(h: &Matrix, i: usize) -> bool {
    h[i][i - 1].l1_norm() <= f64::EPSILON * (h[i][i].l1_norm() + h[i - 1][i - 1].l1_norm())
}

/// The unit eigenvector of an upper Hessenberg matrix, by inverse iteration from `vector`. Different starts give
/// different vectors of a repeated eigenvalue.
#[inline]
pub fn hessenberg_eigenvector(h: &Matrix, value: Complex64, mut vector: Vec<Complex64>) -> Vec<Complex64> {
    let size = h.len();
    let mut u = h.clone();
    (0..size).for_each(|index| u[index][index] -= value);
    let mut eliminations = Vec::with_capacity(size);
    for row in 0..size {
        let swapped = row + 1 < size && u[row + 1][row].norm_sqr() > u[row][row].norm_sqr();
        if swapped {
            u.swap(row, row + 1);
        }
        if u[row][row].norm() < f64::EPSILON * value.norm() {
            u[row][row] = (f64::EPSILON * value.norm()).into();
        }
        if let [upper, lower, ..] = &mut u[row..] {
            let factor = lower[row] / upper[row];
            lower[row..].iter_mut().zip(&upper[row..]).for_each(|(b, a)| *b -= factor * a);
            eliminations.push((swapped, factor));
        }
    }
    for _ in 0..2 {
        for (row, &(swapped, factor)) in eliminations.iter().enumerate() {
            if swapped {
                vector.swap(row, row + 1);
            }
            vector[row + 1] = vector[row + 1] - factor * vector[row];
        }
        for row in (0..size).rev() {
            let known: Complex64 = (row + 1..size).map(|column| u[row][column] * vector[column]).sum();
            vector[row] = (vector[row] - known) / u[row][row];
        }
        normalize(&mut vector);
    }
    vector
}

/// Orthonormal eigenvectors of a tiny real symmetric matrix, from the smallest eigenvalue up, by Jacobi's method.
pub fn symmetric_eigenvectors(mut matrix: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    let size = matrix.len();
    let mut axes: Vec<Vec<f64>> = (0..size).map(|axis| (0..size).map(|i| f64::from(i == axis)).collect()).collect();
    for (p, q) in (0..JACOBI_SWEEPS).flat_map(|_| (0..size).flat_map(|q| (0..q).map(move |p| (p, q)))) {
        if matrix[p][q] == 0.0 {
            continue;
        }
        let (sin, cos) = ((2.0 * matrix[p][q] / (matrix[p][p] - matrix[q][q])).atan() / 2.0).sin_cos();
        let rotated = |a: f64, b: f64| (cos * a + sin * b, cos * b - sin * a);
        for row in &mut matrix {
            (row[p], row[q]) = rotated(row[p], row[q]);
        }
        for rows in [&mut matrix, &mut axes] {
            (rows[p], rows[q]) = rows[p].iter().zip(&rows[q]).map(|(&a, &b)| rotated(a, b)).unzip();
        }
    }
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by(|&a, &b| matrix[a][a].total_cmp(&matrix[b][b]));
    order.into_iter().map(|axis| axes[axis].clone()).collect()
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{FRAC_1_SQRT_2, TAU};

    use super::*;

    /// A cyclic permutation, on which Wilkinson's shift alone stalls. With a step of 1 it is upper Hessenberg.
    fn cycle(step: usize) -> Matrix {
        (0..5).map(|row| (0..5).map(|column| f64::from((column + step) % 5 == row).into()).collect()).collect()
    }

    #[test]
    fn a_cycle_has_the_roots_of_unity() {
        for root in (0..5).map(|n| Complex64::cis(TAU * f64::from(n) / 5.0)) {
            for step in 1..5 {
                assert!(eigenvalues(cycle(step)).unwrap().iter().any(|value| (value - root).norm() < 1e-14));
            }
            let vector = hessenberg_eigenvector(&cycle(1), root, [1.0, 0.0, 0.0, 0.0, 0.0].map(Into::into).into());
            assert!(vector.windows(2).all(|pair| (pair[0] / pair[1] - root).norm() < 1e-14));
        }
    }

    #[test]
    fn the_second_difference_has_its_known_middle_mode() {
        let modes = symmetric_eigenvectors(vec![vec![2.0, -1.0, 0.0], vec![-1.0, 2.0, -1.0], vec![0.0, -1.0, 2.0]]);
        assert!(((modes[1][0] - modes[1][2]).abs() * FRAC_1_SQRT_2 - 1.0).abs() < 1e-14);
    }
}
