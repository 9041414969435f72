//! The scattering matrix of all ports.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::audit::MAX_MISS;
use huygens_fdtd::passes::{Variant, ports};
use huygens_fdtd::{Monitor, Observer, Outcome, Reading, RunningDft, Snapshot};
use huygens_model::message;
use huygens_numerics::dense::least_squares;
use huygens_report::result::{MonitorResult, Phasors, SParametersResult};
use num_complex::Complex64;

use super::Context;
use super::matching::PortState;
use super::ports::Ports;
use crate::setup::Setup;

/// By port: the wave that enters the device and the one that leaves it, over the strongest that enters.
type Waves = Vec<[Complex64; 2]>;

pub struct Matrix(Ports);

impl Matrix {
    pub fn new(frequencies: &[f64], context: Context, assembler: &mut Assembler) -> Self {
        Self(Ports::new(ports(&context.setup.model).collect(), frequencies, context, assembler))
    }
}

/// The most by which the power that leaves all ports exceeds what enters one.
fn gain(matrix: &[Vec<Complex64>]) -> f64 {
    (0..matrix.len()).map(|port| matrix.iter().map(|row| row[port].norm_sqr()).sum::<f64>() - 1.0).fold(0.0, f64::max)
}

/// The largest difference between a matrix and its transpose.
fn asymmetry(matrix: &[Vec<Complex64>]) -> f64 {
    let gaps = (0..matrix.len()).flat_map(|a| (0..a).map(move |b| (matrix[a][b] - matrix[b][a]).norm()));
    gaps.fold(0.0, f64::max)
}

/// The matrix that turns each pass's entering waves into its leaving ones. So what an absorber sends back into a port
/// does not count. A port that nothing enters in its own pass is cut off, and gets a column of zeros.
fn solved(passes: &[&Waves]) -> Vec<Vec<Complex64>> {
    let over_passes = |port: usize, way: usize| {
        let wave = |(own, pass): (usize, &&Waves)| match pass[own][0] {
            Complex64::ZERO => f64::from(u8::from(own == port && way == 0)).into(),
            _ => pass[port][way],
        };
        Vec::from_iter(passes.iter().enumerate().map(wave))
    };
    let [entering, leaving] = [0, 1].map(|way| (0..passes.len()).map(|port| over_passes(port, way)).collect());
    least_squares(entering, leaving)
}

impl Observer for Matrix {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        self.0.dfts()
    }
}

impl Monitor<Setup> for Matrix {
    fn read(&self, snapshot: Snapshot, context: Context) -> Reading {
        let waves = |states: Vec<PortState>| -> Waves {
            let entering = states.iter().map(|own| own.waves()[0]).max_by(|a, b| a.norm().total_cmp(&b.norm()));
            let entering = entering.filter(|wave| wave.norm() > 0.0);
            states.iter().map(|own| own.waves().map(|wave| entering.map_or(Complex64::ZERO, |by| wave / by))).collect()
        };
        Arc::new(Vec::from_iter(self.0.states(snapshot, context).into_iter().map(waves)))
    }

    fn report(&self, mut outcome: Outcome, setup: &Setup) -> MonitorResult {
        let (report, numbers, with_passes) = (outcome.report, &self.0.numbers, setup.ports_with_passes());
        let matrix = |frequency: usize| {
            let variant = |port: &usize| if with_passes.contains(port) { Variant::Port(*port) } else { Variant::Own };
            let passes = Vec::from_iter(numbers.iter().map(|port| outcome.at::<Waves>(variant(port), frequency)));
            if let Some(all) = passes.iter().copied().collect::<Option<Vec<_>>>().filter(|_| setup.solves_matrix()) {
                return solved(&all);
            }
            // A column is zero until a pass has driven its port alone.
            let alone = |(port, pass): (&usize, &Option<&Waves>), receiver: usize| {
                let pass = pass.filter(|_| with_passes.contains(port) || setup.is_alone(*port));
                pass.map_or(Complex64::ZERO, |waves| waves[receiver][1])
            };
            (0..numbers.len())
                .map(|receiver| numbers.iter().zip(&passes).map(|own| alone(own, receiver)).collect())
                .collect()
        };
        let matrices: Vec<Vec<Vec<Complex64>>> = (0..report.frequencies.len()).map(matrix).collect();
        outcome.audit(message!(power_unbalanced), MAX_MISS, &mut matrices.iter().map(|own| gain(own)));
        outcome.audit(message!(not_reciprocal), MAX_MISS, &mut matrices.iter().map(|own| asymmetry(own)));
        let rows = |matrix: &Vec<Vec<Complex64>>| {
            matrix.iter().map(|row| report.phasors(row)).map(|own| (own.amplitude, own.phase)).unzip()
        };
        let (amplitude, phase) = matrices.iter().map(rows).unzip();
        let modes = |&frequency: &f64| {
            let waves = numbers.iter().map(|&number| setup.wave_port(number)?.mode.at(frequency));
            let numbers =
                waves.map(|own| own.map_or([0.0; 2], |own| [own.effective_index, own.line_impedance.unwrap_or(0.0)]));
            numbers.map(|[index, impedance]| (report.one(index), report.one(impedance))).unzip()
        };
        let (indices, impedances): (Vec<Vec<f64>>, Vec<Vec<f64>>) = report.frequencies.iter().map(modes).unzip();
        let [effective_index, line_impedance] =
            [indices, impedances].map(|all| all.iter().flatten().any(|&own| own > 0.0).then_some(all));
        MonitorResult::SParameters(Box::new(SParametersResult {
            band: report.own_band(),
            ports: outcome.model.ports().into_iter().map(|own| own.1.name.clone()).collect(),
            reference_impedances: numbers.iter().map(|&number| setup.reference_impedance(number)).collect(),
            effective_index,
            line_impedance,
            s: Phasors { amplitude, phase },
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_isolator_is_passive_but_not_reciprocal() {
        let isolator = [vec![Complex64::ZERO; 2], vec![Complex64::I, Complex64::ZERO]];
        assert_eq!((gain(&isolator), asymmetry(&isolator)), (0.0, 1.0));
    }

    #[test]
    fn the_power_that_leaves_is_summed_for_each_driven_port() {
        let matrix = |rows: [[f64; 2]; 2]| rows.map(|row| row.map(|entry| Complex64::I * entry).to_vec());
        let amplifier = matrix([[0.5, 1.0], [1.0, 0.25]]);
        assert_eq!((gain(&amplifier), asymmetry(&amplifier)), (0.25, 0.0));
        assert_eq!(gain(&matrix([[0.75, 0.75], [0.0, 0.0]])), 0.0);
        assert_eq!(gain(&matrix([[0.75, 0.0], [0.75, 0.0]])), 0.125);
    }
}
