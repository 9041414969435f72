//! Arrows of the mean Poynting vector, Re(E × H*)/2, in the planes on show.

use num_complex::Complex64;

use super::plane::Plane;
use super::strokes::{Figure, Mark, Strokes, quantile};

/// Arrows along a plane's longer side.
const ARROWS: f64 = 19.0;
/// This share of the arrows is shorter than the longest. The rest lie beside sources.
const UNCLIPPED: f64 = 0.9;
/// An arrow's length goes as the root of the flow, and one below this share of the longest is left out.
const SHORTEST: f64 = 0.15;
/// A flow below this share of |E||H|/2 is the rounding noise of a standing wave.
const NOISE: f64 = 0.01;

pub struct PowerFlow(Strokes);

/// Places on a square pattern round the plane's middle, each with the flow there along the columns and the rows.
fn flows(Plane { lattice, electric, magnetic }: &Plane) -> Vec<([f64; 2], [f64; 2])> {
    // Columns x and rows z make a left-handed set with y.
    let sign = if lattice.slice.normal == 1 { -0.5 } else { 0.5 };
    let at = |index: usize| {
        let (e, h) = (electric[index], magnetic[index].map(|own| own.conj()));
        let flow = [e[1] * h[2] - e[2] * h[1], e[2] * h[0] - e[0] * h[2]].map(|own| sign * own.re);
        let size = |vector: [Complex64; 3]| vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
        if flow[0].hypot(flow[1]) > NOISE * size(e) * size(h) / 2.0 { flow } else { [0.0; 2] }
    };
    let places = |axis: usize| {
        let (middle, gap) =
            ((lattice.counts[axis] as f64 - 1.0) / 2.0, lattice.side() / ARROWS / lattice.spacing[axis]);
        (-(ARROWS as i32)..=ARROWS as i32).map(move |number| middle + f64::from(number) * gap)
    };
    let sample = |place: [f64; 2]| {
        let around = lattice.around(place)?;
        Some((place, [0, 1].map(|axis| around.iter().map(|&(index, weight)| weight * at(index)[axis]).sum())))
    };
    places(1).flat_map(|row| places(0).map(move |column| [column, row])).filter_map(sample).collect()
}

impl PowerFlow {
    pub fn new(planes: &[Plane]) -> Self {
        let all: Vec<_> = planes.iter().map(flows).collect();
        let sizes = || all.iter().flatten().map(|(_, [x, y])| x.hypot(*y));
        // A narrow beam or a guide leaves most of the plane dark.
        let floor = 1e-3 * quantile(sizes(), 0.99);
        let mut strokes = Strokes::new(Mark::Poynting, quantile(sizes().filter(|&size| size > floor), UNCLIPPED));
        for (Plane { lattice, .. }, flows) in planes.iter().zip(&all) {
            for &(place, flow) in flows {
                let size = flow[0].hypot(flow[1]);
                let share = (size / strokes.scale).sqrt();
                if share > SHORTEST {
                    let gain = 0.85 * lattice.side() / ARROWS * share.min(1.0) / size;
                    strokes.centered_arrow(lattice.point(place), lattice.vector(flow.map(|own| own * gain)));
                }
            }
        }
        Self(strokes)
    }
}

impl Figure for PowerFlow {
    fn draw(&self, _: Complex64) -> Vec<Strokes> {
        vec![self.0.clone()]
    }
}
