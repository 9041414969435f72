//! Point and line currents on the grid.

use std::collections::BTreeMap;

use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::signal::Signal;
use huygens_model::{Extent, Source};
use num_complex::Complex64;

use crate::compile::{Layout, stage};
use crate::engine::{Assembler, Channel, Cue, Cues, Op};
use crate::grid::{Grid, NODES, Site};
use crate::scene::Scene;
use crate::setup::Setup;
use crate::stencil::{Interpolator, Stencil, Use};

/// Points that stand for a line source, per cell of its length.
const POINTS_PER_CELL: f64 = 4.0;

/// The current that each site carries for a source of amplitude 1.
pub fn spread(source: &Source, scene: &Scene, grid: &Grid) -> Stencil {
    let interpolator = Interpolator { scene, grid, plane: grid.storage(source.component).0, purpose: Use::Drive };
    let points = match source.extent {
        Extent::Point(position) => vec![(grid.locate(position), 1.0)],
        Extent::Line { from, to, profile } => {
            let (start, end) = (grid.locate(from), grid.locate(to));
            let count = (POINTS_PER_CELL * (end[0] - start[0]).hypot(end[1] - start[1]) - 1e-6).ceil().max(1.0);
            let length = (to[0] - from[0]).hypot(to[1] - from[1]) / count;
            let shares = (0..count as usize).map(|index| (index as f64 + 0.5) / count);
            let point = |share: f64| [0, 1].map(|axis| start[axis] + share * (end[axis] - start[axis]));
            shares.map(|share| (point(share), length * profile.at(2.0 * share - 1.0))).collect()
        }
    };
    // One width for all of a line keeps its current even.
    let width = points.iter().map(|point| interpolator.width(point.0)).min().unwrap_or(2);
    let mut sites = BTreeMap::new();
    for (point, current) in points {
        for (site, weight) in interpolator.at(point, width) {
            *sites.entry(site).or_insert(0.0) += current * weight;
        }
    }
    sites.into_iter().collect()
}

/// The sources, compiled.
pub struct Currents {
    /// For the links and for the nodes, which are driven half a step apart.
    channels: [Channel; 2],
}

impl Currents {
    /// Adds the sources to a program, scaled so that the strongest adds 1 in a step. Also returns that scale.
    pub fn new(setup: &Setup, layout: &Layout, assembler: &mut Assembler) -> (Self, f64) {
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
        let scale = drives.values().map(|drive| drive.norm()).fold(f64::MIN_POSITIVE, f64::max);

        let channels = [(); 2].map(|()| assembler.channel());
        for (on_nodes, channel) in [false, true].into_iter().zip(channels) {
            let own: Vec<_> = drives.iter().filter(|(site, _)| (site.plane == NODES) == on_nodes).collect();
            let band = |drive: &(&Site, &Complex64)| grid.band(drive.0.index()[1]);
            for group in own.chunk_by(|a, b| band(a) == band(b)) {
                let list = assembler.list(group.iter().map(|drive| layout.address(*drive.0)));
                let parts = group.iter().map(|drive| drive.1.re).chain(group.iter().map(|drive| -drive.1.im));
                let table = assembler.table(parts.map(|part| (part / scale) as f32));
                let op = Op::Inject { list, len: group.len() as u32, table, rows: 2, channel };
                assembler.push(band(&group[0]), stage(group[0].0.plane), op);
            }
        }
        (Self { channels }, scale)
    }

    pub fn cue(&self, cues: &mut Cues, place: usize, step: u64, signal: &Signal, grid: &Grid) {
        for (lead, channel) in [0.0, 0.5].into_iter().zip(self.channels) {
            let value = signal.at((step as f64 + lead) * grid.time_step);
            if value != Complex64::ZERO {
                let weights = [[value.re, value.im], [value.im, -value.re]];
                cues.set(place, channel, |part| Cue { row: 0, weights: weights[part].map(|x| x as f32).into() });
            }
        }
    }
}
