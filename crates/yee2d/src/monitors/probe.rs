//! The field at a point, and the resonances with which it rings on after the pulse.

use huygens_engine::Assembler;
use huygens_fdtd::{Listener, Recording, Taps};
use huygens_model::{Component, Point};

use super::{Reading, Watcher};
use crate::compile::{Layout, Measure};
use crate::field::Field;
use crate::setup::Setup;
use crate::stencil::{Interpolator, Use};

/// The sum that gives a component at a point, in SI.
fn gauge(component: Component, position: Point, setup: &Setup, layout: &Layout) -> Taps {
    let (grid, point) = (&setup.grid, setup.grid.locate(position));
    let (plane, factor) = grid.storage(component);
    let interpolator = Interpolator { scene: &setup.scene, grid, plane, purpose: Use::Read };
    let stencil = interpolator.at(point, interpolator.width(point));
    layout.taps(stencil.into_iter().map(|(site, weight)| (site, weight * factor)), Measure::Field)
}

pub fn recording(
    position: Point,
    asked: &[f64],
    setup: &Setup,
    (assembler, layout): (&mut Assembler, &Layout),
) -> Recording {
    let gauges = setup.grid.polarization.components().map(|own| (own, gauge(own, position, setup, layout)));
    let frequencies = match asked {
        [] if setup.grid.bloch != [0.0; 2] => vec![setup.frequency],
        [] => Recording::default_frequencies(&setup.sampling, setup.usable_band(), setup.frequency),
        _ => asked.to_vec(),
    };
    Recording::new(&gauges, &frequencies, &setup.sampling, setup.limits, assembler)
}

pub fn listener(
    position: Point,
    asked: &[f64],
    setup: &Setup,
    (assembler, layout): (&mut Assembler, &Layout),
) -> Listener {
    let gauge = gauge(setup.grid.polarization.components()[0], position, setup, layout);
    Listener::new(vec![gauge], asked, setup.usable_band(), setup.grid.time_step, setup.limits, assembler)
}

impl Watcher for Recording {
    fn reading(&self, field: &Field, _: &Setup) -> Reading {
        Reading::Probe(self.probe(field))
    }
}

impl Watcher for Listener {
    fn reading(&self, _: &Field, _: &Setup) -> Reading {
        Reading::Resonances(self.resonances().flatten().collect())
    }
}
