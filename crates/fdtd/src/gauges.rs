//! Weighted sums of sites, which monitors record step by step or transform.

use num_complex::Complex64;

use crate::compile::{BLOCK, Layout};
use crate::field::Field;
use crate::grid::Site;
use huygens_engine::{Address, Assembler, Channel, Cue, Cues, Op};

/// What a gauge reads on a link that a conductor narrows.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    /// The field.
    Field,
    /// The field times the open width, as sums of flux need it.
    Flux,
}

/// A set of gauges, and the block of rows in which the engine keeps something of each of their sites.
pub struct Gauges {
    pub channel: Channel,
    /// Sorted, so that each band's lie together.
    sites: Vec<Site>,
    /// Indices into `sites` with weights, gauge after gauge.
    terms: Vec<(u32, Complex64)>,
    ends: Vec<u32>,
    /// For each band that has sites: its block and their count.
    blocks: Vec<(Address, usize)>,
    rows: usize,
}

impl Gauges {
    /// `op` makes the operation that fills a block, from its address, length, list of slots and rows.
    pub fn new<S: IntoIterator<Item = (Site, f64)>>(
        stencils: impl IntoIterator<Item = S>,
        measure: Measure,
        rows: usize,
        op: fn(Address, u32, u32, u32) -> Op,
        (assembler, layout): (&mut Assembler, &Layout),
    ) -> Self {
        let (mut terms, mut ends) = (Vec::new(), vec![0]);
        for stencil in stencils {
            terms.extend(stencil.into_iter().filter_map(|(site, weight)| {
                let (home, factor) = layout.resolve(site)?;
                Some((home, weight * if measure == Measure::Flux { factor / factor.norm() } else { factor }))
            }));
            ends.push(terms.len() as u32);
        }
        let mut sites: Vec<Site> = terms.iter().map(|term| term.0).collect();
        sites.sort_unstable();
        sites.dedup();
        let terms =
            terms.into_iter().map(|(site, weight)| (sites.partition_point(|&other| other < site) as u32, weight));

        let channel = assembler.channel();
        let band = |site: &Site| layout.grid.band(site.index()[1]);
        let block = |group: &[Site]| {
            let (at, list) = (
                assembler.allocate(rows * group.len()),
                assembler.list(group.iter().map(|&site| layout.address(site))),
            );
            assembler.watch(band(&group[0]), channel, op(at, group.len() as u32, list, rows as u32));
            (at, group.len())
        };
        let blocks = sites.chunk_by(|a, b| band(a) == band(b)).map(block).collect();
        Self { channel, terms: terms.collect(), sites, ends, blocks, rows }
    }

    pub fn sites(&self) -> &[Site] {
        &self.sites
    }

    /// One row of the blocks, by site.
    pub fn row<'a>(&'a self, row: usize, field: &'a Field) -> impl Iterator<Item = Complex64> + 'a {
        let slots = self.blocks.iter().flat_map(move |&(at, len)| (at + (row * len) as Address..).take(len));
        slots.map(|at| field.stored(at))
    }

    /// Each gauge's sum of values that are given by site.
    pub fn combine(&self, values: &[Complex64]) -> Vec<Complex64> {
        let terms = |ends: &[u32]| &self.terms[ends[0] as usize..ends[1] as usize];
        self.ends.windows(2).map(|ends| terms(ends).iter().map(|term| values[term.0 as usize] * term.1).sum()).collect()
    }

    pub fn clear(&self, field: &mut Field) {
        self.blocks.iter().for_each(|&(at, len)| field.clear(at, len * self.rows));
    }
}

/// Gauges that are read after every step.
pub struct Recorder(Gauges);

impl Recorder {
    pub fn new<S: IntoIterator<Item = (Site, f64)>>(
        stencils: impl IntoIterator<Item = S>,
        target: (&mut Assembler, &Layout),
    ) -> Self {
        Self(Gauges::new(
            stencils,
            Measure::Field,
            BLOCK,
            |at, len, list, rows| Op::Record { at, len, list, rows },
            target,
        ))
    }

    pub fn cue(&self, cues: &mut Cues, place: usize) {
        cues.set(place, self.0.channel, |_| Cue { row: place, weights: vec![1.0] });
    }

    /// The gauges after one step of the last batch, in the units of u and p.
    pub fn read(&self, place: usize, field: &Field) -> Vec<f64> {
        let sums = self.0.combine(&self.0.row(place, field).collect::<Vec<_>>());
        sums.iter().map(|sum| sum.re * field.scale).collect()
    }
}
