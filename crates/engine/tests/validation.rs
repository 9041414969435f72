//! Random programs through the public API. Good ones give the same bits however they are scheduled, and those with one
//! bad operand are refused. `cargo xtask races` runs this under ThreadSanitizer.

use std::collections::BTreeSet;
use std::sync::Arc;

use huygens_engine::{
    Address, AdeCoefficients, Assembler, Backend, BatchInputs, Cpu, Difference, Error, Gain, Op, PoleCoefficients,
    Program, Ranks, Slab, Stage, StepInput, Term, ThreadPool, padded,
};

const STAGES: [Stage; 5] = [Stage::Link, Stage::Branch, Stage::Gather, Stage::Node, Stage::Boundary];
/// Each band has an array for each stage to write, and one for its state, with as long a gap before each.
const STATE: u32 = STAGES.len() as u32;
const WIDTH: u32 = 2048;
const STRIDE: u32 = 200;
const ROWS: u32 = 2;
/// Of operations. Those from `MONITORS` on belong in no stage.
const KINDS: u32 = 17;
const MONITORS: u32 = 14;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    Bounds,
    Race,
    Misplaced,
}

struct Generator {
    seed: u64,
    assembler: Assembler,
    bands: u32,
    cyclic: bool,
    /// The buffer's length.
    end: Address,
    /// Where the next operation goes. A monitor's stage is `STATE`.
    band: u32,
    stage: u32,
    /// Good operands to give before a bad one, and then what that was.
    countdown: Option<u32>,
    fault: Option<Fault>,
}

fn array(band: u32, stage: u32) -> Address {
    WIDTH * (2 * (band * (STATE + 1) + stage) + 1)
}

impl Generator {
    /// A program in which each array is written from end to end.
    fn new(seed: u64, bands: u32) -> Self {
        let (cyclic, end) = (seed % 2 == 1, array(bands, 0));
        let slab = Slab::new(bands as usize, cyclic, &Ranks::default());
        let mut assembler = Assembler::new(slab, STRIDE as usize, seed % 4 > 1);
        assembler.allocate(end as usize - 1);
        assembler.channel();
        assembler.table((0..WIDTH).map(|place| 0.1 + (place % 7) as f32 / 70.0));
        let pole = PoleCoefficients { drive: 0.1, friction: 0.2, spring: 0.03, inertia: 1.0, energy: [1e-4; 2] };
        assembler.ade(AdeCoefficients { loss: 0.01, instant: 1e-4, poles: vec![pole] });
        for (band, stage) in (0..bands).flat_map(|band| (0..STATE).map(move |stage| (band, stage))) {
            let (at, held, strength) = (array(band, stage), array(band, STATE), Gain::Uniform(0.01));
            let op = match stage {
                0 => Op::Kerr { at, len: WIDTH, held, across: at - WIDTH, strength },
                _ => Op::Copy { at, len: WIDTH, lines: 1, from: at, factor: 0.9 },
            };
            assembler.push(band as usize, STAGES[stage as usize], op);
        }
        Self { seed, assembler, bands, cyclic, end, band: 0, stage: 0, countdown: None, fault: None }
    }

    /// Knuth's linear congruential generator.
    fn below(&mut self, count: u32) -> u32 {
        self.seed = self.seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.seed >> 33) as u32 % count
    }

    fn is_bad(&mut self, fault: Fault) -> bool {
        let is_due = self.countdown == Some(0);
        self.countdown = self.countdown.and_then(|left| left.checked_sub(1));
        self.fault = self.fault.or(is_due.then_some(fault));
        is_due
    }

    /// A band so far above or below this one.
    fn away(&mut self, by: u32) -> u32 {
        let is_up = if self.cyclic { self.below(2) == 0 } else { self.band < self.bands / 2 };
        (if is_up { self.band + by } else { self.band + self.bands - by }) % self.bands
    }

    /// A run in the array `good`. A bad one has just one slot beyond the buffer, or in the array `bad`.
    fn run(&mut self, extent: u32, good: Address, bad: Address) -> Address {
        if self.is_bad(Fault::Bounds) {
            [self.end - extent + 1, Address::MAX - extent / 2][self.below(2) as usize]
        } else if self.is_bad(Fault::Race) {
            [bad + 1 - extent, bad + WIDTH - 1][self.below(2) as usize]
        } else {
            good + self.below(WIDTH - extent + 1)
        }
    }

    fn write(&mut self, stage: u32, extent: u32) -> Address {
        let by = 1 + self.below(2);
        let bad = array(self.away(by), self.below(STATE + 1));
        self.run(extent, array(self.band, stage), bad)
    }

    fn read(&mut self, extent: u32) -> Address {
        let ([near, far], other) = ([1, 2].map(|by| self.away(by)), (self.stage + 1 + self.below(STATE - 1)) % STATE);
        let is_monitor = self.stage == STATE;
        // Anybody may read the gaps, which nobody writes.
        let good = [array(self.band, other), array(far, other) - WIDTH, array(near, other)];
        let bad = [array(near, if is_monitor { other } else { self.stage }), array(near, STATE), array(far, other)];
        let (good, bad) = (good[self.below(if is_monitor { 2 } else { 3 }) as usize], bad[self.below(3) as usize]);
        self.run(extent, good, bad)
    }

    /// A bad table or list is the last, and one entry short.
    fn table(&mut self, len: u32) -> u32 {
        if self.is_bad(Fault::Bounds) { self.assembler.table((1..len).map(|_| 0.1)) } else { 0 }
    }

    fn list(&mut self, len: u32, entry: impl Fn(&mut Self, u32) -> Address) -> u32 {
        let len = len - u32::from(self.is_bad(Fault::Bounds));
        let entries: Vec<_> = (0..len).map(|place| entry(self, place)).collect();
        self.assembler.list(entries)
    }

    fn gain(&mut self, len: u32) -> Gain {
        if self.below(4) == 0 { Gain::Uniform(0.1) } else { Gain::Varying(self.table(len)) }
    }

    /// Of a medium or a channel, of which there is one each.
    fn number(&mut self) -> u32 {
        self.is_bad(Fault::Bounds).into()
    }

    fn difference(&mut self, extent: u32) -> Difference {
        Difference { plus: self.read(extent), minus: self.read(extent), scale: 0.1 }
    }

    fn add(&mut self, band: u32, kind: u32) {
        (self.band, self.stage) = (band, if kind < MONITORS { self.below(STATE) } else { STATE });
        let (len, lines, stage) = (1 + self.below(150), 1 + self.below(3) as u16, self.stage);
        let (tile, memory) = (u32::from(lines - 1) * STRIDE + len, padded(len as usize) as u32 * u32::from(lines));
        let (few, rows, add) = (1 + len % 4, ROWS, true);
        let (band, listed) = (band as usize, STAGES[stage as usize % STAGES.len()]);
        let op = match kind {
            0 => {
                let (first, second) = (self.difference(tile), Some(self.difference(tile)));
                Op::Curl { at: self.write(stage, tile), len, lines, gain: self.gain(len), first, second }
            }
            1 => {
                let (at, minus) = ([0; 2].map(|_| self.write(stage, tile)), [0; 2].map(|_| self.read(tile)));
                Op::Gradient { at, len, lines, plus: self.read(tile), minus, scales: [0.1, -0.1] }
            }
            2 => {
                let (at, memory, difference) =
                    (self.write(stage, tile), self.write(STATE, memory), self.difference(tile));
                Op::Cpml { at, len, lines, memory, decay: self.gain(len), drive: self.gain(len), difference }
            }
            3 => {
                let (at, memory) = (self.write(stage, tile), (self.below(2) == 0).then(|| self.write(STATE, memory)));
                let (gains, of) = ([0; 2].map(|_| self.gain(len)), [0; 2].map(|_| [0; 2].map(|_| self.read(tile))));
                Op::CurlByLine { at, len, lines, memory, gains, of, factors: self.table(4 * u32::from(lines)) }
            }
            4 => {
                let (at, state) = (self.write(stage, len), self.write(STATE, 2 * len));
                Op::Ade { at, len, state, ade: self.number(), gain: self.gain(len) }
            }
            5 => Op::Clear { at: self.write(stage, len), len },
            6 => Op::Copy { at: self.write(stage, tile), len, lines, from: self.read(tile), factor: 0.5 },
            7 => Op::MeanSquare { at: self.write(stage, len), len, from: [0; 4].map(|_| self.read(len)) },
            8 => {
                let (at, held) = (self.write(stage, len), self.write(STATE, len));
                Op::Kerr { at, len, held, across: self.read(len), strength: self.gain(len) }
            }
            9 => Op::BlochPhase { at: self.write(stage, len), len, from: self.read(len), turn: [0.6, 0.8] },
            10 => {
                let (table, channel) = (self.table(few * rows), self.number() as usize);
                Op::Inject { list: self.list(few, |own, _| own.write(stage, 1)), len: few, table, rows, channel }
            }
            11 => {
                let (weights, gate) = (self.table(4), Some(self.number() as usize));
                let list = self.list(8, |own, place| if place < 4 { own.write(stage, 1) } else { own.read(1) });
                Op::Ell { list, groups: 1, count: 1, weights, add, gate }
            }
            // Only the assembler's sums make terms: a short one is a `Csr`, and a long one a `Stencil`.
            12 => {
                let (len, gate) = ([2, 20][len as usize % 2], self.number() as usize);
                let (at, from) = (self.write(stage, len).min(!0 - len), self.read(len).min(!0 - len));
                let rows: Vec<_> = (0..len).map(|i| (at + i, vec![Term { from: from + i, weight: 0.1 }])).collect();
                return self.assembler.scatter(band, listed, &rows, add, (len == 2 || gate > 0).then_some(gate));
            }
            13 if self.is_bad(Fault::Bounds) => {
                Op::Stencil { at: self.write(stage, len), len, terms: 0, count: 1 << 20, add }
            }
            13 => {
                let at = self.write(stage, 1);
                let [list, rows] = [self.assembler.list([at]), self.assembler.list([])];
                let offsets: [&[u32]; 3] = [&[0], &[1, 0], &[0, 1 << 20]];
                let offsets = if self.is_bad(Fault::Bounds) { offsets[len as usize % 3] } else { &[0, 0] };
                self.assembler.list(offsets.iter().copied());
                Op::Csr { list, len: 1, rows, add, gate: None }
            }
            14 | 15 => {
                let (at, list) = (self.write(STATE, few * rows), self.list(few, |own, _| own.read(1)));
                if kind == 14 { Op::Record { at, len: few, list, rows } } else { Op::Dft { at, len: few, list, rows } }
            }
            _ => {
                let (at, state, total) = (self.read(tile), self.read(2 * len), self.write(STATE, rows));
                Op::Energy { at, len, lines, state, ade: self.number(), gain: self.gain(len), total, rows }
            }
        };
        if (stage == STATE) == self.is_bad(Fault::Misplaced) {
            self.assembler.push(band, listed, op);
        } else {
            let channel = if stage == STATE { self.number() } else { 0 };
            self.assembler.monitor(band, channel as usize, op);
        }
    }
}

#[test]
fn one_bad_operand_is_refused_and_none_is_not() {
    let mut seen = BTreeSet::new();
    for seed in 0..6000 {
        let mut random = Generator::new(seed, 5);
        let (band, kind) = (random.below(5), random.below(KINDS));
        random.countdown = Some(random.below(24));
        random.add(band, kind);
        let found = random.assembler.finish().err().map(|error| match error {
            Error::Race { .. } => Fault::Race,
            Error::Misplaced { .. } => Fault::Misplaced,
            _ => Fault::Bounds,
        });
        assert_eq!(found, random.fault, "seed {seed}, kind {kind}");
        seen.insert((kind, found));
    }
    assert!(seen.len() >= 4 * KINDS as usize - 1, "each kind has each outcome, but the sums are never misplaced");
}

/// The buffer's bits after so many batches of so many steps.
fn after(program: &Arc<Program>, threads: usize, [batches, steps]: [usize; 2]) -> Vec<u32> {
    let (mut cpu, pool) = (Cpu::load(Arc::clone(program)).unwrap(), ThreadPool::new(threads));
    let all = 0..program.slots() * program.parts();
    (0..).zip(cpu.write(all.clone()).unwrap()).for_each(|(place, slot)| *slot = (place % 1013) as f32 / 1e4);
    let mut inputs = BatchInputs::new(program, steps);
    (0..steps).for_each(|step| inputs.set(step, 0, |_| StepInput { row: 1, weights: vec![0.1] }));
    for batch in 0..batches {
        inputs.first = (batch * steps) as u64;
        cpu.run(&inputs, &pool).unwrap();
    }
    let values = cpu.read(all).unwrap();
    assert!(values.iter().all(|value| value.is_finite()));
    values.iter().map(|value| value.to_bits()).collect()
}

#[test]
fn good_programs_give_the_same_bits_on_any_number_of_threads() {
    for seed in 0..16 {
        // A small buffer is stepped stage by stage, and a large one in tiles.
        let bands = if seed % 8 < 4 { 12 } else { 48 };
        let mut random = Generator::new(seed, bands);
        // With few operations only some stages depend on each other, and the tiles lean unevenly.
        for _ in 0..if seed < 8 { 20 * bands } else { 12 } {
            let (band, kind) = (random.below(bands), random.below(KINDS));
            random.add(band, kind);
        }
        let program = Arc::new(random.assembler.finish().unwrap());
        let wanted = after(&program, 1, [14, 1]);
        assert!(wanted != after(&program, 1, [13, 1]));
        (1..=4).for_each(|threads| assert!(after(&program, threads, [2, 7]) == wanted, "seed {seed} on {threads}"));
    }
}

#[test]
fn inputs_that_do_not_fit_are_refused() {
    for kind in [10, 14, 15, 16] {
        let [mut random, mut other] = [0; 2].map(|_| Generator::new(0, 5));
        random.add(0, kind);
        other.assembler.channel();
        let [program, other] = [random, other].map(|own| Arc::new(own.assembler.finish().unwrap()));
        let (mut cpu, pool) = (Cpu::load(Arc::clone(&program)).unwrap(), ThreadPool::new(1));
        assert!(cpu.run(&BatchInputs::new(&other, 1), &pool).is_err());
        for (row, count, fits) in [(0, 2, true), (1, 1, true), (1, 2, false), (0, 3, false), (usize::MAX, 1, false)] {
            let mut inputs = BatchInputs::new(&program, 3);
            inputs.set(2, 0, |_| StepInput { row, weights: vec![1.0; count] });
            assert_eq!(cpu.run(&inputs, &pool).err(), (!fits).then_some(Error::Input { channel: 0 }));
        }
    }
}

#[test]
fn a_buffer_beyond_its_addresses_is_refused() {
    for count in [Address::MAX as usize, usize::MAX] {
        let mut random = Generator::new(0, 5);
        random.assembler.allocate(count);
        assert_eq!(random.assembler.finish().err(), Some(Error::OutOfMemory));
    }
}
