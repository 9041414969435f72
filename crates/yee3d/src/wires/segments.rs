//! Cuts wires into segments of about a cell, and finds what touches what.

use std::collections::BTreeMap;

use huygens_fdtd::band::{highest, reported_band};
use huygens_model::box_tree::{BoxTree, enclosing};
use huygens_model::display::length as shown;
use huygens_model::vector::{between, length, sub};
use huygens_model::{Lumped, Model, Point, Refusal, Warning, message, refuse_if, warning};

use super::Wire;
use super::contacts::{TOUCH, lines_across, piercings, touches_conductor};
use super::joints::{Joint, Joints};
use super::line::{Line, MIN_LOGARITHM, sum};
use super::metal::internal_inductance;
use super::path::Path;
use super::radius::Radii;
use crate::grid::Grid;
use crate::scene::{Scene, Tracer};

/// An element across a corner takes the place of less wire than this, in cells. A longer way round is a shunt.
const CORNER_CELLS: f64 = 2.5;

pub struct Segment {
    /// Metres.
    pub path: Path,
    pub joints: [usize; 2],
    /// From the path to each of the lines that share its current, m. Only an element with a width has several.
    pub offsets: Vec<Point>,
    /// With the wire's internal impedance.
    pub line: Line,
    /// What a flat end of the wire adds to its half's capacitance, as a share: as much as half a radius more of it would.
    pub cap: f64,
    /// Index in the model's `lumped` of the element that it holds. That element points along the path.
    pub lumped: Option<usize>,
    /// Index in the wiring's `wires`.
    pub wire: usize,
    /// How far its middle is along that wire, m.
    pub position: f64,
    /// Whether its path runs towards the wire's start.
    pub is_reversed: bool,
}

/// All wires and lumped elements of a model.
#[derive(Default)]
pub struct Wiring {
    pub joints: Vec<Joint>,
    pub segments: Vec<Segment>,
    pub wires: Vec<Wire>,
}

/// A wire with what is on it.
struct Run {
    wire: Wire,
    path: Path,
    /// Lumped elements with their ends along the path.
    gaps: Vec<(usize, [f64; 2])>,
    /// How far along the wire the path begins, which for a loop need not be at its start.
    start: f64,
}

/// Puts each lumped element on the wire that it lies along, or makes it a wire of its own.
fn runs(wires: Vec<Wire>, lumped: &[Lumped], touch: f64, grid: &Grid) -> Result<Vec<Run>, Refusal> {
    let mut runs: Vec<Run> = wires
        .into_iter()
        .map(|wire| Run { path: Path::new(wire.points.clone()), wire, gaps: Vec::new(), start: 0.0 })
        .collect();
    let count = runs.len();
    for (index, own) in lumped.iter().enumerate() {
        let (size, cell) = (length(sub(own.to, own.from)), grid.cell_in(enclosing(&[own.from, own.to])));
        // A straight element on a bent wire, as on a loop, lies a little off it.
        let is_on = |run: &Run, point: Point| {
            run.path.nearest(point).1 <= touch.max(run.wire.radius.unwrap_or(0.0)).max(0.15 * size)
        };
        let is_host = |run: &Run| {
            let ([from, to], whole) = ([own.from, own.to].map(|end| run.path.nearest(end).0), run.path.length());
            let (apart, is_closed) = ((to - from).abs(), run.path.points.first() == run.path.points.last());
            let goes_on = is_closed || from.min(to) > touch && from.max(to) < whole - touch;
            let spans_corner =
                goes_on && (if is_closed { apart.min(whole - apart) } else { apart }) < CORNER_CELLS * cell;
            is_on(run, own.from) && is_on(run, own.to) && (spans_corner || is_on(run, between(own.from, own.to, 0.5)))
        };
        let host = runs[..count].iter().position(is_host).filter(|_| own.width.is_none());
        if let Some(run) = host.map(|host| &mut runs[host]) {
            let ends = |path: &Path| [own.from, own.to].map(|end| path.nearest(end).0);
            let ([from, to], whole) = (ends(&run.path), run.path.length());
            refuse_if!((to - from).abs() < 0.3 * size, own.place(), port_shorted);
            if (to - from).abs() > whole / 2.0 && run.path.points.first() == run.path.points.last() {
                // It lies across the place where a loop closes, so the loop is closed elsewhere.
                let (middle, before) = (whole / 2.0, run.path.clone());
                let points = before
                    .part([middle, whole])
                    .points
                    .into_iter()
                    .chain(before.part([0.0, middle]).points.into_iter().skip(1));
                (run.path, run.start) = (Path::new(points.collect()), run.start + middle);
                run.gaps.iter_mut().for_each(|gap| gap.1 = gap.1.map(|arc| (arc + middle) % whole));
            }
            run.gaps.push((index, ends(&run.path)));
        } else {
            let radius = runs[..count]
                .iter()
                .find(|run| is_on(run, own.from) || is_on(run, own.to))
                .and_then(|run| run.wire.radius);
            let points = vec![own.from, own.to];
            runs.push(Run {
                path: Path::new(points.clone()),
                wire: Wire { place: own.place(), points, radius, metal: None },
                gaps: vec![(index, [0.0, size])],
                start: 0.0,
            });
        }
    }
    Ok(runs)
}

/// The lengths along a path that cut a part of it into so many pieces of equally many cells.
fn divided(path: &Path, [from, to]: [f64; 2], count: u32, grid: &Grid) -> Vec<f64> {
    let evenly = |count: u32| (0..=count).map(move |at| from + (to - from) * f64::from(at) / f64::from(count));
    if !grid.is_graded() {
        return evenly(count).collect();
    }
    let arcs: Vec<f64> = evenly(16 * count).collect();
    let on_grid = Path::new(arcs.iter().map(|&arc| grid.locate(path.at(arc))).collect());
    let arc = |at: u32| {
        let (piece, share) = on_grid.place(on_grid.length() * f64::from(at) / f64::from(count));
        arcs[piece] + share * (arcs[piece + 1] - arcs[piece])
    };
    (0..=count).map(arc).collect()
}

/// The frequencies over which a metal's impedance must hold, Hz.
fn band(model: &Model, time_step: f64) -> [f64; 2] {
    let top = highest(model, Some(time_step)).unwrap_or(0.05 / time_step);
    [reported_band(model).map_or(top / 100.0, |band| band[0]), top]
}

impl Wiring {
    /// `lumped` are the model's, with their ends where the scene has them.
    pub fn new(
        wires: Vec<Wire>,
        lumped: &[Lumped],
        model: &Model,
        scene: &Scene,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Refusal> {
        let (grid, mut tracer, mut wiring) = (&scene.grid, Tracer::new(scene), Self::default());
        let touch = TOUCH * grid.finest();
        let (runs, mut radii) = (runs(wires, lumped, touch, grid)?, Radii::default());
        let room = |run: &Run| run.path.bounds(touch + run.wire.radius.unwrap_or(0.0));
        let (neighbours, mut joints) = (BoxTree::new(runs.iter().map(room)), Joints::new(model, grid.cell()));
        let band = band(model, grid.time_step);
        for (number, Run { wire, path, gaps, start }) in runs.iter().enumerate() {
            let metal = wire.metal.as_ref().zip(wire.radius);
            let internal = metal.map(|(metal, radius)| internal_inductance(metal, radius, band, grid.time_step));
            let cells = |ends: [f64; 2]| {
                Path::new(path.part(ends).points.iter().map(|&point| grid.locate(point)).collect()).length()
            };
            let mut marks = [vec![0.0, path.length()], piercings(path, &mut tracer)].concat();
            neighbours.near(&room(&runs[number]), &mut |other| {
                let run = &runs[other];
                let near = touch.max(wire.radius.unwrap_or(0.0) + run.wire.radius.unwrap_or(0.0));
                let ends = [0.0, run.path.length()].map(|arc| path.nearest(run.path.at(arc)));
                marks.extend(ends.iter().filter(|end| end.1 <= near).map(|end| end.0));
                marks.extend(if other == number { Vec::new() } else { path.crossings(&run.path, near) });
            });
            // A gap shorter than a cell takes a whole one, as far as there is room.
            let taken = [marks.clone(), gaps.iter().map(|gap| (gap.1[0] + gap.1[1]) / 2.0).collect()].concat();
            let widen = |&(index, [from, to]): &(usize, [f64; 2])| {
                let (middle, half) = ((from + to) / 2.0, (to - from).abs() / 2.0);
                let room = taken
                    .iter()
                    .map(|mark| (mark - middle).abs() / 2.0)
                    .filter(|&room| room > touch / 2.0)
                    .fold(f64::INFINITY, f64::min);
                let half = half.max((half / cells([middle - half, middle + half]).max(1e-9)).min(room));
                (index, [middle - half, middle + half], to < from)
            };
            let gaps: Vec<_> = gaps.iter().map(widen).collect();
            marks.retain(|&mark| gaps.iter().all(|gap| mark <= gap.1[0] || mark >= gap.1[1]));
            marks.extend(gaps.iter().flat_map(|gap| gap.1));
            marks.sort_by(f64::total_cmp);
            marks.dedup_by(|a, b| *a - *b < touch);

            // A joint of another wire is shared from further off than one of this wire's own.
            let (first_own, near) = (joints.all.len(), touch.max(2.0 * wire.radius.unwrap_or(0.0)));
            let mut joint_at = |at: Point, tracer: &mut Tracer| {
                let shared = joints.within(at, near).filter(|&(gap, index)| index < first_own || gap <= touch);
                let nearest = shared.min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
                nearest.map_or_else(
                    || joints.add(Joint { at, is_grounded: touches_conductor(at, model, tracer) }),
                    |own| own.1,
                )
            };
            let mut least = f64::INFINITY;
            for ends in marks.windows(2) {
                let gap = gaps.iter().find(|gap| (gap.1[0]..gap.1[1]).contains(&((ends[0] + ends[1]) / 2.0)));
                let count = if gap.is_some() { 1.0 } else { (cells([ends[0], ends[1]]) + 0.4).floor().max(1.0) };
                for arcs in divided(path, [ends[0], ends[1]], count as u32, grid).windows(2) {
                    let arcs = [arcs[0], arcs[1]];
                    let (mut part, is_reversed) = (path.part(arcs), gap.is_some_and(|gap| gap.2));
                    if is_reversed {
                        part = Path::new(part.points.into_iter().rev().collect());
                    }
                    let sheet = gap.map(|gap| &lumped[gap.0]).and_then(|own| Some((own, own.width?)));
                    let (mut line, offsets) = match sheet {
                        Some((own, width)) => (
                            Line::of_sheet(&part, width, &mut radii, &mut tracer),
                            lines_across(own, width, model, &mut tracer)?,
                        ),
                        None => (Line::new(&part, wire.radius, &mut radii, &mut tracer), vec![[0.0; 3]]),
                    };
                    least = least.min(line.logarithm);
                    if let Some(internal) = &internal {
                        line.inductance = sum([(&line.inductance, 1.0), (internal, part.length())]);
                    }
                    let joints = [0.0, part.length()].map(|arc| joint_at(part.at(arc), &mut tracer));
                    wiring.segments.push(Segment {
                        cap: wire.radius.unwrap_or(0.0) / part.length(),
                        path: part,
                        offsets,
                        joints,
                        line,
                        lumped: gap.map(|gap| gap.0),
                        wire: number,
                        position: (start + arcs[0].midpoint(arcs[1])) % path.length(),
                        is_reversed,
                    });
                }
            }
            if let Some(radius) = wire.radius.filter(|_| least < MIN_LOGARITHM - 0.05) {
                let taken = shown(radius * (least - MIN_LOGARITHM).exp());
                let (above, below) = (shown(radius / 0.45), shown(radius / super::THICK));
                warnings.push(warning!("wire_radius", wire.place, wire_radius, radius = taken, above, below));
            }
        }
        wiring.joints = joints.all;
        warnings.extend(wiring.crowded(scene).map(|wire| warning!("wires_close", runs[wire].wire.place, wires_close)));
        warnings.extend(wiring.open_ends(lumped));
        wiring.wires = runs.into_iter().map(|run| run.wire).collect();
        Ok(wiring)
    }

    /// Warns of each entry of the scenario with a port or load whose current has no way on at an end.
    fn open_ends(&self, lumped: &[Lumped]) -> Vec<Warning> {
        let mut branches = vec![0; self.joints.len()];
        self.segments.iter().flat_map(|segment| segment.joints).for_each(|joint| branches[joint] += 1);
        let is_open = |joint: &usize| branches[*joint] == 1 && !self.joints[*joint].is_grounded;
        let mut warnings = BTreeMap::new();
        for segment in &self.segments {
            let Some(own) = segment.lumped.map(|index| &lumped[index]) else { continue };
            let message = match segment.joints.into_iter().filter(is_open).collect::<Vec<_>>()[..] {
                [] => continue,
                [only] => message!(open_at_one_end, position = self.joints[only].at.map(shown).join(", ")),
                _ => message!(open_at_both_ends),
            };
            warnings.entry(own.place()).or_insert_with(|| message.warning("open_circuit", own.place()));
        }
        warnings.into_values().collect()
    }

    /// A wire of which several segments lie alongside others.
    fn crowded(&self, scene: &Scene) -> Option<usize> {
        let middles: Vec<Point> =
            self.segments.iter().map(|own| scene.grid.locate(own.path.at(own.path.length() / 2.0))).collect();
        let is_close = |a: usize, b: usize| {
            let apart = self.segments[a].joints.iter().all(|joint| !self.segments[b].joints.contains(joint));
            apart && length(sub(middles[a], middles[b])) < 0.95
        };
        let tree = BoxTree::new(middles.iter().map(|&middle| enclosing(&[middle])));
        let has_close = |&a: &usize| {
            let mut found = false;
            tree.near(&middles[a].map(|x| [x - 1.0, x + 1.0]), &mut |b| found |= b < a && is_close(a, b));
            found
        };
        (0..middles.len()).filter(has_close).nth(3).map(|segment| self.segments[segment].wire)
    }
}
