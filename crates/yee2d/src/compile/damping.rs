//! The conductivity of passive layers.

use huygens_fdtd::Damping;

use super::{Compiler, stage};
use crate::grid::{NODES, Site};

impl Compiler<'_> {
    pub(super) fn damping(&mut self) {
        let (grid, damping) = (self.grid, Damping::new(&mut self.assembler));
        for plane in 0..=NODES {
            for row in grid.range(plane, 1) {
                let mut losses = Vec::new();
                for site in grid.range(plane, 0).map(|column| Site::new(plane, [column, row])) {
                    let loss = Self::axes(plane).map(|axis| self.cpml.loss(grid, axis, site.position()[axis])).sum();
                    // A mixed link holds its curl at this stage, and not its field.
                    losses.push(if self.layout.mixed.contains(&site) { 0.0 } else { loss });
                }
                damping.row(self.layout.tap(Site::new(plane, [1, row])), stage(plane), &losses, &mut self.assembler);
            }
        }
    }
}
