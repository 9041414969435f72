//! The field's energy against time, which the stop rule samples anyway.

use huygens_report::result::{EnergyResult, MonitorResult};

use crate::{Discretisation, EnergySample, Monitor, Observer, Outcome};

pub fn energy_result(samples: &[EnergySample]) -> EnergyResult {
    let list = |of: fn(&EnergySample) -> f64| samples.iter().map(of).collect();
    EnergyResult {
        time: list(|sample| sample.time),
        energy: list(|sample| sample.energy),
        energy_db: list(|sample| sample.energy_db),
        decay_db: list(|sample| sample.decay_db),
    }
}

pub struct Energy;

impl Observer for Energy {}

impl<D: Discretisation> Monitor<D> for Energy {
    fn report(&self, outcome: Outcome, _: &D) -> MonitorResult {
        let result = energy_result(outcome.energy);
        MonitorResult::Energy(EnergyResult { energy: outcome.report.all(&result.energy), ..result })
    }
}
