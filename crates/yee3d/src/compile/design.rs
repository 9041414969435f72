//! The rows of a design region under its pattern.

use huygens_fdtd::{Cell, Sample};

use super::Compiler;
use crate::grid::Site;
use crate::scene::Tracer;

impl Compiler<'_> {
    pub(super) fn overlay_row(&mut self, first: Site, cells: &mut [Cell], tracer: &mut Tracer) {
        let (Some(overlay), scene, grid) = (&mut self.overlay, self.scene, &self.scene.grid) else { return };
        let ends = |site: Site, axis: usize| [-0.5, 0.5].map(|end| grid.axes[axis].meters(site.position()[axis] + end));
        if !first.component.is_electric() || !(1..3).all(|axis| overlay.reaches(axis, ends(first, axis))) {
            return;
        }
        let is_own = |fill: &usize| scene.open(*fill).is_some_and(|open| open.medium == overlay.region.medium);
        let Some(fill) = (0..scene.substances.len()).find(is_own) else { return };
        let constants = overlay.region.range().map(|epsilon| scene.medium(fill).instant(epsilon));
        for (by, cell) in (0..).zip(cells) {
            let (site, axis) = (first.moved(0, by), first.component.axis());
            let (tap, volume) = (self.layout.tap(site), 1.0 / grid.lightness(site));
            let sample = Sample { tap, cell: [0, 1, 2].map(|axis| ends(site, axis)), axis, volume, constants };
            overlay.apply(sample, cell, &mut |point| tracer.fill(grid.locate(point)) == fill);
        }
    }
}
