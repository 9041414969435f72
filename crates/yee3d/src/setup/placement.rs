//! Whether sources and monitors can work where they are, once the scene is on the grid.

use huygens_fdtd::passes::ports;
use huygens_model::{Body, Extent, Monitor, MonitorKind, Refusal, Warning};

use super::Setup;
use crate::scene::{Tracer, drawn_out, limits};
use crate::surface::Surface;

/// Warns of what a far-field box cuts or leaves out.
fn enclosure(surface: &Surface, place: &str, setup: &Setup, warnings: &mut Vec<Warning>) {
    let (model, grid) = (&setup.model, &setup.grid);
    let sites = setup.dipoles.iter().flat_map(|dipole| &dipole.stencil).map(|own| own.0.position());
    if sites
        .chain(setup.wiring.joints.iter().map(|joint| grid.locate(joint.at)))
        .any(|point| !surface.holds(point, 0.0))
    {
        let cause = "a source or a wire lies outside its box, so the pattern lacks it";
        warnings.push(Warning::new("source_outside_box", place, cause, "Leave the box's size out"));
    }
    let is_held = |bounds: [[f64; 2]; 3]| {
        // What reaches a wall ends there.
        let end = |axis: usize, side: usize| match model.domain.boundaries[axis][side].is_wall() {
            true => bounds[axis][side].clamp(-model.domain.size[axis] / 2.0, model.domain.size[axis] / 2.0),
            false => bounds[axis][side],
        };
        (0..2).all(|side| surface.holds(grid.locate([0, 1, 2].map(|axis| end(axis, side))), 0.0))
    };
    let is_cut = |body: &&Body| drawn_out(body.solid.bounds(), &limits(model)).is_some_and(|bounds| !is_held(bounds));
    warnings.extend(model.bodies.iter().find(is_cut).map(|body| {
        let cause =
            format!("objects[{}] reaches beyond its box, so the pattern is only that of the part inside", body.entry);
        Warning::new(
            "box_cuts_material",
            place,
            cause,
            "Keep objects inside the domain, and use a pec side for a ground plane",
        )
    }));
}

fn monitor(monitor: &Monitor, setup: &Setup, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let (model, place) = (&setup.model, format!("monitors.{}", monitor.name));
    let refuse = |cause: &str, cure: &str| Err(Refusal::new(&*place, cause, cure));
    let has_box = matches!(monitor.kind, MonitorKind::FarField { .. } | MonitorKind::CrossSections);
    let needs_wave = matches!(monitor.kind, MonitorKind::CrossSections | MonitorKind::ReflectionTransmission { .. });
    if needs_wave && setup.lone_wave().is_none() {
        return refuse("it needs one plane wave, and no other source", "Keep one plane_wave with an amplitude");
    }
    if has_box && !setup.grid.axes.iter().all(|axis| axis.has_cpml() && axis.cells > 2) {
        return refuse(
            "it needs open space along every axis",
            "Give each axis a pml side, or use reflection_transmission for a period",
        );
    }
    let medium =
        if needs_wave { &setup.scene.medium(setup.incidences[0].entry).medium } else { &model.domain.background };
    let absorbs =
        |&frequency: &f64| Some(medium.complex_index(frequency)).is_some_and(|index| -index.im > 1e-3 * index.re);
    if (has_box || needs_wave) && monitor.frequencies.iter().any(absorbs) {
        return refuse(
            "the wave dies away in the background, so it has no value far off",
            "Use a background without loss",
        );
    }
    match monitor.kind {
        MonitorKind::FarField { center, size } => {
            enclosure(&setup.far_field_box(center, size), &place, setup, warnings)
        }
        MonitorKind::ReflectionTransmission { .. } if setup.normal.is_none() => {
            return refuse(
                "it needs a structure that repeats along two axes",
                "Make the four sides along the wave periodic",
            );
        }
        MonitorKind::Port { lumped } if setup.voltages(None)[lumped].norm() == 0.0 => {
            return refuse(
                "its port has no amplitude, so it sees only its own load",
                "Drive the port, or use s_parameters",
            );
        }
        MonitorKind::SParameters if ports(model).next().is_none() => {
            return refuse("there is no port", "Add one to the sources");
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
            return Err(Refusal::new(place, "it lies in a perfect conductor, so it drives nothing", "Move it out"));
        }
    }
    setup.model.monitors.iter().try_for_each(|own| monitor(own, setup, warnings))
}
