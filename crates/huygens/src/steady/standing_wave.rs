//! The current along each thin wire, as a curve that swings beside it.

use huygens_model::Point;
use huygens_model::vector::{add, cross, length, scale, sub, tangents, unit, unit_along};
use num_complex::Complex64;

use super::SteadyField;
use super::strokes::{Figure, Mark, Strokes};

/// The widest swing, as a share of the longest wire's extent, and at most of the domain's longest side.
const SWING: [f64; 2] = [0.28, 0.11];

/// A point of a wire, the way in which its current is set off, and that current.
type Sample = (Point, Point, Complex64);

pub struct StandingWaves {
    wires: Vec<Vec<Sample>>,
    /// The largest amplitude, A.
    peak: f64,
    swing: f64,
}

/// A way across the wire at each of its points: in the plane that is looked at if the wire lies along that, or else
/// out of the wire's own plane.
fn sideways(points: &[Point], normal: usize) -> Vec<Point> {
    let last = points.len() - 1;
    let ways = Vec::from_iter((0..=last).map(|at| unit(sub(points[last.min(at + 1)], points[at.saturating_sub(1)]))));
    if ways.iter().all(|way| way[normal].abs() < 0.8) {
        return ways.iter().map(|&way| unit(cross(unit_along(normal), way))).collect();
    }
    let bend = ways.windows(2).fold([0.0; 3], |sum, pair| add(sum, cross(pair[0], pair[1])));
    vec![if length(bend) > 0.1 { unit(bend) } else { tangents(ways[0])[0] }; points.len()]
}

impl StandingWaves {
    pub fn new(field: &mut SteadyField, frequency: usize, normal: usize) -> Self {
        let (mut wires, mut extent) = (Vec::<Vec<Sample>>::new(), 0.0_f64);
        for wire in field.solver.wires() {
            let mut currents: Vec<_> = wire.currents.iter().map(|taps| field.read(frequency, taps)).collect();
            let all = [&wire.ends[..1], &wire.points, &wire.ends[1..]].concat();
            let points: Vec<Point> = all.into_iter().map(|own| scale(own, 1.0 / field.recorder.meters)).collect();
            // Each end lies half a segment beyond the last current that is known.
            for _ in 0..2 {
                currents.reverse();
                currents.push(match currents[..] {
                    [.., before, last] if wire.currents.len() > 1 => 1.5 * last - 0.5 * before,
                    _ => currents[0],
                });
            }
            extent = points.iter().map(|&own| length(sub(own, points[0]))).fold(extent, f64::max);
            let samples = points.iter().zip(sideways(&points, normal)).zip(currents);
            wires.push(samples.map(|((&point, way), current)| (point, way, current)).collect());
        }
        let side =
            field.plan.space.as_ref().map_or(0.0, |space| 2.0 * space.domain.max.into_iter().fold(0.0, f64::max));
        let peak = wires.iter().flatten().map(|own| own.2.norm()).fold(0.0, f64::max);
        Self { wires, peak, swing: (SWING[0] * extent).min(SWING[1] * side) }
    }

    fn curves(&self, value: impl Fn(Complex64) -> f64, strokes: &mut Strokes) {
        let tip = |&(point, way, current): &Sample| add(point, scale(way, self.swing * value(current) / self.peak));
        for wire in self.wires.iter().filter(|_| self.peak > 0.0) {
            strokes.lines.extend(wire.windows(2).map(|pair| [tip(&pair[0]), tip(&pair[1])]));
            if strokes.mark == Mark::WireCurrent {
                let hatched = wire[1..wire.len() - 1].iter().skip(1).step_by(3);
                strokes.lines.extend(hatched.map(|own| [own.0, tip(own)]));
            }
        }
    }
}

impl Figure for StandingWaves {
    fn draw(&self, turn: Complex64) -> Vec<Strokes> {
        let [mut envelope, mut now] = [Mark::WireEnvelope, Mark::WireCurrent].map(|mark| Strokes::new(mark, self.peak));
        self.curves(|current| current.norm(), &mut envelope);
        self.curves(|current| -current.norm(), &mut envelope);
        self.curves(|current| (current * turn).re, &mut now);
        vec![envelope, now]
    }
}
