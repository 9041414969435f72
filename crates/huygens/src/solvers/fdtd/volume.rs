//! A 3D scene as it is drawn, in the scenario's units.

use huygens_fdtd::RunPlan;
use huygens_model::vector::{add, length, scale, sub, unit, unit_along};
use huygens_model::{Body, Component, Extent, Material, Point, Solid, WaveKind};
use huygens_scenario::Units;
use huygens_yee3d::{MAX_TRIANGLES, Setup};

use super::grid_plan;
use crate::describe::{material, names};
use crate::plan::{Cuboid, GradedPlanes, Plan, PlannedBody, PlannedMarker, PlannedRegion, Space};
use crate::report::tidy;

type Bounds = [[f64; 2]; 3];

fn point(point: Point, units: &Units) -> Point {
    point.map(|x| tidy(x / units.length))
}

fn cuboid(bounds: Bounds, units: &Units) -> Cuboid {
    let [min, max] = [0, 1].map(|end| point(bounds.map(|ends| ends[end]), units));
    Cuboid { min, max }
}

pub fn plan(run: &RunPlan<Setup>, units: &Units) -> Plan {
    let (setup, model) = (&*run.first, &run.model);
    let domain = model.domain.size.map(|side| [-side / 2.0, side / 2.0]);
    let (markers, mut room) = (markers(setup, units), MAX_TRIANGLES);
    let mut components = Component::ALL;
    let field = markers.first().map_or(unit_along(2), |first| first.polarization.unwrap_or(first.direction));
    components[..3].sort_by(|a, b| field[b.axis()].abs().total_cmp(&field[a.axis()].abs()));
    let region = |monitor: &huygens_model::Monitor| PlannedRegion {
        name: monitor.name.clone(),
        kind: monitor.kind.name().into(),
        region: setup.monitor_region(monitor).map(|bounds| cuboid(bounds, units)),
    };
    let space = Space {
        domain: cuboid(domain, units),
        grid: cuboid(setup.grid.axes.each_ref().map(|axis| axis.extent()), units),
        graded: model.domain.graded.is_some().then(|| graded(setup, units)),
        symmetry: model.domain.symmetry.iter().map(|kind| kind.map_or("none", |kind| kind.name()).into()).collect(),
        bodies: model.bodies.iter().map(|own| body(own, setup, units, &mut room)).collect(),
        markers,
        monitors: model.monitors.iter().map(region).collect(),
    };
    Plan { space: Some(space), components: names(&components), ..grid_plan(run, &setup.grid.axes, units) }
}

fn graded(setup: &Setup, units: &Units) -> GradedPlanes {
    let planes = |axis: &huygens_fdtd::Axis| {
        let [low, high] = axis.unfolded(axis.inner_cells());
        Vec::from_iter((low..=high).map(|node| tidy(axis.meters(node.into()) / units.length)))
    };
    let axes = setup.grid.axes.each_ref();
    GradedPlanes { planes: axes.map(planes), finest: axes.map(|axis| tidy(axis.spacings()[0] / units.length)) }
}

fn body(body: &Body, setup: &Setup, units: &Units, room: &mut usize) -> PlannedBody {
    let (kind, index) = material(&body.material, setup.frequency);
    let kind = if setup.model.is_design(body.entry) { "design" } else { kind };
    let is_hollow = matches!(&body.material, Material::Medium(medium) if *medium == setup.model.domain.background);
    let (path, radius) =
        if let Solid::Wire { points, radius } = &body.solid { (&points[..], *radius) } else { (&[][..], 0.0) };
    let mut triangles = Vec::new();
    if *room > 0 {
        body.solid.triangles(&mut |own| triangles.extend(own.as_flattened().iter().map(|x| (x / units.length) as f32)));
    }
    *room = room.saturating_sub(triangles.len() / 9);
    PlannedBody {
        entry: body.entry,
        material: if is_hollow { "background" } else { kind }.into(),
        index,
        triangles,
        sheet: body.solid.thickness() == 0.0,
        path: path.iter().map(|&own| point(own, units)).collect(),
        radius: tidy(radius / units.length),
    }
}

/// Of a rectangle across an axis, in order round it.
fn corners(bounds: [[f64; 2]; 3], units: &Units) -> [[f64; 3]; 4] {
    let first = (0..3).position(|axis| bounds[axis][0] == bounds[axis][1]).map_or(0, |normal| (normal + 1) % 3);
    let corner =
        |sides: [usize; 2]| point([0, 1, 2].map(|axis| bounds[axis][sides[usize::from(axis == first)]]), units);
    [[0, 0], [0, 1], [1, 1], [1, 0]].map(corner)
}

/// The sources in their order, then the loads.
fn markers(setup: &Setup, units: &Units) -> Vec<PlannedMarker> {
    let marker = |entry: usize, kind: &str, points: &[Point], direction: Point, label: &str| PlannedMarker {
        entry,
        kind: kind.into(),
        points: points.iter().map(|&own| point(own, units)).collect(),
        direction,
        outline: None,
        polarization: None,
        region: None,
        label: label.into(),
        driven: false,
    };
    let (model, mut markers) = (&setup.model, Vec::new());
    for source in &model.sources {
        let Extent::Point(at) = source.extent else { continue };
        let (way, name) = (unit_along(source.component.axis()), source.component.name());
        markers
            .push(PlannedMarker { driven: source.amplitude != 0.0, ..marker(source.entry, "point", &[at], way, name) });
    }
    for (wave, bounds) in setup.wave_regions() {
        let (way, [real, imaginary]) = (wave.direction, wave.polarization);
        let polarization = Some(unit(if length(real) >= length(imaginary) { real } else { imaginary }));
        let own = |kind, at| PlannedMarker {
            polarization,
            driven: wave.amplitude != 0.0,
            ..marker(wave.entry, kind, &[at], way, "")
        };
        if let WaveKind::Beam { position, .. } = wave.kind {
            markers.push(PlannedMarker { outline: Some(corners(bounds, units)), ..own("gaussian_beam", position) });
            continue;
        }
        let back = (0..3)
            .map(|axis| (bounds[axis][1] - bounds[axis][0]) / 2.0 / way[axis].abs())
            .fold(f64::INFINITY, f64::min);
        let start = add(bounds.map(|[low, high]| (low + high) / 2.0), scale(way, -back));
        markers.push(PlannedMarker { region: Some(cuboid(bounds, units)), ..own("plane_wave", start) });
    }
    for own in &model.lumped {
        let (kind, label) = own.port.as_ref().map_or(("load", ""), |port| ("port", &port.name));
        let corners = [(own.from, -0.5), (own.from, 0.5), (own.to, 0.5), (own.to, -0.5)];
        markers.push(PlannedMarker {
            outline: own.width.map(|width| corners.map(|(end, share)| point(add(end, scale(width, share)), units))),
            driven: own.port.as_ref().is_some_and(|port| port.amplitude != 0.0),
            ..marker(own.entry, kind, &[own.from, own.to], unit(sub(own.to, own.from)), label)
        });
    }
    for (own, field) in model.wave_ports.iter().zip(setup.wave_port_fields()) {
        let (way, middle) = (scale(unit_along(own.normal), own.way), own.bounds.map(|[low, high]| low.midpoint(high)));
        markers.push(PlannedMarker {
            outline: Some(corners(own.bounds, units)),
            polarization: Some(unit_along(field)),
            driven: own.port.amplitude != 0.0,
            ..marker(own.entry, if own.is_source { "mode" } else { "wave_port" }, &[middle], way, &own.port.name)
        });
    }
    markers.sort_by_key(|marker| (marker.kind == "load", marker.entry));
    markers
}
