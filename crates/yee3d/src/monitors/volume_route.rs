//! Cross-sections from integrals over the bodies.
//!
//! A body is the background with a current jω(D − ε·E) in it. The incident wave's work on that current is the
//! extinction, the total field's is the absorption, and its far field is the scattered one.

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft, Snapshot, Tap};
use huygens_model::Component;
use huygens_model::vector::unit_along;
use num_complex::Complex64;

use super::Context;
use super::areas::{Areas, radar};
use super::radiator::{Aperture, Radiator};
use crate::compile::Cell;
use crate::grid::{Site, block};
use crate::setup::volume_budget;

/// Bytes for each edge, and for each of its frequencies.
const EDGE_BYTES: [f64; 2] = [30.0, 8.0];

/// How exactly the phase of the current is known, radians.
const PHASE_UNCERTAINTY: f64 = 1e-3;

/// Edges along x with the same coefficients.
struct Run {
    first: Site,
    len: i32,
    cell: Cell,
}

impl Run {
    fn edges(&self) -> impl Iterator<Item = (Site, Cell)> + Clone {
        (0..self.len).map(|by| (self.first.moved(0, by), self.cell))
    }
}

pub struct Interior {
    /// This rank's edges that differ from the background, images included, by component and row.
    runs: Vec<Run>,
    /// Each edge's stored value, and after a mixed one its flux.
    pub dft: RunningDft,
    aperture: Aperture,
}

impl Interior {
    /// `None` unless the scene is electric media in open, uniform space.
    pub fn new(frequencies: &[f64], Context { setup, layout }: Context, assembler: &mut Assembler) -> Option<Self> {
        let (grid, scene) = (&setup.grid, &setup.scene);
        let is_open = grid.axes.iter().all(|axis| axis.layers[1] > 0 && (axis.mirrored || axis.layers[0] > 0));
        let is_electric =
            scene.media().count() == scene.substances.len() && !scene.is_magnetic() && setup.wiring.segments.is_empty();
        let is_linear = scene.media().all(|open| open.medium.kerr == 0.0);
        (is_open && is_electric && is_linear && !setup.incidences[0].has_layers).then_some(())?;

        let (nodes, mut runs) = (grid.axes.each_ref().map(|axis| axis.unfolded(axis.inner_cells())), Vec::<Run>::new());
        let background = scene.medium(0).electric(unit_along(0), [0.0; 3]);
        let is_background = |cell: Cell| {
            cell != Cell::MIXED
                && (f64::from(cell.gain) / background.gain() - 1.0).abs() < 1e-6
                && (cell.ade == Cell::LOSSLESS) == background.is_lossless()
        };
        let [columns, rows, planes] = nodes.map(|[low, high]| low..high);
        let firsts =
            (0..3).flat_map(|axis| planes.clone().map(move |z| Site::edge(axis, [nodes[0][0], nodes[1][0], z])));
        let is_owned = |first: &Site| grid.fold(*first).is_none_or(|own| layout.owns(own.0.index()[2]));
        let plane = |first: Site| {
            block([columns.clone(), rows.clone(), first.index()[2]..first.index()[2] + 1])
                .map(move |index| Site::new(first.component, index))
        };
        for edge in firsts.filter(is_owned).flat_map(plane) {
            let Some(cell) = grid
                .fold(edge)
                .filter(|own| layout.owns(own.0.index()[2]))
                .map(|own| layout.cell(own.0))
                .filter(|&cell| !is_background(cell))
            else {
                continue;
            };
            match runs.last_mut() {
                Some(last) if last.cell == cell && last.first.moved(0, last.len) == edge => last.len += 1,
                _ => runs.push(Run { first: edge, len: 1, cell }),
            }
        }
        runs.shrink_to_fit();
        let edges = runs.iter().flat_map(Run::edges).map(|own| own.0);
        let (ranks, mut total) = (&layout.slab.ranks, [edges.clone().count() as f64]);
        ranks.sum(&mut total);
        let room = (volume_budget(grid.cells() as f64) / total[0] - EDGE_BYTES[0]) * grid.copies() / EDGE_BYTES[1];
        let count = (room as usize).min(frequencies.len());
        (count > 0 && total[0] > 0.0).then_some(())?;
        let pick = |number: usize| frequencies[(2 * number + 1) * frequencies.len() / (2 * count)];
        let frequencies: Vec<f64> = (0..count).map(pick).collect();

        let stencil_set = |edge: Site| {
            let (home, sign) = grid.fold(edge)?;
            let flux = layout.mixed_place(home).map(|place| Tap { at: layout.mixed.flux + place, ..layout.tap(home) });
            Some([layout.tap(home)].into_iter().chain(flux).map(move |tap| vec![(tap, sign.into())]))
        };
        let mut dft = RunningDft::new(
            &mut edges.clone().filter_map(stencil_set).flatten(),
            &frequencies,
            &setup.sampling,
            assembler,
        );
        dft.is_local = true;
        let furthest = |axis: usize, way: i32| {
            let own = edges.clone().map(|edge| way * edge.index()[axis]).max();
            way * ranks.largest(own.unwrap_or(i32::MIN).into()) as i32
        };
        let bounds = [0, 1, 2].map(|axis| [-1, 1].map(|way| furthest(axis, way)));
        drop(edges);
        Some(Self { aperture: Aperture::new(bounds, setup.highest_wavenumber(&frequencies), grid), runs, dft })
    }

    pub fn areas(&self, snapshot: Snapshot, context: Context) -> Vec<Areas> {
        snapshot.each(&self.dft, |index| self.at(index, snapshot.field, context))
    }

    fn at(&self, index: usize, field: &Field, Context { setup, layout }: Context) -> Areas {
        let (grid, frequency, background) = (&setup.grid, self.dft.frequencies()[index], setup.scene.medium(0));
        let (outside, rate) =
            (background.constants(frequency, grid.time_step)[0], Complex64::new(0.0, grid.rate(frequency)));
        let constants: Vec<_> =
            layout.responses.iter().map(|own| own.at(frequency, grid.time_step) * own.gain()).collect();
        let incident = setup.incidences[0].field(frequency, &setup.scene, layout);
        let (mut values, mut works) = (self.dft.at(index, field).into_iter(), [Complex64::ZERO; 2]);
        let mut current = |(edge, cell): (Site, Cell)| {
            let electric = values.next()?;
            let flux = if cell == Cell::MIXED {
                values.next()?
            } else {
                electric * constants[cell.ade as usize] / f64::from(cell.gain)
            };
            let current = rate * (flux - outside * electric) * grid.volume_share(edge);
            works = [works[0] + current * electric.conj(), works[1] + current * incident(edge).conj()];
            Some((edge, current))
        };
        let part = |component: Component| {
            let edges = self.runs.iter().filter(|run| run.first.component == component).flat_map(Run::edges);
            let own = self.aperture.gather(edges.filter_map(&mut current), None, grid);
            self.aperture.total(component, own, &field.ranks)
        };
        let parts = [Component::Ex, Component::Ey, Component::Ez].map(part).into();
        field.ranks.sum_complex(&mut works);
        let (radiator, intensity) =
            (Radiator::new(parts, &self.aperture, frequency, background, grid), setup.intensity(frequency));
        let [absorption, extinction] = works.map(|work| work * grid.watts(grid.unit_volume()) / intensity);
        Areas {
            frequency,
            scattering: radiator.power() / intensity,
            absorption: absorption.re,
            extinction: extinction.re,
            uncertainty: PHASE_UNCERTAINTY * extinction.im.abs(),
            radar: Some(radar(&radiator, intensity, setup)),
        }
    }
}
