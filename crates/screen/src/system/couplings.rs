//! Galerkin's integrals between two planes, which depend only on how many cells apart the two functions are.
//!
//! The fourfold integral is a twofold one over the kernel times the functions' correlation: a triangle for two pulses,
//! a cubic B-spline for two triangles. Both are polynomials on each unit square, so the squares' moments give them all.

use huygens_numerics::quadrature::GaussLegendre;
use num_complex::Complex64;

use crate::layered::Radii;

/// No node of the quadrature is closer to the source than this.
pub const MIN_RADIUS: f64 = 5e-5;

pub struct Couplings {
    columns: usize,
    /// Row by row: between rooftops along x, between those along y, and between charges.
    values: Vec<[Complex64; 3]>,
}

/// The two triangles that cover a unit interval, centred on its ends.
fn triangles(x: f64) -> [f64; 4] {
    [0.0, 1.0 - x, x, 0.0]
}

/// The four cubic B-splines that do, centred on -1, 0, 1 and 2.
fn splines(x: f64) -> [f64; 4] {
    let (inner, outer) = (|x: f64| 2.0 / 3.0 - x * x * (1.0 - x / 2.0), |x: f64| x * x * x / 6.0);
    [outer(1.0 - x), inner(x), inner(1.0 - x), outer(x)]
}

/// Nodes (x, y, weight) on the unit square.
fn product_rule(order: usize) -> Vec<[f64; 3]> {
    let rule = GaussLegendre::new(order);
    rule.between(0.0, 1.0).flat_map(|(x, a)| rule.between(0.0, 1.0).map(move |(y, b)| [x, y, a * b])).collect()
}

/// The same for a source at the origin: Duffy's map cancels 1/ρ, and graded panels resolve images close behind it.
fn corner_rule() -> Vec<[f64; 3]> {
    let rule = GaussLegendre::new(6);
    let ends = [0.0, 1.0 / 243.0, 1.0 / 81.0, 1.0 / 27.0, 1.0 / 9.0, 1.0 / 3.0, 1.0];
    let mut nodes = Vec::new();
    for (x, outwards) in ends.windows(2).flat_map(|panel| rule.between(panel[0], panel[1])) {
        for (y, across) in rule.between(0.0, x) {
            nodes.extend([[x, y, outwards * across], [y, x, outwards * across]]);
        }
    }
    nodes
}

impl Couplings {
    /// `kernels` are those of the vector and the scalar potential.
    pub fn new(kernels: &[Vec<Complex64>; 2], radii: &Radii, [columns, rows]: [usize; 2]) -> Self {
        let rules = [corner_rule(), product_rule(7), product_rule(4), product_rule(3)];
        let mut values = vec![[Complex64::ZERO; 3]; columns * rows];
        // The centres that a square's four functions have, with its mirror image's folded in.
        let centres = |square: usize, count: usize| {
            let centre = move |slot: usize| (slot, (square + slot).abs_diff(1));
            (0..4)
                .map(centre)
                .filter(move |own| own.1 < count)
                .map(|(slot, at)| (slot, at, if at == 0 { 2.0 } else { 1.0 }))
        };
        for (column, row) in (0..=rows).flat_map(|row| (0..=columns).map(move |column| (column, row))) {
            let rule = match column.max(row) {
                0 => &rules[0],
                1..3 => &rules[1],
                3..12 => &rules[2],
                _ => &rules[3],
            };
            let mut sums = [[[Complex64::ZERO; 3]; 4]; 4];
            for &[x, y, weight] in rule {
                let place = radii.weights(((column as f64 + x).powi(2) + (row as f64 + y).powi(2)).sqrt());
                let [vector, scalar] = [0, 1].map(|kind| Radii::read(&kernels[kind], &place) * weight);
                let (linear, cubic) = ([triangles(x), triangles(y)], [splines(x), splines(y)]);
                for along in 0..4 {
                    for across in 1..3 {
                        sums[along][across][0] += vector * (cubic[0][along] * linear[1][across]);
                        sums[across][along][1] += vector * (linear[0][across] * cubic[1][along]);
                        sums[along][across][2] += scalar * (linear[0][along] * linear[1][across]);
                    }
                }
            }
            for (slot_x, x, images_x) in centres(column, columns) {
                for (slot_y, y, images_y) in centres(row, rows) {
                    for (value, sum) in values[y * columns + x].iter_mut().zip(sums[slot_x][slot_y]) {
                        *value += sum * (images_x * images_y);
                    }
                }
            }
        }
        Self { columns, values }
    }

    /// `kind` is 0 or 1 for rooftops along that axis, and 2 for charges.
    pub fn at(&self, kind: usize, [x, y]: [usize; 2]) -> Complex64 {
        self.values[y * self.columns + x][kind]
    }
}
