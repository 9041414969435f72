//! Gauss-Legendre quadrature.

use huygens_model::quadrature::gauss_legendre;

/// Nodes and weights on the interval from 0 to 1.
pub struct Gauss(Vec<(f64, f64)>);

impl Gauss {
    pub fn new(count: usize) -> Self {
        Self(gauss_legendre(count).into_iter().map(|(x, weight)| ((1.0 + x) / 2.0, weight / 2.0)).collect())
    }

    /// Nodes and weights between two ends.
    pub fn between(&self, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.0.iter().map(move |(node, weight)| (from + (to - from) * node, (to - from) * weight))
    }
}

/// The integral from 0 to 1. Each of `panels` equal parts is halved until that changes it by less than `accuracy`
/// times the whole, or has been halved `DEPTH` times.
pub fn adaptive(function: &dyn Fn(f64) -> f64, panels: usize, accuracy: f64) -> f64 {
    const DEPTH: u32 = 14;
    let rule = Gauss::new(8);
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
