//! What a 3D run cannot honour, and what it does only roughly.

use huygens_model::display::METERS;
use huygens_model::vector::{between, sub};
use huygens_model::{Body, Boundary, Extent, Lumped, Material, Model, MonitorKind, Point, Refusal, Solid, Warning};

use crate::grid::Grid;
use crate::scene::{Scene, Tracer, drawn_out, limits};
use crate::wires::Wire;

/// Where wires tangle, joining them takes time with the square of their pieces.
const MOST_PIECES: usize = 5000;

/// Refuses the kinds of thing that only 2D has.
pub fn kinds(model: &Model) -> Result<(), Refusal> {
    let domain = &model.domain;
    if let Some(side) =
        domain.boundaries.as_flattened().iter().find(|side| matches!(side, Boundary::Mur | Boundary::Liao))
    {
        return Err(Refusal::new("domain.boundaries", format!("{} is for 2D scenes", side.name()), "Use pml"));
    }
    if let Some(axis) =
        (0..3).find(|&axis| domain.symmetry[axis].is_some() && domain.boundaries[axis][0] != domain.boundaries[axis][1])
    {
        let name = ["x", "y", "z"][axis];
        return Err(Refusal::new(
            format!("domain.symmetry.{name}"),
            format!("the two sides across {name} differ"),
            "Make them alike, or drop the symmetry",
        ));
    }
    if let Some(source) = model.sources.iter().find(|source| !matches!(source.extent, Extent::Point(_))) {
        return Err(Refusal::new(
            format!("sources[{}]", source.entry),
            "a line source is for 2D scenes",
            "Use points, or a port on a wire",
        ));
    }
    for monitor in &model.monitors {
        let place = format!("monitors.{}", monitor.name);
        match &monitor.kind {
            MonitorKind::ReflectionTransmission { angles, sensitivity } if !angles.is_empty() || *sensitivity => {
                return Err(Refusal::new(
                    place,
                    "sweeps over the angle and the index are for 2D scenes",
                    "Leave out angles and sensitivity",
                ));
            }
            MonitorKind::FieldMap { .. }
            | MonitorKind::BoundaryReflection
            | MonitorKind::Mode { .. }
            | MonitorKind::CurrentMap
            | MonitorKind::CrossSectionsByAngle { .. }
            | MonitorKind::Modes { .. } => {
                return Err(Refusal::new(
                    place,
                    format!("3D FDTD has no {} monitor of this kind", monitor.kind.name()),
                    "Remove it",
                ));
            }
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
            MonitorKind::PlaneMap { normal, at, .. } => ("at", crate::grid::with([0.0; 3], normal, at)),
            _ => continue,
        };
        points.push((format!("monitors.{}.{key}", monitor.name), at, false));
    }
    for (place, point, is_wire) in points {
        for (axis, x) in point.into_iter().enumerate() {
            let (beyond, name) = (x.abs() / domain.size[axis] - 0.5, ["x", "y", "z"][axis]);
            if beyond > 1e-9 {
                let [at, end] = METERS.apart([x, domain.size[axis] / 2.0]);
                let cause = format!("{name} = {at} lies outside the domain, which ends at ±{end}");
                return Err(Refusal::new(place, cause, "Move it in, or enlarge the domain"));
            } else if is_wire && beyond > -1e-9 && domain.boundaries[axis][usize::from(x > 0.0)] == Boundary::Pml {
                let cause = "it reaches an open side, and a wire cannot go on through the absorber";
                return Err(Refusal::new(place, cause, "End it inside the domain"));
            }
        }
    }
    Ok(())
}

/// Warns of bodies that the grid cannot show.
pub fn bodies(model: &Model, bodies: &[Body], grid: &Grid, warnings: &mut Vec<Warning>) {
    for body in bodies {
        let (place, bounds) = (format!("objects[{}]", body.entry), body.solid.bounds());
        let mut cells = [0, 1, 2].map(|axis| {
            (bounds[axis][1] - bounds[axis][0]) / grid.spacings(grid.locate(bounds.map(|ends| ends[0])))[axis]
        });
        cells.sort_by(f64::total_cmp);
        let is_periodic = grid
            .axes
            .iter()
            .zip(model.domain.boundaries)
            .any(|(axis, sides)| axis.cells < 3 && sides[0] != Boundary::Pml);
        let (code, cause, cure) = match body.material {
            _ if drawn_out(bounds, &limits(model)).is_none() => (
                "object_outside",
                "it lies outside the domain, so it has no effect",
                "Move it in, or enlarge the domain",
            ),
            Material::Medium(_) if body.solid.thickness() == 0.0 => (
                "small_feature",
                "it has no thickness and is not a perfect conductor, so it has no effect",
                "Give it a thickness; less than a cell will do",
            ),
            _ if cells[1] < 0.9 && !is_periodic => (
                "small_feature",
                "it is narrower than a cell in two directions, so the grid gets its size wrong",
                "Use a smaller cell, or a wire for a thin conductor",
            ),
            _ => continue,
        };
        warnings.push(Warning::new(code, place, cause, cure));
    }
}

/// Refuses lumped elements that a conductor shorts, and more wire than can be joined up.
pub fn lumped(lumped: &[Lumped], wires: &[Wire], scene: &Scene) -> Result<(), Refusal> {
    if wires.iter().map(|wire| wire.points.len() - 1).sum::<usize>() + lumped.len() > MOST_PIECES {
        return Err(Refusal::new(
            "objects",
            format!("the wires have more than {MOST_PIECES} straight pieces"),
            "Use fewer, or a sheet for a mesh",
        ));
    }
    let mut tracer = Tracer::new(scene);
    for own in lumped {
        let is_short = huygens_model::vector::length(sub(own.to, own.from)) < 1e-3 * scene.grid.cell();
        if is_short
            || [0.25, 0.5, 0.75]
                .iter()
                .all(|&share| scene.is_pec(tracer.fill(scene.grid.locate(between(own.from, own.to, share)))))
        {
            return Err(Refusal::new(
                own.place(),
                "a conductor shorts it",
                "Put it across a gap of at least a cell, or on a wire",
            ));
        }
    }
    Ok(())
}
