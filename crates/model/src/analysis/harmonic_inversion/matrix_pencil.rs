//! Samples as a sum of geometric sequences, by the matrix pencil method.

use huygens_numerics::dense::least_squares;
use huygens_numerics::eigen::eigenvalues;
use huygens_numerics::vector::{norm, normalize, project_out};
use num_complex::Complex64;

type Vector = Vec<Complex64>;

/// The poles: the factor by which each sequence grows from one sample to the next. What is below `noise` is left
/// unexplained.
pub(super) fn poles(samples: &[Complex64], noise: f64) -> Vector {
    let rows = samples.len() / 2 + 1;
    let mut windows: Vec<Vector> = samples.windows(rows).map(<[_]>::to_vec).collect();
    // The windows span the same space as the sequences. Gram-Schmidt with pivoting finds it and its dimension.
    let mut basis: Vec<Vector> = Vec::new();
    while basis.len() < 2 * rows / 3 {
        let sizes = windows.iter().map(|window| norm(window)).enumerate();
        let longest = sizes.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, size)| *size > noise * (rows as f64).sqrt());
        let Some((index, _)) = longest else { break };
        let mut unit = windows.swap_remove(index);
        normalize(&mut unit);
        for window in &mut windows {
            project_out(window, &unit);
        }
        basis.push(unit);
    }
    // A shift by one sample maps that space onto itself.
    let [earlier, later] =
        [0, 1].map(|start| basis.iter().map(|unit| unit[start..start + rows - 1].to_vec()).collect());
    eigenvalues(least_squares(earlier, later)).unwrap_or_default().into_iter().filter(|pole| pole.is_finite()).collect()
}

/// Each sequence's value at the first sample, and the RMS of what they leave unexplained.
pub(super) fn amplitudes(samples: &[Complex64], poles: &[Complex64]) -> (Vector, f64) {
    let powers = |pole: &Complex64| (0..samples.len()).map(|n| pole.powu(n as u32)).collect();
    let sequences: Vec<Vector> = poles.iter().map(powers).collect();
    let amplitudes = least_squares(sequences.clone(), vec![samples.to_vec()]).remove(0);
    let mut rest = samples.to_vec();
    for (sequence, amplitude) in sequences.iter().zip(&amplitudes) {
        rest.iter_mut().zip(sequence).for_each(|(rest, value)| *rest -= amplitude * value);
    }
    (amplitudes, norm(&rest) / (samples.len() as f64).sqrt())
}
