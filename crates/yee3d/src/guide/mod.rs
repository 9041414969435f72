//! Wave ports: the modes of a guide's cross-section, and what is launched and measured with them.

mod eigen;
mod mode;
mod port;
mod section;

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::sync::Arc;

use huygens_fdtd::band::{distinct_frequencies, reported_band};
use huygens_fdtd::{Cpml, Memory, Settings};
use huygens_model::box_tree::overlap;
use huygens_model::display::{hertz, length};
use huygens_model::signal::WIDTH_PER_DEVIATION;
use huygens_model::{Boundary, Model, MonitorKind, Refusal, Warning, WavePort, Waveform, refuse, refuse_if, warning};

use self::mode::Mode;
use self::port::BEHIND;
pub use self::port::GuidePort;
use self::section::Section;
use crate::grid::{Bounds, normal};
use crate::scene::{Scene, Tracer};
use crate::wires::Wiring;

/// The most flow of power along an open rim, over the mean across the port, that passes without a warning.
const MAX_AT_RIM: f64 = 0.05;
/// Deviations of the pulse from its middle: down to a mode's cut-off, where waves linger, and at most to the band's ends.
const DEVIATIONS: [f64; 2] = [4.5, 2.4];

#[derive(Default)]
pub struct Guides {
    /// The model's wave ports and mode sources.
    pub ports: Vec<GuidePort>,
    /// By name of a mode monitor: its modes, as far as they travel.
    pub watched: BTreeMap<String, Vec<GuidePort>>,
}

/// What modes are found in.
struct Finder<'a> {
    scene: &'a Scene,
    wiring: &'a Wiring,
    cpml: Cpml,
    /// Descending, Hz.
    frequencies: Vec<f64>,
}

impl Guides {
    pub fn new(
        model: &Model,
        scene: &Scene,
        wiring: &Wiring,
        memory: Memory,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Refusal> {
        let mut guides = Self::default();
        if model.wave_ports.is_empty() && model.monitors.iter().all(|own| !matches!(own.kind, MonitorKind::Mode { .. }))
        {
            return Ok(guides);
        }
        let settings = Settings::new(model.clone(), &scene.grid, memory, &mut Vec::new())?;
        let mut frequencies = distinct_frequencies(model);
        frequencies.extend(frequencies.is_empty().then_some(settings.frequency));
        frequencies.sort_by(|a, b| b.total_cmp(a));
        let finder = Finder { scene, wiring, cpml: settings.cpml, frequencies };
        for asked in &model.wave_ports {
            guides.ports.push(finder.port(asked, warnings)?);
        }
        for monitor in &model.monitors {
            let MonitorKind::Mode { from, to, count } = monitor.kind else { continue };
            let (bounds, normal, place) =
                ([0, 1, 2].map(|axis| [from[axis], to[axis]]), normal([from, to]), monitor.place());
            let (section, mut modes) = (finder.section(&bounds, normal, &place)?, Vec::new());
            for number in 0..count {
                let Some(mode) = Mode::new(section.clone(), number, &finder.frequencies, &place)? else { break };
                modes.push(GuidePort::new(mode, from[normal], 1.0, &scene.grid));
            }
            refuse_if!(modes.is_empty() && !section.at_rim.is_empty(), place, port_on_no_guide, mode = 0);
            if let Some(last) = modes.last() {
                finder.check_straight(last, &place)?;
                warnings.extend(finder.clipped(last, &place));
            }
            guides.watched.insert(monitor.name.clone(), modes);
        }
        Ok(guides)
    }

    /// A pulse that keeps clear of the ports' cut-offs, if the model names no waveform and the usual one would not.
    pub fn pulse(&self, model: &Model, time_step: f64) -> Option<Waveform> {
        let [low, high] = reported_band(model).filter(|_| model.waveform.is_none())?;
        let rate = self.ports.iter().map(|port| port.mode.cutoff_rate()).reduce(f64::max)?;
        let (cutoff, middle) = ((rate / 2.0).asin() / (PI * time_step), low.midpoint(high));
        let deviation = ((middle - cutoff) / DEVIATIONS[0]).max((high - middle) / DEVIATIONS[1]).max(0.02 * middle);
        (deviation < 0.2 * middle)
            .then_some(Waveform::Pulse { frequency: Some(middle), bandwidth: Some(deviation * WIDTH_PER_DEVIATION) })
    }
}

impl Finder<'_> {
    fn section(&self, bounds: &Bounds, normal: usize, place: &str) -> Result<Arc<Section>, Refusal> {
        let is_passed = self.wiring.segments.iter().any(|own| overlap(&own.path.bounds(0.0), bounds));
        refuse_if!(is_passed, place, port_on_thin_wire);
        port::section(bounds, normal, self.scene, self.cpml, place)
    }

    fn port(&self, asked: &WavePort, warnings: &mut Vec<Warning>) -> Result<GuidePort, Refusal> {
        let (place, axis, back) = (asked.place(), &self.scene.grid.axes[asked.normal], usize::from(asked.way < 0.0));
        let section = self.section(&asked.bounds, asked.normal, &place)?;
        let side = format!("{}{}", ["x", "y", "z"][asked.normal], ["-", "+"][back]);
        refuse_if!(axis.sides[back] != Boundary::Pml, place, port_without_absorber, side);
        let Some(mode) = Mode::new(section.clone(), asked.mode, &self.frequencies, &place)? else {
            refuse_if!(!section.at_rim.is_empty(), place, port_on_no_guide, mode = asked.mode);
            refuse!(place, port_below_cutoff, mode = asked.mode, frequency = hertz(self.frequencies[0]));
        };
        let port = GuidePort::new(mode, asked.bounds[asked.normal][0], asked.way, &self.scene.grid);
        self.check_straight(&port, &place)?;
        if !asked.is_source && self.changes(&port, axis.outer()[back]) {
            warnings.push(warning!("port_mismatch", place, guide_changes_behind_port));
        }
        if let Some(&frequency) = self.frequencies.get(self.travelling(&port)) {
            warnings.push(warning!("below_cutoff", place, port_partly_cut_off, frequency = hertz(frequency)));
        }
        warnings.extend(self.clipped(&port, &place));
        Ok(port)
    }

    /// At how many of the frequencies a port's mode travels.
    fn travelling(&self, port: &GuidePort) -> usize {
        self.frequencies.partition_point(|&own| port.mode.at(own).is_some())
    }

    /// Whether the guide changes between half a cell before a port and a coordinate behind it.
    fn changes(&self, port: &GuidePort, behind: f64) -> bool {
        let (front, mut tracer) = (f64::from(port.plane) + 0.5 * f64::from(port.way), Tracer::new(self.scene));
        port.pairs(0).any(|([edge, _], ..)| {
            // Off the grid's planes, on which surfaces may lie.
            let through = edge.position().map(|x| x + 1e-3);
            tracer.line(port.mode.section.normal, through, [front.min(behind), front.max(behind)]).len() > 1
        })
    }

    fn check_straight(&self, port: &GuidePort, place: &str) -> Result<(), Refusal> {
        let source = f64::from(port.plane - BEHIND * port.way);
        let length = length(f64::from(BEHIND + 1) * self.scene.grid.axes[port.mode.section.normal].spacing(source));
        refuse_if!(self.changes(port, source), place, port_on_change, length);
        Ok(())
    }

    /// Warns of a rectangle that cuts its mode's field off. That reaches furthest at the lowest frequency.
    fn clipped(&self, port: &GuidePort, place: &str) -> Option<Warning> {
        let (Section { rows, across, at_rim, .. }, frequency) =
            (&*port.mode.section, self.frequencies[self.travelling(port) - 1]);
        let wave = port.mode.nearest(frequency);
        let mean = |numbers: &mut dyn Iterator<Item = usize>| {
            let (flow, area) = numbers.fold((0.0, 0.0), |(flow, area), own| {
                (flow + (wave.e[own] * wave.h[own]).norm() * rows[own].area, area + rows[own].area)
            });
            flow / area
        };
        let is_clipped = !at_rim.is_empty() && mean(&mut at_rim.iter().copied()) > MAX_AT_RIM * mean(&mut (0..*across));
        is_clipped
            .then(|| warning!("mode_clipped", format!("{place}.size"), port_too_small, frequency = hertz(frequency)))
    }
}
