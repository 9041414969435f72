//! The updates of the pieces and chambers on either side of a thin wall.
//!
//! A split edge's slot in the array holds the sum of its pieces, and a current on it goes through both.

use std::collections::{BTreeMap, BTreeSet};

use huygens_engine::{Address, Difference, Gain, Op, Stage, Term, ZERO};
use huygens_fdtd::Tap;
use huygens_model::vector::unit_along;

use super::conductors::{Conductors, Cut};
use super::parts::{Part, Parts, Spot, face_at};
use super::{Cell, Compiler, metals, stage};
use crate::grid::{Site, others};
use crate::scene::Tracer;

/// Slots, each with what is added to it, by band and by whether they hold E.
type Rows = BTreeMap<(u32, bool), Vec<(Address, Vec<Term>)>>;

impl Compiler<'_> {
    pub(super) fn splits(&mut self, Conductors { parts, splits, .. }: &Conductors) {
        let (grid, mut tracer, mut values) = (&self.scene.grid, Tracer::new(self.scene), BTreeMap::new());
        let near: Vec<_> = splits.iter().filter(|own| self.layout.is_near(own.0.site.index()[2])).collect();
        for (&part, &cut) in near {
            values.insert(part, self.add_value(part, cut, parts, &mut tracer));
        }
        // The edges in the arrays that border on a chamber outside them.
        let chambers = values.keys().filter(|own| own.number > 0 && !own.site.component.is_electric());
        let rims = chambers.flat_map(|&chamber| parts.rim(parts.spot(chamber)));
        let edges: BTreeSet<Part> = rims.map(|own| own.2).filter(|own| own.number == 0 && grid.has(own.site)).collect();
        let mut rows = Rows::new();
        for part in edges.into_iter().chain(values.keys().copied()) {
            let is_held = self.layout.holds(part.site.index()[2]);
            let target = is_held.then(|| values.get(&part).copied().or_else(|| self.layout.inlet(part.site)));
            let Some((tap, gain)) = target.flatten() else { continue };
            let mut terms = Vec::new();
            for (axis, side, (site, _), driver) in drivers(part, parts) {
                let Some((slot, factor)) = self.layout.stored(site) else { continue };
                let own = values.get(&driver).map_or(slot.at, |own| own.0.at);
                // An edge in the arrays has read the chamber in the arrays already.
                let read = if values.contains_key(&part) { None } else { Some(slot.at) };
                for (at, sign) in [(Some(own), 1.0), (read, -1.0)].into_iter().filter(|_| read != Some(own)) {
                    let Some(at) = at else { continue };
                    let from =
                        self.assembler.with_bloch_phase(tap.band as usize, stage(part.site.component), at, factor);
                    let scale = self.layout.difference(part.site, axis).scale * sign * [-1.0, 1.0][side];
                    terms.push(Term { from, weight: scale * gain as f32 });
                    self.stretch(part.site, (tap, gain), axis, Difference { plus: from, minus: ZERO, scale });
                }
            }
            rows.entry((tap.band, tap.lags)).or_default().push((tap.at, terms));
        }
        for ((band, lags), rows) in rows {
            self.assembler.scatter(band as usize, if lags { Stage::Link } else { Stage::Node }, &rows, true, None);
        }
        self.join_pieces(&values);
    }

    /// A part's slot, with its loss, poles and energy, and its change per unit of curl.
    fn add_value(&mut self, part: Part, (weight, fill): Cut, parts: &Parts, tracer: &mut Tracer) -> (Tap, f64) {
        let (scene, grid, site) = (self.scene, &self.scene.grid, part.site);
        let response = match parts.chambers.get(&site) {
            Some(all) => {
                metals::with_surface(scene.medium(fill).magnetic.clone(), site, weight / all.len() as f64, tracer)
            }
            None => scene.medium(fill).electric(unit_along(site.component.axis()), grid.meters(site.position())),
        };
        let (cell, mut tap) = (self.cell(&response, weight), self.layout.tap(site));
        tap.at = if part.number == 0 { tap.at } else { self.assembler.allocate(1) };
        let (meters, gain) = (
            Some(self.layout.meters).filter(|_| grid.is_inner(site.position())),
            cell.gain * grid.lightness(site) as f32,
        );
        if cell.ade != Cell::LOSSLESS {
            self.ade_media.add(&[tap], stage(site.component), &[Cell { gain, ..cell }], meters, &mut self.assembler);
        } else if let Some(meters) = meters {
            meters.count(tap, (1, 1), (Cell::LOSSLESS, 0), Gain::Uniform(gain), &mut self.assembler);
        }
        (tap, cell.gain.into())
    }

    /// Adds the CPML's share of a difference along an axis, if the site lies in it.
    fn stretch(&mut self, site: Site, (tap, gain): (Tap, f64), axis: usize, difference: Difference) {
        if let Some([decay, drive]) = self.layout.cpml.at(&self.scene.grid, axis, site.position()[axis]) {
            let (memory, [decay, drive]) =
                (self.assembler.cpml_memory(tap.at, 1, 1), [decay, drive * gain as f32].map(Gain::Uniform));
            let op = Op::Cpml { at: tap.at, len: 1, lines: 1, memory, decay, drive, difference };
            self.assembler.push(tap.band as usize, stage(site.component), op);
        }
    }

    /// Gives each split edge an inlet for currents, and the sum of its pieces.
    fn join_pieces(&mut self, values: &BTreeMap<Part, (Tap, f64)>) {
        let pieces: Vec<_> = values.iter().filter(|own| own.0.site.component.is_electric()).collect();
        for plane in pieces.chunk_by(|a, b| a.0.site.index()[2] == b.0.site.index()[2]) {
            let (band, first) = (plane[0].1.0.band as usize, self.assembler.allocate(plane.len() / 2));
            let (mut feeds, mut sums) = (Vec::new(), Vec::new());
            for (inlet, pair) in (first..).zip(plane.chunks(2)) {
                let site = pair[0].0.site;
                self.layout.split_inlets.insert(site, inlet);
                feeds.extend(
                    pair.iter().map(|(_, (tap, gain))| (tap.at, vec![Term { from: inlet, weight: *gain as f32 }])),
                );
                sums.push((
                    self.layout.address(site),
                    pair.iter().map(|own| Term { from: own.1.0.at, weight: 1.0 }).collect(),
                ));
            }
            self.assembler.push(band, Stage::Link, Op::Clear { at: first, len: sums.len() as u32 });
            self.assembler.scatter(band, Stage::Branch, &feeds, true, None);
            self.assembler.scatter(band, Stage::Gather, &sums, false, None);
        }
    }
}

/// What a part's curl is made of: each with the axis of its difference, and whether it is on the low or the high side.
fn drivers(part: Part, parts: &Parts) -> Vec<(usize, usize, Spot, Part)> {
    let (spot, axes) = (parts.spot(part), others(part.site.component.axis()));
    if !part.site.component.is_electric() {
        return parts
            .rim(spot)
            .into_iter()
            .map(|(place, edge, piece)| (axes[1 - place / 2], place % 2, edge, piece))
            .collect();
    }
    let face = |number: usize| {
        let face = face_at(spot, axes[number / 2], number % 2);
        Some((axes[number / 2], number % 2, face, parts.find(face)?))
    };
    (0..4).filter_map(face).collect()
}
