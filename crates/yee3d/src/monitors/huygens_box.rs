//! The six faces of Huygens elements round everything that radiates.

use huygens_engine::Assembler;
use huygens_fdtd::{Field, FluxSurface, Pair};

use super::Context;
use super::radiator::{Aperture, Radiator};
use crate::grid::Site;
use crate::setup::Setup;
use crate::surface::{Patch, Surface};

pub struct HuygensBox {
    /// Forward is out.
    pub faces: FluxSurface,
    patches: Vec<Patch>,
    aperture: Aperture,
}

impl HuygensBox {
    pub fn new(
        surface: Surface,
        frequencies: &[f64],
        Context { setup, layout }: Context,
        assembler: &mut Assembler,
    ) -> Self {
        let (grid, patches) = (&setup.grid, surface.patches(&setup.grid));
        let element = |patch: &Patch, sites: [Site; 2]| layout.element(sites, patch.weight(sites[0], grid));
        let mut elements = patches.iter().flat_map(|patch| patch.pairs().map(move |sites| element(patch, sites)));
        let faces = FluxSurface::new(&mut elements, frequencies, &setup.sampling, assembler);
        drop(elements);
        Self { faces, patches, aperture: Aperture::new(surface.nodes, setup.highest_wavenumber(frequencies), grid) }
    }

    /// By element.
    pub fn sites(&self) -> impl Iterator<Item = [Site; 2]> {
        self.patches.iter().flat_map(Patch::pairs)
    }

    /// The fields at one of the frequencies, and the currents that would make the same field outside the box.
    pub fn at(&self, index: usize, field: &Field, setup: &Setup) -> (Vec<Pair>, Radiator) {
        let (pairs, mut parts, mut first) = (self.faces.pairs(index, field), Vec::new(), 0);
        for patch in &self.patches {
            for own in 0..2 {
                let currents = patch.pairs().zip(&pairs[first..]).map(|(sites, pair)| {
                    (sites[own], pair[1 - own] * (patch.coupling * setup.grid.volume_share(sites[0])))
                });
                parts.extend(self.aperture.gather(currents, Some(patch.normal), &setup.grid));
            }
            first += patch.count();
        }
        let frequency = self.faces.dft.frequencies()[index];
        (pairs, Radiator::new(parts, &self.aperture, frequency, setup.scene.medium(0), &setup.grid))
    }
}
