//! The rows of a design region under its pattern.

use huygens_fdtd::{Cell, Sample};
use huygens_model::{Material, Medium, Polarization};

use super::Compiler;
use crate::grid::{NODES, Site, shifted};
use crate::substance::Substance;

impl Compiler<'_> {
    pub(super) fn overlay_row(&mut self, first: Site, cells: &mut [Cell]) {
        let (Some((overlay, correction)), scene, grid) = (&mut self.overlay, self.scene, self.grid) else { return };
        let ends = |site: Site, axis: usize| [-0.5, 0.5].map(|end| grid.axes[axis].meters(site.position()[axis] + end));
        let (medium, correction) = (overlay.region.medium.clone(), *correction);
        let constants = overlay.region.range().map(|epsilon| {
            let plain = Material::Medium(Medium { epsilon, variation: None, ..medium.clone() });
            let Substance::Medium(open) = Substance::of(&plain, grid, correction) else {
                unreachable!("it is a medium")
            };
            open.response(first.plane).instant
        });
        if constants[0] == constants[1] || !overlay.reaches(1, ends(first, 1)) {
            return;
        }
        let axis = if first.plane == NODES || grid.polarization == Polarization::Ez { 2 } else { 1 - first.plane };
        for (by, cell) in (0..).zip(cells) {
            let site = Site::new(first.plane, shifted(first.index(), 0, by));
            let (tap, extent) = (self.layout.tap(site), [ends(site, 0), ends(site, 1), [0.0; 2]]);
            let is_bare = &mut |point| scene.material(grid.locate(point)).medium() == Some(&medium);
            overlay.apply(Sample { tap, cell: extent, axis, volume: 1.0, constants }, cell, is_bare);
        }
    }
}
