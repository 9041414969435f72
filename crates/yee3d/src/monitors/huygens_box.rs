//! The six faces of Huygens elements round everything that radiates.

use huygens_engine::Assembler;
use huygens_fdtd::{Field, FluxSurface, Pair, Sensitivity};
use huygens_model::Point;
use huygens_model::constants::ETA_0;
use num_complex::Complex64;

use super::Context;
use super::layered_radiator::LayeredRadiator;
use super::radiator::{Aperture, Radiator};
use crate::grid::Site;
use crate::setup::Setup;
use crate::surface::{Patch, Surface};

pub struct HuygensBox {
    /// Forward is out.
    pub faces: FluxSurface,
    surface: Surface,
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
        let aperture = Aperture::new(surface.nodes, setup.highest_wavenumber(frequencies), grid);
        Self { faces, surface, patches, aperture }
    }

    /// By element.
    pub fn sites(&self) -> impl Iterator<Item = [Site; 2]> {
        self.patches.iter().flat_map(Patch::pairs)
    }

    /// The currents at one of the frequencies that would make the same field in the layers outside the box.
    pub fn among_layers(&self, index: usize, field: &Field, Context { setup, layout }: Context) -> LayeredRadiator {
        let (grid, frequency) = (&setup.grid, self.faces.dft.frequencies()[index]);
        let aperture = Aperture::new(self.surface.nodes, setup.outer_wavenumber(frequency), grid).flattened();
        let (mut pairs, mut stacks) = (self.faces.pairs(index, field).into_iter(), Vec::new());
        for patch in &self.patches {
            let elements = Vec::from_iter(patch.pairs().zip(pairs.by_ref()));
            for own in 0..2 {
                let current = |(sites, pair): &([Site; 2], Pair)| {
                    (sites[own], pair[1 - own] * (-2.0 * ETA_0 * patch.weight(sites[0], grid)))
                };
                let plane = |plane: &[([Site; 2], Pair)]| {
                    Some((plane[0].0[own], aperture.gather(plane.iter().map(current), Some(patch.normal), grid)?))
                };
                let planes = elements.chunk_by(|a, b| a.0[0].index()[2] == b.0[0].index()[2]);
                stacks.push(Vec::from_iter(planes.filter_map(plane)));
            }
        }
        LayeredRadiator::new(stacks, &aperture, &self.surface, frequency, layout)
    }

    /// The directivity towards a unit vector at one of the frequencies, with its derivative by the field.
    pub fn directivity(&self, direction: Point, index: usize, field: &Field, setup: &Setup) -> Sensitivity {
        let (pairs, radiator) = self.at(index, field, setup);
        let (value, parts) = radiator.directivity_slopes(direction);
        let (mut weights, mut first) = (vec![[Complex64::ZERO; 2]; pairs.len()], 0);
        for (patch, parts) in self.patches.iter().filter(|own| own.count() > 0).zip(parts.chunks(2)) {
            for (sites, weights) in patch.pairs().zip(&mut weights[first..]) {
                let factor = patch.coupling * setup.grid.volume_share(sites[0]);
                *weights = [1, 0].map(|own| self.aperture.interpolate(&parts[own], sites[own]) * factor);
            }
            first += patch.count();
        }
        Sensitivity::of(value, &self.faces.dft, weights.as_flattened(), field)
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
