//! What neighbouring ranks send each other after each stage.
//!
//! Both sides of a cut compile the bands next to it. Their addresses differ but have the same order, so a slot is named
//! by its place among all that its band writes. Each side asks for those that it reads.

use super::code::{Band, Code};
use super::footprint::Access;
use super::op::Address;
use super::ranks::{Parcel, Ranks, Slab};

/// The exchange across one cut. Without a neighbour its lists are empty.
struct Side {
    rank: usize,
    /// By stage.
    sent: Vec<Vec<Address>>,
    received: Vec<Vec<Address>>,
}

/// The exchange with the rank below and the one above.
pub(super) struct Halo {
    ranks: Ranks,
    sides: [Side; 2],
}

const VALID: &str = "the code was validated";

fn written(code: &Code, band: &Band) -> Vec<Address> {
    code.footprint(&band.stages, Access::Write).expect(VALID).0.into_iter().flatten().collect()
}

/// By stage: what it writes in `ghost` that `reader` reads.
fn needed(code: &Code, reader: &Band, ghost: &Band) -> Vec<Vec<Address>> {
    let read = code.footprint(&reader.stages, Access::Read).expect(VALID);
    let in_stage = |stage| {
        let written = code.footprint(stage, Access::Write).expect(VALID);
        written.0.iter().flat_map(|run| read.within(run.start, run.end - run.start)).flatten().collect()
    };
    ghost.stages.chunks(1).map(in_stage).collect()
}

impl Halo {
    /// The code must be valid and still have all the grid's bands. `None` for a rank without neighbours.
    pub fn new(code: &Code, slab: &Slab) -> Option<Self> {
        let (neighbours, stages) = (slab.neighbours(), code.stages);
        neighbours.iter().flatten().next()?;
        let ends = [slab.owned.start, slab.owned.end - 1].map(|band| &code.bands[band]);
        let mut sides = [0, 1].map(|side| Side {
            rank: neighbours[side].map_or(0, |own| own.0),
            sent: vec![Vec::new(); stages],
            received: neighbours[side]
                .map_or(vec![Vec::new(); stages], |(_, band)| needed(code, ends[side], &code.bands[band])),
        });

        // A request is the count of the band's slots and of each stage's, and then their places.
        let requests = [0, 1].map(|side| {
            let Some((_, band)) = neighbours[side] else { return Vec::new() };
            let (all, lists) = (written(code, &code.bands[band]), &sides[side].received);
            let places = lists.iter().flatten().map(|at| all.partition_point(|other| other < at));
            [all.len()].into_iter().chain(lists.iter().map(Vec::len)).chain(places).map(|word| word as u32).collect()
        });
        let exchange = |outgoing: [&[u32]; 2], lengths: [usize; 2]| {
            let mut incoming = lengths.map(|length| vec![0; length]);
            swap(&slab.ranks, sides.each_ref().map(|cut| cut.rank), outgoing, &mut incoming, &mut || {});
            incoming
        };
        let head = neighbours.map(|own| own.map_or(0, |_| 1 + stages));
        let heads = exchange([0, 1].map(|side| &requests[side][..head[side]]), head);
        let lengths = heads.each_ref().map(|head| head.iter().skip(1).map(|&count| count as usize).sum());
        let places = exchange([0, 1].map(|side| &requests[side][head[side]..]), lengths);
        for side in (0..2).filter(|&side| neighbours[side].is_some()) {
            let all = written(code, ends[side]);
            assert_eq!(all.len(), heads[side][0] as usize, "two ranks disagree about the band at their cut");
            let mut slots = places[side].iter().map(|&place| all[place as usize]);
            sides[side].sent =
                heads[side][1..].iter().map(|&count| slots.by_ref().take(count as usize).collect()).collect();
        }
        Some(Self { ranks: slab.ranks.clone(), sides })
    }

    /// Sends what a stage has written at the slab's ends and brings the ghost bands up to date. `pack` gives the bits of
    /// some slots, part after part, and `unpack` sets them. `meanwhile` must leave the end bands alone.
    pub fn exchange(
        &self,
        stage: usize,
        parts: usize,
        pack: impl Fn(&[Address]) -> Vec<u32>,
        unpack: impl Fn(&[Address], &[u32]),
        meanwhile: &mut dyn FnMut(),
    ) {
        let outgoing = self.sides.each_ref().map(|cut| pack(&cut.sent[stage]));
        let mut incoming = self.sides.each_ref().map(|cut| vec![0; parts * cut.received[stage].len()]);
        let others = self.sides.each_ref().map(|cut| cut.rank);
        swap(&self.ranks, others, outgoing.each_ref().map(Vec::as_slice), &mut incoming, meanwhile);
        self.sides.iter().zip(incoming).for_each(|(cut, words)| unpack(&cut.received[stage], &words));
    }
}

fn swap(
    ranks: &Ranks,
    others: [usize; 2],
    outgoing: [&[u32]; 2],
    [below, above]: &mut [Vec<u32>; 2],
    meanwhile: &mut dyn FnMut(),
) {
    let parcel = |side: usize, incoming| Parcel { rank: others[side], outgoing: outgoing[side], incoming };
    ranks.exchange().expect("a cut has two sides").swap([parcel(0, below), parcel(1, above)], meanwhile);
}
