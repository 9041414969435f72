//! Maps of the current and of the near field as results.

use huygens_model::Component;
use huygens_scenario::result::{
    Band, CurrentMapResult, MonitorResult, Phasors, PlaneCurrent, PlaneMapResult, ScreenSolve,
};
use huygens_screen::{Cut, Setup, Solution};
use num_complex::Complex64;

use crate::report::{Report, tidy};

/// By row and column.
type Rows = Vec<Vec<f32>>;

/// One solve on its way into one monitor's result.
pub struct Reading<'a> {
    pub solution: &'a Solution,
    pub setup: &'a Setup,
    pub report: &'a Report<'a>,
    /// Metres in the length unit.
    pub unit: f64,
}

impl Reading<'_> {
    pub fn band(&self) -> Band {
        self.report.band(&[self.solution.task.frequency])
    }

    fn coordinates(&self, centres: &[f64]) -> Vec<f64> {
        centres
            .iter()
            .map(|centre| if centre.abs() < 1e-9 * self.setup.cell { 0.0 } else { tidy(centre / self.unit) })
            .collect()
    }

    fn rows(&self, [columns, rows]: [usize; 2], value: &dyn Fn(usize) -> f64) -> Rows {
        let single = |at: usize| self.report.one(f64::from(value(at) as f32)) as f32;
        (0..rows).map(|row| (0..columns).map(|column| single(row * columns + column)).collect()).collect()
    }

    fn phasors(&self, counts: [usize; 2], value: &dyn Fn(usize) -> Complex64) -> Phasors<Rows> {
        Phasors {
            amplitude: vec![self.rows(counts, &|at| value(at).norm())],
            phase: vec![self.rows(counts, &|at| value(at).arg().to_degrees())],
        }
    }

    pub fn currents(&self) -> MonitorResult {
        let map = self.solution.current_map();
        let counts = map.centres.each_ref().map(Vec::len);
        let planes = map.planes.iter().zip(&self.setup.heights).map(|(tiles, height)| PlaneCurrent {
            z: tidy(height / self.unit),
            magnitude: vec![self.rows(counts, &|at| tiles[at][0].norm().hypot(tiles[at][1].norm()))],
            jx: self.phasors(counts, &|at| tiles[at][0]),
            jy: self.phasors(counts, &|at| tiles[at][1]),
        });
        let planes: Vec<_> = planes.collect();
        MonitorResult::CurrentMap(Box::new(CurrentMapResult {
            band: self.band(),
            x: self.coordinates(&map.centres[0]),
            y: self.coordinates(&map.centres[1]),
            max_current: vec![planes.iter().map(|plane| largest(&plane.magnitude[0])).fold(0.0, f64::max)],
            planes,
            energy_balance: vec![self.report.one(self.solution.areas.imbalance())],
            solve: ScreenSolve { unknowns: 0, iterations: Vec::new(), residual: Vec::new(), direct: None },
        }))
    }

    pub fn field(&self, normal: usize, at: f64, component: Option<Component>) -> MonitorResult {
        let mut components = Component::ALL[..3].to_vec();
        components.extend(component.filter(|own| !own.is_electric()));
        let map = self.solution.field_map(Cut { normal, at }, &components);
        let counts = map.centres.each_ref().map(Vec::len);
        let incident = self.setup.model.waves[0].amplitude.powi(2).max(f64::MIN_POSITIVE);
        let intensity =
            self.rows(counts, &|at| map.values[..3].iter().map(|own| own[at].norm_sqr()).sum::<f64>() / incident);
        MonitorResult::PlaneMap(Box::new(PlaneMapResult {
            band: self.band(),
            normal: ["x", "y", "z"][normal].into(),
            at: tidy(at / self.unit),
            columns: self.coordinates(&map.centres[0]),
            rows: self.coordinates(&map.centres[1]),
            max_intensity: vec![largest(&intensity)],
            intensity: vec![intensity],
            relative: true,
            component: component.map(|own| own.name().into()),
            field: component.map(|own| self.phasors(counts, &|at| map.values[(own as usize).min(3)][at])),
        }))
    }
}

fn largest(rows: &Rows) -> f64 {
    rows.iter().flatten().fold(0.0, |largest, &value| largest.max(value.into()))
}
