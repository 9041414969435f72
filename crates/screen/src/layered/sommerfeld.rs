//! Sommerfeld integrals: the Hankel transforms G(ρ) = ∫ G̃(λ)·J₀(λρ)·λ dλ/2π, along a path that clears the poles and
//! branch points.
//!
//! Surface waves are poles on the real axis, or with loss just under it. Passing above them takes their residues in
//! with the sign of an outgoing wave, however many there are and without finding any.

use std::f64::consts::{PI, TAU};

use huygens_numerics::bessel::j0;
use huygens_numerics::quadrature::GaussLegendre;
use num_complex::Complex64;

use super::{Radii, Stack};

/// A node of the path: λ, and its weight times λ/2π.
pub type Node = (Complex64, Complex64);

/// The real tail fades over this range of λρ. The error is then about 1e-7.
const TAPER: f64 = 60.0;

/// The path's first part, from 0 back to the real axis beyond every singularity that is near it.
struct Contour {
    nodes: Vec<Node>,
    end: f64,
}

fn add_panel(nodes: &mut Vec<Node>, rule: &GaussLegendre, from: Complex64, to: Complex64) {
    nodes.extend(rule.between(0.0, 1.0).map(|(share, weight)| {
        let lambda = from + (to - from) * share;
        (lambda, lambda * (to - from) * (weight / TAU))
    }));
}

impl Contour {
    /// For distances up to `reach`. The path rises no further than keeps J₀ below e².
    fn new(stack: &Stack, reach: f64, rule: &GaussLegendre) -> Self {
        let sizes = stack.media.iter().map(|medium| stack.wavenumber * medium.index().norm());
        // The cell does not resolve what a conductor guides beyond 4 radians a cell.
        let beyond = sizes.clone().map(|size| size.min(4.0)).fold(stack.largest_wavenumber(), f64::max) * 1.25;
        let height = (2.0 / (reach + 2.0 * stack.depth())).min(beyond / 2.0);
        let mut corners = vec![Complex64::ZERO];
        let mut rise = sizes.fold(f64::INFINITY, f64::min) / 4.0;
        while rise < height {
            corners.push(Complex64::new(rise, rise));
            rise *= 2.0;
        }
        let panels = (beyond / height).ceil() as usize;
        corners.extend((1..=panels).map(|panel| Complex64::new(panel as f64 * height, height)));
        let end = (panels + 1) as f64 * height;
        corners.push(end.into());
        let mut nodes = Vec::new();
        corners.windows(2).for_each(|ends| add_panel(&mut nodes, rule, ends[0], ends[1]));
        Self { nodes, end }
    }

    /// The real axis on to `last`, in panels no longer than a period of J₀ or the way back to the singularities.
    fn tail(&self, last: f64, radius: f64, rule: &GaussLegendre) -> Vec<Node> {
        let (mut nodes, mut from) = (Vec::new(), self.end);
        while from < last {
            let to = from + (1.5 * (from - 0.8 * self.end)).min(TAU / radius);
            add_panel(&mut nodes, rule, from.into(), to.into());
            from = to;
        }
        nodes
    }
}

/// Falls from 1 to 0 between 0 and 1: the integral of sin¹². Over `TAPER` all its harmonics are slower than J₀.
fn taper(share: f64) -> f64 {
    let angle = PI * share.clamp(0.0, 1.0);
    let (sin, cos) = angle.sin_cos();
    // The reduction formula, with each integral scaled to end at π.
    let (mut integral, mut term) = (angle, sin * cos);
    for power in (2..=12).step_by(2).map(f64::from) {
        integral -= term;
        term *= sin * sin * power / (power + 1.0);
    }
    1.0 - integral / PI
}

/// The kernels of the vector and the scalar potential between each pair of levels, at each radius.
///
/// The tail oscillates and need not decay, so it is faded out smoothly, which converges faster than any power. No
/// asymptote is subtracted, so a layer may be much thinner than a cell.
pub fn potentials(stack: &Stack, pairs: &[[usize; 2]], radii: &Radii) -> Vec<[Vec<Complex64>; 2]> {
    if stack.is_free {
        return pairs.iter().map(|&[at, from]| free(stack, stack.levels[at] - stack.levels[from], radii)).collect();
    }
    let rule = GaussLegendre::new(8);
    let contour = Contour::new(stack, radii.values[radii.values.len() - 1], &rule);
    let spectra = |lambda: Complex64| -> Vec<[Complex64; 2]> {
        let lines = stack.lines(lambda * lambda);
        pairs.iter().map(|&[at, source]| Stack::potentials(&lines, lambda * lambda, at, source)).collect()
    };
    let mut tables = vec![[0, 1].map(|_| vec![Complex64::ZERO; radii.values.len()]); pairs.len()];
    let mut add = |index: usize, weight: Complex64, spectra: &[[Complex64; 2]]| {
        for (table, spectrum) in tables.iter_mut().zip(spectra) {
            (0..2).for_each(|kind| table[kind][index] += weight * spectrum[kind]);
        }
    };
    for &(lambda, weight) in &contour.nodes {
        let values = spectra(lambda);
        radii.values.iter().enumerate().for_each(|(index, radius)| add(index, weight * j0(lambda * radius), &values));
    }
    for (index, &radius) in radii.values.iter().enumerate() {
        for (lambda, weight) in contour.tail(contour.end + TAPER / radius, radius, &rule) {
            let window = taper((lambda.re - contour.end) * radius / TAPER);
            add(index, weight * j0(lambda * radius) * window, &spectra(lambda));
        }
    }
    tables
}

/// The closed form in one medium.
fn free(stack: &Stack, height: f64, radii: &Radii) -> [Vec<Complex64>; 2] {
    let (medium, jk) = (stack.media[0], Complex64::new(0.0, stack.wavenumber));
    let wave = |distance: f64| (-jk * medium.index() * distance).exp() / (2.0 * TAU * distance);
    [jk * medium.mu, (jk * medium.epsilon).inv()]
        .map(|factor| radii.values.iter().map(|radius| factor * wave(radius.hypot(height))).collect())
}

/// A path for distances up to `reach` whose weights fade as exp(-(λ/cutoff)⁴): kernels blurred to a pixel's width.
pub fn smoothed_path(stack: &Stack, reach: f64, cutoff: f64) -> Vec<Node> {
    let rule = GaussLegendre::new(6);
    let contour = Contour::new(stack, reach, &rule);
    let tail = contour.tail(2.0 * cutoff, reach, &rule);
    let kept = contour.nodes.into_iter().chain(tail).filter(|node| node.0.re < 2.0 * cutoff);
    kept.map(|(lambda, weight)| (lambda, weight * (-(lambda / cutoff).powi(4)).exp())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layered::{Floor, LayerMedium};

    #[test]
    fn over_a_conductor_the_kernels_are_those_of_a_source_and_its_image() {
        let medium = LayerMedium { epsilon: 2.0.into(), mu: 1.5.into() };
        for height in [0.01, 40.0] {
            let (levels, media) = (vec![0.0, -height], vec![medium; 3]);
            let stack = Stack { wavenumber: 0.2, levels, media, floor: Floor::Pec, is_free: false };
            let radii = Radii::new([1e-4, 100.0], 0.0, stack.largest_wavenumber());
            let tables = &potentials(&stack, &[[0, 0]], &radii)[0];
            let (source, image) = (free(&stack, 0.0, &radii), free(&stack, 2.0 * height, &radii));
            for kind in 0..2 {
                for (index, value) in tables[kind].iter().enumerate() {
                    let error = (value - source[kind][index] + image[kind][index]) / source[kind][index];
                    assert!(error.norm() < 1e-6, "{error} at {}", radii.values[index]);
                }
            }
        }
    }
}
