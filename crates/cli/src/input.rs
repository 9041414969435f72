//! Gets the scenario from a file, a link or standard input.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use clap::Args;
use huygens_model::refusal;
use huygens_scenario::{Refusal, Scenario, limits, link, stl, text};
use serde_json::Value;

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
        let name = self.file.to_string_lossy();
        let path = Path::new(&self.file);
        let document = if link::is_link(&name) && !path.exists() {
            link::decode(&name)?
        } else {
            let bytes = read_file(&self.file, limits::SCENARIO_BYTES).map_err(|error| unreadable(&name, &error))?;
            match text::decode(&bytes) {
                Ok(content) if link::is_link(&content) => link::decode(&content)?,
                // A link comes from others and is whole, so only a file may name further files.
                _ => with_meshes(text::clean_json(bytes)?, path.parent().unwrap_or(Path::new("")))?,
            }
        };
        let mut scenario = Scenario::from_value(document)?;
        for (name, value) in &self.set {
            scenario.set_parameter(name, value)?;
        }
        Ok(scenario)
    }
}

/// Puts the STL files that a scenario in `folder` names into it.
fn with_meshes(mut document: Value, folder: &Path) -> Result<Value, Refusal> {
    stl::inline_files(&mut document, |name| {
        // A pipe or a device could keep the command waiting for ever.
        let path = Path::new(".").join(folder).join(name);
        match path.metadata() {
            Ok(about) if !about.is_file() => Err("it is not a plain file".into()),
            _ => read_file(path.as_os_str(), limits::STL_BYTES).map_err(|error| error.to_string()),
        }
    })?;
    Ok(document)
}

/// Reads a file, or standard input for `-`. Stops one byte past `limit`, so that an endless input is refused too.
pub fn read_file(path: &OsStr, limit: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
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
