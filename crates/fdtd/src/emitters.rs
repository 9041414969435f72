//! What drives the field: currents, and the corrections that launch incident waves.

use std::collections::BTreeMap;

use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::signal::Signal;
use num_complex::Complex64;

use crate::compile::{Layout, stage};
use crate::grid::{NODES, Site};
use crate::setup::Setup;
use crate::waves::Incident;
use crate::waves::synthesis::{self, Recipe};
use huygens_engine::{Assembler, Channel, Cue, Cues, Op};

/// Where an emitter's weights come from.
enum Course {
    /// The signal's real and imaginary part, from this time on.
    Signal { from: f64 },
    /// Interpolation in a table with rows so far apart, up to this time.
    Table { interval: f64, end: f64 },
}

/// Sites that share a course, with what each adds to the field for each weight, in SI.
struct Draft {
    course: Course,
    sites: Vec<Site>,
    factors: Vec<f64>,
    columns: Vec<Vec<f32>>,
}

impl Draft {
    fn steady(from: f64, drives: impl Iterator<Item = (Site, Complex64)>) -> Self {
        let mut draft =
            Self { course: Course::Signal { from }, sites: Vec::new(), factors: Vec::new(), columns: Vec::new() };
        for (site, drive) in drives {
            let (sin, cos) = drive.arg().sin_cos();
            draft.sites.push(site);
            draft.factors.push(drive.norm());
            draft.columns.push(vec![cos as f32, -sin as f32]);
        }
        draft
    }

    fn strongest(&self) -> f64 {
        let peak = |column: &Vec<f32>| f64::from(column.iter().fold(0.0, |peak: f32, value| peak.max(value.abs())));
        self.factors.iter().zip(&self.columns).map(|(factor, column)| factor.abs() * peak(column)).fold(0.0, f64::max)
    }

    /// Returns the channels of the links and of the nodes, which are driven half a step apart.
    fn compile(&self, scale: f64, layout: &Layout, assembler: &mut Assembler) -> [Channel; 2] {
        let band = |&index: &usize| layout.grid.band(self.sites[index].index()[1]);
        [false, true].map(|on_nodes| {
            let channel = assembler.channel();
            let mut own: Vec<usize> =
                (0..self.sites.len()).filter(|&index| (self.sites[index].plane == NODES) == on_nodes).collect();
            own.sort_by_key(band);
            for group in own.chunk_by(|a, b| band(a) == band(b)) {
                let (rows, len) = (self.columns[0].len(), group.len() as u32);
                let list = assembler.list(group.iter().map(|&index| layout.address(self.sites[index])));
                let entry = |row: usize, index: usize| self.columns[index][row] * (self.factors[index] / scale) as f32;
                let table =
                    assembler.table((0..rows).flat_map(|row| group.iter().map(move |&index| entry(row, index))));
                let op = Op::Inject { list, len, table, rows: rows as u32, channel };
                assembler.push(band(&group[0]), stage(self.sites[group[0]].plane), op);
            }
            channel
        })
    }
}

/// The sources, compiled.
pub struct Emitters {
    emitters: Vec<(Course, [Channel; 2])>,
    signal: Signal,
    time_step: f64,
    /// The buffer holds the field over this: the strongest emitter then adds 1 in a step.
    pub scale: f64,
    /// The most that is cut off the end of an incident wave, over its peak.
    pub residue: f32,
}

fn currents(setup: &Setup, layout: &Layout, assembler: &Assembler) -> Draft {
    let grid = &layout.grid;
    let per_ampere = -ETA_0 * LIGHT_SPEED * grid.time_step / grid.cell_area();
    let mut drives: BTreeMap<Site, Complex64> = BTreeMap::new();
    for (source, stencil) in setup.model.sources.iter().zip(&setup.stencils) {
        let current = Complex64::from_polar(source.amplitude, source.phase) * grid.storage(source.component).1;
        for &(site, weight) in stencil {
            if let Some((home, factor)) = layout.resolve(site) {
                let gain = layout.gain(home, assembler.program());
                *drives.entry(home).or_default() += current * factor.conj() * (per_ampere * weight * gain);
            }
        }
    }
    Draft::steady(0.0, drives.into_iter())
}

/// Each link of the entrance holds the total field but reads a node that lacks the incident wave; that node reads the
/// link, which has it. Returns the sites to correct, the sites whose incident field they need, and the factors.
fn corrections(incident: &Incident, layout: &Layout, assembler: &Assembler) -> (Vec<Site>, Vec<Site>, Vec<f64>) {
    let (mut targets, mut needed, mut factors) = (Vec::new(), Vec::new(), Vec::new());
    for crossing in incident.entrance() {
        let behind = crossing.ends()[0];
        for (target, other) in [(crossing.link, behind), (behind, crossing.link)] {
            let Some((home, _)) = layout.resolve(target) else { continue };
            targets.push(home);
            needed.push(other);
            factors.push(
                -crossing.way * layout.grid.courant(crossing.link.plane) * layout.gain(home, assembler.program()),
            );
        }
    }
    (targets, needed, factors)
}

impl Emitters {
    pub fn new(setup: &Setup, layout: &Layout, assembler: &mut Assembler) -> Self {
        let (grid, signal) = (&layout.grid, &setup.signal);
        let (mut drafts, mut residue) = (vec![currents(setup, layout, assembler)], 0.0f32);
        for (wave, incident) in setup.model.waves.iter().zip(&setup.incidents) {
            let (sites, needed, mut factors) = corrections(incident, layout, assembler);
            factors.iter_mut().for_each(|factor| *factor *= wave.amplitude);
            let steady = |from: f64| {
                let values = incident.values(setup.frequency, &needed, grid).into_iter().zip(&factors);
                Draft::steady(
                    from,
                    sites
                        .iter()
                        .copied()
                        .zip(values.map(|(value, &factor)| value * Complex64::from_polar(factor, wave.phase))),
                )
            };
            // A run with a Bloch phase is right at one frequency only, so it needs no table.
            if grid.bloch != [0.0; 2] {
                drafts.push(steady(0.0));
                continue;
            }
            let (transit, cut_off) = (setup.crossing_time(), incident.cut_off(setup));
            let recipe = Recipe { signal, phase: wave.phase, time_step: grid.time_step, transit, cut_off };
            let table = recipe.table(sites.len(), |frequency| incident.values(frequency, &needed, grid));
            residue = residue.max(table.residue);
            drafts.extend(signal.end().is_none().then(|| steady(table.end)));
            let course = Course::Table { interval: table.interval, end: table.end };
            drafts.push(Draft { course, sites, factors, columns: table.columns });
        }
        drafts.retain(|draft| !draft.sites.is_empty());
        let scale = drafts.iter().map(Draft::strongest).fold(f64::MIN_POSITIVE, f64::max);
        let compiled = |draft: Draft| {
            let channels = draft.compile(scale, layout, assembler);
            (draft.course, channels)
        };
        Self {
            emitters: drafts.into_iter().map(compiled).collect(),
            signal: signal.clone(),
            time_step: grid.time_step,
            scale,
            residue,
        }
    }

    pub fn cue(&self, cues: &mut Cues, place: usize, step: u64) {
        for (half, lead) in [0.0, 0.5].into_iter().enumerate() {
            let time = (step as f64 + lead) * self.time_step;
            for (course, channels) in &self.emitters {
                match *course {
                    Course::Signal { from } if time >= from && self.signal.end().is_none_or(|end| time <= end) => {
                        let value = self.signal.at(time);
                        let weights = [[value.re, value.im], [value.im, -value.re]];
                        cues.set(place, channels[half], |part| Cue {
                            row: 0,
                            weights: weights[part].map(|x| x as f32).into(),
                        });
                    }
                    Course::Table { interval, end } if time < end => {
                        let (row, weights) = synthesis::taps(time, interval);
                        cues.set(place, channels[half], |_| Cue { row, weights: weights.into() });
                    }
                    _ => {}
                }
            }
        }
    }
}
