//! The inductance and capacitance of the space between a wire and the grid's radius.
//!
//! That space is cut into coaxial shells. Within a shell the media lie side by side, and the shells lie in series, so an
//! insulation or a surface near the wire counts. Each has its medium's whole response, loss and poles included.

use std::f64::consts::TAU;

use huygens_fdtd::{Oscillator, Response};
use huygens_model::Point;
use huygens_model::vector::{add, between, cross, length, scale, sub, tangents, unit};

use super::path::Path;
use super::radius::Radii;
use crate::scene::Tracer;

/// The least logarithm of the grid's radius over the wire's. With less the line would have no mass of its own.
pub const MIN_LOGARITHM: f64 = 0.3;
/// That logarithm for a lumped element on no wire: the radius is then that of one edge of the grid.
const BARE_LOGARITHM: f64 = 1.15;
/// Shells, which share that logarithm equally, and points round each.
const SHELLS: usize = 12;
const POINTS: u32 = 8;

/// The line along one segment. Time is counted in steps.
pub struct Line {
    /// The inductance over μ0, m.
    pub inductance: Response,
    /// For the half at each end, each shell's capacitance over ε0, m.
    pub shells: [Vec<Response>; 2],
    /// The least logarithm of the grid's radius over the wire's.
    pub logarithm: f64,
}

/// The sum of some responses, each times its weight.
pub fn sum<'a>(parts: impl IntoIterator<Item = (&'a Response, f64)> + Clone) -> Response {
    let total: f64 = parts.clone().into_iter().map(|part| part.1).sum();
    let mean = Response::mean(parts).unwrap_or_default();
    let oscillators = mean.oscillators.iter().map(|pole| Oscillator { strength: total * pole.strength, ..*pole });
    Response { instant: total * mean.instant, loss: total * mean.loss, oscillators: oscillators.collect() }
}

fn sum_of(parts: &[(Response, f64)]) -> Response {
    sum(parts.iter().map(|part| (&part.0, part.1)))
}

/// The mean ε and μ on a cylinder round a straight piece, in metres. Conductors are left out; failing all else it is
/// the background's.
fn ring([from, to]: [Point; 2], radius: f64, tracer: &mut Tracer) -> [Response; 2] {
    let (scene, [u, v], mut parts) = (tracer.scene, tangents(unit(sub(to, from))), [Vec::new(), Vec::new()]);
    let points = [0.25, 0.75].into_iter().flat_map(|share| (0..POINTS).map(move |point| (share, point)));
    for (share, point) in points.filter(|_| scene.substances.len() > 1) {
        let (sin, cos) = (TAU * (f64::from(point) + 0.5) / f64::from(POINTS)).sin_cos();
        let outwards = add(scale(u, cos), scale(v, sin));
        let at = add(between(from, to, share), scale(outwards, radius));
        if let Some(open) = scene.open(tracer.fill(scene.grid.locate(at))) {
            parts[0].push(open.electric(outwards, at));
            parts[1].push(open.magnetic.clone());
        }
    }
    let [epsilon, mu] = parts.map(|own| Response::mean(own.iter().map(|part| (part, 1.0))));
    [epsilon.unwrap_or_else(|| scene.medium(0).electric(u, from)), mu.unwrap_or(scene.medium(0).magnetic.clone())]
}

impl Line {
    /// `radius` is the wire's, m; `None` for a lumped element that is a wire of its own.
    pub fn new(path: &Path, radius: Option<f64>, radii: &mut Radii, tracer: &mut Tracer) -> Self {
        let (grid, mut inductances, mut least) = (&tracer.scene.grid, Vec::new(), f64::INFINITY);
        let shells = [0.0, 0.5].map(|start| {
            let mut shells = vec![Vec::new(); SHELLS];
            for (_, ends @ [from, to]) in path.part([start, start + 0.5].map(|share| share * path.length())).pieces() {
                let (outer, size) = (radii.at(unit(sub(to, from)), grid.locate(from), grid), length(sub(to, from)));
                let logarithms = outer.map(|own| radius.map_or(BARE_LOGARITHM, |radius| (own / radius).ln()));
                least = least.min(logarithms[0]);
                let [inductive, capacitive] = logarithms.map(|own| own.max(MIN_LOGARITHM) / SHELLS as f64);
                let reach = (size + outer[1]) / grid.finest();
                tracer.focus(grid.locate(between(from, to, 0.5)), [reach; 3]);
                for (number, shell) in shells.iter_mut().enumerate() {
                    let [epsilon, mu] = ring(ends, outer[1] * (-capacitive * (number as f64 + 0.5)).exp(), tracer);
                    shell.push((epsilon, size * TAU / capacitive));
                    inductances.push((mu, size * inductive / TAU));
                }
            }
            shells.iter().map(|parts| sum_of(parts)).collect()
        });
        Self { inductance: sum_of(&inductances), shells, logarithm: least }
    }

    /// Of a lumped element with a width: the inductance that its sheet loses by being spread over cells. That is μ0 times
    /// 0.23 cells for each square of a wide one, and for a narrow one that of a wire with a quarter of its width for a radius.
    pub fn of_sheet(path: &Path, width: Point, radii: &mut Radii, tracer: &mut Tracer) -> Self {
        let (grid, [from, to]) = (&tracer.scene.grid, [0.0, path.length()].map(|arc| path.at(arc)));
        let (normal, sides) = (cross(unit(sub(to, from)), width), grid.spacings(grid.locate(between(from, to, 0.5))));
        let ratio = length([0, 1, 2].map(|axis| unit(normal)[axis] * sides[axis])) / length(normal);
        let logarithm = (1.45 * ratio + ratio * ratio / (1.0 + ratio)).ln_1p();
        let bare = Self::new(path, None, radii, tracer);
        Self { inductance: sum([(&bare.inductance, logarithm / BARE_LOGARITHM)]), ..bare }
    }
}

/// The fewest capacitors in series that stand for the shells of some halves of segments side by side, each with a weight.
pub fn capacitances(halves: &[(&[Response], f64)]) -> Vec<Response> {
    let shells = Vec::from_iter((0..SHELLS).map(|shell| sum(halves.iter().map(|half| (&half.0[shell], half.1)))));
    let (clear, lossy): (Vec<_>, Vec<_>) = shells.into_iter().partition(Response::is_lossless);
    let elastance: f64 = clear.iter().map(|shell| 1.0 / shell.instant).sum();
    let alike = lossy.chunk_by(|a, b| a == b).map(|run| sum([(&run[0], 1.0 / run.len() as f64)]));
    alike.chain((elastance > 0.0).then(|| Response::lossless(1.0 / elastance))).collect()
}
