//! The current on metal, n × H, as arrows. A sheet's is that of both its faces.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use huygens_model::Point;
use huygens_model::vector::{add, length, scale, sub, unit_along};
use num_complex::Complex64;

use super::SteadyField;
use super::metal::{Metal, Spot};
use super::plane::axes_of;
use super::strokes::{Figure, Mark, Strokes, quantile};
use crate::live::Slice;

/// H is read so many cells off the surface, where the grid has it. Along flat metal it is level there.
const CLEARANCE: f64 = 0.5;
/// This share of the arrows is shorter than the longest. The rest lie at edges and feeds.
const UNCLIPPED: f64 = 0.93;
/// An arrow's length goes as the root of the current. One below this share of the strongest is left out.
const WEAKEST: f64 = 0.06;
const RING_SIDES: u32 = 12;

/// A point with its current, A/m.
type Sample = (Point, [Complex64; 3]);

fn size((_, current): &Sample) -> f64 {
    length(current.map(Complex64::norm))
}

pub struct SurfaceCurrent {
    samples: Vec<Sample>,
    scale: f64,
    spacing: f64,
    /// The plane that is seen square on.
    seen: Option<Slice>,
}

/// The spots that a slice meets. Of those that would cover each other it keeps the nearest, or else the upper one.
fn met_by(slice: Slice, spots: Vec<Spot>, spacing: f64) -> Vec<Spot> {
    let ([across, up, normal], mut kept) = (axes_of(slice), BTreeMap::<_, Spot>::new());
    let distance = |spot: &Spot| (spot.point[normal] - slice.at - 1e-3 * spacing).abs();
    for spot in spots.into_iter().filter(|own| distance(own) <= 0.55 * spacing) {
        let key = [across, up].map(|axis| (20.0 * spot.point[axis] / spacing).round() as i64);
        if kept.get(&key).is_none_or(|other| distance(&spot) < distance(other)) {
            kept.insert(key, spot);
        }
    }
    kept.into_values().collect()
}

/// Two faces close behind each other, as a patch and its ground, would blot out each other's arrows. This keeps the
/// stronger current's, or of like ones the upper.
fn uncovered(samples: Vec<Sample>, spacing: f64) -> Vec<Sample> {
    let covers = |other: &Sample, own: &Sample| {
        let (gap, ratio) = (sub(other.0, own.0), || size(other) / size(own));
        let is_above = gap.into_iter().sum::<f64>() > 0.0;
        (1e-6..0.6).contains(&(length(gap) / spacing)) && if is_above { ratio() > 0.5 } else { ratio() >= 2.0 }
    };
    samples.iter().filter(|own| !samples.iter().any(|other| covers(other, own))).copied().collect()
}

impl SurfaceCurrent {
    pub fn new(field: &mut SteadyField, frequency: usize, seen: Option<Slice>) -> Self {
        let (metal, cell) = (Metal::new(&field.plan), field.plan.cell.clone());
        let spots = seen.into_iter().fold(metal.spots(), |spots, slice| met_by(slice, spots, metal.spacing));
        let sample = |Spot { point, normals }: Spot| {
            let mut current = [Complex64::ZERO; 3];
            for normal in normals {
                let depth: f64 = cell.iter().zip(normal).map(|(side, share)| side * share.abs()).sum();
                let h = field.magnetic(frequency, add(point, scale(normal, CLEARANCE * depth)));
                for (axis, own) in current.iter_mut().enumerate() {
                    let (next, last) = ((axis + 1) % 3, (axis + 2) % 3);
                    *own += normal[next] * h[last] - normal[last] * h[next];
                }
            }
            (point, current)
        };
        let samples = uncovered(spots.into_iter().map(sample).collect(), metal.spacing);
        Self { scale: quantile(samples.iter().map(size), UNCLIPPED), samples, spacing: metal.spacing, seen }
    }
}

/// A ring with a dot for a current towards the viewer, or with a cross for one that goes away.
fn end_on(center: Point, radius: f64, comes: bool, slice: Slice, strokes: &mut Strokes) {
    let [across, up, _] = axes_of(slice).map(unit_along);
    let rim = |turns: f64, share: f64| {
        let (sin, cos) = (TAU * turns).sin_cos();
        add(center, scale(add(scale(across, cos), scale(up, sin)), share * radius))
    };
    let corner = |number: u32| rim(f64::from(number) / f64::from(RING_SIDES), 1.0);
    strokes.lines.extend((0..RING_SIDES).map(|side| [corner(side), corner(side + 1)]));
    let reach = if comes { 0.1 } else { 1.0 };
    strokes.lines.extend([0.125, 0.375].map(|turns| [rim(turns, reach), rim(turns + 0.5, reach)]));
}

impl Figure for SurfaceCurrent {
    fn draw(&self, turn: Complex64) -> Vec<Strokes> {
        let mut strokes = Strokes::new(Mark::SurfaceCurrent, self.scale);
        for &(point, current) in &self.samples {
            let now = current.map(|own| (own * turn).re / self.scale);
            let size = length(now);
            match self.seen {
                _ if size.is_nan() || size < WEAKEST => {}
                Some(slice) if now[slice.normal].abs() > 0.8 * size => {
                    // Columns x and rows z are seen from −y.
                    let comes = (now[slice.normal] > 0.0) != (slice.normal == 1);
                    end_on(point, 0.42 * self.spacing * size.min(1.0).sqrt(), comes, slice, &mut strokes);
                }
                _ => strokes.centered_arrow(point, scale(now, 0.95 * self.spacing * size.min(1.0).sqrt() / size)),
            }
        }
        vec![strokes]
    }
}
