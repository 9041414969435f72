//! The TF/SF source: adds a plane wave on the surface of its total-field region, step by step.
//!
//! In each plane the wave depends only on the way along it. So a few samples along that way are taken from a table in
//! each step, and the sites of the surface interpolate between them.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use huygens_engine::{Address, Assembler, Channel, Op, Stage, Term};
use huygens_fdtd::synthesis::Synthesis;
use huygens_fdtd::{Settings, SourceTerm, Tap};
use huygens_model::Component;
use num_complex::Complex64;

use super::{GridPlaneWave, Incidence, cut_off};
use crate::compile::Layout;
use crate::grid::Site;
use crate::scene::Scene;
use crate::sources::lagrange;
use crate::surface::Surface;

/// Samples in the shortest wavelength, and those that each site takes. Together they keep errors near 1e-5.
const SAMPLES_PER_WAVELENGTH: f64 = 12.0;
const WIDTH: i32 = 6;

/// The samples that one band needs of one component in one plane.
type Line = (u32, Component, i32);

/// What a site on the surface lacks.
struct Correction {
    target: Tap,
    line: Line,
    /// Along the line, in samples.
    way: f64,
    factor: f32,
}

pub struct Tfsf {
    corrections: Vec<Correction>,
    width: i32,
    /// Each line's first slot, and the sample that this holds.
    lines: BTreeMap<Line, (Address, i32)>,
}

fn stage(lags: bool) -> Stage {
    if lags { Stage::Link } else { Stage::Node }
}

impl Surface {
    /// E on the surface holds the total field but reads an H that lacks the wave; that H reads E, which has it. Gives
    /// each site that is read, after the slot that lacks it and its factor, if this rank has that slot.
    pub fn corrections<'a>(&self, layout: &'a Layout) -> impl Iterator<Item = (Option<(Tap, f64)>, Site)> + use<'a> {
        let grid = &layout.grid;
        self.patches(grid).into_iter().flat_map(move |patch| {
            let pairs = patch.pairs().filter(|pair| pair.iter().all(|&site| grid.has(site)));
            pairs.flat_map(|[e, h]| [[e, e, h], [e, h, e]]).map(move |[edge, target, other]| {
                // The patch's coupling is E's, whose cell need not be as long as H's.
                let coupling = patch.coupling * (grid.volume_share(edge) / grid.volume_share(target));
                let inlet = layout.holds(target.index()[2]).then(|| layout.inlet(target)).flatten();
                (inlet.map(|(tap, gain)| (tap, coupling * gain)), other)
            })
        })
    }
}

fn corrections(
    incidence: &Incidence,
    spacing: f64,
    layout: &Layout,
    is_lit: impl Fn(Component, i32) -> bool,
) -> Vec<Correction> {
    let mut found = Vec::new();
    for (inlet, other) in incidence.region.corrections(layout) {
        let plane = other.index()[2];
        if let Some((target, factor)) = inlet.filter(|_| is_lit(other.component, plane)) {
            let way = GridPlaneWave::way(incidence.wave.direction, other, &layout.grid) / spacing;
            found.push(Correction { target, line: (target.band, other.component, plane), way, factor: factor as f32 });
        }
    }
    found.sort_by_key(|own| (own.target.band, own.target.lags, own.target.at));
    found
}

/// The lines' ranges of samples. A table's length depends on all its columns, so each rank makes the whole of it.
fn of_all_ranks(ranges: &BTreeMap<Line, [i32; 2]>, layout: &Layout) -> BTreeMap<Line, [i32; 2]> {
    let own = ranges.iter().filter(|(line, _)| layout.slab.owns(line.0 as usize));
    let numbers = own.flat_map(|(&(band, component, z), &[first, end])| [band as i32, component as i32, z, first, end]);
    let all = layout.slab.ranks.gather(numbers.map(f64::from).collect());
    let entry = |numbers: &[f64; 5]| {
        let [band, component, z, first, end] = numbers.map(|number| number as i32);
        ((band as u32, Component::ALL[component as usize], z), [first, end])
    };
    all.as_chunks().0.iter().map(entry).collect()
}

impl Tfsf {
    /// Returns the source terms that fill the samples: a table, and for a continuous wave what follows it.
    pub fn new(
        incidence: &Incidence,
        (settings, scene): (&Settings, &Scene),
        layout: &Layout,
        assembler: &mut Assembler,
    ) -> (Self, Vec<SourceTerm>) {
        let (grid, wave, signal) = (&layout.grid, &incidence.wave, &settings.sampling.signal);
        let steady = |frequency: f64| GridPlaneWave::new(incidence, frequency, scene, layout);
        let cut_off = cut_off(incidence.entry, settings.frequency, scene);
        let spacing = TAU / steady(signal.band(2.5)[1].min(cut_off)).wavenumber.norm() / SAMPLES_PER_WAVELENGTH;
        let width = if wave.direction[0].hypot(wave.direction[1]) < 1e-12 { 1 } else { WIDTH };
        let middle = steady(settings.frequency);
        let corrections =
            corrections(incidence, spacing, layout, |component, z| middle.on_axis(component, z, grid).norm() > 1e-12);

        let mut tfsf = Self { corrections, width, lines: BTreeMap::new() };
        let mut ranges: BTreeMap<Line, [i32; 2]> = BTreeMap::new();
        for own in &tfsf.corrections {
            let first = tfsf.first_sample(own.way);
            let range = ranges.entry(own.line).or_insert([first, first + width]);
            *range = [range[0].min(first), range[1].max(first + width)];
        }
        if layout.slab.ranks.count() > 1 {
            ranges = of_all_ranks(&ranges, layout);
        }
        let (mut taps, mut samples) = (Vec::new(), Vec::new());
        for (line @ (band, component, z), [first, end]) in ranges {
            // Samples of H correct E, so they are made in E's half of the step.
            let (at, lags) = (assembler.allocate((end - first) as usize), !component.is_electric());
            assembler.push(band as usize, stage(lags), Op::Clear { at, len: (end - first) as u32 });
            tfsf.lines.insert(line, (at, first));
            taps.extend((at..).take((end - first) as usize).map(|at| Tap { band, at, lags }));
            samples.extend((first..end).map(|sample| (component, z, f64::from(sample) * spacing)));
        }
        let values = |frequency: f64| -> Vec<Complex64> {
            let own = steady(frequency);
            samples.iter().map(|&(component, z, way)| own.on_axis(component, z, grid) * own.delay(way)).collect()
        };
        let settled = |from: f64| {
            let drives = values(settings.frequency)
                .into_iter()
                .map(|value| value * Complex64::from_polar(wave.amplitude, wave.phase));
            SourceTerm::steady(from, taps.iter().copied().zip(drives).collect())
        };
        // A run with a Bloch phase is right at one frequency only, so it needs no table.
        if grid.bloch != [0.0; 3] {
            return (tfsf, vec![settled(0.0)]);
        }
        let synthesis = Synthesis {
            signal,
            phase: wave.phase,
            time_step: grid.time_step,
            transit: settings.crossing_time(),
            cut_off,
        };
        let table = synthesis.table(taps.len(), &values);
        let settled = signal.end().is_none().then(|| settled(table.end));
        let factors = vec![wave.amplitude; taps.len()];
        (tfsf, [SourceTerm::tabled(taps, factors, table)].into_iter().chain(settled).collect())
    }

    fn first_sample(&self, way: f64) -> i32 {
        if self.width == 1 { 0 } else { way.floor() as i32 + 1 - self.width / 2 }
    }

    /// To be called once the source terms are in. A pulse's `gates` are its table's channels: nothing is done after its end.
    pub fn finish(self, gates: Option<[Channel; 2]>, assembler: &mut Assembler) {
        let row = |own: &Correction| {
            let ((at, held), first) = (self.lines[&own.line], self.first_sample(own.way));
            let term = |place: i32| Term {
                from: at + (first - held + place) as Address,
                weight: own.factor * lagrange(place, self.width, own.way - f64::from(first)) as f32,
            };
            (own.target.at, (0..self.width).map(term).collect())
        };
        for group in self.corrections.chunk_by(|a, b| (a.target.band, a.target.lags) == (b.target.band, b.target.lags))
        {
            let (Tap { band, lags, .. }, rows): (_, Vec<_>) = (group[0].target, group.iter().map(row).collect());
            assembler.scatter(band as usize, stage(lags), &rows, true, gates.map(|gates| gates[usize::from(!lags)]));
        }
    }
}
