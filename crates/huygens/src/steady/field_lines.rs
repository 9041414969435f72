//! The lines of whichever of E and H lies in a plane.
//!
//! Where the field has a stream function, they are its contours, which move and part as the textbook's do. By Maxwell's
//! curl equations that function is the other field's normal component over jω in a 2D scene, and the same times the
//! distance from the axis in a scene with one (Hertz's own construction). Any other field gets traced streamlines.

use huygens_model::vector::between;
use num_complex::Complex64;

use super::plane::{Lattice, Plane, Vector, axes_of};
use super::streamlines::{Flow, trace};
use super::strokes::{Figure, Mark, Strokes, quantile};
use crate::Plan;

/// A field with less of its amplitude in the plane than this has no lines there.
const MIN_IN_PLANE: f64 = 0.3;
/// Nor has one that is this far below the plane's strong parts.
const FAINT: f64 = 0.01;
/// A stream function is taken if, at four samples in five, the sine of its contours' angle to the field is below this.
const MAX_SINE: f64 = 0.12;
/// The most contours between zero and a strong part's value, and the most that fit across the picture at its steep parts.
const NESTED: f64 = 6.0;
const ACROSS: f64 = 75.0;
/// Contours beyond so many from zero would blot out a source.
const MAX_LEVEL: f64 = 11.0;
/// More contours than this between two samples mark a jump, as at the edge of a plane wave's region.
const MAX_PER_TILE: f64 = 2.0;

pub struct FieldLines {
    mark: Mark,
    flow: Flow,
    /// In units of the step between contours.
    stream: Option<Vec<Complex64>>,
}

fn size(components: &[Complex64]) -> f64 {
    components.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt()
}

/// The part in the plane, where that is worth a line.
fn in_plane(vectors: &[Vector]) -> Vec<[Complex64; 2]> {
    let floor = FAINT * quantile(vectors.iter().map(|own| size(own)), 0.98);
    let is_drawn = |own: &Vector| size(&own[..2]) > floor.max(MIN_IN_PLANE * size(own));
    vectors.iter().map(|own| if is_drawn(own) { [own[0], own[1]] } else { [Complex64::ZERO; 2] }).collect()
}

/// The mean share of the power that lies in the plane.
fn share(vectors: &[Vector]) -> f64 {
    vectors.iter().map(|own| (size(&own[..2]) / size(own).max(f64::MIN_POSITIVE)).powi(2)).sum()
}

/// Each inner sample at which there is a line, with a function's gradient there.
fn gradients<'a>(values: &'a [Complex64], flow: &'a Flow) -> impl Iterator<Item = (usize, [Complex64; 2])> + 'a {
    let Lattice { counts: [width, height], spacing, .. } = flow.lattice;
    let inner =
        (1..height.saturating_sub(1)).flat_map(move |row| (1..width - 1).map(move |column| row * width + column));
    let slope = move |at: usize, gap: usize, axis: usize| (values[at + gap] - values[at - gap]) / (2.0 * spacing[axis]);
    inner.filter(|&at| size(&flow.vectors[at]) > 0.0).map(move |at| (at, [slope(at, 1, 0), slope(at, width, 1)]))
}

/// The sine of the angle between a function's contours and the field that four samples in five stay below.
fn misalignment(values: &[Complex64], flow: &Flow) -> f64 {
    let turns = [0.0, 1.0, 2.0, 3.0].map(|eighths| Complex64::cis(eighths * std::f64::consts::FRAC_PI_4));
    let sine = |(index, gradient): (usize, [Complex64; 2])| {
        let (mut along, mut whole) = (0.0, 0.0);
        for turn in turns {
            let [[a, b], [c, d]] = [flow.vectors[index], gradient].map(|vector| vector.map(|own| (own * turn).re));
            along += (a * c + b * d).powi(2);
            whole += (a * a + b * b) * (c * c + d * d);
        }
        if whole > 0.0 { (along / whole).sqrt() } else { 1.0 }
    };
    quantile(gradients(values, flow).map(sine), 0.8)
}

fn stream_function(flow: &Flow, other: &[Vector], plan: &Plan) -> Option<Vec<Complex64>> {
    let lattice = flow.lattice;
    let source = plan.space.as_ref().map(|space| match space.markers.first().map(|own| &own.points[..]) {
        Some(&[from, to]) => between(from, to, 0.5),
        Some(&[at]) => at,
        _ => [0.0; 3],
    });
    let weighted = |axis: Option<(usize, f64)>| -> Vec<Complex64> {
        let weight = |index| axis.map_or(1.0, |(axis, at)| lattice.point(lattice.place(index))[axis] - at);
        other.iter().enumerate().map(|(index, own)| own[2] * Complex64::I * weight(index)).collect()
    };
    let axes =
        source.into_iter().flat_map(|at| [0, 1].map(|own| axes_of(lattice.slice)[own]).map(|own| (own, at[own])));
    let candidates = [None].into_iter().chain(axes.map(Some)).map(weighted);
    let (miss, values) = candidates.map(|own| (misalignment(&own, flow), own)).min_by(|a, b| a.0.total_cmp(&b.0))?;
    let strong = quantile(gradients(&values, flow).map(|(index, _)| values[index].norm()), 0.95);
    let steep = quantile(gradients(&values, flow).map(|(_, gradient)| size(&gradient)), 0.75);
    let step = (steep * lattice.side() / ACROSS).min(strong / 1.2).max(strong / NESTED);
    (miss < MAX_SINE && step > 0.0).then(|| values.iter().map(|own| own / step).collect())
}

impl FieldLines {
    pub fn new(Plane { lattice, electric, magnetic }: &Plane, plan: &Plan) -> Self {
        let (mark, own, other) = if share(electric) >= 0.9 * share(magnetic) {
            (Mark::ElectricLines, electric, magnetic)
        } else {
            (Mark::MagneticLines, magnetic, electric)
        };
        let flow = Flow { lattice: *lattice, vectors: in_plane(own) };
        Self { mark, stream: stream_function(&flow, other, plan), flow }
    }

    /// Marching squares, at levels halfway between the whole numbers.
    fn contours(&self, stream: &[Complex64], turn: Complex64, strokes: &mut Strokes) {
        const CORNERS: [[f64; 2]; 4] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
        let lattice = &self.flow.lattice;
        let [width, height] = lattice.counts;
        let now: Vec<f64> = stream.iter().map(|own| (own * turn).re - 0.5).collect();
        for first in (0..height - 1).flat_map(|row| row * width..(row + 1) * width - 1) {
            let values = [0, 1, width + 1, width].map(|offset| now[first + offset]);
            let low = values.into_iter().fold(f64::INFINITY, f64::min).ceil().max(-MAX_LEVEL);
            let high = values.into_iter().fold(f64::NEG_INFINITY, f64::max).floor().min(MAX_LEVEL - 1.0);
            if high - low >= MAX_PER_TILE {
                continue;
            }
            for level in (low as i32..=high as i32).map(f64::from) {
                let crossing = |side: usize| {
                    let ([from, to], corner) = ([side, (side + 1) % 4], lattice.place(first));
                    let share = (level - values[from]) / (values[to] - values[from]);
                    let along = |axis: usize| CORNERS[from][axis] + share * (CORNERS[to][axis] - CORNERS[from][axis]);
                    ((values[from] > level) != (values[to] > level)).then(|| [0, 1].map(|own| corner[own] + along(own)))
                };
                let mut crossings = (0..4).filter_map(crossing);
                while let Some(piece) = crossings.next().zip(crossings.next()) {
                    self.flow.add_piece(piece.into(), turn, strokes);
                }
            }
        }
    }
}

impl Figure for FieldLines {
    fn draw(&self, turn: Complex64) -> Vec<Strokes> {
        let mut strokes = Strokes::new(self.mark, 0.0);
        match &self.stream {
            Some(stream) => self.contours(stream, turn, &mut strokes),
            None => trace(&self.flow, turn, &mut strokes),
        }
        vec![strokes]
    }
}
