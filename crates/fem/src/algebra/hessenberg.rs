//! Eigenvalues and eigenvectors of a small upper Hessenberg matrix, after Golub and Van Loan, "Matrix computations".

use num_complex::Complex64;

use super::Vector;

/// By row and column.
pub type Square = Vec<Vec<Complex64>>;

/// Sweeps of the QR iteration for one eigenvalue; it needs about three.
const MOST_SWEEPS: usize = 100;

/// The eigenvalue of the 2 × 2 block that ends at `last` which is nearer to its last entry.
fn wilkinson_shift(h: &Square, last: usize) -> Complex64 {
    let (half, product) = ((h[last - 1][last - 1] - h[last][last]) / 2.0, h[last - 1][last] * h[last][last - 1]);
    let root = (half * half + product).sqrt();
    let divisor = if (half + root).norm_sqr() > (half - root).norm_sqr() { half + root } else { half - root };
    if divisor == Complex64::ZERO { h[last][last] } else { h[last][last] - product / divisor }
}

/// One shifted QR step on the rows and columns from `first` to `last`.
fn sweep(h: &mut Square, first: usize, last: usize, shift: Complex64) {
    (first..=last).for_each(|index| h[index][index] -= shift);
    let mut rotations = Vec::with_capacity(last - first);
    for row in first..last {
        let (above, below) = h.split_at_mut(row + 1);
        let (upper, lower) = (&mut above[row][row..=last], &mut below[0][row..=last]);
        let length = (upper[0].norm_sqr() + lower[0].norm_sqr()).sqrt();
        let (cos, sin) = (upper[0] / length, lower[0] / length);
        for (a, b) in upper.iter_mut().zip(lower) {
            (*a, *b) = (cos.conj() * *a + sin.conj() * *b, cos * *b - sin * *a);
        }
        rotations.push((cos, sin));
    }
    for (column, (cos, sin)) in (first..).zip(rotations) {
        for row in &mut h[first..=column + 1] {
            let (a, b) = (row[column], row[column + 1]);
            (row[column], row[column + 1]) = (a * cos + b * sin, b * cos.conj() - a * sin.conj());
        }
    }
    (first..=last).for_each(|index| h[index][index] += shift);
}

/// In no order. `None` if the iteration does not converge.
pub fn eigenvalues(mut h: Square) -> Option<Vec<Complex64>> {
    for last in (1..h.len()).rev() {
        for sweeps in 1.. {
            let is_parted = |row: usize| {
                h[row][row - 1].l1_norm() <= f64::EPSILON * (h[row][row].l1_norm() + h[row - 1][row - 1].l1_norm())
            };
            let first = (1..=last).rev().find(|&row| is_parted(row)).unwrap_or(0);
            if first == last {
                break;
            } else if sweeps > MOST_SWEEPS {
                return None;
            }
            // A stray shift now and then breaks a cycle.
            let stray = if sweeps % 10 == 0 { h[last][last - 1].norm() } else { 0.0 };
            let shift = wilkinson_shift(&h, last) + stray;
            sweep(&mut h, first, last, shift);
        }
    }
    Some((0..h.len()).map(|index| h[index][index]).collect())
}

/// The unit eigenvector, by inverse iteration. Different seeds give different vectors of a repeated eigenvalue.
pub fn eigenvector(h: &Square, value: Complex64, seed: usize) -> Vec<Complex64> {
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
    let mut vector: Vec<Complex64> = Vector::scattered(size, seed).re.into_iter().map(Into::into).collect();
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
        let norm = vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
        vector.iter_mut().for_each(|entry| *entry /= norm);
    }
    vector
}
