//! The engine's operations on a WebGPU adapter, beside the processor. Without a card that is lavapipe.

use std::collections::HashSet;
use std::mem::discriminant;
use std::ops::Range;
use std::sync::Arc;
use std::task::Poll;

use huygens_engine::{
    Access, Address, Assembler, BatchInputs, Device, DeviceBuffer, DeviceError, Op, Program, Ranks, Slab, Stage, Term,
};
use huygens_gpu::check::{agrees, is_close, on_both, sample};
use huygens_gpu::{Counts, Gpu, MAX_DISPATCHES, shared};
use pollster::block_on;

fn gpu() -> Arc<Gpu> {
    shared(false).expect("an adapter, such as lavapipe of Debian's mesa-vulkan-drivers")
}

/// A new kind of operation does not compile here until it is counted, and then fails until the sample has it.
fn count_of_kinds(op: &Op) -> usize {
    use Op::*;
    let (Curl { .. }
    | Gradient { .. }
    | Cpml { .. }
    | CurlByLine { .. }
    | Ade { .. }
    | Clear { .. }
    | Stencil { .. }
    | Csr { .. }
    | Ell { .. }
    | Copy { .. }
    | MeanSquare { .. }
    | Kerr { .. }
    | BlochPhase { .. }
    | Inject { .. }
    | Record { .. }
    | Dft { .. }
    | Energy { .. }) = op;
    17
}

#[test]
fn every_kind_of_operation_agrees_with_the_processor() {
    let (program, _, before) = sample();
    let [wanted, found] = block_on(on_both(&*gpu(), sample())).unwrap();
    let (code, mut kinds) = (program.code(), HashSet::new());
    let ops = Vec::from_iter(code.bands.iter().flat_map(|band| band.lists()).flatten());
    for op in &ops {
        let mut slots = Vec::new();
        for access in [Access::Write, Access::State] {
            code.visit_op(op, access, &mut |at, len| slots.extend(at as usize..(at + len) as usize));
        }
        for part in [0, code.slots] {
            assert!(slots.iter().any(|slot| !is_close(wanted[part + slot], before[part + slot])), "{op:?} did nothing");
            for slot in slots.iter().map(|slot| part + slot) {
                assert!(is_close(wanted[slot], found[slot]), "{op:?} gives {} for {}", found[slot], wanted[slot]);
            }
        }
        kinds.insert(discriminant(*op));
    }
    assert_eq!(kinds.len(), count_of_kinds(ops[0]));
}

#[test]
fn a_field_that_is_split_between_bindings_gives_the_same() {
    let slots = sample().2.len();
    let [whole, split] =
        [31, slots.ilog2() - 1].map(|bits| block_on(on_both(&gpu().with_piece_bits(bits), sample())).unwrap());
    assert!(whole[1].iter().zip(&split[1]).all(|(&whole, &split)| is_close(whole, split)));
    let too_many = gpu().with_piece_bits(8).load(&sample().0);
    assert_eq!(too_many.err(), Some(DeviceError::OutOfMemory));
}

fn assembler(bands: usize) -> Assembler {
    Assembler::new(Slab::new(bands, false, &Ranks::default()), 1, false)
}

fn assert_agrees(assembler: Assembler) -> Counts {
    let program = Arc::new(assembler.finish().unwrap());
    let field = (0..program.slots()).map(|slot| (slot as f32).sin()).collect();
    let [wanted, found] = block_on(on_both(&*gpu(), (program.clone(), BatchInputs::new(&program, 2), field))).unwrap();
    assert!(wanted.into_iter().zip(found).all(|(wanted, found)| is_close(wanted, found)));
    Counts::of(&program).unwrap()
}

#[test]
fn seeded_tangles_of_operations_keep_their_order_in_few_dispatches() {
    for seed in 1..6u64 {
        let mut state = seed;
        let mut below = |end: u32| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (state >> 33) as u32 % end
        };
        let mut assembler = assembler(3);
        for band in 0..3 {
            let first = assembler.allocate(4 * 700);
            for stage in [Stage::Link, Stage::Gather, Stage::Node].into_iter().cycle().take(240) {
                let (target, longest) = (below(4), [3, 40, 600][below(3) as usize]);
                let [at, from] = [target, (target + 1 + below(3)) % 4].map(|array| first + 700 * array + below(100));
                let (len, term) = (1 + below(longest), |from| vec![Term { from, weight: 0.5 }]);
                match below(3) {
                    0 => assembler.push(band, stage, Op::Copy { at, len, lines: 1, from, factor: -0.9 }),
                    1 => assembler.sums(band, stage, at, &Vec::from_iter((from..from + len).map(term)), true),
                    _ => {
                        let rows = (0..len.min(20)).map(|_| (at + below(9), term(at + below(9))));
                        assembler.scatter(band, stage, &Vec::from_iter(rows), false, None);
                    }
                }
            }
        }
        assert!((4..=MAX_DISPATCHES).contains(&assert_agrees(assembler).dispatches[1]));
    }
}

#[test]
fn a_field_is_read_back_in_several_rounds() {
    let mut assembler = assembler(1);
    let at = assembler.allocate(2_200_000);
    assembler.push(0, Stage::Node, Op::Copy { at: at + 2_190_000, len: 9000, lines: 1, from: at, factor: 2.0 });
    assert_agrees(assembler);
}

#[test]
fn an_operation_whose_elements_depend_on_each_other_is_refused() {
    let mut assembler = assembler(1);
    let at = assembler.allocate(200);
    assembler.push(0, Stage::Node, Op::Copy { at: at + 50, len: 100, lines: 1, from: at, factor: 2.0 });
    assert_eq!(gpu().load(&Arc::new(assembler.finish().unwrap())).err(), Some(DeviceError::Unsupported));
}

/// A card that gets one slot wrong by a part in a thousand.
struct Faulty<T>(T);

impl Device for Faulty<Arc<Gpu>> {
    fn load(&self, program: &Arc<Program>) -> Result<Box<dyn DeviceBuffer>, DeviceError> {
        Ok(Box::new(Faulty(self.0.load(program)?)))
    }
}

impl DeviceBuffer for Faulty<Box<dyn DeviceBuffer>> {
    fn upload(&mut self, first: Address, values: &[f32]) {
        self.0.upload(first, values);
    }

    fn submit(&mut self, inputs: Option<&BatchInputs>, wanted: &[Range<Address>]) {
        self.0.submit(inputs, wanted);
    }

    fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        self.0.poll(host).map_ok(|()| host[2] *= 1.001)
    }
}

#[test]
fn the_check_refuses_a_card_that_is_slightly_wrong() {
    assert_eq!(block_on(agrees(&Faulty(gpu()))), Err(DeviceError::Wrong));
}
