//! Gauss-Legendre quadrature.

use std::f64::consts::PI;

/// Nodes and weights on -1..1, ascending.
pub fn gauss_legendre(count: usize) -> Vec<(f64, f64)> {
    let order = count as f64;
    let point = |number: usize| {
        let (mut x, mut slope) = (-(PI * (number as f64 + 0.75) / (order + 0.5)).cos(), 1.0);
        // Newton's method on the polynomial, which its recurrence gives.
        for _ in 0..6 {
            let (mut last, mut value) = (0.0, 1.0);
            for degree in (0..count).map(|degree| degree as f64) {
                (last, value) = (value, ((2.0 * degree + 1.0) * x * value - degree * last) / (degree + 1.0));
            }
            slope = order * (x * value - last) / (x * x - 1.0);
            x -= value / slope;
        }
        (x, 2.0 / ((1.0 - x * x) * slope * slope))
    };
    (0..count).map(point).collect()
}

/// Nodes and weights on the interval from 0 to 1.
pub struct GaussLegendre(Vec<(f64, f64)>);

impl GaussLegendre {
    /// The rule with `count` nodes.
    pub fn new(count: usize) -> Self {
        Self(gauss_legendre(count).into_iter().map(|(x, weight)| ((1.0 + x) / 2.0, weight / 2.0)).collect())
    }

    /// Nodes and weights between two ends.
    #[inline]
    pub fn between(&self, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.0.iter().map(move |(node, weight)| (from + (to - from) * node, (to - from) * weight))
    }
}

/// The integral from 0 to 1. Each of `panels` equal parts is halved until that changes it by less than `accuracy`
/// times the whole, or has been halved `DEPTH` times.
pub fn adaptive(function: &dyn Fn(f64) -> f64, panels: usize, accuracy: f64) -> f64 {
    const DEPTH: u32 = 14;
    let rule = GaussLegendre::new(8);
    let part = |from: f64, to: f64| rule.between(from, to).map(|(x, weight)| weight * function(x)).sum::<f64>();
    let ends = (0..panels).map(|index| [index, index + 1].map(|end| end as f64 / panels as f64));
    let mut open: Vec<_> = ends.map(|[from, to]| (from, to, part(from, to), 0)).collect();
    let allowed = accuracy * open.iter().map(|panel| panel.2.abs()).sum::<f64>();
    let mut total = 0.0;
    while let Some((from, to, whole, depth)) = open.pop() {
        let middle = (from + to) / 2.0;
        let (left, right) = (part(from, middle), part(middle, to));
        if (left + right - whole).abs() > allowed && depth < DEPTH {
            open.extend([(from, middle, left, depth + 1), (middle, to, right, depth + 1)]);
        } else {
            total += left + right;
        }
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integrals_have_their_known_values() {
        let power: f64 = GaussLegendre::new(5).between(1.0, 2.0).map(|(x, weight)| weight * x.powi(9)).sum();
        assert!((power - 102.3).abs() < 1e-12);
        assert!((adaptive(&f64::sqrt, 2, 1e-10) - 2.0 / 3.0).abs() < 1e-9);
    }
}
