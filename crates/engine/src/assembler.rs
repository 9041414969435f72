//! Collects operations, slots and constants into a program.

mod sparse;

use std::collections::HashMap;

use num_complex::Complex64;

use super::code::{Band, Code};
use super::error::Error;
use super::op::{ALIGNMENT, Address, AdeCoefficients, Channel, Gain, LineFactors, Op, STAGES, Stage, ZERO, cpml_slots};
use super::program::Program;
use super::ranks::Slab;

/// Slots from which on the memory matters more than the moment that it takes to give some back.
const MIN_SLOTS_TO_TRIM: usize = 1 << 21;

/// Builds a [`Program`]. It drops the operations of bands that this rank does not hold.
pub struct Assembler {
    slab: Slab,
    code: Code,
    gain_cache: HashMap<Vec<u32>, u32>,
}

impl Assembler {
    /// `stride` is the slots from one line of an operation to the next.
    pub fn new(slab: Slab, stride: usize, complex: bool) -> Self {
        // Its public fields may have been changed since it was made.
        let slab = Slab::new(slab.bands, slab.cyclic, &slab.ranks);
        let code = Code {
            bands: vec![Band { stages: vec![Vec::new(); STAGES], ..Band::default() }; slab.bands],
            stages: STAGES,
            parts: if complex { 2 } else { 1 },
            slots: ZERO as usize + 1,
            stride: stride as u32,
            ..Code::default()
        };
        Self { slab, code, gain_cache: HashMap::new() }
    }

    pub fn slab(&self) -> &Slab {
        &self.slab
    }

    /// How many poles a medium has; none if it does not exist.
    pub fn poles(&self, ade: u32) -> usize {
        self.code.ade_media.get(ade as usize).map_or(0, |medium| medium.poles.len())
    }

    /// A gain's value at one element of its run.
    pub fn factor(&self, gain: Gain, element: usize) -> f32 {
        match gain {
            Gain::Uniform(factor) => factor,
            Gain::Varying(first) => self.code.constants[first as usize + element],
        }
    }

    /// Reserves slots, which start at zero.
    pub fn allocate(&mut self, count: usize) -> Address {
        let first = self.code.slots as Address;
        self.code.slots = self.code.slots.saturating_add(count);
        first
    }

    /// The same where the slot at `offset` is to start a cache line.
    pub fn allocate_aligned(&mut self, count: usize, offset: usize) -> Address {
        self.allocate(self.code.slots.wrapping_add(offset).wrapping_neg() % ALIGNMENT);
        self.allocate(count)
    }

    /// Reserves the memory of a CPML for the lines from `at`, so that it is aligned where they are.
    pub fn cpml_memory(&mut self, at: Address, len: usize, lines: u16) -> Address {
        let count = cpml_slots(len, lines);
        if len < 64 {
            self.allocate(count)
        } else {
            self.allocate_aligned(count, (at as usize).wrapping_neg() % ALIGNMENT)
        }
    }

    pub fn channel(&mut self) -> Channel {
        self.code.channels += 1;
        self.code.bands.iter_mut().for_each(|band| band.monitors.push(Vec::new()));
        self.code.channels - 1
    }

    pub fn push(&mut self, band: usize, stage: Stage, op: Op) {
        if self.slab.holds(band) {
            self.code.bands[band].stages[stage as usize].push(op);
        }
    }

    /// Adds a monitor's operation, which runs after the band's last stage in the steps that give the channel weights.
    pub fn monitor(&mut self, band: usize, channel: Channel, op: Op) {
        if self.slab.owns(band) {
            if let Op::Dft { len, rows, .. } = op {
                self.code.dft_slots += len as usize * rows as usize;
            }
            match self.code.bands[band].monitors.get_mut(channel) {
                Some(ops) => ops.push(op),
                None => self.code.unknown_channel = Some(band),
            }
        }
    }

    pub fn table(&mut self, values: impl IntoIterator<Item = f32>) -> u32 {
        let first = self.code.constants.len() as u32;
        self.code.constants.extend(values);
        first
    }

    /// Short runs of factors, such as the CPML's, are shared so that they stay in the cache.
    pub fn gain(&mut self, factors: &[f32]) -> Gain {
        self.gain_shared_up_to(128, factors)
    }

    /// The same for runs that are known to recur, however long they are.
    pub fn shared_gain(&mut self, factors: &[f32]) -> Gain {
        self.gain_shared_up_to(usize::MAX, factors)
    }

    fn gain_shared_up_to(&mut self, longest: usize, factors: &[f32]) -> Gain {
        if factors.iter().all(|&factor| factor == factors[0]) {
            return Gain::Uniform(factors[0]);
        }
        if factors.len() > longest {
            return Gain::Varying(self.table(factors.iter().copied()));
        }
        Gain::Varying(self.shared_table(factors))
    }

    fn shared_table(&mut self, factors: &[f32]) -> u32 {
        let key: Vec<u32> = factors.iter().map(|factor| factor.to_bits()).collect();
        if let Some(&first) = self.gain_cache.get(&key) {
            return first;
        }
        let first = self.table(factors.iter().copied());
        self.gain_cache.insert(key, first);
        first
    }

    /// The table of an [`Op::CurlByLine`], with an entry for each line.
    pub fn line_factors(&mut self, lines: impl IntoIterator<Item = LineFactors>) -> u32 {
        crate::kernels::admit_curl_by_line();
        self.shared_table(&Vec::from_iter(lines.into_iter().flat_map(|line| [line.scales, line.layer]).flatten()))
    }

    pub fn list(&mut self, addresses: impl IntoIterator<Item = Address>) -> u32 {
        let first = self.code.indices.len() as u32;
        self.code.indices.extend(addresses);
        first
    }

    pub fn ade(&mut self, ade: AdeCoefficients) -> u32 {
        self.code.ade_media.push(ade);
        self.code.ade_media.len() as u32 - 1
    }

    /// Reserves the state of a run's poles.
    pub fn pole_state(&mut self, ade: u32, len: usize) -> Address {
        self.allocate(2 * self.poles(ade) * len)
    }

    /// A slot that holds `from` times a Bloch phase factor for the operations that follow in this band and stage.
    pub fn with_bloch_phase(&mut self, band: usize, stage: Stage, from: Address, turn: Complex64) -> Address {
        if turn == Complex64::ONE {
            return from;
        }
        let at = self.allocate(1);
        self.push(band, stage, Op::BlochPhase { at, len: 1, from, turn: [turn.re as f32, turn.im as f32] });
        at
    }

    /// Validates what has been collected. All ranks must call it, and fail together.
    pub fn finish(mut self) -> Result<Program, Error> {
        self.allocate_aligned(0, 0);
        let Self { mut code, slab, gain_cache } = self;
        drop(gain_cache);
        // Every stage costs a band of overlap between tiles, so unused ones go.
        for stage in (0..STAGES).rev().filter(|&stage| stage != Stage::Node as usize) {
            if !slab.ranks.any(code.bands.iter().any(|band| !band.stages[stage].is_empty())) {
                code.bands.iter_mut().for_each(|band| drop(band.stages.remove(stage)));
                code.stages -= 1;
            }
        }
        let lists = code.bands.iter_mut().flat_map(|band| band.stages.iter_mut().chain(&mut band.monitors));
        lists.for_each(Vec::shrink_to_fit);
        code.constants.shrink_to_fit();
        code.indices.shrink_to_fit();
        code.terms.shrink_to_fit();
        let program = Program::new(code, slab)?;
        if program.slots() >= MIN_SLOTS_TO_TRIM {
            crate::kernels::release_freed();
        }
        Ok(program)
    }
}
