//! What a periodic structure reflects and transmits.

use std::f64::consts::TAU;

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft, Watch};
use huygens_model::Boundary;
use huygens_model::constants::LIGHT_SPEED;
use num_complex::Complex64;

use super::huygens_box::{BOX_INSET, Faces};
use super::{Bench, Moment, Reading, Watcher};
use crate::grid::{Site, others, with};
use crate::scene::Tracer;
use crate::setup::Setup;
use crate::surface::{Patch, Surface};

/// The axis across the structure, and the planes before and behind it. There is none behind it on a wall.
pub fn planes(setup: &Setup) -> (usize, [Option<Surface>; 2]) {
    let (grid, incidence) = (&setup.grid, &setup.incidences[0]);
    let normal = incidence.sole_axis.expect("the set-up refuses this monitor otherwise");
    let (entrance, [low, high]) = (usize::from(incidence.wave.direction[normal] < 0.0), grid.axes[normal].inner());
    let plane = |side: usize| {
        let nodes =
            with(grid.axes.each_ref().map(|axis| [0, axis.total()]), normal, [low + BOX_INSET, high - BOX_INSET]);
        let faces = with([[false; 2]; 3], normal, [side == 0, side == 1]);
        (grid.axes[normal].sides[side] == Boundary::Pml).then_some(Surface { nodes, faces })
    };
    (normal, [plane(entrance), plane(1 - entrance)])
}

pub struct Film {
    normal: usize,
    sides: Vec<(Surface, Faces)>,
}

impl Film {
    pub fn new(frequencies: &[f64], bench: Bench, assembler: &mut Assembler) -> Self {
        let (normal, planes) = planes(bench.setup);
        let side =
            |plane: Surface| (plane, Faces::new(plane.patches(&bench.setup.grid), frequencies, bench, assembler));
        Self { normal, sides: planes.into_iter().flatten().map(side).collect() }
    }

    /// Whether only the undiffracted wave can travel beyond a plane.
    fn has_one_order(&self, plane: &Surface, frequency: f64, setup: &Setup) -> bool {
        let (grid, scene, side) = (&setup.grid, &setup.scene, usize::from(plane.faces[self.normal][1]));
        let is_beyond = |bounds: [f64; 2]| {
            let [low, high] =
                bounds.map(|end| grid.axes[self.normal].coordinate(end) - f64::from(plane.nodes[self.normal][side]));
            if side == 0 { low < 1.0 } else { high > -1.0 }
        };
        let bodies = setup.model.bodies.iter().filter(|body| is_beyond(body.solid.bounds()[self.normal]));
        let is_uniform = bodies.into_iter().all(|body| crate::wave::is_layer(body, self.normal, &setup.model));
        let medium = &scene
            .medium(Tracer::new(scene).fill(with([0.25; 3], self.normal, plane.nodes[self.normal][side].into())))
            .medium;
        let period = |axis: usize| {
            setup.model.domain.size[axis] * if setup.model.domain.boundaries[axis][0].is_wall() { 2.0 } else { 1.0 }
        };
        let index = medium.complex_index(frequency);
        is_uniform
            && index.im > -1e-6
            && others(self.normal)
                .iter()
                .all(|&axis| period(axis) * index.re * frequency / LIGHT_SPEED + grid.bloch[axis].abs() / TAU < 0.98)
    }

    fn at(&self, index: usize, field: &Field, Bench { setup, layout, .. }: Bench) -> [f64; 2] {
        let (grid, frequency) = (&setup.grid, self.sides[0].1.spectra.frequencies()[index]);
        // Sites on the rim are shared with the next period, or with the image in a wall.
        let share = |site: Site| {
            let on_rim = |&axis: &usize| [0, 2 * grid.axes[axis].total()].contains(&site.doubled(axis));
            1.0 / f64::from(1 << others(self.normal).iter().filter(|axis| on_rim(axis)).count())
        };
        let unturned = |site: Site| {
            Complex64::cis(
                -(0..3)
                    .map(|axis| grid.bloch[axis] * site.position()[axis] / f64::from(grid.axes[axis].total()))
                    .sum::<f64>(),
            )
        };
        let area: f64 = others(self.normal).iter().map(|&axis| f64::from(grid.axes[axis].total())).product();
        let power = |(plane, faces): &(Surface, Faces)| {
            let (values, has_one_order) = (faces.spectra.at(index, field), self.has_one_order(plane, frequency, setup));
            let through = |(patch, values): (&Patch, &[[Complex64; 2]])| {
                let pairs = || patch.pairs().zip(values).map(|(sites, own)| (share(sites[0]), sites, own));
                let sum = |own: usize| {
                    pairs().map(|(share, sites, values)| values[own] * share * unturned(sites[own])).sum::<Complex64>()
                };
                // The mean field leaves out what the absorber takes from the orders that do not travel. Between walls
                // a component that is odd about them has no mean.
                let is_even = || {
                    patch.pairs().next().is_some_and(|[e, _]| {
                        others(self.normal).iter().all(|&axis| {
                            let own = &grid.axes[axis];
                            own.is_periodic() || (own.sides[0] == Boundary::Pec) == (e.component.axis() == axis)
                        })
                    })
                };
                -patch.coupling
                    * match has_one_order {
                        true if is_even() => (sum(0) * sum(1).conj()).re / area,
                        true => 0.0,
                        false => pairs().map(|(share, _, [e, h])| share * (e * h.conj()).re).sum(),
                    }
            };
            faces.split(&values).map(through).sum::<f64>()
        };
        let incident = setup.incidences[0].field(frequency, &setup.scene, layout);
        let brought = |patch: &Patch| {
            patch.coupling * patch.pairs().map(|[e, h]| share(e) * (incident(e) * incident(h).conj()).re).sum::<f64>()
        };
        let brought: f64 = self.sides[0].0.patches(grid).iter().map(brought).sum();
        [0, 1].map(|side| self.sides.get(side).map_or(0.0, |own| (power(own) / brought).max(0.0)))
    }
}

impl Watch for Film {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        self.sides.iter_mut().map(|side| &mut side.1.spectra).collect()
    }
}

impl Watcher for Film {
    fn reading(&self, moment: Moment, bench: Bench) -> Reading {
        Reading::Film(moment.each(&self.sides[0].1.spectra, |index| self.at(index, moment.field, bench)))
    }
}
