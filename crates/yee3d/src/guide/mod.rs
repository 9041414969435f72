//! Wave ports: the modes of a guide's cross-section, and what is launched and measured with them.

mod eigen;
mod mode;
mod port;
mod section;

use std::f64::consts::PI;

use huygens_fdtd::band::{distinct_frequencies, reported_band};
use huygens_fdtd::resolution::wave_index;
use huygens_fdtd::{Memory, Settings};
use huygens_model::box_tree::overlap;
use huygens_model::display::{METERS, hertz, length};
use huygens_model::signal::WIDTH_PER_DEVIATION;
use huygens_model::{Model, Refusal, Warning, WavePort, Waveform, refuse, refuse_if, warning};

use self::port::BEHIND;
pub use self::port::GuidePort;

use crate::scene::{Scene, Tracer};
use crate::wires::Wiring;

/// The most flow of power along an open rim, over the mean across the port, that passes without a warning.
const MAX_AT_RIM: f64 = 0.05;
/// Deviations of the pulse from its middle: down to a mode's cut-off, where waves linger, and at most to the band's ends.
const DEVIATIONS: [f64; 2] = [4.5, 2.4];

/// A model's wave ports, and the model with a pulse that suits their modes.
pub fn ports(
    mut model: Model,
    scene: &Scene,
    wiring: &Wiring,
    memory: Memory,
    warnings: &mut Vec<Warning>,
) -> Result<(Model, Vec<GuidePort>), Refusal> {
    if model.wave_ports.is_empty() {
        return Ok((model, Vec::new()));
    }
    let settings = Settings::new(model.clone(), &scene.grid, memory, &mut Vec::new())?;
    let mut frequencies = distinct_frequencies(&model);
    frequencies.extend(frequencies.is_empty().then_some(settings.frequency));
    frequencies.sort_by(|a, b| b.total_cmp(a));
    let mut ports = Vec::new();
    for asked in &model.wave_ports {
        check_place(asked, &model, wiring)?;
        let port = GuidePort::new(asked, scene, settings.cpml, &frequencies)?;
        check_length(asked, &port, scene, warnings)?;
        check_mode(asked, &port, &frequencies, warnings)?;
        ports.push(port);
    }
    if let (None, Some([low, high])) = (&model.waveform, reported_band(&model)) {
        let rate = ports.iter().map(|port| port.mode.cutoff_rate()).fold(0.0, f64::max);
        let (cutoff, middle) = ((rate / 2.0).asin() / (PI * scene.grid.time_step), low.midpoint(high));
        let deviation = ((middle - cutoff) / DEVIATIONS[0]).max((high - middle) / DEVIATIONS[1]).max(0.02 * middle);
        if deviation < 0.2 * middle {
            model.waveform =
                Some(Waveform::Pulse { frequency: Some(middle), bandwidth: Some(deviation * WIDTH_PER_DEVIATION) });
        }
    }
    Ok((model, ports))
}

/// Refuses a port outside the domain, and one that a thin wire passes: the cross-section has none.
fn check_place(port: &WavePort, model: &Model, wiring: &Wiring) -> Result<(), Refusal> {
    for (axis, [low, high]) in port.bounds.into_iter().enumerate() {
        let (middle, half) = (low.midpoint(high), model.domain.size[axis] / 2.0);
        if middle.abs() > half * (1.0 + 1e-9) {
            let ([at, end], axis) = (METERS.apart([middle, half]), ["x", "y", "z"][axis]);
            refuse!(format!("{}.center", port.place()), point_outside_domain, axis, at, end);
        }
    }
    let is_passed = wiring.segments.iter().any(|own| overlap(&own.path.bounds(0.0), &port.bounds));
    refuse_if!(is_passed, port.place(), port_on_thin_wire);
    Ok(())
}

/// Refuses a port where the guide changes, and warns of a change behind it.
fn check_length(asked: &WavePort, port: &GuidePort, scene: &Scene, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let (normal, mut tracer) = (asked.normal, Tracer::new(scene));
    let mut changes = |ends: [f64; 2]| {
        port.pairs(0).any(|([edge, _], ..)| {
            // Off the grid's planes, on which surfaces may lie.
            let through = edge.position().map(|x| x + 1e-3);
            tracer.line(normal, through, [ends[0].min(ends[1]), ends[0].max(ends[1])]).len() > 1
        })
    };
    let [source, front] = [-f64::from(BEHIND), 0.5].map(|cells| f64::from(port.plane) + cells * asked.way);
    let length = length(f64::from(BEHIND + 1) * scene.grid.axes[normal].spacing(source));
    refuse_if!(changes([source, front]), asked.place(), port_on_change, length);
    if changes([source, scene.grid.axes[normal].outer()[usize::from(port.way < 0)]]) {
        warnings.push(warning!("port_mismatch", asked.place(), guide_changes_behind_port));
    }
    Ok(())
}

/// Refuses a port on no guide, and warns of one that cuts its mode's field off, and of frequencies below the cut-off.
fn check_mode(
    asked: &WavePort,
    port: &GuidePort,
    frequencies: &[f64],
    warnings: &mut Vec<Warning>,
) -> Result<(), Refusal> {
    let (section, place) = (&port.mode.section, asked.place());
    let travelling = frequencies.partition_point(|&own| port.mode.at(own).is_some());
    if let Some(&frequency) = frequencies.get(travelling) {
        warnings.push(warning!("below_cutoff", place, port_partly_cut_off, frequency = hertz(frequency)));
    }
    if section.at_rim.is_empty() {
        return Ok(());
    }
    let (rows, mut tracer) = (&section.rows, Tracer::new(&section.scene));
    let index = |&number: &usize| {
        let site = rows[number].site;
        // It may lie on a conductor's face, which then counts as the background.
        wave_index(&section.scene.medium(tracer.fill(site.position())).medium, frequencies[0])
    };
    let thinnest = section.at_rim.iter().map(index).fold(f64::INFINITY, f64::min);
    let top = port.mode.nearest(frequencies[0]);
    refuse_if!(
        top.line_impedance.is_none() && top.effective_index < thinnest,
        place,
        port_on_no_guide,
        mode = asked.mode
    );

    // The field reaches furthest at the lowest frequency.
    let (frequency, wave) = (frequencies[travelling - 1], port.mode.nearest(frequencies[travelling - 1]));
    let mean = |numbers: &mut dyn Iterator<Item = usize>| {
        let (flow, area) = numbers.fold((0.0, 0.0), |(flow, area), own| {
            (flow + (wave.e[own] * wave.h[own]).norm() * rows[own].area, area + rows[own].area)
        });
        flow / area
    };
    if mean(&mut section.at_rim.iter().copied()) > MAX_AT_RIM * mean(&mut (0..section.across)) {
        warnings.push(warning!(
            "port_too_small",
            format!("{place}.size"),
            port_too_small,
            frequency = hertz(frequency)
        ));
    }
    Ok(())
}
