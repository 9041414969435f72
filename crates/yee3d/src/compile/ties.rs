//! Collects the nodes' branches edge by edge, and tells which edges can do without them.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::smoothing::LoopWeight;
use huygens_model::Boundary;
use huygens_model::vector::unit_along;

use super::conductors::Conductors;
use super::mixture::{Branch, branches};
use super::{Cell, Compiler};
use crate::grid::{Index, Site, edge_of};
use crate::scene::Tracer;

/// What an edge's two nodes give it.
#[derive(Default)]
pub struct Edge {
    /// Its field per unit of its own flux, from lossless branches.
    pub own: f64,
    /// The same per unit of the flux of its lower and its upper node's other edges, numbered as a branch's weights.
    pub ties: [[f32; 6]; 2],
    /// The branches with loss or poles that it has to itself: their ADEs and shares.
    pub series: Vec<(u32, f64)>,
    /// What conductors multiply its gain with.
    pub weight: f64,
    /// Whether it shares such a branch.
    is_joined: bool,
    /// By end: whether that node's cell is mixed.
    seen: [bool; 2],
}

/// A branch with loss, poles or loops.
pub struct Joint {
    pub node: Index,
    pub ade: u32,
    pub share: f32,
    /// As in [`super::mixture::Branch`].
    pub weights: [f32; 6],
    pub loops: Box<[LoopWeight]>,
}

pub struct Network {
    pub edges: BTreeMap<Site, Edge>,
    pub joints: Vec<Joint>,
}

impl Edge {
    pub fn has_ties(&self) -> bool {
        self.ties != [[0.0; 6]; 2]
    }

    fn add_series(&mut self, ade: u32, share: f64) {
        match self.series.iter_mut().find(|known| known.0 == ade) {
            Some(known) => known.1 += share,
            None => self.series.push((ade, share)),
        }
    }
}

impl Compiler<'_> {
    /// Gives the edges of mixed cells their coefficients, and returns those that need more than that.
    pub(super) fn tie(
        &mut self,
        nodes: &BTreeSet<Index>,
        conductors: &Conductors,
        special: &mut BTreeMap<Site, Cell>,
    ) -> Network {
        let (scene, grid, mut tracer) = (self.scene, &self.scene.grid, Tracer::new(self.scene));
        let mut network = Network { edges: BTreeMap::new(), joints: Vec::new() };
        let mut cut = self.cut_cells(nodes, conductors);
        cut.append(&mut self.coats(nodes));
        for node in nodes | &cut.keys().copied().collect() {
            self.tie_node(node, cut.remove(&node), &mut tracer, conductors, &mut network);
        }
        network.edges.retain(|&site, edge| {
            let (axis, open, crowding) = (site.component.axis(), conductors.weight(site), grid.crowding(site));
            for end in (0..2).filter(|&end| !{ edge.seen }[end]).collect::<Vec<_>>() {
                let centre = site.moved(axis, end as i32).index().map(f64::from);
                tracer.focus(centre, [0.6; 3]);
                // The open part of a shortened edge may lie away from this node.
                let fill = Some(tracer.fill(centre)).filter(|&fill| scene.open(fill).is_some());
                let fill = fill.or(conductors.sites.get(&site).map(|own| own.1)).unwrap_or(0);
                match scene.medium(fill).electric(unit_along(axis), grid.meters(centre)) {
                    plain if plain.is_lossless() => edge.own += 0.5 / crowding / plain.instant,
                    other => edge.add_series(self.ade(&other), 0.5 / crowding),
                }
            }
            let weight = open * crowding;
            edge.weight = open;
            let cell = match edge.series[..] {
                _ if edge.is_joined || edge.has_ties() => Cell::MIXED,
                [] => Cell { gain: (weight * edge.own) as f32, ade: Cell::LOSSLESS },
                [(ade, share)] if edge.own == 0.0 => {
                    Cell { gain: (weight * share * self.layout.responses[ade as usize].gain()) as f32, ade }
                }
                _ => Cell::MIXED,
            };
            special.insert(site, cell);
            cell == Cell::MIXED
        });
        network
    }

    fn tie_node(
        &mut self,
        node: Index,
        cut: Option<Vec<Branch>>,
        tracer: &mut Tracer,
        conductors: &Conductors,
        network: &mut Network,
    ) {
        let (scene, grid) = (self.scene, &self.scene.grid);
        let folded: [_; 6] = std::array::from_fn(|number| grid.fold(edge_of(node, number)));
        let (is_image, stored) = (|number: usize| grid.is_image(node, number), grid.stored_share(node));
        let homes: [Option<Site>; 6] = std::array::from_fn(|number| {
            folded[number].map(|own| own.0).filter(|&home| !is_image(number) && conductors.weight(home) > 0.0)
        });
        let is_clear = homes.iter().flatten().all(|home| !conductors.sites.contains_key(home));
        let least = is_clear.then_some(scene.least);
        let (mut matrix, mut series, mut joined) = ([[0.0; 6]; 6], Vec::new(), [false; 6]);
        for mut branch in cut.unwrap_or_else(|| branches(tracer, node, least)) {
            branch.share *= stored;
            for number in (0..6).filter(|&number| is_image(number)) {
                branch.weights[number ^ 1] += branch.weights[number] * folded[number].map_or(0.0, |own| own.1);
            }
            for tie in branch.loops.iter_mut().filter(|tie| is_image(tie.face)) {
                // Not `folded`'s sign: a face that a second wall halves may have loops, though its edge is not stored.
                tie.weight *= if grid.axes[tie.face / 2].sides[tie.face % 2] == Boundary::Pec { 1.0 } else { -1.0 };
            }
            (0..6).filter(|&number| homes[number].is_none()).for_each(|number| branch.weights[number] = 0.0);
            let tied = || (0..6).filter(|&number| branch.weights[number] != 0.0);
            if branch.response.is_lossless() && branch.loops.is_empty() {
                let inverse = branch.share / branch.response.instant;
                tied()
                    .for_each(|a| tied().for_each(|b| matrix[a][b] += inverse * branch.weights[a] * branch.weights[b]));
            } else if tied().count() > 1 || !branch.loops.is_empty() {
                tied().for_each(|number| joined[number] = true);
                let (ade, weights) = (self.ade(&branch.response), branch.weights.map(|weight| weight as f32));
                network.joints.push(Joint {
                    node,
                    ade,
                    share: branch.share as f32,
                    weights,
                    loops: branch.loops.into(),
                });
            } else if let Some(number) = tied().next() {
                series.push((number, self.ade(&branch.response), branch.share * branch.weights[number].powi(2)));
            }
        }
        for (number, home) in homes.into_iter().enumerate().filter_map(|(number, home)| Some((number, home?))) {
            let edge = network.edges.entry(home).or_default();
            edge.own += matrix[number][number];
            edge.seen[1 - number % 2] = true;
            edge.is_joined |= joined[number];
            series.iter().filter(|own| own.0 == number).for_each(|own| edge.add_series(own.1, own.2));
            for other in (0..6).filter(|&other| other != number && matrix[number][other].abs() > 1e-9) {
                edge.ties[1 - number % 2][other] = matrix[number][other] as f32;
            }
        }
    }
}
