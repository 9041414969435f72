//! Collects operations, slots and constants into a program.

mod sums;

use std::collections::HashMap;

use num_complex::Complex64;

use super::halo::Halo;
use super::program::{
    ALIGNMENT, Address, AdeCoefficients, Band, Channel, Gain, Op, Program, STAGES, Stage, ZERO, cpml_slots,
};
use super::ranks::Slab;

/// Slots from which on the memory matters more than the moment that it takes to give some back.
const LEAST_TRIMMED: usize = 1 << 21;

/// Builds a [`Program`]. It drops the operations of bands that this rank does not hold.
pub struct Assembler {
    slab: Slab,
    program: Program,
    known_gains: HashMap<Vec<u32>, u32>,
}

impl Assembler {
    /// `stride` is the slots from one line of an operation to the next.
    pub fn new(slab: Slab, stride: usize, complex: bool) -> Self {
        let program = Program {
            bands: vec![Band { stages: vec![Vec::new(); STAGES], ..Band::default() }; slab.bands],
            stages: STAGES,
            clashes: Default::default(),
            halo: None,
            cyclic: slab.cyclic && slab.owned.len() == slab.bands,
            parts: if complex { 2 } else { 1 },
            slots: ZERO as usize + 1,
            transform_slots: 0,
            stride: stride as u32,
            channels: 0,
            constants: Vec::new(),
            indices: Vec::new(),
            terms: Vec::new(),
            ade_media: Vec::new(),
        };
        Self { slab, program, known_gains: HashMap::new() }
    }

    pub fn slab(&self) -> &Slab {
        &self.slab
    }

    /// The program so far.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Reserves slots, which start at zero.
    pub fn allocate(&mut self, count: usize) -> Address {
        let first = self.program.slots as Address;
        self.program.slots += count;
        first
    }

    /// The same where the slot at `offset` is to start a line of the cache.
    pub fn allocate_aligned(&mut self, count: usize, offset: usize) -> Address {
        self.program.slots += (self.program.slots + offset).wrapping_neg() % ALIGNMENT;
        self.allocate(count)
    }

    /// Reserves the memory of an absorber for the lines from `at`, so that it is aligned where they are.
    pub fn cpml_memory(&mut self, at: Address, len: usize, lines: u16) -> Address {
        let count = cpml_slots(len, lines);
        if len < 64 {
            self.allocate(count)
        } else {
            self.allocate_aligned(count, (at as usize).wrapping_neg() % ALIGNMENT)
        }
    }

    pub fn channel(&mut self) -> Channel {
        self.program.channels += 1;
        self.program.bands.iter_mut().for_each(|band| band.watches.push(Vec::new()));
        self.program.channels - 1
    }

    pub fn push(&mut self, band: usize, stage: Stage, op: Op) {
        if self.slab.holds(band) {
            self.program.bands[band].stages[stage as usize].push(op);
        }
    }

    pub fn watch(&mut self, band: usize, channel: Channel, op: Op) {
        if self.slab.owns(band) {
            if let Op::Dft { len, rows, .. } = op {
                self.program.transform_slots += len as usize * rows as usize;
            }
            self.program.bands[band].watches[channel].push(op);
        }
    }

    pub fn table(&mut self, values: impl IntoIterator<Item = f32>) -> u32 {
        let first = self.program.constants.len() as u32;
        self.program.constants.extend(values);
        first
    }

    /// Short runs of factors, such as the absorber's, are shared so that they stay in the cache.
    pub fn gain(&mut self, factors: &[f32]) -> Gain {
        if factors.iter().all(|&factor| factor == factors[0]) {
            return Gain::Uniform(factors[0]);
        }
        if factors.len() > 128 {
            return Gain::Varying(self.table(factors.iter().copied()));
        }
        let key: Vec<u32> = factors.iter().map(|factor| factor.to_bits()).collect();
        if let Some(&first) = self.known_gains.get(&key) {
            return Gain::Varying(first);
        }
        let first = self.table(factors.iter().copied());
        self.known_gains.insert(key, first);
        Gain::Varying(first)
    }

    pub fn list(&mut self, addresses: impl IntoIterator<Item = Address>) -> u32 {
        let first = self.program.indices.len() as u32;
        self.program.indices.extend(addresses);
        first
    }

    pub fn ade(&mut self, ade: AdeCoefficients) -> u32 {
        self.program.ade_media.push(ade);
        self.program.ade_media.len() as u32 - 1
    }

    /// Reserves the state of a run's poles.
    pub fn pole_state(&mut self, ade: u32, len: usize) -> Address {
        self.allocate(2 * self.program.poles(ade) * len)
    }

    /// A slot that holds `from` times `turn` for the operations that follow in this band and stage.
    pub fn turned(&mut self, band: usize, stage: Stage, from: Address, turn: Complex64) -> Address {
        if turn == Complex64::ONE {
            return from;
        }
        let at = self.allocate(1);
        self.push(band, stage, Op::BlochPhase { at, len: 1, from, turn: [turn.re as f32, turn.im as f32] });
        at
    }

    /// `None` if the buffer has outgrown its addresses.
    pub fn finish(self) -> Option<Program> {
        let (mut program, slab) = (self.program, self.slab);
        program.slots = program.slots.next_multiple_of(ALIGNMENT);
        (!slab.ranks.any(Address::try_from(program.slots).is_err())).then_some(())?;
        // Every stage costs a band of overlap between tiles, so unused ones go.
        for stage in (0..STAGES).rev().filter(|&stage| stage != Stage::Node as usize) {
            if !slab.ranks.any(program.bands.iter().any(|band| !band.stages[stage].is_empty())) {
                program.bands.iter_mut().for_each(|band| drop(band.stages.remove(stage)));
                program.stages -= 1;
            }
        }
        program.clashes = program.find_clashes(slab.cyclic).map(|row| row.map(|own| slab.ranks.any(own)));
        if slab.ranks.count() > 1 {
            program.halo = Halo::new(&program, &slab);
            program.bands = program.bands.drain(slab.owned).collect();
        }
        program
            .bands
            .iter_mut()
            .flat_map(|band| band.stages.iter_mut().chain(&mut band.watches))
            .for_each(Vec::shrink_to_fit);
        program.constants.shrink_to_fit();
        program.indices.shrink_to_fit();
        program.terms.shrink_to_fit();
        assert!(program.terms.iter().all(|term| (term.from as usize) < program.slots));
        let ops = program.bands.iter().flat_map(|band| band.stages.iter().chain(&band.watches)).flatten();
        ops.for_each(|op| program.check(op));
        for band in &mut program.bands {
            band.work = crate::tiling::work(band, &program.ade_media, &program.indices);
        }
        if program.slots >= LEAST_TRIMMED {
            drop(self.known_gains);
            crate::kernels::release_freed();
        }
        Some(program)
    }
}
