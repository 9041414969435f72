//! The file from which an interrupted sweep or search goes on: a line that says what is run, then a line for each point.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use huygens::design::Study;
use huygens::{Error, Scenario};
use huygens_model::{refuse, refuse_if};
use serde_json::{Value, json};

use crate::output;

/// Keys of a scenario that no number depends on.
const INERT: [&str; 8] = ["$schema", "title", "description", "question", "topics", "theory", "goal", "view"];

pub struct Journal {
    file: File,
    path: PathBuf,
    /// Whether it lies in the current folder only until the work is done.
    is_passing: bool,
}

/// FNV-1a, which unlike the standard library's hash is the same in every build.
fn fingerprint(value: &Value) -> String {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x}", value.to_string().bytes().fold(0xcbf2_9ce4_8422_2325, mix))
}

/// The keys that every journal's first line has. A refusal names a key that differs.
pub fn heading_of(scenario: &Scenario) -> Value {
    let mut scenario = scenario.document().clone();
    if let Some(keys) = scenario.as_object_mut() {
        keys.retain(|key, _| !INERT.contains(&key.as_str()));
    }
    json!({ "version of Huygens": env!("CARGO_PKG_VERSION"), "scenario": fingerprint(&scenario) })
}

/// All that decides the points: the study and `search_settings`.
pub fn heading(study: &Study, search_settings: Value) -> Value {
    let mut heading = heading_of(study.scenario());
    heading["set of ranges"] =
        study.variables().iter().map(|each| json!([each.name, each.min, each.max, each.listed])).collect();
    heading["set of numbers"] = study.measures().iter().map(|measure| measure.name.as_str()).collect();
    heading["goal or seed"] = search_settings;
    heading
}

impl Journal {
    /// Opens `NAME.jsonl` in the folder of `--out`, and gives the points in it. Without that folder it takes a file in
    /// the current one that is named after the heading, or does without if none can be made.
    pub fn open(name: &str, out: Option<&Path>, heading: &Value) -> Result<(Option<Self>, Vec<Value>), Error> {
        out.map(output::make_folder).transpose()?;
        let path = match out {
            Some(out) => out.join(format!("{name}.jsonl")),
            None => format!("huygens-{name}-{}.jsonl", fingerprint(heading)).into(),
        };
        let file = match File::options().read(true).append(true).create(true).open(&path) {
            Ok(file) => file,
            Err(error) if out.is_some() => return Err(unwritable(&path, &error)),
            Err(error) => {
                output::note(format_args!(
                    "warning: no journal can be kept in this folder: {error}. Add --out DIR to be able to resume."
                ));
                return Ok((None, Vec::new()));
            }
        };
        let mut journal = Self { file, path, is_passing: out.is_none() };
        // A file system without locks is no reason to stop.
        if matches!(journal.file.try_lock(), Err(TryLockError::WouldBlock)) {
            refuse!(journal.path.display(), journal_locked);
        }
        let points = journal.resume(heading)?;
        Ok((Some(journal), points))
    }

    fn resume(&mut self, heading: &Value) -> Result<Vec<Value>, Error> {
        let mut bytes = Vec::new();
        self.file.read_to_end(&mut bytes).map_err(|error| unwritable(&self.path, &error))?;
        let first_line = format!("{heading}\n");
        if let Some(rest) = first_line.as_bytes().strip_prefix(&bytes[..]) {
            self.write(rest)?;
            return Ok(Vec::new());
        }
        let text = String::from_utf8_lossy(&bytes);
        let mut lines = text.trim_start_matches('\u{feff}').lines().filter(|line| !line.trim().is_empty());
        let found: Value = lines.next().and_then(|line| serde_json::from_str(line).ok()).unwrap_or_default();
        refuse_if!(found.get("scenario").is_none(), self.path.display(), not_a_journal);
        if let Some((what, _)) = heading.as_object().into_iter().flatten().find(|(key, value)| found[key] != **value) {
            refuse!(self.path.display(), journal_of_other_study, key = what);
        }
        let read: Vec<Option<Value>> = lines.map(|line| serde_json::from_str(line).ok()).collect();
        // The next point must not be joined to a line that was cut off.
        if !bytes.ends_with(b"\n") {
            self.write(b"\n")?;
        }
        if read.last().is_some_and(Option::is_none) {
            output::note(format_args!("The last line of {} is torn, so its point is run again.", self.path.display()));
        }
        Ok(read.into_iter().flatten().collect())
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Adds a line, if there is a journal. One that cannot be written is given up, with a warning to `tell`.
    pub fn add(journal: &mut Option<Self>, line: &Value, tell: impl FnOnce(String)) {
        if let Some(Err(error)) = journal.as_mut().map(|own| own.write(format!("{line}\n").as_bytes())) {
            tell(format!("warning: {error} The work goes on without a journal."));
            *journal = None;
        }
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.file.write_all(bytes).and_then(|()| self.file.sync_data()).map_err(|error| unwritable(&self.path, &error))
    }

    /// For once the output is written.
    pub fn close(self) {
        if self.is_passing {
            drop(self.file);
            let _ = fs::remove_file(self.path);
        }
    }
}

fn unwritable(path: &Path, error: &io::Error) -> Error {
    Error::Failed(format!("{} cannot be written: {error}. Make room, or choose another --out.", path.display()))
}
