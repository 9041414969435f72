//! The updates of the grid's arrays: rows along x, with like rows of a plane taken together.

use std::collections::{BTreeMap, HashMap};

use huygens_engine::{Address, Op};
use huygens_model::vector::unit_along;
use huygens_model::{Boundary, Component};
use num_complex::Complex64;

use super::curls::Rows;
use super::{Cell, Compiler, stage};
use crate::grid::{Site, others, with};
use crate::media::Substance;
use crate::scene::Tracer;

/// A gain with which a value counts for no energy.
const WEIGHTLESS: f32 = 1e30;

impl Compiler<'_> {
    pub(super) fn rows(&mut self, special: &BTreeMap<Site, Cell>) {
        let (scene, grid, mut tracer) = (self.scene, &self.scene.grid, Tracer::new(self.scene));
        let plain = Component::ALL.map(|component| {
            let cell = |(fill, substance): (usize, &Substance)| match (substance, component.is_electric()) {
                (Substance::Pec, true) | (Substance::Pmc, false) => Cell::DEAD,
                (_, true) => self.cell(&scene.medium(fill).electric(unit_along(component.axis()), [0.0; 3]), 1.0),
                (_, false) => self.cell(&scene.medium(fill).magnetic, 1.0),
            };
            scene.substances.iter().enumerate().map(cell).collect::<Vec<_>>()
        });
        let mut known = HashMap::new();
        for z in 0..=grid.axes[2].total() {
            if !self.layout.is_near(z) {
                continue;
            }
            tracer.focus([0.0, 0.0, z.into()], [f64::INFINITY, f64::INFINITY, 1.0]);
            self.fill_spares(z);
            for component in Component::ALL
                .into_iter()
                .filter(|&own| grid.range(own, 2).contains(&z) && !grid.range(own, 0).is_empty())
            {
                let mut rows: Vec<Rows> = Vec::new();
                for y in grid.range(component, 1) {
                    let first = Site::new(component, [grid.range(component, 0).start, y, z]);
                    let mut cells = self.row(first, &mut tracer, &plain[component as usize]);
                    for (site, cell) in special.range(first..first.moved(0, cells.len() as i32)) {
                        cells[(site.index()[0] - first.index()[0]) as usize] = *cell;
                    }
                    self.overlay_row(first, &mut cells, &mut tracer);
                    self.remember(first, &cells, &mut known);
                    match rows.last_mut() {
                        Some(last) if last.1 == cells && last.2 < u16::MAX => last.2 += 1,
                        _ => rows.push((first, cells, 1)),
                    }
                }
                if self.layout.holds(z) {
                    rows.iter().for_each(|(first, cells, lines)| self.ade_rows(*first, cells, *lines));
                    self.update_plane(&rows);
                }
            }
        }
    }

    /// The cells of a row, each with the material at its own place.
    fn row(&mut self, first: Site, tracer: &mut Tracer, plain: &[Cell]) -> Vec<Cell> {
        let (scene, start) = (self.scene, first.position());
        let count = scene.grid.range(first.component, 0).len();
        let mut cells = Vec::with_capacity(count);
        for piece in tracer.line(0, start, [start[0] - 0.25, start[0] + count as f64 - 0.75]) {
            let end = ((piece.to - start[0]).ceil() as usize).clamp(cells.len(), count);
            match scene.open(piece.fill).filter(|open| open.is_graded() && first.component.is_electric()) {
                None => cells.resize(end, plain[piece.fill]),
                Some(open) => {
                    for x in cells.len()..end {
                        let at = scene.grid.meters(with(start, 0, start[0] + x as f64));
                        cells.push(self.cell(&open.electric(unit_along(0), at), 1.0));
                    }
                }
            }
        }
        cells
    }

    fn remember(&mut self, first: Site, cells: &[Cell], known: &mut HashMap<Vec<[u32; 3]>, u32>) {
        let mut last = first.index()[0] - 1;
        let run = |run: &[Cell]| {
            last += run.len() as i32;
            (last, run[0])
        };
        let (runs, layout): (Vec<_>, _) = (cells.chunk_by(|a, b| a == b).map(run).collect(), &mut self.layout);
        let key = runs.iter().map(|(last, cell)| [*last as u32, cell.gain.to_bits(), cell.ade]).collect();
        let pattern = *known.entry(key).or_insert_with(|| {
            layout.patterns.push(runs);
            layout.patterns.len() as u32 - 1
        });
        let row = layout.row(first);
        layout.rows[first.component as usize][row] = pattern;
    }

    /// Fills the spare slots that one plane's updates read beyond a period or a magnetic wall.
    fn fill_spares(&mut self, z: i32) {
        let grid = &self.scene.grid;
        for (axis, own) in grid.axes.iter().enumerate() {
            // The field that is read, the spare index, the index of its readers, and where it is copied from.
            let (last, is_pmc) = (own.total(), own.sides.map(|side| side == Boundary::Pmc));
            let spares = [
                own.is_periodic().then_some((false, -1, 0, last - 1, 1.0)),
                own.is_periodic().then_some((true, last, last - 1, 0, 1.0)),
                is_pmc[0].then_some((false, -1, 0, 0, -1.0)),
                is_pmc[1].then_some((false, last, last, last - 1, -1.0)),
            ];
            for (electric, spare, _, source, factor) in
                spares.into_iter().flatten().filter(|own| axis < 2 || own.2 == z)
            {
                for component in others(axis).map(|along| Component::new(electric, along)) {
                    let ranges = [0, 1].map(|along| if along == axis { 0..1 } else { grid.range(component, along) });
                    let start = [ranges[0].start, ranges[1].start, z];
                    let [at, from] = [spare, source]
                        .map(|index| self.layout.address(Site::new(component, with(start, axis, index))));
                    let (len, lines, turn) = (
                        ranges[0].len() as u32,
                        ranges[1].len() as u16,
                        grid.bloch_phase(Site::new(component, with(start, axis, spare))),
                    );
                    let mut push =
                        |op| self.assembler.push(self.layout.band(z), stage(Component::new(!electric, 0)), op);
                    if turn == Complex64::ONE {
                        push(Op::Copy { at, len, lines, from, factor });
                        continue;
                    }
                    for by in (0..Address::from(lines)).map(|line| line * self.layout.sizes[0] as Address) {
                        push(Op::BlochPhase {
                            at: at + by,
                            len,
                            from: from + by,
                            turn: [turn.re as f32, turn.im as f32],
                        });
                    }
                }
            }
        }
    }

    /// Adds the rows' loss and poles, and counts their energy.
    fn ade_rows(&mut self, first: Site, cells: &[Cell], lines: u16) {
        let grid = &self.scene.grid;
        let is_inner = |site: Site, axis: usize| {
            (2 * grid.axes[axis].inner_cells()[0]..=2 * grid.axes[axis].inner_cells()[1]).contains(&site.doubled(axis))
        };
        let places: Vec<(Cell, bool)> =
            (0..).zip(cells).map(|(x, cell)| (*cell, is_inner(first.moved(0, x), 0))).collect();
        let relaxes = |cell: &Cell| cell.ade != Cell::LOSSLESS && *cell != Cell::MIXED;
        let rows: Vec<Site> = (0..lines).map(|line| first.moved(1, line.into())).collect();
        let weight = |row: Site| (is_inner(row, 1), grid.crowding(row), grid.axes[1].spacing(row.position()[1]));
        for rows in rows.chunk_by(|&a, &b| weight(a) == weight(b)) {
            let counts = is_inner(rows[0], 1) && is_inner(rows[0], 2);
            let gain = |x: usize| cells[x].gain * grid.lightness(rows[0].moved(0, x as i32)) as f32;
            let mut start = 0;
            let kind = |place: &(Cell, bool)| (self.ade_media.kind(place.0.ade), place.1);
            for run in places.chunk_by(|a, b| a == b || kind(a) == kind(b)) {
                if relaxes(&run[0].0) {
                    let slots: Vec<_> =
                        (start..start + run.len()).map(|x| Cell { gain: gain(x), ..cells[x] }).collect();
                    let meters = (counts && run[0].1).then_some(self.layout.meters);
                    let taps: Vec<_> = rows.iter().map(|row| self.layout.tap(row.moved(0, start as i32))).collect();
                    self.ade_media.add(&taps, stage(first.component), &slots, meters, &mut self.assembler);
                }
                start += run.len();
            }
            let is_plain = |x: &usize| places[*x].1 && cells[*x].ade == Cell::LOSSLESS && cells[*x].gain != 0.0;
            if counts && let Some((low, high)) = (0..cells.len()).find(is_plain).zip((0..cells.len()).rfind(is_plain)) {
                let gains: Vec<f32> = (low..=high).map(|x| if is_plain(&x) { gain(x) } else { WEIGHTLESS }).collect();
                let (tap, size) = (self.layout.tap(rows[0].moved(0, low as i32)), (gains.len(), rows.len() as u16));
                let gains = self.assembler.gain(&gains);
                self.layout.meters.count(tap, size, (Cell::LOSSLESS, 0), gains, &mut self.assembler);
            }
        }
    }
}
