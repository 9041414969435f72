//! One monitor's readings over all passes, from which it makes its result.

use std::any::Any;
use std::sync::Arc;

use huygens_model::{Model, Monitor, Warning};
use huygens_report::Report;

use crate::EnergySample;
use crate::passes::{PassKind, Variant};

/// What a monitor takes from one pass, in SI. The type is the monitor's own: a spectrum is a `Vec` by frequency.
pub type Reading = Arc<dyn Any + Send + Sync>;

pub struct Outcome<'a> {
    /// Has those of the monitor's frequencies that are done.
    pub report: &'a Report<'a>,
    /// The whole problem, and the monitor's place among its monitors.
    pub model: &'a Model,
    pub index: usize,
    /// Of the first pass.
    pub energy: &'a [EnergySample],
    /// Whether all passes have ended, and whether their fields had died away or settled by then.
    pub is_over: bool,
    pub is_settled: bool,
    pub warnings: &'a mut Vec<Warning>,
    pub(crate) readings: &'a [(PassKind, &'a Reading)],
}

fn downcast<T: 'static>(reading: &Reading) -> &T {
    reading.downcast_ref().expect("a monitor asks for the type that it reads")
}

impl<'a> Outcome<'a> {
    pub fn monitor(&self) -> &'a Monitor {
        &self.model.monitors[self.index]
    }

    /// The first pass's reading.
    pub fn first<T: 'static>(&self) -> &'a T {
        downcast(self.readings[0].1)
    }

    /// A variant's value at one of the report's frequencies, if its pass is over.
    pub fn at<T: 'static>(&self, variant: Variant, number: usize) -> Option<&'a T> {
        let holds = |(own, frequency): PassKind| {
            own == variant && frequency.is_none_or(|frequency| frequency == self.report.frequencies[number])
        };
        let ((_, frequency), reading) = self.readings.iter().find(|own| holds(own.0))?;
        downcast::<Vec<T>>(reading).get(if frequency.is_some() { 0 } else { number })
    }

    /// The model's own value at each of the report's frequencies.
    pub fn spectrum<T: 'static>(&self) -> Vec<&'a T> {
        (0..self.report.frequencies.len()).filter_map(|number| self.at(Variant::Own, number)).collect()
    }
}
