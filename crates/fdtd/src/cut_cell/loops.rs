//! The faces that cut cells share, and the updates of their loops.

use std::collections::BTreeMap;

use huygens_engine::{Address, Assembler, Stage, Term};
use num_complex::Complex64;

use super::energy::{Row, Stepping, UNKNOWNS};
use super::{CutCell, Opening, RegionMedium};
use crate::smoothing::{Branch, LoopWeight, squares};

/// How far a face's flux is drawn into a good conductor while the loops are at rest. The more, the less of its current
/// meets their inductance; but flux that enters a cell at a corner is stiff.
const CONCENTRATION: f64 = 0.45;

/// The contrast in |ε| from which a face keeps its loops where the surface goes on in a cell that may not be cut. With
/// nothing to oppose them there they short its parts, as that cell's mean does. Without them a film's current would end.
const SHORTED: f64 = 8.0;

/// A face's band, and whatever else names it alike from both sides.
pub type FaceKey = [i32; 4];

/// What lies beyond a cell's face.
#[derive(PartialEq)]
pub enum Beyond {
    Cell,
    /// A cell in an absorbing layer or near a conductor, which is never cut.
    Barred,
    /// The face is beyond a wall, and has the key of its image.
    Image,
}

struct Face {
    /// By part: its fill, and its share of the flux while the loops are at rest.
    parts: Vec<(usize, f64)>,
    /// The cut cells that have it.
    cells: usize,
    /// Whether it has loops with only one such cell.
    is_shorted: bool,
    /// Whether its cells see different parts.
    is_disputed: bool,
    /// Its first loop's number.
    first: Option<usize>,
}

struct Loop {
    band: usize,
    /// The change of its flux in a step.
    at: Address,
    inductance: f64,
    /// Its electromotive force: branches' slots with their weights.
    force: Vec<(Address, f64)>,
}

/// Every cell is [noted](Self::note), then the loops are [allocated](Self::allocate), each cell's
/// [branches](Self::branches) are [tied](Self::tie) to them, and their [updates](Self::add_updates) are added.
#[derive(Default)]
pub struct Loops {
    faces: BTreeMap<FaceKey, Face>,
    loops: Vec<Loop>,
}

impl Loops {
    /// `keys` are by face, and `media` by region.
    pub fn note(&mut self, cell: &CutCell, keys: &[FaceKey], media: &[RegionMedium], beyond: impl Fn(usize) -> Beyond) {
        for (number, &key) in keys.iter().enumerate() {
            let admittance = |own: &Opening| own.area * media[own.region].densified;
            let total: f64 = cell.openings(number).map(admittance).sum();
            let share = |own: &Opening| own.area + CONCENTRATION * (admittance(own) / total - own.area);
            let parts: Vec<_> = cell.openings(number).map(|own| (cell.regions[own.region].0, share(own))).collect();
            let sizes = || cell.openings(number).map(|own| media[own.region].magnitude);
            let is_shorted = cell.is_cut(number)
                && beyond(number) == Beyond::Barred
                && sizes().fold(0.0, f64::max) > SHORTED * sizes().fold(f64::INFINITY, f64::min);
            let new = Face { parts: parts.clone(), cells: 0, is_shorted, is_disputed: false, first: None };
            let face = self.faces.entry(key).or_insert(new);
            face.is_disputed |= !face.parts.iter().map(|part| part.0).eq(parts.iter().map(|part| part.0));
            face.cells += usize::from(beyond(number) != Beyond::Image);
        }
    }

    pub fn allocate(&mut self, assembler: &mut Assembler) {
        for (key, face) in
            self.faces.iter_mut().filter(|own| (own.1.cells == 2 || own.1.is_shorted) && !own.1.is_disputed)
        {
            face.first = Some(self.loops.len());
            for _ in 1..face.parts.len() {
                let (band, at) = (key[0] as usize, assembler.allocate(1));
                self.loops.push(Loop { band, at, inductance: 0.0, force: Vec::new() });
            }
        }
    }

    /// The branches of a cell, of which the share `stored` lies within the walls.
    pub fn branches(
        &mut self,
        cell: &CutCell,
        keys: &[FaceKey],
        media: Vec<RegionMedium>,
        stored: f64,
        grid: &Stepping,
    ) -> Vec<Branch<6>> {
        let (mut fluxes, mut own_loops): (Vec<Row>, Vec<[usize; 2]>) = (Vec::new(), Vec::new());
        for (number, key) in keys.iter().enumerate() {
            let (face, first) = (&self.faces[key], fluxes.len());
            for (part, opening) in cell.openings(number).enumerate() {
                fluxes.push([0.0; UNKNOWNS]);
                fluxes[first + part][number] = if face.is_disputed { opening.area } else { face.parts[part].1 };
            }
            let Some(first_loop) = face.first else { continue };
            let parts = 0..face.parts.len();
            // The largest part takes every loop's return, unless that would favour one of two mirror images.
            let share = |part: usize| face.parts[part].1;
            let is_alone = |part: usize| {
                parts.clone().all(|other| other == part || (share(other) / share(part) - 1.0).abs() > 1e-3)
            };
            let rank = |&part: &usize| share(part) + f64::from(u8::from(is_alone(part)));
            let main = parts.clone().max_by(|a, b| rank(a).total_cmp(&rank(b))).unwrap_or(0);
            for (id, part) in (first_loop..).zip(parts.filter(|&part| part != main)) {
                // So that a loop through a small part is no stiffer than the others.
                let size = share(part).min(share(main)).sqrt();
                fluxes[first + part][6 + own_loops.len()] = size;
                fluxes[first + main][6 + own_loops.len()] = -size;
                own_loops.push([number, id]);
            }
        }
        let mut media: Vec<_> = media.into_iter().map(|medium| medium.response).collect();
        let energies = cell.energies(&fluxes, grid.spacings);
        let inductances = cell.stabilise(&energies, &mut media, grid);
        for (&[_, id], inductance) in own_loops.iter().zip(&inductances[6..]) {
            self.loops[id].inductance += stored * inductance;
        }
        let mut branches = Vec::new();
        for (energy, response) in energies.into_iter().zip(media) {
            for (share, row) in squares(energy).unwrap_or_default() {
                let row = row.map(|weight| if weight.abs() < 1e-9 { 0.0 } else { weight });
                let tied = own_loops.iter().zip(&row[6..]).filter(|own| *own.1 != 0.0);
                let loops = tied.map(|(&[face, id], &weight)| LoopWeight { face, id, weight }).collect();
                let weights = std::array::from_fn(|face| row[face]);
                branches.push(Branch { response: response.clone(), share, weights, loops });
            }
        }
        branches
    }

    /// Lets the branch in a band's slot act on a loop, and returns the loop's term in its drive. `turn` is the Bloch
    /// phase of the loop's face as the branch's cell sees it.
    pub fn tie(
        &mut self,
        tie: &LoopWeight,
        (band, slot): (usize, Address),
        [share, gain]: [f64; 2],
        turn: Complex64,
        assembler: &mut Assembler,
    ) -> Term {
        let own = &mut self.loops[tie.id];
        own.force.push((assembler.with_bloch_phase(own.band, Stage::Node, slot, turn.conj()), tie.weight * share));
        Term { from: assembler.with_bloch_phase(band, Stage::Branch, own.at, turn), weight: (tie.weight * gain) as f32 }
    }

    pub fn add_updates(&self, assembler: &mut Assembler) {
        for band in self.loops.chunk_by(|a, b| a.band == b.band) {
            let row = |own: &Loop| {
                own.force
                    .iter()
                    .map(|&(from, weight)| Term { from, weight: (-weight / own.inductance) as f32 })
                    .collect()
            };
            assembler.sums(band[0].band, Stage::Node, band[0].at, &band.iter().map(row).collect::<Vec<_>>(), true);
        }
    }
}
