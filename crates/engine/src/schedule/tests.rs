//! The schedule on waves along strings, one value of each in a band.

use super::Batch;
use crate::{Assembler, Buffer, Cues, Difference, Gain, Op, Program, Ranks, Slab, Stage};

const BANDS: u32 = 96;

fn strings(len: u32, courant: f32) -> Program {
    let mut assembler = Assembler::new(Slab::new(BANDS as usize, false, &Ranks::default()), len as usize, false);
    let [nodes, links] = [(); 2].map(|()| assembler.allocate(((BANDS + 2) * len) as usize));
    for band in 0..BANDS {
        let row = (band + 1) * len;
        for (stage, at, plus) in
            [(Stage::Link, links + row, nodes + row), (Stage::Node, nodes + row, links + row + len)]
        {
            let first = Difference { plus, minus: plus - len, scale: courant };
            let op = Op::Curl { at, len, lines: 1, gain: Gain::Uniform(1.0), first, second: None };
            assembler.push(band as usize, stage, op);
        }
    }
    assembler.finish().unwrap()
}

#[test]
fn the_bits_do_not_depend_on_where_threads_meet() {
    let program = strings(6000, 0.7);
    // With one task after the other, the first of a pair takes all that it may.
    let after = |threads: usize, is_reversed: fn(usize) -> bool| {
        let (mut buffer, cues) = (Buffer::new(&program).unwrap(), Cues::new(&program, 32));
        buffer.iter_mut().enumerate().for_each(|(place, value)| *value = (place % 1013) as f32);
        let batch = Batch::new(&program, &mut buffer, &cues, threads);
        assert_eq!(batch.meetings.len(), threads / 2);
        for (phase, task) in (0..batch.phases()).flat_map(|phase| (0..threads).map(move |task| (phase, task))) {
            batch.run(phase, if is_reversed(phase) { threads - 1 - task } else { task });
        }
        buffer.to_vec()
    };
    let wanted = after(1, |_| false);
    for threads in 2..=4 {
        assert!(after(threads, |_| true) == wanted, "{threads} threads, the upper first");
        assert!(after(threads, |phase| phase % 3 == 1) == wanted, "{threads} threads, in turn");
    }
}

#[test]
fn the_foot_of_a_wave_has_no_denormals() {
    // As in a medium with an index of 5. Ahead of the wave each cell has a fiftieth of the one before, or less.
    let program = strings(1, 0.14);
    let (mut buffer, mut cues) = (Buffer::new(&program).unwrap(), Cues::new(&program, 1));
    buffer[2] = 1.0;
    for step in 0..u64::from(BANDS) {
        cues.first = step;
        let batch = Batch::new(&program, &mut buffer, &cues, 1);
        (0..batch.phases()).for_each(|phase| batch.run(phase, 0));
        assert!(!buffer.iter().any(|value| value.is_subnormal()), "after step {step}");
    }
    assert!(buffer[12].abs() > 1e-3);
}
