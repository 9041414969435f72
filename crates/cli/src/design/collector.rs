//! Takes finished points, wherever they were run: keeps them, writes them to the journal and tells of them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::time::{Duration, Instant};

use huygens::Error;
use huygens::design::{Design, Point, Study};
use indicatif::ProgressBar;
use serde_json::{Value, json};

use super::journal::{self, Journal};
use super::settings;
use crate::output;

/// Failures after this many are only counted. The table has them all.
const MAX_FAILURES_TOLD: usize = 10;
/// Where no bar can be drawn, as in a batch job's log, a line tells the progress this often.
const LOG_EVERY: Duration = Duration::from_secs(30);

pub struct Collector<'a> {
    study: &'a Study,
    journal: Option<Journal>,
    /// By index.
    pub points: BTreeMap<usize, Point>,
    bar: ProgressBar,
    logged: Instant,
    failures: usize,
    warned: BTreeSet<String>,
}

impl<'a> Collector<'a> {
    /// Starts with the journal's points, but for those that failed: the cause may have passed.
    pub fn open(
        name: &str,
        study: &'a Study,
        search_settings: Value,
        out: Option<&Path>,
        total: usize,
    ) -> Result<Self, Error> {
        let (journal, lines) = Journal::open(name, out, &journal::heading(study, search_settings))?;
        let mut known: Vec<Point> = lines.into_iter().filter_map(|line| serde_json::from_value(line).ok()).collect();
        known.retain(|point| point.failure.is_none() && point.numbers.len() == study.measures().len());
        let points: BTreeMap<usize, Point> = known.into_iter().map(|point| (point.index, point)).collect();
        if let Some(journal) = journal.as_ref().filter(|_| !points.is_empty()) {
            output::note(format_args!(
                "Resuming from {}, which has {} points.",
                journal.path().display(),
                points.len()
            ));
        }
        let bar = output::progress_bar(total as u64, "{wide_bar} {pos} of {len} points, {eta} left");
        bar.set_position(points.len() as u64);
        bar.reset_eta();
        Ok(Self { study, journal, points, bar, logged: Instant::now(), failures: 0, warned: BTreeSet::new() })
    }

    pub fn has(&self, design: &Design) -> bool {
        self.points.get(&design.index).is_some_and(|point| point.values == design.values)
    }

    pub fn take(&mut self, point: Point) {
        Journal::add(&mut self.journal, &json!(point), |warning| self.bar.suspend(|| output::note(warning)));
        if let Some(failure) = &point.failure {
            self.failures += 1;
            if self.failures <= MAX_FAILURES_TOLD {
                self.tell(&format!("failed at {}: {failure}", settings(self.study, &point)));
            }
        }
        for warning in &point.warnings {
            if self.warned.insert(warning.code.clone()) {
                self.tell(&format!(
                    "warning ({}) at {}: {}",
                    warning.code,
                    settings(self.study, &point),
                    warning.message
                ));
            }
        }
        self.points.insert(point.index, point);
        self.bar.set_position(self.points.len() as u64);
        if self.bar.is_hidden() && self.logged.elapsed() >= LOG_EVERY {
            self.logged = Instant::now();
            self.tell(&format!("{} of {} points", self.points.len(), self.bar.length().unwrap_or_default()));
        }
    }

    /// Writes a line above the bar.
    pub fn tell(&self, text: &str) {
        self.bar.suspend(|| output::note(text));
    }

    /// The first `count` points in order, after a word on how many of them have warnings.
    pub fn summarize(&self, count: usize) -> Vec<Point> {
        self.bar.finish_and_clear();
        let points: Vec<Point> = self.points.range(..count).map(|(_, point)| point.clone()).collect();
        let codes: BTreeSet<&str> = points.iter().flat_map(|point| &point.warnings).map(|each| &*each.code).collect();
        for code in codes {
            let warned = points.iter().filter(|point| point.warnings.iter().any(|each| each.code == code)).count();
            output::note(format_args!("warning ({code}): at {warned} of {count} points."));
        }
        let failed = points.iter().filter(|point| point.failure.is_some()).count();
        if failed > 0 {
            output::note(format_args!("warning: {failed} of {count} points failed."));
        }
        points
    }

    /// For once the output is written.
    pub fn close(self) {
        if let Some(journal) = self.journal {
            journal.close();
        }
    }
}
