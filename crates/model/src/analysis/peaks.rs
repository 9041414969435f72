//! Resonances by derivative spectroscopy: a band shows as a minimum of the second derivative even where it is only a
//! shoulder in the spectrum.

/// A minimum shallower than this share of the deepest is left out.
const MIN_STRENGTH: f64 = 0.02;
/// A second difference below this share of the spectrum's peak may be the noise of single precision.
const NOISE: f64 = 1e-5;

/// One resonance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    /// Where the second derivative has its minimum, between the samples.
    pub position: f64,
    /// The depth of that minimum over the deepest.
    pub strength: f64,
}

/// The slope midway between the outer two of three points, and the second derivative of the parabola through them.
fn parabola(points: &[[f64; 2]]) -> [f64; 2] {
    let slope = |from: usize, to: usize| (points[to][1] - points[from][1]) / (points[to][0] - points[from][0]);
    [slope(0, 2), 2.0 * (slope(1, 2) - slope(0, 1)) / (points[2][0] - points[0][0])]
}

/// The negative minima of d²y/dx², by ascending x. The samples may be unevenly spaced and in any order; none of the two
/// at each end can be a peak.
pub fn second_derivative(x: &[f64], y: &[f64]) -> Vec<Peak> {
    let mut samples: Vec<[f64; 2]> = x.iter().zip(y).map(|(&x, &y)| [x, y]).collect();
    samples.sort_by(|a, b| a[0].total_cmp(&b[0]));
    samples.dedup_by_key(|sample| sample[0]);
    let noise = NOISE * y.iter().fold(0.0, |peak: f64, value| peak.max(value.abs()));
    let curvatures: Vec<[f64; 2]> = samples.windows(3).map(|near| [near[1][0], parabola(near)[1]]).collect();
    let minimum = |near: &[[f64; 2]]| {
        let ([before, here, after], step) = ([0, 1, 2].map(|index| near[index][1]), (near[2][0] - near[0][0]) / 2.0);
        let [slope, bend] = parabola(near);
        let is_peak = here < before && here <= after && -here * step * step > noise;
        is_peak.then(|| Peak { position: near[0][0] + step - slope / bend, strength: -here })
    };
    let mut peaks: Vec<Peak> = curvatures.windows(3).filter_map(minimum).collect();
    let deepest = peaks.iter().fold(0.0, |deepest: f64, peak| deepest.max(peak.strength));
    peaks.iter_mut().for_each(|peak| peak.strength /= deepest);
    peaks.retain(|peak| peak.strength >= MIN_STRENGTH);
    peaks
}

#[cfg(test)]
mod tests {
    use super::*;

    fn band(x: f64, middle: f64, half_width: f64) -> f64 {
        1.0 / (1.0 + ((x - middle) / half_width).powi(2))
    }

    #[test]
    fn finds_a_shoulder_that_is_no_maximum_on_uneven_samples() {
        let x: Vec<f64> = (0..300).map(|index| 1.0 / (1.0 / 700.0 + 1e-5 * f64::from(index))).collect();
        let y: Vec<f64> = x.iter().map(|&x| band(x, 401.3, 20.0) + 0.15 * band(x, 442.0, 18.0)).collect();
        assert_eq!(y.windows(3).filter(|near| near[1] > near[0].max(near[2])).count(), 1);
        let [main, shoulder] = second_derivative(&x, &y)[..] else { panic!() };
        assert!((main.position - 401.3).abs() < 0.2 && main.strength == 1.0, "{main:?}");
        assert!((shoulder.position - 442.0).abs() < 1.5 && shoulder.strength < 0.2, "{shoulder:?}");
    }

    #[test]
    fn finds_nothing_in_a_slope_a_tail_or_a_few_samples() {
        let x: Vec<f64> = (0..100).map(|index| 300.0 + 1.1 * f64::from(index)).collect();
        let slope: Vec<f64> = x.iter().map(|&x| f64::from(0.37 * x as f32)).collect();
        assert_eq!(second_derivative(&x, &slope), []);
        assert_eq!(second_derivative(&x, &x.iter().map(|x| x.powi(-4)).collect::<Vec<_>>()), []);
        assert_eq!(second_derivative(&[1.0, 2.0, 2.0, 3.0], &[0.0, 1.0, 1.0, 0.0]), []);
    }
}
