//! Samples as a sum of geometric sequences, by the matrix pencil method.

use num_complex::Complex64;

type Vector = Vec<Complex64>;

fn dot(a: &[Complex64], b: &[Complex64]) -> Complex64 {
    a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
}

fn length(vector: &[Complex64]) -> f64 {
    vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt()
}

/// Removes from `vector` its part along `unit`, and returns that part.
fn remove(vector: &mut [Complex64], unit: &[Complex64]) -> Complex64 {
    let part = dot(unit, vector);
    vector.iter_mut().zip(unit).for_each(|(value, unit)| *value -= part * unit);
    part
}

/// Scales to length one, and returns the former length.
fn normalize(vector: &mut [Complex64]) -> f64 {
    let size = length(vector).max(f64::MIN_POSITIVE);
    vector.iter_mut().for_each(|value| *value /= size);
    size
}

/// For each target, the weights of `columns` that come closest to it. Modified Gram-Schmidt.
fn least_squares(mut columns: Vec<Vector>, targets: Vec<Vector>) -> Vec<Vector> {
    let count = columns.len();
    columns.extend(targets);
    let mut parts = vec![vec![Complex64::ZERO; count]; columns.len()];
    for i in 0..count {
        let (done, rest) = columns.split_at_mut(i + 1);
        parts[i][i] = normalize(&mut done[i]).into();
        rest.iter_mut().zip(&mut parts[i + 1..]).for_each(|(column, parts)| parts[i] = remove(column, &done[i]));
    }
    let mut solutions = parts.split_off(count);
    for weights in &mut solutions {
        for i in (0..count).rev() {
            let weight = weights[i] / parts[i][i].re;
            weights[i] = weight;
            (0..i).for_each(|k| weights[k] -= weight * parts[i][k]);
        }
    }
    solutions
}

/// A plane rotation, which zeroes the second of the two numbers it is made from.
#[derive(Clone, Copy)]
struct Rotation(Complex64, Complex64);

impl Rotation {
    fn new(kept: Complex64, zeroed: Complex64) -> Self {
        let size = length(&[kept, zeroed]);
        if size == 0.0 { Self(Complex64::ONE, Complex64::ZERO) } else { Self(kept / size, zeroed / size) }
    }

    /// The similarity transform of rows and columns `i` and `i + 1`.
    fn apply(self, matrix: &mut [Vector], i: usize) {
        let Self(c, s) = self;
        let (upper, lower) = matrix.split_at_mut(i + 1);
        for (a, b) in upper[i].iter_mut().zip(&mut lower[0]) {
            (*a, *b) = (c.conj() * *a + s.conj() * *b, c * *b - s * *a);
        }
        for row in matrix {
            (row[i], row[i + 1]) = (row[i] * c + row[i + 1] * s, row[i + 1] * c.conj() - row[i] * s.conj());
        }
    }
}

/// Hessenberg form, then QR steps with Wilkinson's shift.
fn eigenvalues(mut matrix: Vec<Vector>) -> Vector {
    for column in 0..matrix.len() {
        for i in (column + 1..matrix.len() - 1).rev() {
            Rotation::new(matrix[i][column], matrix[i + 1][column]).apply(&mut matrix, i);
        }
    }
    let mut values = Vec::new();
    while let Some(last) = matrix.len().checked_sub(1) {
        for _ in 0..60 {
            // The factors are of size one, so an absolute test serves.
            let first = (1..=last).rev().find(|&i| matrix[i][i - 1].l1_norm() < 1e-14).unwrap_or(0);
            if first == last {
                break;
            }
            let half = (matrix[last - 1][last - 1] - matrix[last][last]) / 2.0;
            let root = (half * half + matrix[last][last - 1] * matrix[last - 1][last]).sqrt();
            let shift = matrix[last][last] + if (half.conj() * root).re > 0.0 { half - root } else { half + root };
            Rotation::new(matrix[first][first] - shift, matrix[first + 1][first]).apply(&mut matrix, first);
            for i in first + 1..last {
                Rotation::new(matrix[i][i - 1], matrix[i + 1][i - 1]).apply(&mut matrix, i);
            }
        }
        values.push(matrix[last][last]);
        matrix.pop();
    }
    values
}

/// The factor by which each sequence grows from one sample to the next. What is below `noise` is left unexplained.
pub(super) fn factors(samples: &[Complex64], noise: f64) -> Vector {
    let rows = samples.len() / 2 + 1;
    let mut stretches: Vec<Vector> = samples.windows(rows).map(<[_]>::to_vec).collect();
    // The stretches span the same space as the sequences. Gram-Schmidt with pivoting finds it and its dimension.
    let mut basis: Vec<Vector> = Vec::new();
    while basis.len() < 2 * rows / 3 {
        let sizes = stretches.iter().map(|stretch| length(stretch)).enumerate();
        let longest = sizes.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, size)| *size > noise * (rows as f64).sqrt());
        let Some((index, _)) = longest else { break };
        let mut unit = stretches.swap_remove(index);
        normalize(&mut unit);
        for stretch in &mut stretches {
            remove(stretch, &unit);
        }
        basis.push(unit);
    }
    // A shift by one sample maps that space onto itself.
    let [earlier, later] =
        [0, 1].map(|start| basis.iter().map(|unit| unit[start..start + rows - 1].to_vec()).collect());
    eigenvalues(least_squares(earlier, later)).into_iter().filter(|factor| factor.is_finite()).collect()
}

/// Each sequence's value at the first sample, and the RMS of what they leave unexplained.
pub(super) fn amplitudes(samples: &[Complex64], factors: &[Complex64]) -> (Vector, f64) {
    let powers = |factor: &Complex64| (0..samples.len()).map(|n| factor.powu(n as u32)).collect();
    let sequences: Vec<Vector> = factors.iter().map(powers).collect();
    let amplitudes = least_squares(sequences.clone(), vec![samples.to_vec()]).remove(0);
    let mut rest = samples.to_vec();
    for (sequence, amplitude) in sequences.iter().zip(&amplitudes) {
        rest.iter_mut().zip(sequence).for_each(|(rest, value)| *rest -= amplitude * value);
    }
    (amplitudes, length(&rest) / (samples.len() as f64).sqrt())
}
