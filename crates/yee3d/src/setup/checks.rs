//! What a 3D run cannot honour, and what it does only roughly.

use huygens_fdtd::coat;
use huygens_model::display::METERS;
use huygens_model::vector::{across, between, length, sub, unit};
use huygens_model::{
    Body, Boundary, Extent, Lumped, Material, Model, MonitorKind, Point, Refusal, Solid, Warning, refuse, warning,
};

use crate::grid::{Grid, block, with};
use crate::scene::{Scene, Tracer, drawn_out, limits};
use crate::wires::{Wire, is_metal};

/// Where wires tangle, joining them takes time with the square of their pieces.
const MAX_PIECES: usize = 5000;
/// The most entries that are looked at as coats.
const MAX_COATS: usize = 64;

/// Refuses the kinds of thing that only 2D has, and wires that conduct too little.
pub fn kinds(model: &Model) -> Result<(), Refusal> {
    let domain = &model.domain;
    if let Some(side) =
        domain.boundaries.as_flattened().iter().find(|side| matches!(side, Boundary::Mur | Boundary::Liao))
    {
        refuse!("domain.boundaries", boundary_only_in_2d, boundary = side.name());
    }
    if let Some(axis) =
        (0..3).find(|&axis| domain.symmetry[axis].is_some() && domain.boundaries[axis][0] != domain.boundaries[axis][1])
    {
        let name = ["x", "y", "z"][axis];
        refuse!(format!("domain.symmetry.{name}"), symmetry_sides_differ, axis = name);
    }
    if let Some(source) = model.sources.iter().find(|source| !matches!(source.extent, Extent::Point(_))) {
        refuse!(format!("sources[{}]", source.entry), line_source_only_in_2d);
    }
    for body in model.bodies.iter().filter(|body| matches!(body.solid, Solid::Wire { .. })) {
        if matches!(&body.material, Material::Medium(medium) if !is_metal(medium, model)) {
            refuse!(format!("objects[{}].material", body.entry), wire_not_metal);
        }
    }
    for monitor in &model.monitors {
        let place = monitor.place();
        match &monitor.kind {
            MonitorKind::FieldMap { .. }
            | MonitorKind::BoundaryReflection
            | MonitorKind::CurrentMap
            | MonitorKind::CrossSectionsByAngle { .. }
            | MonitorKind::Modes { .. } => refuse!(place, monitor_only_in_2d, kind = monitor.kind.name()),
            _ => {}
        }
    }
    Ok(())
}

/// Refuses points outside the domain.
pub fn positions(model: &Model) -> Result<(), Refusal> {
    let (domain, mut points) = (&model.domain, Vec::<(String, Point, bool)>::new());
    for source in &model.sources {
        points.extend(if let Extent::Point(at) = source.extent {
            Some((format!("sources[{}].position", source.entry), at, false))
        } else {
            None
        });
    }
    for port in &model.wave_ports {
        points.push((format!("{}.center", port.place()), port.bounds.map(|[low, high]| low.midpoint(high)), false));
    }
    for own in &model.lumped {
        points.extend(
            [("from", own.from), ("to", own.to)].map(|(key, at)| (format!("{}.{key}", own.place()), at, false)),
        );
    }
    for body in &model.bodies {
        let Solid::Wire { points: own, .. } = &body.solid else { continue };
        points.extend(own.iter().map(|&at| (format!("objects[{}]", body.entry), at, true)));
    }
    for monitor in &model.monitors {
        let (key, at) = match monitor.kind {
            MonitorKind::Probe { position } | MonitorKind::Resonances { position } => ("position", position),
            MonitorKind::Flux { from, to } | MonitorKind::Mode { from, to, .. } => ("center", between(from, to, 0.5)),
            MonitorKind::PlaneMap { normal, at, .. } => ("at", with([0.0; 3], normal, at)),
            _ => continue,
        };
        points.push((format!("monitors.{}.{key}", monitor.name), at, false));
    }
    for (place, point, is_wire) in points {
        for (axis, x) in point.into_iter().enumerate() {
            let (beyond, name) = (x.abs() / domain.size[axis] - 0.5, ["x", "y", "z"][axis]);
            if beyond > 1e-9 {
                let [at, end] = METERS.apart([x, domain.size[axis] / 2.0]);
                refuse!(place, point_outside_domain, axis = name, at, end);
            } else if is_wire && beyond > -1e-9 && domain.boundaries[axis][usize::from(x > 0.0)] == Boundary::Pml {
                refuse!(place, wire_reaches_pml);
            }
        }
    }
    Ok(())
}

/// Whether a solid is a cylinder with a wire along its axis.
fn is_sleeve(solid: &Solid, model: &Model) -> bool {
    let &Solid::Cone { from, to, radii } = solid else { return false };
    let (axis, radius) = (unit(sub(to, from)), radii[0].max(radii[1]));
    let is_on_axis = |point: &Point| length(across(sub(*point, from), axis)) < radius;
    model.bodies.iter().any(|body| {
        matches!(&body.solid, Solid::Wire { points, .. } if points.windows(2).any(|ends| ends.iter().all(is_on_axis)))
    })
}

/// Whether a plate ends within the domain.
fn has_rim(solid: &Solid, model: &Model) -> bool {
    let ends = drawn_out(solid.bounds(), &limits(model)).unwrap_or_default();
    ends.as_flattened().iter().filter(|end| end.is_finite()).count() > 2
}

/// Warns of bodies that the grid cannot show.
pub fn bodies(model: &Model, bodies: &[Body], grid: &Grid, warnings: &mut Vec<Warning>) {
    // One warning serves all strips, in the scenes that measure a line's loss.
    let mut awaits_strip = model.monitors.iter().any(|own| {
        matches!(own.kind, MonitorKind::SParameters | MonitorKind::Resonances { .. } | MonitorKind::Mode { .. })
    });
    for body in bodies {
        let (place, bounds) = (format!("objects[{}]", body.entry), body.solid.bounds());
        let mut cells = [0, 1, 2].map(|axis| (bounds[axis][1] - bounds[axis][0]) / grid.spacings_in(bounds)[axis]);
        cells.sort_by(f64::total_cmp);
        let is_periodic = grid
            .axes
            .iter()
            .zip(model.domain.boundaries)
            .any(|(axis, sides)| axis.cells < 3 && sides[0] != Boundary::Pml);
        warnings.push(match body.material {
            _ if drawn_out(bounds, &limits(model)).is_none() => warning!("object_outside", place, body_outside),
            Material::Medium(_) if body.solid.thickness() == 0.0 => {
                warning!("small_feature", place, medium_without_thickness)
            }
            _ if cells[1] < 0.9 && !is_periodic => warning!("small_feature", place, narrow_body),
            Material::Medium(_) if cells[1] < 2.2 && is_sleeve(&body.solid, model) => {
                warning!("small_feature", place, thin_sleeve)
            }
            Material::Metal { .. } if awaits_strip && cells[0] < 2.0 && has_rim(&body.solid, model) => {
                awaits_strip = false;
                warning!("edge_loss", place, edge_loss)
            }
            _ => continue,
        });
    }
}

/// Warns of thin, lossy coats on slanted conductors, going by some lines through the first lossy bodies.
pub fn coats(bodies: &[Body], scene: &Scene, warnings: &mut Vec<Warning>) {
    let (grid, mut tracer) = (&scene.grid, Tracer::new(scene));
    let has_conductors = scene.smoothing && bodies.iter().any(|body| body.material.is_pec());
    let is_lossy = |body: &&Body| matches!(&body.material, Material::Medium(medium) if medium.has_electric_loss());
    let lossy = bodies.chunk_by(|a, b| a.entry == b.entry).map(|copies| &copies[0]).filter(is_lossy);
    for body in lossy.take(if has_conductors { MAX_COATS } else { 0 }) {
        let (mut thicknesses, bounds) = (Vec::new(), body.solid.bounds());
        let ends = [0, 1, 2].map(|axis| {
            let own = &grid.axes[axis];
            bounds[axis].map(|end| own.coordinate(end).clamp(0.0, own.total().into()))
        });
        for (axis, line) in
            (0..3).flat_map(|axis| block(with([0..5, 0..5, 0..5], axis, 0..1)).map(move |line| (axis, line)))
        {
            let through =
                [0, 1, 2].map(|own| ends[own][0] + (ends[own][1] - ends[own][0]) * (f64::from(line[own]) + 0.5) / 5.0);
            let window = [ends[axis][0] - 2.0 * coat::REACH, ends[axis][1] + 2.0 * coat::REACH];
            for pair in tracer.line(axis, through, window).windows(2) {
                let (steepness, [a, b]) = (pair[1].normal[axis], [pair[0], pair[1]]);
                let own = if scene.is_pec(a.fill) { b } else { a };
                let is_coat = scene.open(own.fill).is_some_and(|open| Some(&open.medium) == body.material.medium());
                if is_coat && (scene.is_pec(a.fill) || scene.is_pec(b.fill)) && (0.5..1.0 - 1e-10).contains(&steepness)
                {
                    thicknesses.push((own.to - own.from) * steepness);
                }
            }
        }
        warnings.extend(coat::check_slanted(body.entry, thicknesses, grid.cell_in(bounds)));
    }
}

/// Refuses lumped elements that a conductor shorts, and more wire than can be joined up.
pub fn lumped(lumped: &[Lumped], wires: &[Wire], scene: &Scene) -> Result<(), Refusal> {
    if wires.iter().map(|wire| wire.points.len() - 1).sum::<usize>() + lumped.len() > MAX_PIECES {
        refuse!("objects", too_many_wire_pieces, limit = MAX_PIECES);
    }
    let mut tracer = Tracer::new(scene);
    for own in lumped {
        let is_short =
            huygens_model::vector::length(sub(own.to, own.from)) < 1e-3 * scene.grid.cell_in(own.from.map(|x| [x; 2]));
        if is_short
            || [0.25, 0.5, 0.75]
                .iter()
                .all(|&share| scene.is_pec(tracer.fill(scene.grid.locate(between(own.from, own.to, share)))))
        {
            refuse!(own.place(), port_shorted);
        }
    }
    Ok(())
}
