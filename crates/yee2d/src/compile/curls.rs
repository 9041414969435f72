//! The curls of a band. Where both kinds of link are uniform, one pass over the nodes updates the two.

use huygens_engine::{Gain, Op, Stage};

use super::{Compiler, stage};
use crate::grid::{NODES, Plane, Site};

/// The least columns and cells of a shared pass. With fewer, the slivers left beside it cost more than it gains.
const MIN_SHARED: [i32; 2] = [64, 1000];

/// The first column and the one after the last, and the same for the rows.
type Area = [[i32; 2]; 2];

/// Sites of one plane whose rows have the same gains.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub plane: Plane,
    pub area: Area,
    pub gain: Gain,
}

fn sides(area: Area) -> [i32; 2] {
    area.map(|[start, end]| end - start)
}

impl Block {
    /// What links along x have in common with a block of those along y, and their gains, if a shared pass would pay there.
    fn shared(&self, other: &Self) -> Option<(Area, [f32; 2])> {
        let (Gain::Uniform(own), Gain::Uniform(others)) = (self.gain, other.gain) else { return None };
        let (a, b) = (self.area, other.area);
        let area = [0, 1].map(|axis| [a[axis][0].max(b[axis][0]), a[axis][1].min(b[axis][1])]);
        let [columns, rows] = sides(area);
        let pays = columns >= MIN_SHARED[0] && columns * rows >= MIN_SHARED[1];
        (pays && other.plane == 1).then_some((area, [own, others]))
    }

    /// Adds to `blocks` what is left of a uniform one round a part of it.
    fn leave(self, [across, along]: Area, blocks: &mut Vec<Self>) {
        let [columns, rows] = self.area;
        for area in [
            [columns, [rows[0], along[0]]],
            [columns, [along[1], rows[1]]],
            [[columns[0], across[0]], along],
            [[across[1], columns[1]], along],
        ] {
            if !sides(area).contains(&0) {
                blocks.push(Self { area, ..self });
            }
        }
    }
}

impl Compiler<'_> {
    pub(super) fn curls(&mut self, mut blocks: Vec<Block>) {
        blocks.iter_mut().for_each(|block| self.square_with_walls(block));
        let mut next = 0;
        while let Some(&own) = blocks.get(next) {
            let partner = |place: usize| Some((place, own.shared(&blocks[place])?));
            match (0..blocks.len()).filter(|_| own.plane == 0).find_map(partner) {
                Some((place, (area, gains))) => {
                    self.gradient(area, gains);
                    let other = blocks.remove(place);
                    next -= usize::from(place < next);
                    blocks.remove(next);
                    other.leave(area, &mut blocks);
                    own.leave(area, &mut blocks);
                }
                None => next += 1,
            }
        }
        blocks.into_iter().for_each(|block| self.curl(block));
    }

    /// Links that run along a wall of fixed nodes never change. Those along y take the columns of those along x there,
    /// which leaves no sliver.
    fn square_with_walls(&self, Block { plane, area: [[start, end], _], gain }: &mut Block) {
        if *plane == 1 && matches!(gain, Gain::Uniform(_)) && *end - *start >= MIN_SHARED[0] {
            *start += i32::from(*start == 1 && self.grid.has_fixed_nodes(0, 0));
            *end += i32::from(*end == self.grid.axes[0].nodes() && self.grid.has_fixed_nodes(0, 1));
        }
    }

    fn gradient(&mut self, area: Area, gains: [f32; 2]) {
        let (corner, [len, lines]) = (area.map(|ends| ends[0]), sides(area));
        let [x, y] = [0, 1].map(|plane| self.difference(Site::new(plane, corner), plane));
        let op = Op::Gradient {
            at: [0, 1].map(|plane| self.layout.address(Site::new(plane, corner))),
            len: len as u32,
            lines: lines as u16,
            plus: x.plus,
            minus: [x.minus, y.minus],
            scales: [gains[0] * x.scale, gains[1] * y.scale],
        };
        self.assembler.push(self.grid.band(corner[1]), Stage::Link, op);
    }

    fn curl(&mut self, Block { plane, area, gain }: Block) {
        let (site, [len, lines]) = (Site::new(plane, area.map(|ends| ends[0])), sides(area));
        let op = Op::Curl {
            at: self.layout.address(site),
            len: len as u32,
            lines: lines as u16,
            gain,
            first: self.difference(site, Self::axes(plane).start),
            second: (plane == NODES).then(|| self.difference(site, 1)),
        };
        self.assembler.push(self.grid.band(site.index()[1]), stage(plane), op);
    }
}
