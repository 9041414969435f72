//! The updates of the extra nodes and links in cells that a thin conductor parts.

use std::collections::BTreeMap;

use super::cuts::{Cuts, Passage};
use super::{Cell, Compiler, Layout, stage};
use crate::grid::{NODES, Site, contains, shifted};
use huygens_engine::{Address, Difference, Gain, Op, ZERO};
use huygens_fdtd::{Response, Tap};

/// A stored value outside or inside the arrays.
#[derive(Clone, Copy)]
struct Value {
    site: Site,
    at: Address,
    cell: Cell,
}

/// One outside them, with its chambers: a link's two, or a node's twice.
pub(super) struct Extra([usize; 2], Value);

impl Layout {
    /// The slot and the gain of a site's value in these chambers, unless that is the one in the arrays.
    pub fn extra(&self, (site, chambers): (Site, [usize; 2])) -> Option<(Address, f64)> {
        let mut all = self.extras.iter().take_while(|_| chambers != [0, 0]);
        all.find(|own| (own.1.site, own.0) == (site, chambers)).map(|own| (own.1.at, own.1.cell.gain.into()))
    }

    /// The site and the gain of the value at an address outside the arrays.
    pub fn extra_at(&self, at: Address) -> Option<(Site, f64)> {
        self.extras.iter().find(|own| own.1.at == at).map(|own| (own.1.site, own.1.cell.gain.into()))
    }
}

impl Compiler<'_> {
    pub(super) fn splits(&mut self, cuts: &Cuts, special: &BTreeMap<Site, Cell>) {
        let mut rooms = BTreeMap::new();
        for (&site, node) in cuts.nodes.iter().filter(|(_, node)| !node.fixed) {
            rooms.insert((site, 0), Value { site, at: self.layout.address(site), cell: special[&site] });
            for (chamber, mass) in node.masses.iter().enumerate().skip(1) {
                rooms.insert((site, chamber), self.extra(site, [chamber; 2], &node.response(chamber), 1.0 / mass));
            }
        }
        for (&site, passages) in &cuts.links {
            for passage in passages.iter().filter(|passage| passage.chambers != [0, 0]) {
                let ends = Cuts::ends(site, self.grid);
                let Some(response) = cuts.beside_sheet(site, passage, self.scene, self.grid) else { continue };
                self.join(
                    site,
                    passage,
                    &response,
                    [0, 1].map(|end| rooms.get(&(ends[end], passage.chambers[end])).copied()),
                );
            }
        }
    }

    fn extra(&mut self, site: Site, chambers: [usize; 2], response: &Response, weight: f64) -> Value {
        let (at, cell) = (self.assembler.allocate(1), self.cell(response, weight));
        let counts = contains(self.grid.inner(), site.position());
        self.update_ade(Tap { at, ..self.layout.tap(site) }, stage(site.plane), &[cell], counts);
        self.layout.extras.push(Extra(chambers, Value { site, at, cell }));
        Value { site, at, cell }
    }

    fn join(&mut self, site: Site, passage: &Passage, response: &Response, ends: [Option<Value>; 2]) {
        let (grid, axis) = (self.grid, site.plane);
        let link = self.extra(site, passage.chambers, response, passage.weight);
        let turns = [-1, 0].map(|by| grid.wrap(shifted(site.index(), axis, by)).1);
        let band = |value: Value| grid.band(value.site.index()[1]);
        let [minus, plus] = [0, 1].map(|end| {
            ends[end].map_or(ZERO, |node| self.assembler.with_bloch_phase(band(link), stage(axis), node.at, turns[end]))
        });
        self.add_difference(link, axis, [plus, minus]);
        for (end, node) in ends.into_iter().enumerate().filter_map(|(end, node)| Some((end, node?))) {
            let from = self.assembler.with_bloch_phase(band(node), stage(NODES), link.at, turns[end].conj());
            self.add_difference(node, axis, if end == 0 { [from, ZERO] } else { [ZERO, from] });
        }
    }

    fn add_difference(&mut self, Value { site, at, cell }: Value, axis: usize, [plus, minus]: [Address; 2]) {
        let first = Difference { plus, minus, scale: self.grid.courant(axis, site.position()[axis]) as f32 };
        let band = self.grid.band(site.index()[1]);
        let op = Op::Curl { at, len: 1, lines: 1, gain: Gain::Uniform(cell.gain), first, second: None };
        self.assembler.push(band, stage(site.plane), op);
        self.cpml((band, site.plane, at), axis, first, &[(site.position()[axis], cell)], 1);
    }
}
