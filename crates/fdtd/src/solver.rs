//! A run: the field, its monitors and its stop rule together.

use huygens_model::{Refusal, Stop, Warning};

use crate::compile::BLOCK;
use crate::course::{Course, Ending, EnergySample};
use crate::field::Field;
use crate::monitors::{self, Reading, Selection, Watcher};
use crate::picture::{Picture, Shown};
use crate::setup::Setup;
use huygens_engine::{Cues, Team};

/// Unless told otherwise, a thread is used for each so many cells: with fewer, waking it costs more than it gains.
const CELLS_PER_THREAD: u64 = 60_000;
/// A run of a fixed length is trusted if its field has fallen this far, dB.
const ENOUGH_DB: f64 = -40.0;

/// An incident wave may end this far below its peak without a warning.
const CLIPPED: f32 = 3e-3;

/// Why a run could not go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    /// A later pass cannot run.
    #[error(transparent)]
    Refused(Refusal),
    /// The grid could not be allocated.
    #[error("domain.cell: there is not enough free memory for the grid. Use a larger cell or a smaller domain.")]
    OutOfMemory,
    /// The field grew without a source.
    #[error(
        "run: the field diverged at step {step}. Keep resonant objects away from the absorber, or give it more layers."
    )]
    Diverged {
        /// When it was noticed.
        step: u64,
    },
}

/// One pass in progress.
pub struct Solver {
    setup: Setup,
    field: Field,
    course: Course,
    watchers: Vec<Box<dyn Watcher>>,
    team: Team,
    idled: u64,
}

impl Solver {
    /// Allocates the grid. `threads` is honoured as far as the grid can be split; without it, up to `cores` are used.
    pub(crate) fn new(setup: Setup, threads: Option<usize>, cores: usize) -> Result<Self, Failure> {
        let (field, (course, watchers)) = Field::new(&setup, |assembler, layout| {
            let attach = |monitor| monitors::attach(monitor, &setup, (assembler, layout));
            let watchers: Result<Vec<_>, _> = setup.model.monitors.iter().map(attach).collect();
            (Course::new(&setup, assembler, layout), watchers)
        })?;
        let threads = threads.unwrap_or(cores.min((setup.grid.cells() / CELLS_PER_THREAD) as usize));
        let team = Team::new(threads.min(field.program.most_threads()));
        Ok(Self { setup, field, course, watchers: watchers?, team, idled: 0 })
    }

    /// What the run was made from.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Threads that step the grid.
    pub fn threads(&self) -> usize {
        self.team.threads()
    }

    /// Steps taken.
    pub fn steps(&self) -> u64 {
        self.field.steps
    }

    /// Steps taken, without those after the end.
    pub fn watched_steps(&self) -> u64 {
        self.steps() - self.idled
    }

    /// Why the run ended, once it has.
    pub fn ending(&self) -> Option<Ending> {
        self.course.ending
    }

    /// The level that the stop rule watches, dB.
    pub fn decay_db(&self) -> f64 {
        self.course.decay_db()
    }

    /// An estimate, from 0 to 1, of how far the run has come.
    pub(crate) fn fraction(&self) -> f64 {
        self.course.fraction(self.steps())
    }

    /// The energy so far.
    pub fn energy(&self) -> &[EnergySample] {
        &self.course.samples
    }

    /// Takes up to `steps` steps, and none beyond the run's end. Any split of a run gives the same bits.
    pub(crate) fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let goal = self.steps().saturating_add(steps).min(self.setup.limits.most);
        while self.steps() < goal && self.ending().is_none() {
            let count = (goal.min((self.steps() + 1).next_multiple_of(BLOCK as u64)) - self.steps()) as usize;
            let energy = self.field.layout.energy;
            let mut cues = Cues::new(&self.field.program, count);
            let steps = (self.field.steps..).take(count).enumerate();
            steps.clone().for_each(|(place, step)| self.course.cue(&mut cues, place, step, energy));
            for watcher in &mut self.watchers {
                (0..count).for_each(|place| watcher.cue(&mut cues, place));
                for spectra in watcher.spectra() {
                    spectra.taper = self.course.taper();
                    steps.clone().for_each(|(place, step)| spectra.cue(&mut cues, place, step));
                }
            }
            self.field.advance(cues, &self.team);
            for watcher in &mut self.watchers {
                watcher.observe(&self.field, count, &self.team);
                for spectra in watcher.spectra() {
                    spectra.turn_over(&mut self.field);
                }
            }
            self.course.observe(&mut self.field, count)?;
        }
        Ok(())
    }

    /// Moves the field on with no monitor watching.
    pub fn idle(&mut self, steps: u64) {
        self.idled += steps;
        for done in (0..steps).step_by(BLOCK) {
            let cues = Cues::new(&self.field.program, (steps - done).min(BLOCK as u64) as usize);
            self.field.advance(cues, &self.team);
        }
    }

    /// Each monitor's result so far, in the model's order.
    pub(crate) fn readings(&self) -> Vec<Reading> {
        self.watchers.iter().map(|watcher| watcher.reading(&self.field, &self.setup)).collect()
    }

    /// The pattern of some of a far-field monitor's elements, a value a degree, over the mean of that of all of them.
    pub fn share(&self, monitor: usize, frequency: usize, selection: Selection) -> Option<Vec<f64>> {
        self.watchers.get(monitor)?.share(&self.field, frequency, selection)
    }

    /// The field now, with at most `most_along_axis` samples each way.
    pub fn picture(&self, shown: Shown, most_along_axis: usize) -> Picture {
        Picture::new(&self.field, &self.setup.scene, shown, most_along_axis)
    }

    /// The warnings that only the run itself can give.
    pub(crate) fn late_warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        if self.field.emitters.residue > CLIPPED {
            let cause =
                "the incident wave rings on for longer than can be stored, so it is cut short and spectra are inexact";
            warnings.push(Warning::new(
                "wave_cut_short",
                "sources",
                cause,
                "Use a narrower band, further from any cut-off",
            ));
        }
        let (place, doubtful) = match (self.ending(), self.setup.model.stop) {
            (Some(Ending::Limit), _) => ("stop.max_steps", self.setup.needs_decay()),
            (Some(_), Stop::Steps(_)) => {
                ("stop.steps", self.setup.has_spectra() && !self.course.has_reached(ENOUGH_DB, self.steps()))
            }
            _ => ("", false),
        };
        if doubtful {
            let state = match self.setup.signal.end() {
                _ if self.steps() < self.setup.limits.least => "before the wave had crossed the domain".into(),
                Some(_) => format!("with the energy only {:.0} dB below its peak", 0.0 - self.decay_db()),
                None => "before the wave had settled".into(),
            };
            let cause = format!("the run ended after {} steps, {state}, so spectra may be wrong", self.steps());
            warnings.push(Warning::new("not_decayed", place, cause, "Allow more steps, or add loss or an open side"));
        }
        if self.ending() == Some(Ending::Decayed) && self.energy().iter().all(|sample| sample.energy == 0.0) {
            let cause = "there are none, or they cancel or have no amplitude, so there is no field";
            warnings.push(Warning::new(
                "no_field",
                "sources",
                cause,
                "Add a source, or change an amplitude or a phase",
            ));
        }
        warnings
    }
}
