//! What each part of a scene asks of a graded grid: planes on its faces, and cells that resolve it.

use huygens_fdtd::resolution::cell_in;
use huygens_model::box_tree::{BoxTree, overlap};
use huygens_model::vector::{length, sub};
use huygens_model::{Body, Boundary, Extent, Medium, Model, MonitorKind, Solid};

use super::sizing::Limit;
use crate::grid::{Bounds, others, with};
use crate::scene::{drawn_out, limits};

/// Cells across a layer of a medium, a gap between conductors and a conducting strip.
const IN_LAYER: f64 = 4.0;
const IN_GAP: f64 = 3.0;
const IN_STRIP: f64 = 5.0;
/// Cells in the width of a gap, along it at its rim, where its field fringes.
const AT_RIM: f64 = 1.5;
/// Cells across a curved body of a medium, whose resonances depend on its shape, and of a conductor; and along a wire.
const IN_PARTICLE: f64 = 24.0;
const IN_CONDUCTOR: f64 = 14.0;
const IN_WIRE: f64 = 16.0;
/// Cells from an emitter to a lossy body, which takes its near field; and how many emitters get them.
const IN_EMITTERS_GAP: f64 = 4.0;
const MAX_EMITTERS: usize = 64;
/// Cells across a wave port.
const IN_PORT: f64 = 10.0;
/// How many times finer than the wave's the cell is across a dielectric guide, whose index adds up along its length.
const FINER_IN_CORE: f64 = 1.25;
/// A wire whose radius is above this share of the cell is given so many cells in its radius.
const THIN_WIRE: f64 = 0.45;
const IN_RADIUS: f64 = 2.0;
/// How many times finer than the wave's the cell gets for a thin medium. Smoothing takes over from there.
const FINEST_FILM: f64 = 6.0;

/// What is asked along one axis, in metres.
#[derive(Default)]
pub struct Wishes {
    pub limits: Vec<Limit>,
    /// Where flat faces and the ends of ports lie.
    pub faces: Vec<f64>,
    /// The two faces of each conductor. One that is thinner than a cell needs a plane more than any face does.
    pub plates: Vec<[f64; 2]>,
}

/// A body within the domain.
struct Part<'a> {
    body: &'a Body,
    /// Infinite where it goes on through a side.
    bounds: Bounds,
    /// By axis: whether all its surfaces lie along or across it.
    is_straight: [bool; 3],
    conducts: bool,
}

fn extent([low, high]: [f64; 2]) -> f64 {
    high - low
}

fn straight_axes(solid: &Solid) -> [bool; 3] {
    let is_along = |way: [f64; 3]| way.map(|part| part.abs() > (1.0 - 1e-12) * length(way));
    match solid {
        Solid::Box { axes, .. } => [0, 1, 2].map(|axis| axes.iter().any(|&own| is_along(own)[axis])),
        Solid::Cone { from, to, radii } if radii[0] == radii[1] => is_along(sub(*to, *from)),
        Solid::Prism { axes, .. } => is_along(axes[2]),
        _ => [false; 3],
    }
}

/// A prism's sides, in the scene.
fn outline(solid: &Solid) -> Vec<[[f64; 3]; 2]> {
    let Solid::Prism { center, loops, axes, .. } = solid else { return Vec::new() };
    let placed = |[x, y]: [f64; 2]| [0, 1, 2].map(|axis| center[axis] + x * axes[0][axis] + y * axes[1][axis]);
    let sides = loops.iter().flat_map(|own| own.iter().zip(own.iter().cycle().skip(1)));
    sides.map(|(&from, &to)| [placed(from), placed(to)]).collect()
}

/// The width of a plate or a strip, and the larger one of a bar. For a winding outline, twice its area over its length.
fn width(solid: &Solid, bounds: &Bounds) -> f64 {
    let middle = |mut sides: [f64; 3]| {
        sides.sort_by(f64::total_cmp);
        sides[1]
    };
    let plain = middle(bounds.map(extent));
    match solid {
        Solid::Box { size, .. } if !solid.is_upright_box() => middle(*size),
        Solid::Cone { radii, .. } => plain.min(2.0 * radii[0].max(radii[1])),
        Solid::Prism { loops, .. } => {
            let area = |own: &Vec<[f64; 2]>| {
                own.iter().zip(own.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>().abs()
                    / 2.0
            };
            // The other loops are taken for holes in the largest.
            let net = 2.0 * loops.iter().map(area).fold(0.0, f64::max) - loops.iter().map(area).sum::<f64>();
            let perimeter: f64 = outline(solid).iter().map(|[from, to]| length(sub(*to, *from))).sum();
            if net > 0.0 { plain.min(2.5 * net / perimeter) } else { plain }
        }
        _ => plain,
    }
}

pub struct Features<'a> {
    model: &'a Model,
    /// No shape asks for a smaller cell, m.
    floor: f64,
    pub axes: [Wishes; 3],
}

impl<'a> Features<'a> {
    /// `largest` is the cell in the background, m.
    pub fn new(model: &'a Model, largest: f64, floor: f64) -> Self {
        let mut all = Self { model, floor, axes: Default::default() };
        let part = |body: &'a Body| {
            let (is_straight, conducts) =
                (straight_axes(&body.solid), body.material.is_pec() || body.material.medium().is_none());
            Some(Part { body, bounds: drawn_out(body.solid.bounds(), &limits(model))?, is_straight, conducts })
        };
        let (wires, parts): (Vec<_>, Vec<_>) =
            model.bodies.iter().filter_map(part).partition(|own| matches!(own.body.solid, Solid::Wire { .. }));
        let half = model.domain.size.map(|side| side / 2.0);
        let within = |bounds: Bounds| [0, 1, 2].map(|axis| bounds[axis].map(|end| end.clamp(-half[axis], half[axis])));
        let tree = BoxTree::new(parts.iter().map(|own| within(own.bounds)));
        for (number, part) in parts.iter().enumerate() {
            let (mut near, reach) = (Vec::new(), IN_GAP * largest);
            tree.near(&within(part.bounds).map(|[low, high]| [low - reach, high + reach]), &mut |own| near.push(own));
            let overlaps = |other: &Part| (0..3).all(|axis| gap(part.bounds[axis], other.bounds[axis]) < 0.0);
            let hollows = near.iter().any(|&other| other < number && parts[other].conducts && overlaps(&parts[other]));
            all.body(part, hollows, largest);
            if part.conducts {
                let others = near.iter().filter(|&&other| other < number && parts[other].conducts);
                others.map(|&other| parts[other].bounds).chain(all.walls()).for_each(|other| all.gap(part, other));
            }
        }
        wires.iter().for_each(|wire| all.wire(wire, largest));
        if model.monitors.iter().any(|own| own.kind == MonitorKind::Emission) {
            let is_lossy =
                |part: &&Part| !part.conducts && part.body.material.medium().is_some_and(Medium::has_electric_loss);
            for source in model.sources.iter().take(MAX_EMITTERS) {
                let Extent::Point(at) = source.extent else { continue };
                let distance =
                    |part: &Part| length([0, 1, 2].map(|axis| gap(part.bounds[axis], [at[axis]; 2]).max(0.0)));
                let near =
                    parts.iter().filter(is_lossy).map(distance).filter(|&own| own > 0.0).fold(f64::INFINITY, f64::min);
                if near < IN_EMITTERS_GAP * largest {
                    (0..3)
                        .for_each(|axis| all.resolve(axis, [at[axis] - near, at[axis] + near], near / IN_EMITTERS_GAP));
                }
            }
        }
        for own in &model.lumped {
            let (way, cell) = (sub(own.to, own.from), length(sub(own.to, own.from)));
            for axis in (0..3).filter(|&axis| way[axis].abs() > 0.999 * cell) {
                all.axes[axis].faces.extend([own.from[axis], own.to[axis]]);
            }
        }
        for port in &model.wave_ports {
            for part in parts.iter().filter(|own| !own.conducts) {
                let (is_cut, across) = (overlap(&part.bounds, &port.bounds), others(port.normal));
                let is_core =
                    is_cut && across.iter().all(|&axis| extent(part.bounds[axis]) < extent(port.bounds[axis]));
                if let Some(medium) = part.body.material.medium().filter(|_| is_core) {
                    across
                        .iter()
                        .for_each(|&axis| all.resolve(axis, part.bounds[axis], cell_in(model, medium) / FINER_IN_CORE));
                }
            }
            // A guide that is the same all along one of its sides needs no cells there.
            let is_varied = |axis: &usize| {
                all.axes[*axis]
                    .faces
                    .iter()
                    .chain(all.axes[*axis].limits.iter().flat_map(|own| &own.ends))
                    .any(|x| x.is_finite())
            };
            for axis in Vec::from_iter(others(port.normal).into_iter().filter(is_varied)) {
                all.ask(axis, port.bounds[axis], extent(port.bounds[axis]) / IN_PORT);
            }
        }
        all
    }

    fn ask(&mut self, axis: usize, ends: [f64; 2], cell: f64) {
        self.axes[axis].limits.push(Limit { ends, cell });
    }

    /// The same for a shape's sake, and a cell further each way, so that the cells on its surface are alike.
    fn resolve(&mut self, axis: usize, [low, high]: [f64; 2], cell: f64) {
        let cell = cell.max(self.floor);
        if cell.is_finite() && (low < high || low.is_finite()) {
            self.ask(axis, [low - cell, high + cell], cell);
        }
    }

    fn body(&mut self, part: &Part, hollows: bool, largest: f64) {
        let Part { body, bounds, is_straight, conducts } = *part;
        let medium = body.material.medium().filter(|_| !conducts);
        let for_wave = medium.map_or(largest, |medium| cell_in(self.model, medium).min(largest));
        let finest = if conducts || hollows { 0.0 } else { for_wave / FINEST_FILM };
        let (width, sides) = (width(&body.solid, &bounds), outline(&body.solid));
        // The axes across which each side of a prism lies.
        let across = |[from, to]: &[[f64; 3]; 2]| {
            let way = sub(*to, *from);
            (0..3).find(|&axis| !is_straight[axis] && way[axis].abs() < 1e-9 * length(way))
        };
        let is_rectilinear =
            is_straight.contains(&true) && !sides.is_empty() && sides.iter().all(|own| across(own).is_some());
        for axis in 0..3 {
            self.ask(axis, bounds[axis], for_wave);
            let mut faces = Vec::from_iter(bounds[axis].into_iter().filter(|_| is_straight[axis]));
            faces
                .extend(sides.iter().filter(|own| is_rectilinear && across(own) == Some(axis)).map(|own| own[0][axis]));
            faces.retain(|face| face.is_finite());
            if conducts {
                faces.iter().for_each(|&face| self.resolve(axis, [face; 2], width / IN_STRIP));
                self.axes[axis].plates.extend(is_straight[axis].then_some(bounds[axis]));
            } else if is_straight[axis] || is_rectilinear {
                let thickness = if is_straight[axis] { extent(bounds[axis]) } else { width };
                self.resolve(axis, bounds[axis], (thickness / IN_LAYER).max(finest));
            }
            if !is_straight[axis] && !is_rectilinear {
                let curved = (0..3).filter(|&own| !is_straight[own]).map(|own| extent(body.solid.bounds()[own]));
                let span = curved.fold(0.0, f64::max);
                let cell = match conducts {
                    true => (span / IN_CONDUCTOR).min(width / IN_STRIP),
                    false => (span / IN_PARTICLE).min((body.solid.thickness() / IN_LAYER).max(for_wave / IN_LAYER)),
                };
                self.resolve(axis, bounds[axis], cell);
            }
            self.axes[axis].faces.extend(faces);
        }
    }

    /// The sides of the domain that conduct, as bodies beyond them.
    fn walls(&self) -> Vec<Bounds> {
        let domain = &self.model.domain;
        let sides = (0..3).flat_map(|axis| [(axis, 0), (axis, 1)]);
        let wall = |(axis, side): (usize, usize)| {
            let half = domain.size[axis] / 2.0;
            let ends = if side == 0 { [f64::NEG_INFINITY, -half] } else { [half, f64::INFINITY] };
            with([[f64::NEG_INFINITY, f64::INFINITY]; 3], axis, ends)
        };
        sides.filter(|&(axis, side)| domain.boundaries[axis][side] == Boundary::Pec).map(wall).collect()
    }

    /// Resolves the space between a conductor and another that faces it.
    fn gap(&mut self, part: &Part, other: Bounds) {
        let (gaps, touch) = ([0, 1, 2].map(|axis| gap(part.bounds[axis], other[axis])), 1e-3 * self.floor);
        let [axis] = (0..3).filter(|&axis| gaps[axis] > touch).collect::<Vec<_>>()[..] else { return };
        let shared =
            [0, 1, 2].map(|own| [part.bounds[own][0].max(other[own][0]), part.bounds[own][1].min(other[own][1])]);
        // Bodies that only meet at their corners' level have no gap between them.
        if others(axis).iter().any(|&own| gaps[own] < -touch) {
            self.resolve(axis, [shared[axis][1], shared[axis][0]], gaps[axis] / IN_GAP);
            for (own, end) in others(axis).into_iter().flat_map(|own| shared[own].map(|end| (own, end))) {
                self.resolve(own, [end; 2], gaps[axis] / AT_RIM);
            }
        }
    }

    fn wire(&mut self, part: &Part, largest: f64) {
        let Solid::Wire { points, radius } = &part.body.solid else { return };
        let whole: f64 = points.windows(2).map(|ends| length(sub(ends[1], ends[0]))).sum();
        let along = (whole / IN_WIRE).min(largest);
        for axis in 0..3 {
            let is_along = extent(part.bounds[axis]) > 0.999 * whole;
            let is_thick = *radius > THIN_WIRE * along && !is_along;
            self.resolve(axis, part.bounds[axis], if is_thick { radius / IN_RADIUS } else { along });
        }
    }
}

/// Between two ranges; negative where they overlap.
fn gap(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[1]).max(b[0] - a[1])
}
