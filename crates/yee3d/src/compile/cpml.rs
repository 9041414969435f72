//! The CPML's share of a step.

use std::ops::Range;

use huygens_engine::{Address, Op};
use huygens_fdtd::Damping;
use huygens_model::Component;

use super::{Cell, Compiler, stage};
use crate::grid::{Site, block, others};

impl Compiler<'_> {
    /// Stretches the difference along an axis in like rows, the first of which starts at `first` and is stored at `at`.
    pub(super) fn cpml_rows(&mut self, first: Site, at: Address, axis: usize, cells: &[Cell], lines: u16) {
        let (grid, cpml, count) = (&self.scene.grid, self.layout.cpml, cells.len());
        let layer = |along: usize, by: usize| cpml.at(grid, axis, first.moved(along, by as i32).position()[axis]);
        if axis == 0 {
            let low = (0..count).take_while(|&x| layer(0, x).is_some()).count();
            let high = (low..count).rev().take_while(|&x| layer(0, x).is_some()).count();
            // Whole vectors are quicker than a few cells less.
            let [low, high] =
                if low + high + 6 <= count { [low, high].map(|len| len.next_multiple_of(4)) } else { [low, high] };
            for part in [0..low, count - high..count] {
                let factors: Vec<_> = part.clone().map(|x| layer(0, x).unwrap_or_default()).collect();
                self.cpml((first, at), axis, (cells, part), &factors, lines);
            }
        } else {
            let (rows, each) = if axis == 1 { (lines, 1) } else { (1, lines) };
            for (row, factors) in (0..rows).filter_map(|row| Some((row, layer(1, row.into())?))) {
                let start = (first.moved(1, row.into()), at + Address::from(row) * self.layout.sizes[0] as Address);
                self.cpml(start, axis, (cells, 0..count), &vec![factors; count], each);
            }
        }
    }

    /// The conductivity of passive layers. Edges whose value comes from branches go without.
    pub(super) fn damping(&mut self) {
        let (grid, layout, damping) = (&self.scene.grid, &self.layout, Damping::new(&mut self.assembler));
        for component in Component::ALL {
            let [xs, ys, zs] = [0, 1, 2].map(|axis| grid.range(component, axis));
            for index in block([xs.start..xs.start + 1, ys, zs]).filter(|index| layout.holds(index[2])) {
                let first = Site::new(component, index);
                let loss = |site: Site| {
                    let each = others(component.axis()).map(|axis| layout.cpml.loss(grid, axis, site.position()[axis]));
                    if layout.cell(site) == Cell::MIXED { 0.0 } else { each[0] + each[1] }
                };
                let losses: Vec<f64> = (0..xs.len() as i32).map(|x| loss(first.moved(0, x))).collect();
                damping.row(layout.tap(first), stage(component), &losses, &mut self.assembler);
            }
        }
    }

    fn cpml(
        &mut self,
        (first, at): (Site, Address),
        axis: usize,
        (cells, part): (&[Cell], Range<usize>),
        factors: &[[f32; 2]],
        lines: u16,
    ) {
        let start = first.moved(0, part.start as i32);
        let drive = |(x, own): (usize, &[f32; 2])| {
            cells[part.start + x].gain * own[1] * if axis == 0 { self.layout.row_scale(start, x) } else { 1.0 }
        };
        let drives: Vec<f32> = factors.iter().enumerate().map(drive).collect();
        if drives.iter().any(|&drive| drive != 0.0) {
            let op = Op::Cpml {
                at: at + part.start as Address,
                len: part.len() as u32,
                lines,
                memory: self.assembler.cpml_memory(at + part.start as Address, part.len(), lines),
                decay: self.assembler.gain(&factors.iter().map(|own| own[0]).collect::<Vec<_>>()),
                drive: self.assembler.gain(&drives),
                difference: self.layout.difference(start, axis),
            };
            self.assembler.push(self.layout.band(first.index()[2]), stage(first.component), op);
        }
    }
}
