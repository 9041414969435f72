//! The six faces of Huygens elements round everything that radiates.

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft};
use huygens_model::Point;
use num_complex::Complex64;

use super::Bench;
use super::radiator::{Aperture, Radiator};
use crate::grid::{Grid, Site};
use crate::setup::Setup;
use crate::sources::watts;
use crate::surface::{Patch, Surface};

/// Cells between an open side and the box. It lies outside a plane wave's region.
pub const BOX_INSET: i32 = 1;
/// Cells between a box that is chosen and what it holds.
const CLEARANCE: f64 = 3.0;

/// The nodes along an axis that just clear everything that radiates.
fn hugging(axis: usize, setup: &Setup) -> [i32; 2] {
    let own = &setup.grid.axes[axis];
    let bodies = setup.model.bodies.iter().flat_map(|body| body.solid.bounds()[axis]);
    let meters = bodies.chain(setup.wiring.joints.iter().map(|joint| joint.at[axis])).map(|x| own.coordinate(x));
    let all = meters.chain(setup.dipoles.iter().flat_map(|dipole| &dipole.stencil).map(|own| own.0.position()[axis]));
    let [low, high] =
        all.map(|x| [x; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or(own.inner().map(f64::from));
    [(low - CLEARANCE + 1e-6).floor() as i32, (high + CLEARANCE - 1e-6).ceil() as i32]
}

/// The box of a far-field monitor: the one asked for, or else a small one, since the far field costs with its size.
/// With a plane wave it is always the largest.
pub fn far_field_box(center: Point, size: Option<Point>, setup: &Setup) -> Surface {
    let mut surface = Surface::closed(&setup.grid, BOX_INSET);
    for (axis, (own, nodes)) in
        setup.grid.axes.iter().zip(&mut surface.nodes).enumerate().filter(|_| setup.incidences.is_empty())
    {
        let given =
            size.map(|size| [-0.5, 0.5].map(|end| own.coordinate(center[axis] + end * size[axis]).round() as i32));
        let [low, high] = given.unwrap_or_else(|| hugging(axis, setup));
        // What reaches a wall ends there.
        let [low, high] = [low.max(if own.mirrored { -own.total() } else { 0 }), high.min(own.total())];
        let asked = match own.sides.map(|side| side.is_wall()) {
            [true, _] => [-high.max(-low), high.max(-low)],
            [_, true] => [low, 2 * own.total() - low],
            _ => [low, high],
        };
        *nodes = [asked[0].clamp(nodes[0], nodes[1] - 1), asked[1].clamp(nodes[0] + 1, nodes[1])];
    }
    surface
}

/// Transforms of the pairs of sites across some faces.
pub struct Faces {
    patches: Vec<Patch>,
    pub spectra: RunningDft,
}

impl Faces {
    pub fn new(patches: Vec<Patch>, frequencies: &[f64], bench: Bench, assembler: &mut Assembler) -> Self {
        let mut stencils =
            patches.iter().flat_map(Patch::pairs).flatten().map(|site| Vec::from_iter(bench.layout.stored(site)));
        let spectra = RunningDft::new(&mut stencils, frequencies, &bench.setup.sampling, assembler);
        drop(stencils);
        Self { patches, spectra }
    }

    /// Each patch with its pairs' values.
    pub fn split<'a>(&'a self, mut values: &'a [Complex64]) -> impl Iterator<Item = (&'a Patch, &'a [[Complex64; 2]])> {
        self.patches.iter().map(move |patch| {
            let (own, rest) = values.split_at(2 * patch.count());
            values = rest;
            (patch, own.as_chunks().0)
        })
    }

    /// The power that flows out, W, of whatever `flow` makes of each pair's sites and values in place of E·H*.
    pub fn outflow(
        &self,
        values: &[Complex64],
        grid: &Grid,
        flow: impl Fn([Site; 2], [Complex64; 2]) -> Complex64,
    ) -> f64 {
        let through = |(patch, values): (&Patch, &[[Complex64; 2]])| {
            -patch.coupling * patch.pairs().zip(values).map(|(sites, &own)| flow(sites, own).re).sum::<f64>()
        };
        self.split(values).map(through).sum::<f64>() * watts(grid)
    }
}

pub struct HuygensBox {
    pub faces: Faces,
    aperture: Aperture,
}

impl HuygensBox {
    pub fn new(surface: Surface, frequencies: &[f64], bench: Bench, assembler: &mut Assembler) -> Self {
        let grid = &bench.setup.grid;
        let aperture = Aperture::new(surface.nodes, bench.setup.highest_wavenumber(frequencies), grid);
        Self { faces: Faces::new(surface.patches(grid), frequencies, bench, assembler), aperture }
    }

    /// The pairs' values at one of the frequencies, and the currents that would make the same field outside the box.
    pub fn at(&self, index: usize, field: &Field, setup: &Setup) -> (Vec<Complex64>, Radiator) {
        let (values, mut parts) = (self.faces.spectra.at(index, field), Vec::new());
        for (patch, values) in self.faces.split(&values) {
            for own in 0..2 {
                let currents =
                    patch.pairs().zip(values).map(|(sites, values)| (sites[own], values[1 - own] * patch.coupling));
                parts.extend(self.aperture.gather(currents, Some(patch.normal), &setup.grid));
            }
        }
        let frequency = self.faces.spectra.frequencies()[index];
        (values, Radiator::new(parts, &self.aperture, frequency, setup.scene.medium(0), &setup.grid))
    }
}
