//! The schedule on waves along strings, one value of each in a band.

use std::thread;

use super::{Batch, levels};
use crate::barrier::PhaseBarrier;
use crate::kernels::SharedBuffer;
use crate::{Assembler, BatchInputs, Difference, Gain, Op, Program, Ranks, Slab, Stage};

const BANDS: u32 = 96;

fn strings(len: u32, courant: f32, cyclic: bool) -> Program {
    let mut assembler = Assembler::new(Slab::new(BANDS as usize, cyclic, &Ranks::default()), len as usize, false);
    let [nodes, links] = [(); 2].map(|()| assembler.allocate(((BANDS + 2) * len) as usize));
    for band in 0..BANDS {
        let [below, row, above] =
            [band, band + 1, band + 2].map(|row| len * if cyclic { (row + BANDS - 1) % BANDS + 1 } else { row });
        let link = (Stage::Link, links + row, nodes + row, nodes + below);
        for (stage, at, plus, minus) in [link, (Stage::Node, nodes + row, links + above, links + row)] {
            let first = Difference { plus, minus, scale: courant };
            let op = Op::Curl { at, len, lines: 1, gain: Gain::Uniform(1.0), first, second: None };
            assembler.push(band as usize, stage, op);
        }
    }
    assembler.finish().unwrap()
}

/// The buffer after a batch of steps that `run` takes.
fn after(program: &Program, threads: usize, run: impl Fn(&Batch)) -> Vec<f32> {
    let (mut buffer, inputs) = (vec![0.0; program.slots()], BatchInputs::new(program, 70));
    buffer.iter_mut().enumerate().for_each(|(place, value)| *value = (place % 1013) as f32);
    let batch = Batch::new(SharedBuffer::new(program, &mut buffer, &inputs).unwrap(), threads);
    assert!(batch.tiles.len() > 2 && batch.tiling.depth > 2 && batch.tiling.pairs == threads / 2);
    run(&batch);
    buffer
}

#[test]
fn the_bits_do_not_depend_on_where_threads_meet() {
    for cyclic in [false, true] {
        let program = strings(7000, 0.7, cyclic);
        let wanted = after(&program, 1, |batch| {
            for level in levels(&program, 0..70 * program.code().stages) {
                (0..BANDS as usize).for_each(|band| batch.band(band, &level));
            }
        });
        // With one task after the other, the first of a pair takes all that it may.
        for (threads, period) in (1..=5).flat_map(|threads| [1, 2, 3].map(|period| (threads, period))) {
            let found = after(&program, threads, |batch| {
                for (phase, task) in (0..batch.phases()).flat_map(|phase| (0..threads).map(move |task| (phase, task))) {
                    batch.run(phase, if phase % period == 0 { threads - 1 - task } else { task });
                }
            });
            assert!(found == wanted, "{threads} threads, the upper first once in {period}, cyclic: {cyclic}");
        }
        for threads in (2..=5).cycle().take(12) {
            let found = after(&program, threads, |batch| {
                let phases = &PhaseBarrier::new(batch.phases(), threads);
                thread::scope(|scope| {
                    for own in 0..threads {
                        scope.spawn(move || phases.join(own, &|phase, task| batch.run(phase, task)));
                    }
                });
            });
            assert!(found == wanted, "{threads} threads at once, cyclic: {cyclic}");
        }
    }
}

#[test]
fn the_foot_of_a_wave_has_no_denormals() {
    // As in a medium with an index of 5. Ahead of the wave each cell has a fiftieth of the one before, or less.
    let program = strings(1, 0.14, false);
    let (mut buffer, mut inputs) = (vec![0.0; program.slots()], BatchInputs::new(&program, 1));
    buffer[2] = 1.0;
    for step in 0..u64::from(BANDS) {
        inputs.first = step;
        let batch = Batch::new(SharedBuffer::new(&program, &mut buffer, &inputs).unwrap(), 1);
        (0..batch.phases()).for_each(|phase| batch.run(phase, 0));
        assert!(!buffer.iter().any(|value| value.is_subnormal()), "after step {step}");
    }
    assert!(buffer[12].abs() > 1e-3);
}
