//! The updates of the grid's arrays: rows cut into runs of one material.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use huygens_model::geometry::Fill;

use super::curls::Block;
use super::{COLLECTING, Cell, Compiler, stage};
use crate::grid::{NODES, Plane, Site, oriented, shifted};
use crate::substance::Substance;
use huygens_engine::{Address, Difference, Op};
use huygens_fdtd::Tap;

/// Shorter runs are joined into one that loads a gain for each cell.
const MIN_RUN: usize = 24;
/// The same for loss and poles, whose runs cost more to begin.
const MIN_LOSSY_RUN: usize = 128;

/// The stretches of a row that are not all dead.
fn stretches(cells: &[Cell]) -> Vec<Range<usize>> {
    let mut found = huygens_fdtd::stretches(cells, MIN_RUN);
    found.retain(|stretch| cells[stretch.clone()].iter().any(|cell| cell.gain != 0.0));
    found
}

/// Like rows of a band, which are taken together.
struct Rows {
    first: Site,
    cells: Vec<Cell>,
    lines: u16,
}

impl Compiler<'_> {
    pub(super) fn rows(&mut self, special: &BTreeMap<Site, Cell>) {
        let (scene, grid) = (self.scene, self.grid);
        let plain = [0, 1, NODES].map(|plane| {
            let cell = |substance: &Substance| match substance {
                Substance::Medium(open) => self.cell(open.response(plane), 1.0),
                _ => Cell::DEAD,
            };
            scene.substances().iter().map(cell).collect::<Vec<_>>()
        });
        let held: Vec<i32> = grid.range(1, 1).filter(|&row| self.layout.slab.holds(grid.band(row))).collect();
        for rows in held.chunk_by(|&a, &b| grid.band(a) == grid.band(b)) {
            let mut planes = Vec::new();
            for (plane, plain) in plain.iter().enumerate() {
                planes.push(self.like_rows(rows, plane, plain, special));
            }
            let blocks = planes.iter().flatten().flat_map(|rows| self.blocks(rows)).collect();
            self.curls(blocks);
            for Rows { first, cells, lines } in planes.into_iter().flatten() {
                self.count_rows(first, &cells, lines);
                self.cpml_rows(first, &cells, 0, lines);
                for line in 0..lines {
                    self.cpml_rows(Site::new(first.plane, shifted(first.index(), 1, line.into())), &cells, 1, 1);
                }
            }
        }
    }

    /// A plane's part of some rows, with what must come before their curls added to the step. `plain` is by fill.
    fn like_rows(&mut self, rows: &[i32], plane: Plane, plain: &[Cell], special: &BTreeMap<Site, Cell>) -> Vec<Rows> {
        let (scene, grid, mut alike) = (self.scene, self.grid, Vec::<Rows>::new());
        for &row in rows.iter().filter(|row| grid.range(plane, 1).contains(row)) {
            let [first, last] = [1, *grid.range(plane, 0).end()].map(|column| Site::new(plane, [column, row]));
            let fills = scene.row(first.position(), last.index()[0] as usize);
            let mut cells: Vec<Cell> = fills.iter().map(|&fill| plain[fill as usize]).collect();
            if scene.open().any(|open| open.is_graded()) {
                self.grade_row(first, &fills, &mut cells);
            }
            special.range(first..=last).for_each(|(site, cell)| cells[site.index()[0] as usize - 1] = *cell);
            if huygens_model::has_all_solvers() {
                self.overlay_row(first, &mut cells);
            }
            self.wrap_row(plane, row);
            self.ade_row(first, &cells);
            match alike.last_mut() {
                Some(last) if last.cells == cells => last.lines += 1,
                _ => alike.push(Rows { first, cells, lines: 1 }),
            }
        }
        alike
    }

    fn grade_row(&mut self, first: Site, fills: &[Fill], cells: &mut [Cell]) {
        let [start, y] = first.position();
        for (offset, (&fill, cell)) in fills.iter().zip(cells).enumerate() {
            if let Some(Cow::Owned(local)) = self.scene.medium(fill, [start + offset as f64, y]) {
                *cell = self.cell(local.response(first.plane), 1.0);
            }
        }
    }

    /// The difference along `axis` of the field that drives `site`.
    pub(super) fn difference(&self, site: Site, axis: usize) -> Difference {
        let (plane, by) = if site.plane == NODES { (axis, 1) } else { (NODES, 0) };
        let [plus, minus] =
            [by, by - 1].map(|by| self.layout.address(Site::new(plane, shifted(site.index(), axis, by))));
        Difference { plus, minus, scale: self.grid.courant(axis, site.position()[axis]) as f32 }
    }

    pub(super) fn axes(plane: Plane) -> Range<usize> {
        if plane == NODES { 0..2 } else { plane..plane + 1 }
    }

    /// Fills the spare slots that a row reads beyond a periodic side.
    fn wrap_row(&mut self, plane: Plane, row: i32) {
        let grid = self.grid;
        for axis in Self::axes(plane).filter(|&axis| grid.axes[axis].is_periodic()) {
            let count = grid.axes[axis].nodes();
            let (read, reader, beyond) = if plane == NODES { (axis, count, count + 1) } else { (NODES, 1, 0) };
            if axis == 0 || row == reader {
                let spare = oriented(axis, beyond, if axis == 0 { row } else { 1 });
                let (home, turn) = grid.wrap(spare);
                let [at, from] = [spare, home].map(|index| self.layout.address(Site::new(read, index)));
                let len = if axis == 0 { 1 } else { grid.axes[0].nodes() as u32 };
                let op = Op::BlochPhase { at, len, from, turn: [turn.re as f32, turn.im as f32] };
                self.assembler.push(grid.band(row), stage(plane), op);
            }
        }
    }

    fn ade_row(&mut self, first: Site, cells: &[Cell]) {
        let (plane, row) = (first.plane, first.index()[1]);
        let (band, origin) = (self.grid.band(row), self.layout.address(first));
        let inner = self.grid.inner_range(plane, 0);
        let (left, right) = (*inner.start() as usize - 1, *inner.end() as usize);
        let in_domain = self.grid.inner_range(plane, 1).contains(&row);
        for (part, counts) in [(0..left, false), (left..right, in_domain), (right..cells.len(), false)] {
            let mut at = origin + part.start as Address;
            let kind = |cell: &Cell| self.ade_media.kind(cell.ade);
            let is_alike = |a: &Cell, b: &Cell| a.ade == b.ade || kind(a) == kind(b);
            for run in cells[part].chunk_by(is_alike).collect::<Vec<_>>() {
                if run[0] == COLLECTING {
                    self.assembler.push(band, stage(plane), Op::Clear { at, len: run.len() as u32 });
                } else if run[0].ade != Cell::LOSSLESS {
                    for stretch in huygens_fdtd::stretches(run, MIN_LOSSY_RUN) {
                        let tap = Tap { at: at + stretch.start as Address, ..self.layout.tap(first) };
                        self.update_ade(tap, stage(plane), &run[stretch], counts);
                    }
                }
                at += run.len() as Address;
            }
        }
    }

    /// Counts the lossless cells of the domain in the energy.
    fn count_rows(&mut self, first: Site, cells: &[Cell], lines: u16) {
        let (plane, row) = (first.plane, first.index()[1]);
        let [columns, rows] = [0, 1].map(|axis| self.grid.inner_range(plane, axis));
        let (low, high) = (row.max(*rows.start()), (row + i32::from(lines)).min(rows.end() + 1));
        if low >= high {
            return;
        }
        let mut at = self.layout.address(Site::new(plane, [*columns.start(), low]));
        let inner = &cells[*columns.start() as usize - 1..*columns.end() as usize];
        for run in inner.chunk_by(|a, b| a.ade == b.ade) {
            for stretch in if run[0].ade == Cell::LOSSLESS { stretches(run) } else { Vec::new() } {
                let tap = Tap { at: at + stretch.start as Address, ..self.layout.tap(first) };
                self.count_energy(tap, &run[stretch], (high - low) as u16);
            }
            at += run.len() as Address;
        }
    }

    /// The live parts of like rows, which the layout is told of.
    fn blocks(&mut self, Rows { first, cells, lines }: &Rows) -> Vec<Block> {
        let (plane, row) = (first.plane, first.index()[1]);
        let block = |stretch: Range<usize>| {
            let columns = stretch.start as i32 + 1..stretch.end as i32 + 1;
            let gain = self.assembler.gain(&cells[stretch].iter().map(|cell| cell.gain).collect::<Vec<_>>());
            for runs in &mut self.layout.runs[plane][row as usize..][..usize::from(*lines)] {
                runs.push((columns.clone(), gain));
            }
            Block { plane, area: [[columns.start, columns.end], [row, row + i32::from(*lines)]], gain }
        };
        stretches(cells).into_iter().map(block).collect()
    }

    fn cpml_rows(&mut self, first: Site, cells: &[Cell], axis: usize, lines: u16) {
        let (grid, plane, row) = (self.grid, first.plane, first.index()[1]);
        let (site, inner) = (|offset: usize| Site::new(plane, [offset as i32 + 1, row]), grid.inner_range(plane, 0));
        let parts = match axis {
            _ if !Self::axes(plane).contains(&axis) => Vec::new(),
            0 => vec![0..*inner.start() as usize - 1, *inner.end() as usize..cells.len()],
            _ => Vec::from_iter((!grid.inner_range(plane, 1).contains(&row)).then_some(0..cells.len())),
        };
        for part in parts {
            let live = |offset: &usize| cells[*offset].gain != 0.0;
            let Some((start, last)) = part.clone().find(live).zip(part.rev().find(live)) else { continue };
            let places: Vec<_> = (start..=last).map(|offset| (site(offset).position()[axis], cells[offset])).collect();
            let target = (grid.band(row), plane, self.layout.address(site(start)));
            self.cpml(target, axis, self.difference(site(start), axis), &places, lines);
        }
    }

    /// Stretches a difference along `axis` for values at the given coordinates, if they are in the CPML.
    pub(super) fn cpml(
        &mut self,
        (band, plane, at): (usize, Plane, Address),
        axis: usize,
        difference: Difference,
        places: &[(f64, Cell)],
        lines: u16,
    ) {
        let (mut decays, mut drives) = (Vec::new(), Vec::new());
        for run in places.chunk_by(|a, b| a.0 == b.0) {
            let [decay, drive] = self.cpml.at(self.grid, axis, run[0].0).unwrap_or([0.0; 2]);
            decays.extend(run.iter().map(|_| decay));
            drives.extend(run.iter().map(|place| drive * place.1.gain));
        }
        if drives.iter().any(|&drive| drive != 0.0) {
            let (decay, drive) = (self.assembler.gain(&decays), self.assembler.gain(&drives));
            let (len, memory) = (places.len() as u32, self.assembler.cpml_memory(at, places.len(), lines));
            self.assembler.push(band, stage(plane), Op::Cpml { at, len, lines, memory, decay, drive, difference });
        }
    }
}
