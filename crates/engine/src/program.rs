//! A validated time step.

use super::code::Code;
use super::error::Error;
use super::halo::Halo;
use super::op::Address;
use super::ranks::Slab;
use super::validate::{Constraints, validate};

/// A compiled time step that is in bounds and free of races. [`Assembler::finish`](crate::Assembler::finish) makes
/// one, and nothing changes it.
pub struct Program {
    /// With only the bands that this rank steps.
    code: Code,
    constraints: Constraints,
    halo: Option<Halo>,
    cyclic: bool,
}

impl Program {
    /// The only way to a program. All ranks fail together, or the others would wait for this one.
    pub(super) fn new(mut code: Code, slab: Slab) -> Result<Self, Error> {
        let verdict = validate(&code, &slab);
        let is_too_large = slab.ranks.any(matches!(verdict, Err(Error::OutOfMemory)));
        if slab.ranks.any(verdict.is_err()) {
            return Err(if is_too_large { Error::OutOfMemory } else { verdict.err().unwrap_or(Error::OtherRank) });
        }
        let (mut constraints, mut halo) = (verdict?, None);
        constraints.dependencies.as_flattened_mut().iter_mut().for_each(|own| *own = slab.ranks.any(*own));
        let cyclic = slab.cyclic && slab.owned.len() == slab.bands;
        if slab.ranks.count() > 1 {
            halo = Halo::new(&code, &slab);
            code.bands = code.bands.drain(slab.owned).collect();
        }
        for band in 0..code.bands.len() {
            code.bands[band].work = code.work(&code.bands[band]);
        }
        Ok(Self { code, constraints, halo, cyclic })
    }

    /// 1 for a real field, 2 for a complex one.
    pub fn parts(&self) -> usize {
        self.code.parts
    }

    /// In each part.
    #[inline]
    pub fn slots(&self) -> usize {
        self.code.slots
    }

    /// An entry of the lists of slots.
    #[inline]
    pub fn listed(&self, place: u32) -> Address {
        self.code.indices[place as usize]
    }

    /// Numbers that tell it from nearly any other program.
    pub fn fingerprint(&self) -> impl Iterator<Item = u32> {
        let Code { bands, slots, parts, constants, indices, terms, .. } = &self.code;
        let counts = bands.iter().flat_map(|band| band.lists()).map(Vec::len);
        let terms = terms.iter().flat_map(|term| [term.from, term.weight.to_bits()]);
        let tables = constants.iter().map(|constant| constant.to_bits()).chain(indices.iter().copied());
        [*slots, *parts].into_iter().chain(counts).map(|count| count as u32).chain(terms).chain(tables)
    }

    /// The most threads that have work to do.
    pub fn max_threads(&self) -> usize {
        (self.code.bands.len() / 2).max(1)
    }

    pub fn code(&self) -> &Code {
        &self.code
    }

    pub(super) fn constraints(&self) -> &Constraints {
        &self.constraints
    }

    /// The Wasm modules have no ranks, and so can do without their code.
    pub(super) fn halo(&self) -> Option<&Halo> {
        self.halo.as_ref().filter(|_| !cfg!(target_family = "wasm"))
    }

    /// Whether the last band is the first one's neighbour.
    pub(super) fn is_cyclic(&self) -> bool {
        self.cyclic
    }

    /// Whether its first and last bands have neighbours beyond them.
    pub(super) fn has_end_seam(&self) -> bool {
        self.cyclic || self.halo.is_some()
    }
}
