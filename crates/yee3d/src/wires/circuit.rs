//! The updates of the wires' currents and voltages.
//!
//! With u the way that light goes in a step and B a cell's volume over u³, a slot holds a voltage over u, or a current
//! times η0/(B·u). Voltages go with E and currents with H.

use std::collections::{BTreeMap, HashMap};

use huygens_engine::{Address, Assembler, Gain, Stage, Term};
use huygens_fdtd::{AdeMedia, Response, Tap};
use huygens_model::constants::{EPSILON_0, ETA_0, MU_0};
use huygens_model::vector::{add, length, scale, sub, unit};
use huygens_model::{Lumped, Point};

use super::Wiring;
use super::line::{capacitances, sum};
use super::segments::Segment;
use super::weights::{Weights, ground, spread};
use crate::compile::{Cell, Layout, Terminal};
use crate::grid::{Index, Site, block};

/// The most that a current's stiffness may be of its mass. The limit of stability is 4, and the field takes some.
const STIFFEST: f64 = 3.0;

/// The nodes of a conductor that are nearest to a point of the grid.
fn anchors(point: Point, layout: &Layout) -> Vec<Index> {
    let is_closed = |edge: Site| layout.grid.fold(edge).is_none_or(|(home, _)| layout.inlet(home).is_none());
    let in_conductor = |node: &Index| {
        layout.anchors.contains(node)
            || (0..6).any(|number| is_closed(Site::edge(number / 2, *node).moved(number / 2, -(number as i32 % 2))))
    };
    let distance = |node: &Index| length(sub(node.map(f64::from), point));
    let near = block(point.map(|x| x.round() as i32 - 2..x.round() as i32 + 3)).filter(in_conductor);
    let least = near.clone().map(|node| distance(&node)).fold(f64::INFINITY, f64::min);
    near.filter(|node| distance(node) < least + 1e-6).collect()
}

impl Wiring {
    /// The most planes between a segment's middle and an edge that it may touch.
    pub fn reach(&self, grid: &crate::grid::Grid) -> usize {
        let reach = |segment: &Segment| {
            let height = |point: Point| grid.axes[2].coordinate(point[2]);
            let middle = height(segment.path.at(segment.path.length() / 2.0));
            let points =
                segment.offsets.iter().flat_map(|&by| segment.path.points.iter().map(move |&own| add(own, by)));
            points.map(|point| (height(point) - middle).abs().ceil() as usize + 4).max()
        };
        self.segments.iter().filter_map(reach).max().unwrap_or(0)
    }

    /// Where they end on conductors, in grid coordinates.
    pub fn grounded(&self, grid: &crate::grid::Grid) -> Vec<Point> {
        self.joints.iter().filter(|joint| joint.is_grounded).map(|joint| grid.locate(joint.at)).collect()
    }

    /// Each segment's edges with the voltage that a unit of field on them gives, and which joints are grounded.
    fn couplings(&self, layout: &Layout) -> (Vec<Vec<(Site, f64)>>, Vec<bool>) {
        let (grid, mut grounded) = (&layout.grid, vec![false; self.joints.len()]);
        let mut add_line = |segment: &Segment, offset: Point, weights: &mut Weights| {
            let points = Vec::from_iter(segment.path.points.iter().map(|&point| grid.locate(add(point, offset))));
            points.windows(2).for_each(|ends| spread([ends[0], ends[1]], weights));
            let way = unit(sub(points[points.len() - 1], points[0]));
            let steepest = way.map(f64::abs).into_iter().fold(0.0, f64::max);
            let mains = Vec::from_iter((0..3).filter(|&axis| way[axis].abs() > steepest - 1e-6));
            for (joint, charge, end) in
                [(segment.joints[0], -1.0, points[0]), (segment.joints[1], 1.0, points[points.len() - 1])]
            {
                if self.joints[joint].is_grounded {
                    // Equally good ways share the current, so that it keeps the scene's symmetries.
                    let nodes = anchors(add(end, scale(way, 0.3 * charge)), layout);
                    let share = charge / (nodes.len() * mains.len()) as f64;
                    for (&node, &main) in nodes.iter().flat_map(|node| mains.iter().map(move |main| (node, main))) {
                        grounded[joint] = true;
                        ground(end, node, main, share, weights);
                    }
                }
            }
        };
        let coupling = |segment: &Segment| {
            let mut weights = Weights::new();
            segment.offsets.iter().for_each(|&offset| add_line(segment, offset, &mut weights));
            weights.values_mut().for_each(|weight| *weight /= segment.offsets.len() as f64);
            let kept = weights.into_iter().filter(|own| own.1.abs() > 1e-7);
            kept.map(|(edge, weight)| {
                (edge, weight / (grid.light_step() / grid.spacings(edge.position())[edge.component.axis()]))
            })
            .collect()
        };
        let couplings = self.segments.iter().map(coupling).collect();
        (couplings, grounded)
    }
}

/// Slots, each with what is added to it.
type Rows = Vec<(Address, Vec<Term>)>;

/// A slot whose change is what drives it over a response, as a field's is.
struct Store {
    tap: Tap,
    response: Response,
}

/// A voltage that currents charge.
struct Capacitor {
    store: Store,
    /// The segments that flow into it, with 1, or out of it, with -1.
    flows: Vec<(usize, f64)>,
}

/// Adds the loss and poles of slots, and counts their energy. It must come before what drives them.
fn add_stores<'a>(stores: impl Iterator<Item = &'a Store>, layout: &Layout, assembler: &mut Assembler) {
    let (mut media, mut lossy) = (AdeMedia::default(), Vec::new());
    for Store { tap, response } in stores {
        let gain = (response.gain() * layout.grid.copies()) as f32;
        if response.is_lossless() {
            layout.meters.count(*tap, (1, 1), (Cell::LOSSLESS, 0), Gain::Uniform(gain), assembler);
        } else {
            lossy.push((*tap, Cell { gain, ade: media.number(response, assembler) }));
        }
    }
    let follows = |a: &(Tap, Cell), b: &(Tap, Cell)| {
        Tap { at: a.0.at + 1, ..a.0 } == b.0 && media.kind(a.1.ade) == media.kind(b.1.ade)
    };
    for run in lossy.chunk_by(follows) {
        let (first, slots) = (run[0].0, Vec::from_iter(run.iter().map(|own| own.1)));
        media.add(&[first], stage(first.lags), &slots, Some(layout.meters), assembler);
    }
}

fn stage(lags: bool) -> Stage {
    if lags { Stage::Link } else { Stage::Node }
}

/// Gershgorin's bound on each current's stiffness. Loss and poles do not lower it: the fastest swing does not feel them.
fn stiffnesses(capacitors: &[Capacitor], couplings: &[Vec<(Site, f64)>], layout: &Layout) -> Vec<f64> {
    let (mut stiffness, mut loads) = (vec![0.0; couplings.len()], HashMap::<Address, f64>::new());
    for Capacitor { store, flows } in capacitors {
        flows.iter().for_each(|flow| stiffness[flow.0] += flows.len() as f64 / store.response.instant);
    }
    for &(edge, weight) in couplings.iter().flatten() {
        let Some(((tap, gain), (home, _))) = layout.drive(edge).zip(layout.grid.fold(edge)) else { continue };
        let medium = layout.responses.get(layout.cell(home).ade as usize);
        *loads.entry(tap.at).or_default() += (gain * weight).abs() / medium.map_or(1.0, |own| own.gain() * own.instant);
    }
    for (total, edges) in stiffness.iter_mut().zip(couplings) {
        *total += edges
            .iter()
            .filter_map(|&(edge, weight)| Some(weight.abs() * loads[&layout.drive(edge)?.0.at]))
            .sum::<f64>();
    }
    stiffness
}

/// Adds the wires to a step, and returns where each segment is.
pub fn add_wires(wiring: &Wiring, lumped: &[Lumped], layout: &Layout, assembler: &mut Assembler) -> Vec<Terminal> {
    let (grid, segments) = (&layout.grid, &wiring.segments);
    let (stride, bulk) = (grid.light_step(), grid.unit_volume() / grid.light_step().powi(3));
    let mut slot = |at: Point, lags: bool| {
        let plane = grid.axes[2].coordinate(at[2]).floor() as i32;
        let plane = if grid.axes[2].is_periodic() { plane.rem_euclid(grid.axes[2].total()) } else { plane.abs() };
        Tap { band: layout.band(plane) as u32, at: assembler.allocate(1), lags }
    };
    let middles = segments.iter().map(|own| own.path.at(own.path.length() / 2.0));
    let currents: Vec<Tap> = middles.clone().map(|middle| slot(middle, false)).collect();
    let (couplings, grounded) = wiring.couplings(layout);

    let mut flows = vec![Vec::new(); wiring.joints.len()];
    for (index, segment) in segments.iter().enumerate() {
        segment.joints.into_iter().zip([-1.0, 1.0]).for_each(|(joint, sign)| flows[joint].push((index, sign)));
    }
    let mut capacitors = Vec::new();
    for (joint, flows) in flows.into_iter().enumerate().filter(|own| !grounded[own.0]) {
        let half = |&(index, sign): &(usize, f64)| {
            let cap = if flows.len() == 1 { segments[index].cap } else { 0.0 };
            (&segments[index].line.shells[usize::from(sign > 0.0)][..], (1.0 + cap) / (stride * bulk))
        };
        for response in capacitances(&Vec::from_iter(flows.iter().map(half))) {
            let store = Store { tap: slot(wiring.joints[joint].at, true), response };
            capacitors.push(Capacitor { store, flows: flows.clone() });
        }
    }

    let (stiffness, mut inductors) = (stiffnesses(&capacitors, &couplings, layout), Vec::new());
    for (index, (segment, middle)) in segments.iter().zip(middles).enumerate() {
        let mut response = sum([(&segment.line.inductance, bulk / stride)]);
        let element = segment.lumped.map(|own| &lumped[own]);
        response.loss += element.map_or(0.0, |own| bulk * own.resistance / ETA_0);
        response.instant += element.map_or(0.0, |own| bulk * own.inductance / (MU_0 * stride));
        response.instant = response.instant.max(stiffness[index] / STIFFEST);
        if let Some(capacitance) = element.and_then(|own| own.capacitance) {
            let own = Response::lossless(capacitance / (EPSILON_0 * stride * bulk));
            // This makes it the trapezoidal rule, which holds for any capacitor.
            response.instant += own.gain() / 4.0;
            let store = Store { tap: slot(middle, true), response: own };
            capacitors.push(Capacitor { store, flows: vec![(index, 1.0)] });
        }
        inductors.push(Store { tap: currents[index], response });
    }
    add_stores(capacitors.iter().map(|own| &own.store).chain(&inductors), layout, assembler);

    let mut rows: BTreeMap<(u32, bool), Rows> = BTreeMap::new();
    let term = |tap: Tap, weight: f64| Term { from: tap.at, weight: weight as f32 };
    let mut pushes: Vec<Vec<(Tap, f64)>> = vec![Vec::new(); segments.len()];
    for Capacitor { store: Store { tap, response }, flows } in capacitors {
        let terms = flows.iter().map(|flow| term(currents[flow.0], response.gain() * flow.1));
        rows.entry((tap.band, true)).or_default().push((tap.at, terms.collect()));
        flows.iter().for_each(|flow| pushes[flow.0].push((tap, -flow.1)));
    }
    let mut terminals = Vec::new();
    let mut drives: BTreeMap<Tap, Vec<Term>> = BTreeMap::new();
    for (index, &tap) in currents.iter().enumerate() {
        for (edge, weight, (inlet, gain)) in
            couplings[index].iter().filter_map(|&(edge, weight)| Some((edge, weight, layout.drive(edge)?)))
        {
            drives.entry(inlet).or_default().push(term(tap, -weight * gain));
            pushes[index].extend(layout.stored(edge).map(|(field, sign)| (field, weight * sign.re)));
        }
        let gain = inductors[index].response.gain();
        let terms = pushes[index].iter().map(|&(from, weight)| term(from, gain * weight));
        rows.entry((tap.band, false)).or_default().push((tap.at, terms.collect()));
        terminals.push(Terminal { tap, amperes: bulk * stride / ETA_0, drive: gain / stride });
    }
    drives.into_iter().for_each(|(tap, terms)| rows.entry((tap.band, true)).or_default().push((tap.at, terms)));
    for ((band, lags), rows) in rows {
        assembler.scatter(band as usize, stage(lags), &rows, true, None);
    }
    terminals
}
