//! The curls of one component in one plane, in as few operations as give them.

use huygens_engine::{Gain, LineFactors, Op};
use huygens_fdtd::stretches;

use super::{Cell, Compiler, stage};
use crate::grid::{Site, others};

/// Shorter runs are joined into one that loads a gain for each cell.
const MIN_RUN: usize = 96;

/// Rows with the same cells, one after the other along y: the first site, the cells, and the count.
pub type Rows = (Site, Vec<Cell>, u16);

impl Compiler<'_> {
    /// Adds the rows' curls and their CPML.
    pub(super) fn update_plane(&mut self, all: &[Rows]) {
        let Some(axes) = all.first().map(|rows| others(rows.0.component.axis())) else { return };
        all.iter().for_each(|rows| self.curls(rows));
        // The layers along x see only the ends of a row, which most rows have alike.
        let along = &self.scene.grid.axes[0];
        let depth = (along.layers[0].max(along.layers[1]) as usize + 1).next_multiple_of(4);
        let ends = |cells: &[Cell]| {
            Vec::from_iter(cells.iter().take(depth).chain(cells.iter().rev().take(depth)).map(|cell| cell.gain))
        };
        for axis in axes {
            for same in all.chunk_by(|a, b| axis == 0 && ends(&a.1) == ends(&b.1)) {
                if self.fused_axis(&same[0]) == Some(axis) {
                    continue;
                }
                let ((first, cells, _), count) = (&same[0], same.iter().map(|rows| i32::from(rows.2)).sum());
                for done in (0..count).step_by(u16::MAX.into()) {
                    let (first, lines) = (first.moved(1, done), (count - done).min(u16::MAX.into()) as u16);
                    self.cpml_rows(first, self.layout.address(first), axis, cells, lines);
                }
            }
        }
    }

    /// Where a layer takes in a whole row of one medium, one pass does its curl and that layer's CPML.
    fn fused_axis(&self, (first, cells, _): &Rows) -> Option<usize> {
        let is_even = cells[0].gain != 0.0 && cells.iter().all(|cell| cell.gain == cells[0].gain);
        let is_in = |axis: usize| axis == 1 || self.layer(*first, axis).is_some();
        [2, 1].into_iter().find(|&axis| is_even && axis != first.component.axis() && is_in(axis))
    }

    fn layer(&self, site: Site, axis: usize) -> Option<[f32; 2]> {
        self.layout.cpml.at(&self.scene.grid, axis, site.position()[axis])
    }

    fn curls(&mut self, rows @ (first, cells, lines): &Rows) {
        let fused = self.fused_axis(rows);
        let layer = |row: Site| (row, fused.filter(|&axis| self.layer(row, axis).is_some()));
        let rows = Vec::from_iter((0..*lines).map(|line| layer(first.moved(1, line.into()))));
        for rows in rows.chunk_by(|a, b| a.1 == b.1) {
            let ((first, fused), lines) = (rows[0], rows.len() as u16);
            match fused {
                Some(_) => self.curl_by_line(first, &vec![cells[0].gain; cells.len()], lines, fused),
                None => self.plain_curls(first, cells, lines),
            }
        }
    }

    fn plain_curls(&mut self, first: Site, cells: &[Cell], lines: u16) {
        // A mixed edge is overwritten later, so it takes whichever gain keeps the run whole.
        let mut last = cells.iter().find(|cell| **cell != Cell::MIXED).map_or(0.0, |cell| cell.gain);
        let gain = |cell: &Cell| {
            last = if *cell == Cell::MIXED { last } else { cell.gain };
            last
        };
        let (gains, axes) = (Vec::from_iter(cells.iter().map(gain)), others(first.component.axis()));
        let is_graded = axes.into_iter().any(|axis| axis < 2 && self.scene.grid.axes[axis].is_graded());
        for stretch in stretches(&gains, MIN_RUN) {
            let (site, gains) = (first.moved(0, stretch.start as i32), &gains[stretch]);
            if gains.iter().all(|&gain| gain == 0.0) {
                continue;
            }
            if is_graded {
                self.curl_by_line(site, gains, lines, None);
                continue;
            }
            let [first, second] = axes.map(|axis| self.layout.difference(site, axis));
            let (at, len, gain) = (self.layout.address(site), gains.len() as u32, self.assembler.gain(gains));
            let op = Op::Curl { at, len, lines, gain, first, second: Some(second) };
            self.assembler.push(self.layout.band(site.index()[2]), stage(site.component), op);
        }
    }

    /// For rows whose spacing or whose CPML's factors differ. With `fused` the gains must be equal.
    fn curl_by_line(&mut self, first: Site, gains: &[f32], lines: u16, fused: Option<usize>) {
        let own = first.component.axis();
        let axes = fused.map_or(others(own), |axis| [axis, 3 - axis - own]);
        let common = if gains.iter().all(|&gain| gain == gains[0]) { gains[0] } else { 1.0 };
        let factors = |row: Site| LineFactors {
            scales: axes.map(|axis| self.layout.difference(row, axis).scale * common),
            layer: fused.and_then(|axis| self.layer(row, axis)).unwrap_or_default(),
        };
        let factors = Vec::from_iter((0..lines).map(|line| factors(first.moved(1, line.into()))));
        let (at, factors) = (self.layout.address(first), self.assembler.line_factors(factors));
        let along_row = |axis: usize| -> Gain {
            let scale = |x: usize| if axis == 0 { self.layout.row_scale(first, x) } else { 1.0 };
            self.assembler
                .shared_gain(&Vec::from_iter(gains.iter().enumerate().map(|(x, gain)| gain / common * scale(x))))
        };
        let op = Op::CurlByLine {
            at,
            len: gains.len() as u32,
            lines,
            gains: axes.map(along_row),
            memory: fused.map(|_| self.assembler.cpml_memory(at, gains.len(), lines)),
            of: axes.map(|axis| self.layout.difference(first, axis)).map(|own| [own.plus, own.minus]),
            factors,
        };
        self.assembler.push(self.layout.band(first.index()[2]), stage(first.component), op);
    }
}
