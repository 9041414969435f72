//! Every width of vector against plain numbers, on rows of every length and alignment.

use std::ops::{Add, Div, Mul, Sub};

use super::simd::{Lanes, Pair, f32x4};
use super::{Mode, SharedBuffer, View};
use crate::{
    AdeCoefficients, Assembler, BatchInputs, Difference, Gain, LineFactors, Op, PoleCoefficients, Program, Ranks, Slab,
    Stage, padded,
};

/// Sixteen lanes in one piece, as AVX-512 has them, for any processor.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct Sixteen([f32; 16]);

impl Lanes for Sixteen {
    type Single = Self;
    type Narrow = Pair<f32x4>;
    type Sixteen = Self;

    fn splat(value: f32) -> Self {
        Self([value; 16])
    }
}

macro_rules! elementwise {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Sixteen {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self(std::array::from_fn(|lane| self.0[lane].$method(other.0[lane])))
            }
        }
    )*};
}
elementwise!(Add add, Sub sub, Mul mul, Div div);

const STRIDE: u32 = 171;

fn program(len: u32, offset: u32) -> Program {
    let mut assembler = Assembler::new(Slab::new(1, false, &Ranks::default()), STRIDE as usize, false);
    let [at, beside, from] = [(); 3].map(|()| assembler.allocate_aligned(4 * STRIDE as usize, 0) + offset);
    let varying = assembler.gain(&(0..len).map(|place| 0.3 + place as f32 / 97.0).collect::<Vec<_>>());
    let derivative = |by: u32, scale: f32| Difference { plus: from + by, minus: from, scale };
    for (gain, stage) in [(varying, Stage::Link), (varying, Stage::Node), (Gain::Uniform(0.7), Stage::Node)] {
        for second in [None, Some(derivative(STRIDE, -0.4)), Some(derivative(STRIDE, 0.3))] {
            assembler.push(0, stage, Op::Curl { at, len, lines: 2, gain, first: derivative(1, 0.4), second });
        }
        let (both, minus) = ([at, beside], [from + 1, from + STRIDE]);
        assembler.push(0, stage, Op::Gradient { at: both, len, lines: 2, plus: from, minus, scales: [0.4, -0.3] });
        let memory = assembler.cpml_memory(at, len as usize, 2);
        assembler.push(
            0,
            stage,
            Op::Cpml { at, len, lines: 2, memory, decay: gain, drive: gain, difference: derivative(1, 0.4) },
        );
        let of = [[from + STRIDE, from], [from + 1, from]];
        let factors =
            assembler.line_factors([0.4, 0.5].map(|own| LineFactors { scales: [own, -0.3], layer: [0.9, -own] }));
        for (memory, gains) in [(Some(memory), [Gain::Uniform(1.0), gain]), (None, [gain, varying])] {
            assembler.push(0, stage, Op::CurlByLine { at, len, lines: 2, memory, gains, of, factors });
        }
    }
    let pole = PoleCoefficients { drive: 0.1, friction: 0.02, spring: 0.03, inertia: 1.0, energy: [2.0, 0.5] };
    let ade = assembler.ade(AdeCoefficients { loss: 0.01, instant: 1.1, poles: vec![pole; 2] });
    let state = assembler.pole_state(ade, len as usize);
    assembler.push(0, Stage::Node, Op::Ade { at, len, state, ade, gain: varying });
    let (channel, total) = (assembler.channel(), assembler.allocate(1));
    assembler.monitor(0, channel, Op::Energy { at, len, lines: 2, state, ade, gain: varying, total, rows: 1 });
    assembler.finish().unwrap()
}

fn after(program: &Program, run: fn(View, &[Op])) -> Vec<f32> {
    let mut values: Vec<_> = (0..program.slots()).map(|place| (place as f32).sin()).collect();
    let inputs = BatchInputs::new(program, 1);
    let buffer = SharedBuffer::new(program, &mut values, &inputs).unwrap();
    for (ops, mode) in program.code().bands[0].lists().zip([Mode::Step, Mode::StepAndFlush, Mode::Monitor(0)]) {
        run(buffer.view(0, 0, mode), ops);
    }
    values
}

fn with<V: Lanes>(view: View, ops: &[Op]) {
    view.run::<V>(ops);
}

#[test]
fn all_widths_give_the_same_bits() {
    for (len, offset) in (1..150).flat_map(|len| [0, 1, 7, 12].map(|offset| (len, offset))) {
        let program = program(len, offset);
        let wanted = after(&program, with::<f32>);
        assert_ne!(wanted, after(&program, |_, _| {}));
        assert_eq!(after(&program, with::<Pair<f32x4>>), wanted, "4 lanes, {len} from {offset}");
        assert_eq!(after(&program, with::<Sixteen>), wanted, "16 lanes, {len} from {offset}");
        assert_eq!(after(&program, |view, ops| view.dispatch(ops)), wanted, "{len} from {offset}");
    }
}

#[test]
fn one_pass_gives_the_same_as_a_curl_and_then_its_cpml() {
    let (len, lines) = (
        70,
        [(0.4, 0.9), (0.6, 0.8)].map(|(scale, decay)| LineFactors { scales: [scale, -0.3], layer: [decay, -0.1] }),
    );
    let [fused, apart] = [true, false].map(|is_fused| {
        let mut assembler = Assembler::new(Slab::new(1, false, &Ranks::default()), STRIDE as usize, false);
        let [at, from] = [(); 2].map(|()| assembler.allocate(4 * STRIDE as usize));
        let (memory, factors) = (assembler.cpml_memory(at, len as usize, 2), assembler.line_factors(lines));
        let (of, gains) = ([[from + STRIDE, from], [from + 1, from]], [Gain::Uniform(1.0); 2]);
        let one = [Op::CurlByLine { at, len, lines: 2, memory: Some(memory), gains, of, factors }];
        let mut both = Vec::new();
        for (line, LineFactors { scales, layer }) in (0..).zip(lines) {
            let (at, memory, by) = (at + line * STRIDE, memory + line * padded(len as usize) as u32, line * STRIDE);
            let [first, second] =
                [0, 1].map(|own| Difference { plus: of[own][0] + by, minus: of[own][1] + by, scale: scales[own] });
            let [decay, drive] = layer.map(Gain::Uniform);
            both.push(Op::Curl { at, len, lines: 1, gain: gains[0], first, second: Some(second) });
            both.push(Op::Cpml { at, len, lines: 1, memory, decay, drive, difference: first });
        }
        for stage in [Stage::Link, Stage::Node] {
            if is_fused { &one[..] } else { &both }.iter().for_each(|&op| assembler.push(0, stage, op));
        }
        after(&assembler.finish().unwrap(), with::<f32>)
    });
    assert!(fused.iter().zip(apart).all(|(fused, apart)| (fused - apart).abs() < 1e-6));
}
