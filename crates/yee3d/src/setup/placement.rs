//! Whether sources and monitors can work where they are, once the scene is on the grid.

use std::f64::consts::TAU;

use huygens_fdtd::checks::sweeps_angles;
use huygens_fdtd::passes::{leaning, ports};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::length;
use huygens_model::{
    Boundary, Extent, Material, Monitor, MonitorKind, Refusal, Solid, Warning, refuse, refuse_if, warning,
};

use super::Setup;
use crate::media::is_clear;
use crate::scene::Tracer;
use crate::surface::Surface;

/// With a skin of one cell, the gain of a low dipole over soil is off by 0.2 dB.
const MIN_SKIN_CELLS: f64 = 2.0;

/// Warns of what a far-field box cuts or leaves out.
fn enclosure(surface: &Surface, frequencies: &[f64], place: &str, setup: &Setup, warnings: &mut Vec<Warning>) {
    if !setup.holds_sources(surface) {
        warnings.push(warning!("source_outside_box", place, source_outside_box_3d));
    }
    if let Some(body) = setup.absorber_beyond(surface, frequencies).filter(|_| setup.model.waves.is_empty()) {
        warnings.push(warning!("box_cuts_material", place, box_cuts_lossy_body, entry = body.entry));
    } else if let Some((body, _)) = setup.bodies_beyond(surface).next() {
        warnings.push(warning!("box_cuts_material", place, box_cuts_body, entry = body.entry));
    }
}

/// Warns of a layer that conducts too well for the grid to show its skin, but not well enough to be taken as a metal.
fn ground(frequencies: &[f64], place: &str, setup: &Setup, warnings: &mut Vec<Warning>) {
    let (axis, highest) = (&setup.grid.axes[2], frequencies.iter().copied().fold(0.0, f64::max));
    for body in setup.bodies(true) {
        let (Material::Medium(medium), [low, high]) = (&body.material, body.solid.bounds()[2]) else { continue };
        let depth = LIGHT_SPEED / (TAU * highest * medium.complex_index(highest).im.abs());
        let within = [axis.coordinate(low) + 0.5, axis.coordinate(high) - 0.5];
        let faces = within.into_iter().filter(|at| (axis.inner()[0] + 1.0..axis.inner()[1] - 1.0).contains(at));
        let cell = faces.map(|at| axis.spacing(at)).fold(0.0, f64::max);
        if depth < MIN_SKIN_CELLS * cell && high - low > depth {
            let (entry, cell) = (body.entry, length(depth / 3.0));
            warnings.push(warning!("thin_skin", place, coarse_ground, entry, depth = length(depth), cell));
        }
    }
}

fn monitor(monitor: &Monitor, setup: &Setup, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let (model, place) = (&setup.model, monitor.place());
    let has_box = matches!(monitor.kind, MonitorKind::FarField { .. } | MonitorKind::CrossSections);
    let needs_wave = matches!(monitor.kind, MonitorKind::CrossSections | MonitorKind::ReflectionTransmission { .. });
    refuse_if!(needs_wave && setup.lone_wave().is_none(), place, needs_lone_plane_wave_3d);
    if has_box && !setup.grid.axes.iter().all(|axis| axis.has_cpml() && axis.cells > 2) {
        refuse!(place, needs_open_space);
    }
    let medium =
        if needs_wave { &setup.scene.medium(setup.incidences[0].entry).medium } else { &model.domain.background };
    let absorbs = |&frequency: &f64| !is_clear(medium.complex_index(frequency));
    refuse_if!((has_box || needs_wave) && monitor.frequencies.iter().any(absorbs), place, lossy_background_3d);
    match monitor.kind {
        MonitorKind::FarField { center, size } => {
            ground(&monitor.frequencies, &place, setup, warnings);
            enclosure(&setup.far_field_box(center, size), &monitor.frequencies, &place, setup, warnings)
        }
        MonitorKind::ReflectionTransmission { .. } if setup.normal.is_none() => refuse!(place, needs_two_periods),
        MonitorKind::ReflectionTransmission { .. } if sweeps_angles(&monitor.kind) => {
            let along = setup.normal.map_or([0.0; 3], |normal| leaning(&model.waves[0], normal));
            for axis in (0..3).filter(|&axis| along[axis].abs() > 1e-9) {
                refuse_if!(model.domain.boundaries[axis][0] != Boundary::Periodic, place, angles_need_period);
                let name = ["x", "y", "z"][axis];
                refuse_if!(
                    model.domain.symmetry[axis].is_some(),
                    format!("domain.symmetry.{name}"),
                    angles_break_symmetry
                );
            }
        }
        MonitorKind::Port { lumped } if model.ports()[lumped].1.amplitude == 0.0 => refuse!(place, port_not_driven),
        MonitorKind::SParameters if ports(model).next().is_none() => refuse!(place, no_port_for_matrix),
        MonitorKind::WireCurrent => {
            refuse_if!(setup.wiring.segments.is_empty(), place, no_thin_wire);
            let is_thin = |entry: usize| setup.wiring.wires.iter().any(|own| own.place == format!("objects[{entry}]"));
            let mut wires = model.bodies.iter().filter(|body| matches!(body.solid, Solid::Wire { .. }));
            if let Some(body) = wires.find(|body| !is_thin(body.entry)) {
                warnings.push(warning!("wire_radius", place, thick_wire_left_out, entry = body.entry));
            }
        }
        _ => {}
    }
    Ok(())
}

pub fn check(setup: &Setup, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let mut tracer = Tracer::new(&setup.scene);
    for source in &setup.model.sources {
        let Extent::Point(at) = source.extent else { continue };
        let is_buried = [-0.5, 0.5].iter().all(|&by| {
            (0..3).all(|axis| {
                let point = setup.grid.locate(at);
                setup.scene.open(tracer.fill(crate::grid::with(point, axis, point[axis] + by))).is_none()
            })
        });
        if is_buried {
            let place = format!("sources[{}].position", source.entry);
            refuse!(place, source_in_conductor_3d);
        }
    }
    setup.model.monitors.iter().try_for_each(|own| monitor(own, setup, warnings))
}
