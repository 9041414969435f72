//! The updates of mixed edges: their curl is collected, drives the branches, and the branches' answers are gathered.

use huygens_engine::{Address, Stage, Term};
use huygens_fdtd::{Response, Tap};

use super::layout::Mixed;
use super::ties::{Edge, Joint, Network};
use super::{Cell, Compiler, Layout};
use crate::grid::{Site, edge_of, others};

impl Layout {
    /// The place of the mixed edge that stands for a site, and its root: half of a conductor's effect goes with the flux
    /// and half with the field, which keeps the ties symmetric.
    fn tied(&self, site: Site) -> (Address, f32) {
        let home = self.grid.fold(site).map_or(site, |own| own.0);
        let place = self.mixed_place(home).expect("an edge with a tie is mixed");
        (place, self.mixed.roots[place as usize])
    }

    /// What an edge's flux counts for in a tie, and its field is divided by, so that ties between unequal cells keep
    /// the energy.
    fn bulk(&self, site: Site) -> f32 {
        self.grid.volume_share(site).sqrt() as f32
    }
}

impl Compiler<'_> {
    pub(super) fn network(&mut self, Network { edges, mut joints }: Network) {
        let (grid, count) = (&self.scene.grid, edges.len());
        let mut mixed = Mixed { edges: edges.keys().copied().collect(), ..Mixed::default() };
        for (&site, edge) in &edges {
            let weight = grid.crowding(site) * edge.weight;
            mixed.roots.push(edge.weight.sqrt() as f32);
            mixed.own.push((weight * edge.own) as f32);
            if !edge.has_ties() && !edge.series.is_empty() {
                mixed.series.insert(site, edge.series.iter().map(|own| (own.0, weight * own.1)).collect());
            }
            let weights = std::array::from_fn(|number| if number == 2 * site.component.axis() + 1 { 1.0 } else { 0.0 });
            let joint = |&(ade, share): &(u32, f64)| Joint {
                node: site.index(),
                ade,
                share: share as f32,
                weights,
                loops: Box::default(),
            };
            joints.extend(edge.series.iter().map(joint));
        }
        // Only branches with loss or poles need a step's change apart from the sum.
        mixed.flux = self.assembler.allocate(count);
        mixed.change = if joints.is_empty() { mixed.flux } else { self.assembler.allocate(count) };
        self.layout.mixed = mixed;

        let mut answers = vec![Vec::new(); if joints.is_empty() { 0 } else { count }];
        let layout = &self.layout;
        let outside = |joint: &Joint| !grid.is_inner(joint.node.map(f64::from));
        // Like branches of a row come together, so that their sums can be done with vectors.
        let axis = |joint: &Joint| joint.weights.iter().position(|&weight| weight != 0.0);
        // Ranks number the media as they meet them, but must agree on the order.
        let keys: Vec<_> = layout.responses.iter().map(Response::order).collect();
        joints.sort_by_key(|own| {
            let [x, y, z] = own.node;
            (layout.band(z), outside(own), &keys[own.ade as usize], z, axis(own), y, x)
        });
        let bands: Vec<_> = joints.chunk_by(|a, b| layout.band(a.node[2]) == layout.band(b.node[2])).collect();
        bands.into_iter().for_each(|joints| self.add_branches(joints, &mut answers));
        self.loops.add_updates(&mut self.assembler);

        let (sites, mut first) = (self.layout.mixed.edges.clone(), 0);
        let (mut edges, mut answers) = (edges.into_values(), answers.into_iter());
        for plane in sites.chunk_by(|a, b| a.index()[2] == b.index()[2]) {
            self.collect(plane, first as Address);
            let row = |(&site, edge): (&Site, Edge)| {
                let terms = [self.lossless_answer(site, &edge), answers.next().unwrap_or_default()].concat();
                (self.layout.address(site), terms)
            };
            let rows: Vec<_> = plane.iter().zip(edges.by_ref()).map(row).collect();
            self.assembler.scatter(self.layout.band(plane[0].index()[2]), Stage::Gather, &rows, false, None);
            first += plane.len();
        }
    }

    /// What a mixed edge's own flux and its neighbours' give it.
    fn lossless_answer(&mut self, site: Site, edge: &Edge) -> Vec<Term> {
        let (layout, (place, root)) = (&self.layout, self.layout.tied(site));
        let (band, factor) = (layout.band(site.index()[2]), layout.grid.crowding(site) as f32 * root);
        let mut terms = vec![Term { from: layout.mixed.flux + place, weight: layout.mixed.own[place as usize] }];
        terms.retain(|own| own.weight != 0.0);
        for (number, &weight) in edge.ties.as_flattened().iter().enumerate().filter(|own| *own.1 != 0.0) {
            let other = edge_of(site.moved(site.component.axis(), number as i32 / 6).index(), number % 6);
            let (place, root) = layout.tied(other);
            let from = self.assembler.with_bloch_phase(
                band,
                Stage::Gather,
                layout.mixed.flux + place,
                layout.grid.bloch_phase(other),
            );
            terms.push(Term { from, weight: weight * factor * root * (layout.bulk(other) / layout.bulk(site)) });
        }
        terms
    }

    fn add_branches(&mut self, joints: &[Joint], answers: &mut [Vec<Term>]) {
        let (grid, band, first) =
            (&self.scene.grid, self.layout.band(joints[0].node[2]), self.assembler.allocate(joints.len()));
        let is_inner = |joint: &Joint| grid.is_inner(joint.node.map(f64::from));
        let (mut at, mut drives) = (first, Vec::new());
        let kind = |joint: &Joint| (self.ade_media.kind(joint.ade), is_inner(joint));
        for run in joints.chunk_by(|a, b| kind(a) == kind(b)) {
            let layout = &self.layout;
            let gain = |joint: &Joint| layout.responses[joint.ade as usize].gain() as f32;
            let slots: Vec<_> =
                run.iter().map(|joint| Cell { gain: gain(joint) / joint.share, ade: joint.ade }).collect();
            let (tap, meters) = (Tap { band: band as u32, at, lags: true }, is_inner(&run[0]).then_some(layout.meters));
            self.ade_media.add(&[tap], Stage::Branch, &slots, meters, &mut self.assembler);
            for joint in run {
                let tie = |(number, &weight): (usize, &f32)| {
                    let edge = edge_of(joint.node, number);
                    let ((place, root), turn) = (layout.tied(edge), grid.bloch_phase(edge));
                    let home = layout.mixed.edges[place as usize];
                    let from =
                        self.assembler.with_bloch_phase(layout.band(home.index()[2]), Stage::Gather, at, turn.conj());
                    let answer = weight * root * joint.share * grid.crowding(home) as f32 / layout.bulk(home);
                    answers[place as usize].push(Term { from, weight: answer });
                    Term {
                        from: self.assembler.with_bloch_phase(band, Stage::Branch, layout.mixed.change + place, turn),
                        weight: weight * root * gain(joint) * layout.bulk(home),
                    }
                };
                let mut drive: Vec<_> = joint.weights.iter().enumerate().filter(|own| *own.1 != 0.0).map(tie).collect();
                for tie in &joint.loops {
                    let (turn, factors) = (grid.bloch_phase(edge_of(joint.node, tie.face)), [joint.share, gain(joint)]);
                    drive.push(self.loops.tie(tie, (band, at), factors.map(f64::from), turn, &mut self.assembler));
                }
                drives.push(drive);
                at += 1;
            }
        }
        self.assembler.sums(band, Stage::Branch, first, &drives, true);
    }

    /// The curl on the mixed edges of one plane, the first of which has the place `first`.
    fn collect(&mut self, sites: &[Site], first: Address) {
        let (grid, band, Mixed { change, flux, .. }) =
            (&self.scene.grid, self.layout.band(sites[0].index()[2]), &self.layout.mixed);
        let (change, flux) = (change + first, flux + first);
        let curl = |site: &Site| {
            let differences = others(site.component.axis()).map(|axis| self.layout.difference(*site, axis));
            differences
                .iter()
                .flat_map(|of| [Term { from: of.plus, weight: of.scale }, Term { from: of.minus, weight: -of.scale }])
                .collect()
        };
        self.assembler.sums(band, Stage::Link, change, &sites.iter().map(curl).collect::<Vec<_>>(), change == flux);
        let mut at = change;
        for row in sites.chunk_by(|a, b| a.moved(0, 1) == *b) {
            let cells = vec![Cell { gain: 1.0, ..Cell::DEAD }; row.len()];
            others(row[0].component.axis()).into_iter().for_each(|axis| self.cpml_rows(row[0], at, axis, &cells, 1));
            at += row.len() as Address;
        }
        if change != flux {
            let sums: Vec<_> = (change..at).map(|from| vec![Term { from, weight: 1.0 }]).collect();
            self.assembler.sums(band, Stage::Branch, flux, &sums, true);
        }
        // The ties between edges are left out of the energy, which only has to tell when the field has gone.
        let gain = |(site, own): (&Site, &f32)| {
            if grid.is_inner(site.position()) { (grid.lightness(*site) as f32 / own).min(1e30) } else { 1e30 }
        };
        let gains = self
            .assembler
            .gain(&sites.iter().zip(&self.layout.mixed.own[first as usize..]).map(gain).collect::<Vec<_>>());
        let tap = Tap { band: band as u32, at: flux, lags: true };
        self.layout.meters.count(tap, (sites.len(), 1), (Cell::LOSSLESS, 0), gains, &mut self.assembler);
    }
}
