//! The updates of the wires' currents and voltages.
//!
//! With u the way that light goes in a step and B a cell's volume over u³, a slot holds a voltage over u, or a current
//! times η0/(B·u). Voltages go with E and currents with H.

use std::collections::{BTreeMap, HashMap};

use huygens_engine::{Address, Assembler, Gain, Stage, Term};
use huygens_fdtd::Tap;
use huygens_model::constants::{EPSILON_0, ETA_0, MU_0};
use huygens_model::vector::{add, length, scale, sub, unit};
use huygens_model::{Lumped, Point};

use super::Wiring;
use super::segments::Segment;
use super::weights::{Weights, ground, spread};
use crate::compile::{Cell, Layout, Terminal};
use crate::grid::{Index, Site, block};

/// The most that a current's stiffness may be of its mass. The limit of stability is 4, and the field takes some.
const STIFFEST: f64 = 3.0;

/// The node of a conductor that is nearest to a point of the grid.
fn anchor(point: Point, layout: &Layout) -> Option<Index> {
    let is_closed = |edge: Site| layout.grid.fold(edge).is_none_or(|(home, _)| layout.inlet(home).is_none());
    let in_conductor = |node: &Index| {
        (0..6).any(|number| is_closed(Site::edge(number / 2, *node).moved(number / 2, -(number as i32 % 2))))
    };
    // Of two that are equally near the outer one is taken, as in a mirror.
    let distance = |node: &Index| {
        length(sub(node.map(f64::from), point))
            - 1e-6 * length(layout.grid.meters(node.map(f64::from))) / layout.grid.cell()
    };
    let near = block(point.map(|x| x.round() as i32 - 2..x.round() as i32 + 3));
    near.filter(in_conductor).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

impl Wiring {
    /// The most planes between a segment's middle and an edge that it may touch.
    pub fn reach(&self, grid: &crate::grid::Grid) -> usize {
        let reach = |segment: &Segment| {
            let height = |point: Point| grid.axes[2].coordinate(point[2]);
            let middle = height(segment.path.at(segment.path.length() / 2.0));
            segment.path.points.iter().map(|&point| (height(point) - middle).abs().ceil() as usize + 4).max()
        };
        self.segments.iter().filter_map(reach).max().unwrap_or(0)
    }

    /// Each segment's edges with the voltage that a unit of field on them gives, and which joints are grounded.
    fn couplings(&self, layout: &Layout) -> (Vec<Vec<(Site, f64)>>, Vec<bool>) {
        let (grid, mut anchors) = (&layout.grid, HashMap::new());
        let coupling = |segment: &Segment| {
            let (points, mut weights): (Vec<_>, _) =
                (segment.path.points.iter().map(|&point| grid.locate(point)).collect(), Weights::new());
            points.windows(2).for_each(|ends| spread([ends[0], ends[1]], &mut weights));
            let way = unit(sub(points[points.len() - 1], points[0]));
            let main = (1..3).fold(0, |main, axis| if way[axis].abs() > way[main].abs() + 1e-9 { axis } else { main });
            for (joint, charge, end) in
                [(segment.joints[0], -1.0, points[0]), (segment.joints[1], 1.0, points[points.len() - 1])]
            {
                if let Some(node) =
                    self.joints[joint].is_grounded.then(|| anchor(add(end, scale(way, 0.3 * charge)), layout)).flatten()
                {
                    anchors.insert(joint, node);
                    ground(end, node, main, charge, &mut weights);
                }
            }
            let kept = weights.into_iter().filter(|own| own.1.abs() > 1e-7);
            kept.map(|(edge, weight)| {
                (edge, weight / (grid.light_step() / grid.spacings(edge.position())[edge.component.axis()]))
            })
            .collect()
        };
        let couplings = self.segments.iter().map(coupling).collect();
        (couplings, (0..self.joints.len()).map(|joint| anchors.contains_key(&joint)).collect())
    }
}

/// Slots, each with what is added to it.
type Rows = Vec<(Address, Vec<Term>)>;

/// A voltage that currents charge.
struct Capacitor {
    tap: Tap,
    /// Its rise per unit of current.
    rise: f64,
    /// The segments that flow into it, with 1, or out of it, with -1.
    flows: Vec<(usize, f64)>,
}

/// Adds the wires to a step, and returns where each of `lumped` is.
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
        let capacitance: f64 = flows.iter().map(|flow| segments[flow.0].line[1] / 2.0).sum();
        let capacitance = capacitance + if let [(only, _)] = flows[..] { segments[only].cap } else { 0.0 };
        capacitors.push(Capacitor {
            tap: slot(wiring.joints[joint].at, true),
            rise: stride * bulk / capacitance,
            flows,
        });
    }

    // Gershgorin's bound on each current's stiffness.
    let (mut stiffness, mut loads) = (vec![0.0; segments.len()], HashMap::<Address, f64>::new());
    for capacitor in &capacitors {
        capacitor.flows.iter().for_each(|flow| stiffness[flow.0] += capacitor.rise * capacitor.flows.len() as f64);
    }
    for ((tap, gain), weight) in
        couplings.iter().flatten().filter_map(|&(edge, weight)| Some((layout.drive(edge)?, weight)))
    {
        *loads.entry(tap.at).or_default() += (gain * weight).abs();
    }
    for (total, edges) in stiffness.iter_mut().zip(&couplings) {
        *total += edges
            .iter()
            .filter_map(|&(edge, weight)| Some(weight.abs() * loads[&layout.drive(edge)?.0.at]))
            .sum::<f64>();
    }
    let mut masses = Vec::new();
    for (index, (segment, middle)) in segments.iter().zip(middles).enumerate() {
        let element = segment.lumped.map(|own| &lumped[own]);
        let mut mass = (bulk * (segment.line[0] + element.map_or(0.0, |own| own.inductance / MU_0)) / stride)
            .max(stiffness[index] / STIFFEST);
        if let Some(capacitance) = element.and_then(|own| own.capacitance) {
            let rise = EPSILON_0 * stride * bulk / capacitance;
            capacitors.push(Capacitor { tap: slot(middle, true), rise, flows: vec![(index, 1.0)] });
            // This makes it the trapezoidal rule, which holds for any capacitor.
            mass += rise / 4.0;
        }
        masses.push(mass);
    }

    let mut rows: BTreeMap<(u32, bool), Rows> = BTreeMap::new();
    let term = |tap: Tap, weight: f64| Term { from: tap.at, weight: weight as f32 };
    let mut pushes: Vec<Vec<(Tap, f64)>> = vec![Vec::new(); segments.len()];
    let count = |tap: Tap, gain: f64, assembler: &mut Assembler| {
        layout.meters.count(tap, (1, 1), (Cell::LOSSLESS, 0), Gain::Uniform((gain * grid.copies()) as f32), assembler);
    };
    for Capacitor { tap, rise, flows } in capacitors {
        rows.entry((tap.band, true))
            .or_default()
            .push((tap.at, flows.iter().map(|flow| term(currents[flow.0], rise * flow.1)).collect()));
        flows.iter().for_each(|flow| pushes[flow.0].push((tap, -flow.1)));
        count(tap, rise, assembler);
    }
    let mut terminals =
        vec![
            Terminal { tap: Tap { band: 0, at: huygens_engine::ZERO, lags: false }, amperes: 0.0, drive: 0.0 };
            lumped.len()
        ];
    let mut drives: BTreeMap<Tap, Vec<Term>> = BTreeMap::new();
    for (index, segment) in segments.iter().enumerate() {
        let (tap, friction) =
            (currents[index], segment.lumped.map_or(0.0, |own| lumped[own].resistance / ETA_0 * bulk));
        for (edge, weight, (inlet, gain)) in
            couplings[index].iter().filter_map(|&(edge, weight)| Some((edge, weight, layout.drive(edge)?)))
        {
            drives.entry(inlet).or_default().push(term(tap, -weight * gain));
            pushes[index].extend(layout.stored(edge).map(|(field, sign)| (field, weight * sign.re)));
        }
        let gain = 1.0 / (masses[index] + friction / 2.0);
        let terms =
            pushes[index].iter().map(|&(from, weight)| term(from, gain * weight)).chain([term(tap, -gain * friction)]);
        rows.entry((tap.band, false)).or_default().push((tap.at, terms.collect()));
        count(tap, 1.0 / masses[index], assembler);
        if let Some(own) = segment.lumped {
            terminals[own] = Terminal { tap, amperes: bulk * stride / ETA_0, drive: gain / stride };
        }
    }
    drives.into_iter().for_each(|(tap, terms)| rows.entry((tap.band, true)).or_default().push((tap.at, terms)));
    for ((band, lags), rows) in rows {
        assembler.scatter(band as usize, if lags { Stage::Link } else { Stage::Node }, &rows, true, None);
    }
    terminals
}
