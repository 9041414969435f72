//! The steady-state field over the domain.

use huygens_model::Component;
use num_complex::Complex64;

use super::{Reading, Watcher};
use crate::compile::{Layout, Measure, spectra};
use crate::field::Field;
use crate::grid::{Grid, NODES, Plane, Site, stagger};
use crate::setup::Setup;
use huygens_engine::Assembler;
use huygens_fdtd::RunningDft;
use huygens_fdtd::Watch;

/// A larger grid is mapped at every second, third, … site.
const MOST_ALONG_AXIS: usize = 601;

/// One component's complex amplitude at the places where the grid holds it.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldMap {
    /// The mapped component.
    pub component: Component,
    /// The x of the columns and the y of the rows, m.
    pub coordinates: [Vec<f64>; 2],
    /// V/m or A/m, by frequency, then row after row.
    pub values: Vec<Vec<Complex64>>,
}

pub struct Mapping {
    spectra: RunningDft,
    component: Component,
    coordinates: [Vec<f64>; 2],
}

fn indices(grid: &Grid, plane: Plane, axis: usize) -> Vec<i32> {
    let range = grid.inner_range(plane, axis);
    let gap = range.clone().count().div_ceil(MOST_ALONG_AXIS).max(1);
    range.step_by(gap).collect()
}

/// About how many values a map has at each frequency.
pub fn map_samples(grid: &Grid) -> usize {
    indices(grid, NODES, 0).len() * indices(grid, NODES, 1).len()
}

impl Mapping {
    pub fn new(
        component: Option<Component>,
        frequencies: &[f64],
        setup: &Setup,
        target: (&mut Assembler, &Layout),
    ) -> Self {
        let grid = &setup.grid;
        let component = component.unwrap_or(grid.polarization.components()[0]);
        let (plane, factor) = grid.storage(component);
        let indices = [0, 1].map(|axis| indices(grid, plane, axis));
        let [columns, rows] = &indices;
        let sites =
            rows.iter().flat_map(|&row| columns.iter().map(move |&column| [(Site::new(plane, [column, row]), factor)]));
        let spectra = spectra(sites, Measure::Field, frequencies, &setup.sampling, target);
        let coordinates = [0, 1].map(|axis| {
            indices[axis].iter().map(|&index| grid.axes[axis].meters(f64::from(index) - stagger(plane, axis))).collect()
        });
        Self { spectra, component, coordinates }
    }
}

impl Watch for Mapping {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.spectra]
    }
}

impl Watcher for Mapping {
    fn reading(&self, field: &Field, _: &Setup) -> Reading {
        let values = (0..self.spectra.frequencies().len()).map(|index| self.spectra.at(index, field)).collect();
        Reading::FieldMap(FieldMap { component: self.component, coordinates: self.coordinates.clone(), values })
    }
}
