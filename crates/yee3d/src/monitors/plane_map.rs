//! The steady field on a plane.

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft, Watch};
use huygens_model::{Component, Point};
use num_complex::Complex64;

use super::{Bench, Moment, Reading, Watcher};
use crate::compile::to_si;
use crate::grid::Grid;
use crate::picture::in_plane;
use crate::sources::stencil;

/// The most samples along a side.
const MOST_SAMPLES: usize = 400;

/// The total field on a plane. Values go by frequency, then row by row.
#[derive(Clone, Debug)]
pub struct PlaneMap {
    /// Of the columns and of the rows, m.
    pub coordinates: [Vec<f64>; 2],
    /// |E|²: over the incident wave's if `relative`, otherwise in V²/m².
    pub intensities: Vec<Vec<f64>>,
    /// Whether a plane wave is the only source.
    pub relative: bool,
    /// The component that was asked for, V/m or A/m.
    pub values: Vec<Vec<Complex64>>,
}

/// The nodes that a map samples along an axis.
fn map_nodes(grid: &Grid, axis: usize) -> Vec<i32> {
    let [low, high] = grid.axes[axis].unfolded(grid.axes[axis].inner());
    (low..=high).step_by(((high - low) as usize).div_ceil(MOST_SAMPLES)).collect()
}

pub struct Mapping {
    nodes: [Vec<i32>; 2],
    normal: usize,
    /// In grid coordinates.
    points: Vec<Point>,
    /// E's three, and the one asked for if it is another.
    components: Vec<Component>,
    asked: Option<Component>,
    spectra: RunningDft,
}

impl Mapping {
    pub fn new(
        (normal, at): (usize, f64),
        asked: Option<Component>,
        frequencies: &[f64],
        bench: Bench,
        assembler: &mut Assembler,
    ) -> Self {
        let (grid, axes) = (&bench.setup.grid, in_plane(normal));
        let (nodes, level) = (axes.map(|axis| map_nodes(grid, axis)), grid.axes[normal].coordinate(at));
        let point = |column: i32, row: i32| {
            let mut point = [level; 3];
            (point[axes[0]], point[axes[1]]) = (column.into(), row.into());
            point
        };
        let points: Vec<Point> =
            nodes[1].iter().flat_map(|&row| nodes[0].iter().map(move |&column| point(column, row))).collect();
        let components: Vec<_> =
            Component::ALL.into_iter().filter(|&own| own.is_electric() || Some(own) == asked).collect();
        let mut stencils = points
            .iter()
            .flat_map(|&point| components.iter().map(move |&own| bench.layout.taps(stencil(own, point, 2))));
        let spectra = RunningDft::new(&mut stencils, frequencies, &bench.setup.sampling, assembler);
        drop(stencils);
        Self { nodes, normal, points, components, asked, spectra }
    }

    /// By point and component. Outside a plane wave's region the grid lacks that wave, so it is added.
    fn at(&self, index: usize, field: &Field, Bench { setup, layout, .. }: Bench) -> Vec<Complex64> {
        let (grid, mut values) = (&setup.grid, self.spectra.at(index, field));
        for incidence in &setup.incidences {
            let mut lacked = vec![Complex64::ZERO; values.len()];
            let incident = incidence.field(self.spectra.frequencies()[index], &setup.scene, layout);
            let lacking = |(site, weight)| {
                let outside = grid
                    .fold(site)
                    .filter(|own| layout.owns(own.0.index()[2]) && !incidence.region.holds(own.0.position(), 0.0))?;
                Some(incident(site) * weight * layout.field(outside.0)?.1)
            };
            for (&point, values) in self.points.iter().zip(lacked.chunks_mut(self.components.len())) {
                let folded =
                    [0, 1, 2].map(|axis| if grid.axes[axis].mirrored { point[axis].abs() } else { point[axis] });
                for (&component, value) in
                    self.components.iter().zip(values).filter(|_| !incidence.region.holds(folded, 1.5))
                {
                    *value += stencil(component, point, 2).filter_map(lacking).sum::<Complex64>();
                }
            }
            field.ranks.sum_complex(&mut lacked);
            values.iter_mut().zip(lacked).for_each(|(value, lacked)| *value += lacked);
        }
        values
    }
}

impl Watch for Mapping {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.spectra]
    }
}

impl Watcher for Mapping {
    fn reading(&self, Moment { field, .. }: Moment, bench: Bench) -> Reading {
        let (lone, axes) = (bench.setup.lone_wave(), in_plane(self.normal).map(|axis| &bench.setup.grid.axes[axis]));
        let coordinates = [0, 1].map(|own| self.nodes[own].iter().map(|&node| axes[own].meters(node.into())).collect());
        let mut map = PlaneMap { coordinates, intensities: Vec::new(), relative: lone.is_some(), values: Vec::new() };
        let reference = lone.map_or(1.0, |incidence| incidence.wave.amplitude.powi(2));
        for index in 0..self.spectra.frequencies().len() {
            let values = self.at(index, field, bench);
            let points = || values.chunks(self.components.len());
            map.intensities
                .push(points().map(|own| own[..3].iter().map(Complex64::norm_sqr).sum::<f64>() / reference).collect());
            map.values.extend(
                self.asked.map(|asked| points().map(|own| own[(asked as usize).min(3)] * to_si(asked)).collect()),
            );
        }
        Reading::PlaneMap(map)
    }
}
