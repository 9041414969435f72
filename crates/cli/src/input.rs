//! Gets the scenario from a file, a link or standard input.

use std::ffi::OsString;
use std::io;

use clap::Args;
use huygens_model::refusal;
use huygens_scenario::{Refusal, Scenario, file};

#[derive(Args)]
pub struct Input {
    /// A scenario file, a shared link, or - for standard input
    pub file: OsString,
    /// Give a parameter another value, such as d=40 or 'f=2.4 GHz'; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment)]
    pub set: Vec<(String, String)>,
}

impl Input {
    /// The scenario, with the parameters set.
    pub fn scenario(&self) -> Result<Scenario, Refusal> {
        let document = file::document(&self.file, |error| unreadable(&self.file.to_string_lossy(), error))?;
        let mut scenario = Scenario::from_value(document)?;
        for (name, value) in &self.set {
            scenario.set_parameter(name, value)?;
        }
        Ok(scenario)
    }
}

fn unreadable(name: &str, error: &io::Error) -> Refusal {
    let stem = name.trim_end_matches(".json");
    match huygens_examples::find(stem) {
        Some(_) => refusal!(name, example_not_saved, error, stem),
        None => refusal!(name, scenario_unreadable, error),
    }
    .into()
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE, such as d=40")?;
    Ok((name.trim().into(), value.into()))
}
