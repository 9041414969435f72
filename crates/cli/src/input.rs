//! Gets the scenario from a file, a link or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use huygens_scenario::{Refusal, Scenario, limits, link, text};

use crate::arguments::Input;

impl Input {
    /// The scenario, with the parameters set.
    pub fn scenario(&self) -> Result<Scenario, Refusal> {
        let name = self.file.to_string_lossy();
        let path = Path::new(&self.file);
        let document = if link::is_link(&name) && !path.exists() {
            link::decode(&name)?
        } else {
            let bytes = if name == "-" { read(io::stdin()) } else { File::open(path).and_then(read) };
            let bytes = bytes.map_err(|error| unreadable(&name, &error))?;
            match text::decode(&bytes) {
                Ok(content) if link::is_link(&content) => link::decode(&content)?,
                _ => text::clean_json(bytes)?,
            }
        };
        let mut scenario = Scenario::from_value(document)?;
        for (name, value) in &self.set {
            scenario.set_parameter(name, value)?;
        }
        Ok(scenario)
    }
}

/// Stops one byte past the limit, which is enough for an endless input to be refused.
fn read(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn unreadable(name: &str, error: &io::Error) -> Refusal {
    let stem = name.trim_end_matches(".json");
    let cure = match huygens_examples::find(stem) {
        Some(_) => format!("Save the built-in scene first: huygens examples {stem} > {stem}.json"),
        None => "Give the path of a scenario file, a link in quotes, or - for standard input".into(),
    };
    Refusal::new(name, format!("the file cannot be read: {error}"), cure)
}
