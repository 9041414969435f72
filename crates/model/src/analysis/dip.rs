//! The dip in a curve of reflectance.

use huygens_numerics::scalar::bisect;

/// A fall of less than this share of the curve's largest value is ripple.
const RIPPLE: f64 = 0.02;
/// So is a fall of less than this, the values being shares of one.
const NOISE: f64 = 1e-3;

/// A minimum between two shoulders.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dip {
    /// Where the curve is lowest.
    pub position: f64,
    /// Its value there.
    pub minimum: f64,
    /// The full width, halfway from the minimum up to the lower shoulder.
    pub width: f64,
}

/// The natural cubic spline through points of ascending x.
struct Spline {
    x: Vec<f64>,
    y: Vec<f64>,
    curvature: Vec<f64>,
}

impl Spline {
    fn new(x: Vec<f64>, y: Vec<f64>) -> Self {
        let count = x.len();
        let (mut curvature, mut coupling) = (vec![0.0; count], vec![0.0; count]);
        for i in 1..count - 1 {
            let (before, after) = (x[i] - x[i - 1], x[i + 1] - x[i]);
            let bend = 6.0 * ((y[i + 1] - y[i]) / after - (y[i] - y[i - 1]) / before);
            let pivot = 2.0 * (before + after) - before * coupling[i - 1];
            (coupling[i], curvature[i]) = (after / pivot, (bend - before * curvature[i - 1]) / pivot);
        }
        for i in (1..count - 1).rev() {
            curvature[i] -= coupling[i] * curvature[i + 1];
        }
        Self { x, y, curvature }
    }

    /// The value and the slope.
    fn at(&self, x: f64) -> [f64; 2] {
        let i = self.x.partition_point(|&knot| knot <= x).clamp(1, self.x.len() - 1) - 1;
        let (step, t) = (self.x[i + 1] - self.x[i], x - self.x[i]);
        let (start, end) = (self.curvature[i], self.curvature[i + 1]);
        let slope = (self.y[i + 1] - self.y[i]) / step - step * (2.0 * start + end) / 6.0;
        let change = (end - start) / step;
        [self.y[i] + t * (slope + t * (start / 2.0 + t * change / 6.0)), slope + t * (start + t * change / 2.0)]
    }
}

/// How far the curve rises from sample `i`, on its lower side, before it falls below that sample or ends.
fn depth(y: &[f64], i: usize) -> f64 {
    let shoulder = |side: &mut dyn Iterator<Item = &f64>| side.take_while(|&&v| v >= y[i]).fold(y[i], |a, &b| a.max(b));
    shoulder(&mut y[..i].iter().rev()).min(shoulder(&mut y[i..].iter())) - y[i]
}

/// The deepest interior minimum of shares `y` at positions `x`, which may be uneven and in any order.
/// `None` for a curve that is flat, monotonic or merely rippled.
pub fn find(x: &[f64], y: &[f64]) -> Option<Dip> {
    let mut points: Vec<_> = x.iter().zip(y).map(|(&x, &y)| (x, y)).filter(|(x, y)| (x + y).is_finite()).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    points.dedup_by_key(|point| point.0);
    let (x, y): (Vec<f64>, Vec<f64>) = points.into_iter().unzip();
    let (lowest, depth) = (0..y.len()).map(|i| (i, depth(&y, i))).max_by(|a, b| a.1.total_cmp(&b.1))?;
    if depth <= y.iter().fold(NOISE, |least, value| least.max(RIPPLE * value.abs())) {
        return None;
    }
    let spline = Spline::new(x, y);
    let (x, y) = (&spline.x, &spline.y);
    let start = if spline.at(x[lowest])[1] > 0.0 { lowest - 1 } else { lowest };
    let position = bisect(x[start], x[start + 1], |x| spline.at(x)[1] > 0.0)[1];
    // The spline may swing below zero, which a share cannot.
    let minimum = spline.at(position)[0].clamp(y[lowest].min(0.0), y[lowest]);
    let level = (minimum + y[lowest] + depth) / 2.0;
    let edge = |beyond: usize| bisect(position, x[beyond], |x| spline.at(x)[0] >= level)[1];
    let left = (0..lowest).rev().find(|&i| y[i] >= level)?;
    let right = (lowest + 1..y.len()).find(|&i| y[i] >= level)?;
    Some(Dip { position, minimum, width: edge(right) - edge(left) })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Descending and uneven.
    fn find_in(curve: impl Fn(f64) -> f64) -> Option<Dip> {
        let x: Vec<f64> = (0..41).map(|i| 600.0 / (6.0 + 0.1 * f64::from(i))).collect();
        find(&x, &x.iter().map(|&x| curve(x)).collect::<Vec<_>>())
    }

    #[test]
    fn the_deeper_dip_is_found_between_samples() {
        let bell = |x: f64, center: f64, width: f64| 0.5f64.powf((2.0 * (x - center) / width).powi(2));
        let dip = find_in(|x| 0.9 - 0.8 * bell(x, 71.37, 5.0) - 0.3 * bell(x, 90.0, 4.0)).unwrap();
        assert!((dip.position - 71.37).abs() < 0.005, "{dip:?}");
        assert!((dip.minimum - 0.1).abs() < 0.001, "{dip:?}");
        assert!((dip.width - 5.0).abs() < 0.01, "{dip:?}");
    }

    #[test]
    fn curves_without_a_dip_have_none() {
        assert_eq!(find_in(|_| 0.5), None);
        assert_eq!(find_in(|x| x / 100.0), None);
        assert_eq!(find_in(|x| 0.9 + 0.003 * x.sin()), None);
        assert_eq!(find_in(|x| 1e-6 * x.sin().abs()), None);
        assert_eq!(find(&[], &[]), None);
        assert_eq!(find(&[1.0, 2.0], &[1.0, 0.0]), None);
    }
}
