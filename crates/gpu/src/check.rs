//! Checks a device against the processor, on a small program that has every kind of operation and of dispatch.

use std::future::poll_fn;
use std::sync::Arc;

use huygens_engine::{
    Address, AdeCoefficients, Assembler, Backend, BatchInputs, Channel, Cpu, Device, DeviceError, Difference, Gain,
    LineFactors, Op, PoleCoefficients, Program, Ranks, Slab, Stage, StepInput, Term, ThreadPool,
};

const STRIDE: u32 = 80;
const STEPS: usize = 4;
/// Of each channel's blocks and table.
const ROWS: u32 = 4;
/// Relative to 1 and to a slot's value, after these few steps.
pub const TOLERANCE: f32 = 2e-5;

/// Adds one band's operations of one size. Most have slots of their own, so that a fault shows where it is.
fn add_band(assembler: &mut Assembler, band: usize, (len, lines): (u32, u16), [source, monitor]: [Channel; 2]) {
    let mut block = || assembler.allocate((STRIDE * (u32::from(lines) + 1)) as usize);
    let [from, curl, gradient, beside, cpml, both, copy, clear, stencil, square, kerr, held, bloch, poles, sums] =
        std::array::from_fn(|_| block());
    let [chain, fed, record, dft, total] = [(); 5].map(|()| assembler.allocate((ROWS * STRIDE) as usize));
    let varying = assembler.gain(&Vec::from_iter((0..len).map(|index| 0.3 + index as f32 / 200.0)));
    let (first, uniform) = (Difference { plus: from + 1, minus: from, scale: 0.4 }, Gain::Uniform(0.7));
    let second = Difference { plus: from + STRIDE, minus: from, scale: -0.3 };
    let memory = [cpml, both].map(|at| assembler.cpml_memory(at, len as usize, lines));
    let pole = |drive, inertia| PoleCoefficients { drive, friction: 0.02, spring: 0.03, inertia, energy: [2.0, 0.5] };
    let ade = assembler.ade(AdeCoefficients { loss: 0.01, instant: 1.1, poles: vec![pole(0.1, 1.0), pole(0.05, 0.0)] });
    let plain = assembler.ade(AdeCoefficients { loss: 0.0, instant: 1.3, poles: Vec::new() });
    let state = assembler.pole_state(ade, len as usize);
    // It names some slots twice.
    let list = assembler.list((0..len).map(|index| fed + index * 7 % (len - 1)));
    let table = assembler.table((0..ROWS * len).map(|index| (index as f32).cos()));
    let line = |line: u16| f32::from(line) / 20.0;
    let factors =
        (0..lines).map(line).map(|by| LineFactors { scales: [0.4 + by, by - 0.3], layer: [0.9 - by, -0.1 - by] });
    let (factors, of) = (assembler.line_factors(factors), [second, first].map(|own| [own.plus, own.minus]));
    let ops = [
        Op::Curl { at: curl, len, lines, gain: varying, first, second: Some(second) },
        Op::Curl { at: curl, len, lines, gain: uniform, first, second: None },
        Op::Gradient { at: [gradient, beside], len, lines, plus: from, minus: [from + 1, curl], scales: [0.4, -0.3] },
        Op::Cpml { at: cpml, len, lines, memory: memory[0], decay: varying, drive: uniform, difference: first },
        Op::CurlByLine { at: both, len, lines, memory: Some(memory[1]), gains: [uniform, varying], of, factors },
        Op::CurlByLine { at: both, len, lines, memory: None, gains: [varying, uniform], of, factors },
        Op::Ade { at: poles, len, state, ade, gain: varying },
        Op::Clear { at: clear, len },
        Op::Copy { at: copy, len, lines, from: curl, factor: -0.5 },
        Op::MeanSquare { at: square, len, from: [from, from + 1, from + 2, from + STRIDE] },
        Op::Kerr { at: kerr, len, held, across: square, strength: varying },
        Op::BlochPhase { at: bloch, len, from, turn: [0.6, 0.8] },
        Op::Inject { list, len, table, rows: ROWS, channel: source },
    ];
    ops.into_iter().for_each(|op| assembler.push(band, Stage::Link, op));

    let terms = |first: Address, count: u32| {
        Vec::from_iter((0..count).map(|term| Term { from: first + 3 * term, weight: 0.3 }))
    };
    assembler.sums(band, Stage::Node, stencil, &Vec::from_iter((0..len).map(|index| terms(curl + index, 2))), true);
    let uneven = Vec::from_iter((0..len).map(|index| (sums + index, terms(cpml + index % 5, 1 + index % 3))));
    assembler.scatter(band, Stage::Node, &uneven, false, None);
    assembler.scatter(band, Stage::Node, &uneven, true, Some(source));
    // Each row needs the one before, so one workgroup must take them in turn.
    let dependent = Vec::from_iter((0..30).map(|index| (chain + 4 + index, terms(chain + index, 2))));
    assembler.scatter(band, Stage::Node, &dependent, true, None);

    for op in [
        Op::Record { at: record, len, list, rows: ROWS },
        Op::Dft { at: dft, len, list, rows: ROWS },
        Op::Energy { at: poles, len, lines: 1, state, ade, gain: varying, total, rows: ROWS },
        Op::Energy { at: curl, len, lines, state, ade: plain, gain: uniform, total, rows: ROWS },
    ] {
        assembler.monitor(band, monitor, op);
    }
}

/// The program, a batch for it, and a field to begin with.
pub fn sample() -> (Arc<Program>, BatchInputs, Vec<f32>) {
    let mut assembler = Assembler::new(Slab::new(2, false, &Ranks::default()), STRIDE as usize, true);
    let channels = [(); 2].map(|()| assembler.channel());
    // One size fills several workgroups, and the other shares one.
    for (band, size) in [(70, 5), (9, 2)].into_iter().enumerate() {
        add_band(&mut assembler, band, size, channels);
    }
    let program = Arc::new(assembler.finish().expect("the sample is valid"));
    let mut inputs = BatchInputs::new(&program, STEPS);
    for (step, channel) in [(0, 0), (0, 1), (1, 1), (3, 0), (3, 1)] {
        let input = |part: usize| StepInput { row: step % 2, weights: vec![0.5, part as f32 - 0.3, 0.2] };
        inputs.set(step, channels[channel], input);
    }
    let value = |slot: usize| ((slot % program.slots()) as f32 * (1.0 + (slot / program.slots()) as f32)).sin();
    let field = (0..program.slots() * program.parts()).map(value).collect();
    (program, inputs, field)
}

/// A field after a batch on the processor, and after the same on a device.
pub async fn on_both(
    device: &dyn Device,
    (program, inputs, mut field): (Arc<Program>, BatchInputs, Vec<f32>),
) -> Result<[Vec<f32>; 2], DeviceError> {
    let mut cpu = Cpu::load(Arc::clone(&program)).map_err(|_| DeviceError::OutOfMemory)?;
    cpu.write(0..field.len()).expect("the field is the program's").copy_from_slice(&field);
    cpu.run(&inputs, &ThreadPool::new(1)).expect("the batch is the program's");
    let (mut buffer, all) = (device.load(&program)?, 0..field.len() as Address);
    buffer.upload(0, &field);
    buffer.submit(Some(&inputs), &[all]);
    poll_fn(|_| buffer.poll(&mut field)).await?;
    Ok([cpu.read(0..field.len()).unwrap_or_default().to_vec(), field])
}

/// False if either is not a number.
pub fn is_close(wanted: f32, got: f32) -> bool {
    (wanted - got).abs() <= TOLERANCE * (1.0 + wanted.abs())
}

pub async fn agrees(device: &dyn Device) -> Result<(), DeviceError> {
    let [wanted, got] = on_both(device, sample()).await.map_err(|_| DeviceError::Wrong)?;
    wanted.into_iter().zip(got).all(|(wanted, got)| is_close(wanted, got)).then_some(()).ok_or(DeviceError::Wrong)
}
