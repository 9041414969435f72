//! The steady field on a plane, by a running DFT at each of its points.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_model::{MonitorKind, has_all_solvers};
use huygens_report::result::{FieldMapResult, MonitorResult, Phasors, PlaneMapResult};
use huygens_report::tidy;
use num_complex::Complex64;

use crate::{Context, Discretisation, MapGrid, Monitor, Observer, Outcome, Reading, RunningDft, Snapshot};

pub struct FieldMap {
    kind: MonitorKind,
    grid: MapGrid,
    dft: RunningDft,
}

/// At one frequency, by point.
struct Map {
    /// |E|², over a lone plane wave's. Empty unless all of E is sampled.
    intensity: Vec<f64>,
    /// The mapped component. Empty if there is none.
    values: Vec<Complex64>,
}

impl FieldMap {
    pub fn new<D: Discretisation>(
        monitor: &huygens_model::Monitor,
        Context { setup, layout }: Context<D>,
        assembler: &mut Assembler,
    ) -> Self {
        let (grid, mut sums) = setup.map(layout, &monitor.kind);
        let dft = RunningDft::new(&mut sums, &monitor.frequencies, &setup.sampling, assembler);
        Self { kind: monitor.kind.clone(), grid, dft }
    }

    /// From the sampled components, point after point.
    fn map(&self, values: Vec<Complex64>) -> Map {
        let MonitorKind::PlaneMap { component, .. } = self.kind else { return Map { intensity: Vec::new(), values } };
        let (points, reference) =
            (values.chunks(self.grid.components.len()), self.grid.incident.unwrap_or(1.0).powi(2));
        let mapped = self.grid.components.iter().position(|&own| Some(own) == component);
        Map {
            intensity: points
                .clone()
                .map(|own| own[..3].iter().map(Complex64::norm_sqr).sum::<f64>() / reference)
                .collect(),
            values: mapped.map_or(Vec::new(), |mapped| points.map(|own| own[mapped]).collect()),
        }
    }
}

impl Observer for FieldMap {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.dft]
    }
}

impl<D: Discretisation> Monitor<D> for FieldMap {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, layout }: Context<D>) -> Reading {
        let map = |(index, &frequency): (usize, &f64)| {
            let mut values = self.dft.at(index, field);
            setup.complete_map(layout, &self.kind, frequency, &mut values);
            self.map(values)
        };
        Arc::new(Vec::from_iter(self.dft.frequencies().iter().enumerate().map(map)))
    }

    fn report(&self, outcome: Outcome, _: &D) -> MonitorResult {
        let (report, maps) = (outcome.report, outcome.spectrum::<Map>());
        let scaled = |meters: &f64| tidy(meters / report.units.length);
        let [columns, rows] = self.grid.coordinates.each_ref().map(|axis| Vec::from_iter(axis.iter().map(scaled)));
        let planes = |of: &dyn Fn(&Map, usize) -> f64| -> Vec<Vec<Vec<f32>>> {
            let value = |map: &Map, point: usize| report.one(f64::from(of(map, point) as f32)) as f32;
            let row = |map: &Map, row: usize| (0..columns.len()).map(|x| value(map, row * columns.len() + x)).collect();
            maps.iter().map(|map| (0..rows.len()).map(|own| row(map, own)).collect()).collect()
        };
        let phasors = || Phasors {
            amplitude: planes(&|map, point| map.values[point].norm()),
            phase: planes(&|map, point| map.values[point].arg().to_degrees()),
        };
        match self.kind {
            MonitorKind::PlaneMap { normal, at, component } if has_all_solvers() => {
                MonitorResult::PlaneMap(Box::new(PlaneMapResult {
                    band: report.own_band(),
                    normal: ["x", "y", "z"][normal].into(),
                    at: scaled(&at),
                    intensity: planes(&|map, point| map.intensity[point]),
                    relative: self.grid.incident.is_some(),
                    max_intensity: maps.iter().map(|map| map.intensity.iter().copied().fold(0.0, f64::max)).collect(),
                    component: component.map(|own| own.name().into()),
                    field: component.map(|_| phasors()),
                    columns,
                    rows,
                }))
            }
            _ => {
                let (Phasors { amplitude, phase }, component) = (phasors(), self.grid.components[0].name().into());
                MonitorResult::FieldMap(FieldMapResult {
                    band: report.own_band(),
                    component,
                    x: columns,
                    y: rows,
                    amplitude,
                    phase,
                })
            }
        }
    }
}
