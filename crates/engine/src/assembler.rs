//! Collects operations, slots and constants into a program.

use std::collections::HashMap;

use num_complex::Complex64;

use super::halo::Halo;
use super::ranks::Slab;
use super::program::{ALIGNMENT, Address, Band, Channel, Gain, Op, Program, Relaxation, STAGES, Stage, Term, ZERO};

/// Sums that repeat this often along a row are done with vectors.
const LEAST_BLEND: usize = 8;
/// Slots from which on the memory matters more than the moment that it takes to give some back.
const LEAST_TRIMMED: usize = 1 << 21;

/// A slot and the terms of its sum.
type Row<'a> = (Address, &'a [Term]);

/// Rows of one length together, so that the processor foresees where each ends.
fn by_length<'a>(rows: &[Row<'a>]) -> Vec<Row<'a>> {
    let mut keys: Vec<u64> = (0..).zip(rows).map(|(place, row)| (row.1.len() as u64) << 32 | place).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| rows[key as u32 as usize]).collect()
}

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
            halo: None,
            cyclic: slab.cyclic && slab.owned.len() == slab.bands,
            parts: if complex { 2 } else { 1 },
            slots: ZERO as usize + 1,
            stride: stride as u32,
            channels: 0,
            constants: Vec::new(),
            indices: Vec::new(),
            terms: Vec::new(),
            relaxations: Vec::new(),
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

    /// Sets, or adds to, each slot from `at` the sum of its row of terms. No row may read what another one writes.
    pub fn sums(&mut self, band: usize, stage: Stage, mut at: Address, rows: &[Vec<Term>], add: bool) {
        let follows = |a: &Vec<Term>, b: &Vec<Term>| {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.from + 1 == b.from && a.weight == b.weight)
        };
        let runs: Vec<_> = rows.chunk_by(follows).collect();
        for group in runs.chunk_by(|a, b| a.len().max(b.len()) < LEAST_BLEND) {
            let (len, terms) = (group.iter().map(|run| run.len() as u32).sum(), self.program.terms.len() as u32);
            if group[0].len() >= LEAST_BLEND {
                self.program.terms.extend(&group[0][0]);
                self.push(band, stage, Op::Blend { at, len, terms, count: group[0][0].len() as u32, add });
            } else {
                let rows: Vec<_> = (at..).zip(group.iter().copied().flatten().map(Vec::as_slice)).collect();
                if rows.iter().all(|row| row.1.len() == rows[0].1.len()) {
                    let rows = self.rows(&rows);
                    self.push(band, stage, Op::Sum { at, len, rows, add });
                } else {
                    self.listed_sums(band, stage, &by_length(&rows), add, None);
                }
            }
            at += len;
        }
    }

    /// Sets, or adds to, each slot the sum of its row of terms, one row after the other.
    pub fn scatter(
        &mut self,
        band: usize,
        stage: Stage,
        rows: &[(Address, Vec<Term>)],
        add: bool,
        gate: Option<Channel>,
    ) {
        let rows: Vec<_> = rows.iter().map(|(at, terms)| (*at, terms.as_slice())).collect();
        let mut targets: Vec<u64> = rows.iter().map(|row| row.0.into()).collect();
        targets.sort_unstable();
        let reads_a_target = |row: &Row| row.1.iter().any(|term| targets.binary_search(&term.from.into()).is_ok());
        let order_matters = targets.windows(2).any(|pair| pair[0] == pair[1]) || rows.iter().any(reads_a_target);
        self.listed_sums(band, stage, &if order_matters { rows } else { by_length(&rows) }, add, gate);
    }

    fn listed_sums(&mut self, band: usize, stage: Stage, rows: &[Row], add: bool, gate: Option<Channel>) {
        if !rows.is_empty() && self.slab.holds(band) {
            let (list, len) = (self.list(rows.iter().map(|row| row.0)), rows.len() as u32);
            let rows = self.rows(rows);
            self.push(band, stage, Op::Scatter { list, len, rows, add, gate });
        }
    }

    /// Stores rows of terms, and returns the first of their offsets.
    fn rows(&mut self, rows: &[Row]) -> u32 {
        let first = self.list([self.program.terms.len() as u32]);
        for row in rows {
            self.program.terms.extend(row.1);
            self.program.indices.push(self.program.terms.len() as u32);
        }
        first
    }

    pub fn relaxation(&mut self, relaxation: Relaxation) -> u32 {
        self.program.relaxations.push(relaxation);
        self.program.relaxations.len() as u32 - 1
    }

    /// Reserves the state of a run's poles.
    pub fn pole_state(&mut self, relaxation: u32, len: usize) -> Address {
        self.allocate(2 * self.program.relaxations[relaxation as usize].poles.len() * len)
    }

    /// A slot that holds `from` times `turn` for the operations that follow in this band and stage.
    pub fn turned(&mut self, band: usize, stage: Stage, from: Address, turn: Complex64) -> Address {
        if turn == Complex64::ONE {
            return from;
        }
        let at = self.allocate(1);
        self.push(band, stage, Op::Turn { at, len: 1, from, turn: [turn.re as f32, turn.im as f32] });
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
            band.work = crate::tiling::work(band, &program.relaxations, &program.indices);
        }
        if program.slots >= LEAST_TRIMMED {
            drop(self.known_gains);
            crate::kernels::release_freed();
        }
        Some(program)
    }
}
