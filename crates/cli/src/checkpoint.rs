//! Saves a run now and then, and takes it up again.
//!
//! Each process writes its state to a new file. Only when all are on the disk does the index, which is replaced in one
//! step, name them; so the last checkpoint stays whole whenever the run is killed.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;

use crc32fast::Hasher;
use huygens::{Error, Scenario, Simulation};
use huygens_model::{refusal, refuse};
use serde_json::{Value, json};

use crate::output;
use crate::world::World;

const INDEX: &str = "checkpoint.json";
const SUFFIX: &str = ".huygens-state";

pub struct Checkpoints<'a> {
    folder: &'a Path,
    world: &'a World,
    /// What the index must say of the run.
    identity: Value,
    /// Seconds between checkpoints.
    every: f64,
    last: Instant,
    /// The step of the checkpoint that the index names.
    indexed: Option<u64>,
    /// Whether the last one could not be saved, which the user has been told.
    is_failing: bool,
}

/// Passes bytes on and sums them.
struct ChecksumWriter<W>(W, Hasher);

impl<W: Write> Write for ChecksumWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.0.write(bytes)?;
        self.1.update(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// The state, and then its checksum.
fn write_state(path: &Path, simulation: &mut Simulation) -> io::Result<()> {
    let mut out = BufWriter::new(ChecksumWriter(File::create(path)?, Hasher::new()));
    simulation.save(&mut out)?;
    let ChecksumWriter(mut file, sum) = out.into_inner()?;
    file.write_all(&sum.finalize().to_le_bytes())?;
    file.sync_all()
}

fn open_state(path: &Path) -> io::Result<impl Read + use<>> {
    let (mut file, mut stored, mut summing) = (File::open(path)?, [0; 4], ChecksumWriter(io::sink(), Hasher::new()));
    let length = file.metadata()?.len().saturating_sub(stored.len() as u64);
    io::copy(&mut BufReader::new((&file).take(length)), &mut summing)?;
    if file.read_exact(&mut stored).is_err() || stored != summing.1.finalize().to_le_bytes() {
        return Err(io::Error::other("it is damaged"));
    }
    file.rewind()?;
    Ok(BufReader::new(file))
}

impl<'a> Checkpoints<'a> {
    pub fn new(folder: &'a Path, every: f64, scenario: &Scenario, world: &'a World) -> Self {
        let identity = json!({
            "huygens": env!("CARGO_PKG_VERSION"),
            "ranks": world.ranks().unwrap_or(1),
            "scenario": scenario.document(),
        });
        Self { folder, world, identity, every, last: Instant::now(), indexed: None, is_failing: false }
    }

    fn state(&self, step: u64) -> PathBuf {
        self.folder.join(format!("{step}-{}{SUFFIX}", self.world.rank()))
    }

    fn unwritable(&self, error: &io::Error) -> Error {
        let folder = self.folder.display();
        Error::Failed(format!(
            "--checkpoint: {folder} cannot be written: {error}. Make room, or choose another folder."
        ))
    }

    /// The step of the folder's checkpoint, if it has one.
    fn read_index(&self) -> Result<Option<Value>, Error> {
        let path = self.folder.join(INDEX);
        let (place, file) = ("--checkpoint", path.display());
        let index: Value = match fs::read(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            Err(error) => refuse!(place, checkpoint_unreadable, file, error),
            Ok(bytes) => serde_json::from_slice(&bytes).unwrap_or_default(),
        };
        match ["huygens", "ranks", "scenario"].into_iter().find(|key| index[key] != self.identity[key]) {
            _ if !index["step"].is_u64() => refuse!(place, checkpoint_damaged, file),
            Some("huygens") => refuse!(place, checkpoint_of_other_version, file, version = index["huygens"]),
            Some("ranks") => refuse!(place, checkpoint_of_other_ranks, file, ranks = index["ranks"]),
            Some(_) => refuse!(place, checkpoint_of_other_scenario, file),
            None => Ok(Some(index["step"].clone())),
        }
    }

    /// Takes up the folder's checkpoint, if it has one.
    pub fn resume(&mut self, simulation: &mut Simulation) -> Result<(), Error> {
        let world = self.world;
        // Now, so that a wrong path costs no time.
        let trial = self.folder.join(format!("trial-{}{SUFFIX}", world.rank()));
        let tried =
            fs::create_dir_all(self.folder).and_then(|()| fs::write(&trial, [])).and_then(|()| fs::remove_file(&trial));
        world.agree(tried.map_err(|error| self.unwritable(&error)))?;
        let step = world.lowest(world.on_first(|| self.read_index())?.flatten());
        self.indexed = step.as_ref().and_then(Value::as_u64);
        if let Some(step) = self.indexed {
            let path = self.state(step);
            let unusable = |error| refusal!("--checkpoint", checkpoint_unusable, file = path.display(), error).into();
            let mut state = world.agree(open_state(&path).map_err(unusable))?;
            world.agree(simulation.restore(&mut state).map_err(unusable))?;
            output::note(format_args!("Resuming at step {step}."));
        }
        self.last = Instant::now();
        Ok(())
    }

    /// Saves the run if it is time to. If that fails the run goes on, and the last checkpoint stays.
    pub fn offer(&mut self, simulation: &mut Simulation) {
        let (world, step) = (self.world, simulation.progress().step);
        if world.lowest((self.last.elapsed().as_secs_f64() >= self.every).then_some(Value::Bool(true))).is_none() {
            return;
        }
        let saved = world
            .agree(write_state(&self.state(step), simulation).map_err(|error| self.unwritable(&error)))
            .and_then(|()| world.on_first(|| self.write_index(step).map_err(|error| self.unwritable(&error))));
        match &saved {
            Ok(_) => self.indexed = Some(step),
            Err(error) if !self.is_failing => output::note(format_args!("warning: {error} The run goes on.")),
            Err(_) => {}
        }
        self.remove_states(self.indexed);
        (self.last, self.is_failing) = (Instant::now(), saved.is_err());
    }

    fn write_index(&self, step: u64) -> io::Result<()> {
        let (mut index, draft) = (self.identity.clone(), self.folder.join(INDEX).with_extension("new"));
        index["step"] = step.into();
        let mut file = File::create(&draft)?;
        file.write_all(index.to_string().as_bytes())?;
        file.sync_all()?;
        fs::rename(draft, self.folder.join(INDEX))?;
        // The new name should be on the disk before the old states go. Not every system can open or sync a folder.
        let _ = File::open(self.folder).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// This process's, those of killed runs included. One that stays only takes room.
    fn remove_states(&self, kept: Option<u64>) {
        let own = format!("-{}{SUFFIX}", self.world.rank());
        let paths = fs::read_dir(self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        for path in paths.filter(|path| path.to_string_lossy().ends_with(&own)) {
            if kept.is_none_or(|step| path != self.state(step)) {
                let _ = fs::remove_file(path);
            }
        }
    }

    /// To be called once the result is safe.
    pub fn clear(self) -> Result<(), Error> {
        self.world.on_first(|| Ok(fs::remove_file(self.folder.join(INDEX)).is_ok()))?;
        self.remove_states(None);
        Ok(())
    }
}
