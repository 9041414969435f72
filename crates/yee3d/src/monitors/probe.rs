//! The field at a point, and the resonances with which it rings on after the pulse.

use huygens_engine::Assembler;
use huygens_fdtd::{Listener, Recording, Taps};
use huygens_model::analysis::ringing::Resonance;
use huygens_model::{Component, Point};

use super::{Bench, Moment, Reading, Watcher};
use crate::compile::to_si;
use crate::sources::fitted;

/// Two components ring with one resonance if their frequencies differ by less than this share, or their line widths overlap.
const AGREEMENT: f64 = 1e-4;
/// A resonance is rounding noise if it is this far below the strongest.
const FAINTEST: f64 = 1e-4;

/// The sum that gives a component at a point, in SI.
fn gauge(component: Component, position: Point, bench: Bench) -> Taps {
    let stencil = fitted(component, position, &bench.setup.scene);
    bench.layout.taps(stencil.into_iter().map(|(site, weight)| (site, weight * to_si(component))))
}

pub fn recording(position: Point, asked: &[f64], bench: Bench, assembler: &mut Assembler) -> Recording {
    let (setup, gauges) = (bench.setup, Component::ALL.map(|own| (own, gauge(own, position, bench))));
    let usual = Recording::default_frequencies(&setup.sampling, setup.usable_band(), setup.frequency);
    Recording::new(&gauges, if asked.is_empty() { &usual } else { asked }, &setup.sampling, setup.limits, assembler)
}

pub fn listener(position: Point, asked: &[f64], bench: Bench, assembler: &mut Assembler) -> Listener {
    let gauges = (0..3).map(|axis| gauge(Component::new(true, axis), position, bench)).collect();
    Listener::new(gauges, asked, bench.setup.usable_band(), bench.setup.grid.time_step, bench.setup.limits, assembler)
}

impl Watcher for Recording {
    fn reading(&self, Moment { field, .. }: Moment, _: Bench) -> Reading {
        Reading::Probe(self.probe(field))
    }
}

impl Watcher for Listener {
    fn reading(&self, _: Moment, _: Bench) -> Reading {
        let mut all: Vec<Resonance> = self.resonances().flatten().collect();
        all.sort_by(|a, b| a.frequency.total_cmp(&b.frequency));
        let is_same = |a: &Resonance, b: &Resonance| {
            b.frequency - a.frequency < (AGREEMENT * a.frequency).max(0.03 * a.decay_rate)
        };
        let merged = |group: &[Resonance]| {
            let strongest = group.iter().max_by(|a, b| a.amplitude.total_cmp(&b.amplitude))?;
            Some(Resonance {
                amplitude: group.iter().map(|own| own.amplitude.powi(2)).sum::<f64>().sqrt(),
                ..*strongest
            })
        };
        let least = FAINTEST * all.iter().map(|own| own.amplitude).fold(0.0, f64::max);
        Reading::Resonances(all.chunk_by(is_same).filter_map(merged).filter(|own| own.amplitude > least).collect())
    }
}
