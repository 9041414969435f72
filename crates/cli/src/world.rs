//! The processes that run the command together. The first reads the input and writes all output.

#[cfg_attr(feature = "mpi", path = "world/mpi.rs")]
#[cfg_attr(not(feature = "mpi"), path = "world/alone.rs")]
mod backend;
mod launcher;

use std::sync::Arc;

use huygens::{Error, Exchange, Options, Refusal, Scenario};
use huygens_fdtd::Ranks;
use serde_json::{Value, json};

pub use self::backend::join;
use crate::input::Input;

/// By default this process alone. What reaches the others must be called by all, in one order.
#[derive(Default)]
pub struct World {
    /// With the count of processes on this machine.
    exchange: Option<(Arc<dyn Exchange>, usize)>,
    _connection: Option<backend::Connection>,
}

impl World {
    pub fn rank(&self) -> usize {
        self.exchange.as_ref().map_or(0, |own| own.0.rank())
    }

    /// `None` unless it was started through MPI.
    pub fn ranks(&self) -> Option<usize> {
        self.exchange.as_ref().map(|own| own.0.count())
    }

    pub fn is_first(&self) -> bool {
        self.rank() == 0
    }

    /// The options of a process that works by itself, beside the others.
    pub fn options(&self, threads: Option<u16>) -> Options {
        let options = Options::default().with_machine_shared_by(self.exchange.as_ref().map_or(1, |own| own.1));
        threads.into_iter().fold(options, |options, count| options.with_threads(count.into()))
    }

    /// The same with a grid split between the processes.
    pub fn split(&self, threads: Option<u16>) -> Options {
        self.exchange.iter().fold(self.options(threads), |options, own| options.with_ranks(own.0.clone()))
    }

    /// The values of those ranks that have one, in their order.
    pub fn gather(&self, own: Option<Value>) -> Vec<Value> {
        let Some((exchange, _)) = &self.exchange else { return Vec::from_iter(own) };
        let text = own.map(|own| format!("{own}\n")).unwrap_or_default();
        let numbers = Ranks::new(exchange.clone()).gather(text.bytes().map(f64::from).collect());
        let bytes: Vec<u8> = numbers.into_iter().map(|byte| byte as u8).collect();
        serde_json::Deserializer::from_slice(&bytes).into_iter().map_while(Result::ok).collect()
    }

    /// The value of the lowest rank that has one.
    pub fn lowest(&self, own: Option<Value>) -> Option<Value> {
        self.gather(own).into_iter().next()
    }

    /// Fails everywhere, with one error, if it failed anywhere.
    pub fn agree<T>(&self, own: Result<T, Error>) -> Result<T, Error> {
        let told = own.as_ref().err().map(|error| match error {
            Error::Refused(Refusal { place, cause, cure, .. }) => json!([place, cause, cure]),
            other => json!([other.to_string()]),
        });
        let words = self.lowest(told).and_then(|told| serde_json::from_value::<Vec<String>>(told).ok());
        match words.as_deref() {
            Some([place, cause, cure]) => Err(Refusal::new(place, cause, cure).into()),
            Some([message]) => Err(Error::Failed(message.clone())),
            _ => own,
        }
    }

    /// Lets the first process do something that the others wait for.
    pub fn on_first<T>(&self, work: impl FnOnce() -> Result<T, Error>) -> Result<Option<T>, Error> {
        self.agree(self.is_first().then(work).transpose())
    }

    /// Only the first process has standard input, and maybe only its machine has the files.
    pub fn scenario(&self, input: &Input) -> Result<Scenario, Error> {
        let own = self.on_first(|| Ok(input.scenario()?))?;
        let document = self.lowest(own.as_ref().filter(|_| self.exchange.is_some()).map(|own| own.document().clone()));
        Ok(own.map_or_else(|| Scenario::from_value(document.unwrap_or_default()), Ok)?)
    }
}
