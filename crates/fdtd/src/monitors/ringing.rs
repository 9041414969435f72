//! The resonances with which the field at a point rings on after the pulse.

use huygens_model::Point;
use huygens_model::analysis::ringing::resonances;

use super::{Reading, Watcher};
use crate::compile::Layout;
use crate::field::Field;
use crate::gauges::Recorder;
use crate::grid::NODES;
use crate::setup::Setup;
use crate::stencil::{Interpolator, Use};
use huygens_engine::{Assembler, Cues, Team};

pub struct Listener {
    recorder: Recorder,
    band: [f64; 2],
    /// The step from which on the sources are silent and their direct wave has passed.
    silence: u64,
    samples: Vec<f64>,
}

impl Listener {
    pub fn new(position: Point, frequencies: &[f64], setup: &Setup, target: (&mut Assembler, &Layout)) -> Self {
        let (grid, point) = (&setup.grid, setup.grid.locate(position));
        let interpolator = Interpolator { scene: &setup.scene, grid, plane: NODES, purpose: Use::Read };
        let asked = frequencies.iter().map(|&frequency| [frequency; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        Self {
            recorder: Recorder::new([interpolator.at(point, interpolator.width(point))], target),
            band: asked.filter(|band| band[0] < band[1]).unwrap_or_else(|| setup.usable_band()),
            silence: setup.limits.least,
            samples: Vec::new(),
        }
    }
}

impl Watcher for Listener {
    fn cue(&self, cues: &mut Cues, place: usize) {
        self.recorder.cue(cues, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &Team) {
        let heard = (0..count).filter(|&place| field.steps - (count - place) as u64 >= self.silence);
        self.samples.extend(heard.map(|place| self.recorder.read(place, field)[0]));
    }

    fn reading(&self, field: &Field, _: &Setup) -> Reading {
        let grid = &field.layout.grid;
        let mut found = resonances(&self.samples, grid.time_step, self.band);
        let factor = grid.storage(grid.polarization.components()[0]).1;
        found.iter_mut().for_each(|resonance| resonance.amplitude *= factor);
        Reading::Resonances(found)
    }
}
