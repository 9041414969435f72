//! Turns sparse sums into the quickest operations that give them.

use super::Assembler;
use crate::op::{Address, Channel, ELL_ROWS, Op, Stage, Term};

/// Sums that repeat this often along a row are done with vectors.
const MIN_BLEND: usize = 8;

/// A slot and the terms of its sum.
type Row<'a> = (Address, &'a [Term]);

/// Where sums go, whether they are added, and their gate.
type Target = (usize, Stage, bool, Option<Channel>);

/// The rows in the order of a key. Sorting plain numbers keeps the Wasm module small.
fn sorted<'a>(rows: &[Row<'a>], key: fn(&Row) -> u32) -> Vec<Row<'a>> {
    let mut keys: Vec<u64> = (0..).zip(rows).map(|(place, row)| u64::from(key(row)) << 32 | place).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| rows[key as u32 as usize]).collect()
}

impl Assembler {
    /// Sets, or adds to, each slot from `at` the sum of its row of terms. No row may read what another one writes.
    pub fn sums(&mut self, band: usize, stage: Stage, at: Address, rows: &[Vec<Term>], add: bool) {
        self.independent_sums(
            &(at..).zip(rows.iter().map(Vec::as_slice)).collect::<Vec<_>>(),
            (band, stage, add, None),
        );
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
        let mut left = sorted(&rows, |row| row.0);
        let is_target = |term: &Term| left.binary_search_by_key(&term.from, |row| row.0).is_ok();
        if rows.iter().any(|row| row.1.iter().any(is_target)) {
            return self.sequential_sums(&rows, (band, stage, add, gate));
        }
        // Rows with one target take turns.
        while !left.is_empty() {
            let same = || left.chunk_by(|a, b| a.0 == b.0);
            self.independent_sums(&same().map(|rows| rows[0]).collect::<Vec<_>>(), (band, stage, add, gate));
            left = same().flat_map(|rows| &rows[1..]).copied().collect();
        }
    }

    /// For rows whose order does not matter.
    fn independent_sums(&mut self, rows: &[Row], target @ (band, stage, add, gate): Target) {
        if !self.slab.holds(band) {
            return;
        }
        let follows = |a: &Row, b: &Row| {
            (a.0 + 1, a.1.len()) == (b.0, b.1.len())
                && a.1.iter().zip(b.1).all(|(a, b)| a.from + 1 == b.from && a.weight == b.weight)
        };
        let mut rest = Vec::new();
        for run in rows.chunk_by(follows) {
            if run.len() < MIN_BLEND || gate.is_some() {
                rest.extend(run);
                continue;
            }
            let ((at, row), terms) = (run[0], self.code.terms.len() as u32);
            self.code.terms.extend(row);
            self.push(band, stage, Op::Stencil { at, len: run.len() as u32, terms, count: row.len() as u32, add });
        }
        let mut few = Vec::new();
        for alike in sorted(&rest, |row| row.1.len() as u32).chunk_by(|a, b| a.1.len() == b.1.len()) {
            if alike.len() < ELL_ROWS { few.extend(alike) } else { self.ell_sums(alike, target) }
        }
        self.sequential_sums(&few, target);
    }

    /// For rows of one length. The last fills the spare lanes, which all store the same.
    fn ell_sums(&mut self, rows: &[Row], (band, stage, add, gate): Target) {
        let (list, weights, count) = (self.list([]), self.table([]), rows[0].1.len());
        for group in rows.chunks(ELL_ROWS) {
            let lanes: [Row; ELL_ROWS] = std::array::from_fn(|lane| group[lane.min(group.len() - 1)]);
            self.code.indices.extend(lanes.map(|row| row.0));
            for term in (0..count).flat_map(|term| lanes.map(|row| row.1[term])) {
                self.code.indices.push(term.from);
                self.code.constants.push(term.weight);
            }
        }
        let groups = rows.len().div_ceil(ELL_ROWS) as u32;
        self.push(band, stage, Op::Ell { list, groups, count: count as u32, weights, add, gate });
    }

    fn sequential_sums(&mut self, rows: &[Row], (band, stage, add, gate): Target) {
        if rows.is_empty() || !self.slab.holds(band) {
            return;
        }
        let (list, len) = (self.list(rows.iter().map(|row| row.0)), rows.len() as u32);
        let offsets = self.list([self.code.terms.len() as u32]);
        for row in rows {
            self.code.terms.extend(row.1);
            self.code.indices.push(self.code.terms.len() as u32);
        }
        self.push(band, stage, Op::Csr { list, len, rows: offsets, add, gate });
    }
}
