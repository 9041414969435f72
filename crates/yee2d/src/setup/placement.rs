//! Whether sources, monitors and objects lie where they can do their work.

use std::f64::consts::TAU;

use huygens_fdtd::Axis;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::length;
use huygens_model::geometry::Bounds;
use huygens_model::{
    Boundary, Extent, Material, Model, MonitorKind, Object, Point, Refusal, Source, Warning, has_all_solvers, refuse,
    refuse_if, warning,
};

use super::Setup;
use crate::array_box::ArrayBox;
use crate::crossing::{Crossing, Edge, crossings};
use crate::grid::{Grid, around, contains};
use crate::substance::GridMedium;
use crate::waves::Incident;

/// A source whose weights add up to less than this share of its current is shorted.
const SHORTED: f64 = 2e-3;
/// Liao's condition extrapolates from so many cells, in which the field must be free of sources.
const LIAO_REACH: u8 = 8;

/// A source's points, each with its key.
fn points(source: &Source) -> Vec<(&'static str, Point)> {
    match source.extent {
        Extent::Point(position) => vec![("position", position)],
        Extent::Line { from, to, .. } => vec![("from", from), ("to", to)],
    }
}

fn grid_bounds(object: &Object, model: &Model, grid: &Grid) -> Bounds {
    let outline = object.shape.outline_in(&model.domain, grid.axes[0].spacings()[0] / 10.0, 0.0);
    outline.map(|[x, y]| grid.locate([x, y, 0.0])).bounds().unwrap_or_default()
}

fn overlaps(bounds: Bounds, grid: &Grid) -> bool {
    let along = |axis: usize| bounds[axis][0] < grid.inner()[axis][1] && bounds[axis][1] > grid.inner()[axis][0];
    (0..2).all(|axis| grid.axes[axis].is_periodic() || along(axis))
}

impl Setup {
    /// The first object that a box does not hold whole. Without one, all outside the box is background.
    pub(crate) fn object_beyond(&self, arrays: &ArrayBox) -> Option<&Object> {
        let background = Material::Medium(self.model.domain.background.clone());
        self.model.objects.iter().filter(|object| object.material != background).find(|object| {
            let bounds = grid_bounds(object, &self.model, &self.grid);
            overlaps(bounds, &self.grid) && !arrays.encloses(bounds, 0.5, &self.grid)
        })
    }
}

fn walls(grid: &Grid, axis: usize) -> impl Iterator<Item = usize> {
    let sides = grid.axes[axis].sides;
    (0..2).filter(move |&side| sides[side].is_wall())
}

fn is_beside_liao(point: Point, grid: &Grid) -> bool {
    let is_near = |(axis, at): (&Axis, f64)| {
        (0..2).any(|side| axis.sides[side] == Boundary::Liao && (at - axis.inner()[side]).abs() < LIAO_REACH.into())
    };
    grid.axes.iter().zip(grid.locate(point)).any(is_near)
}

/// The checks that need no geometry.
pub fn check_positions(model: &Model, grid: &Grid, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let [half_width, half_height] = [0, 1].map(|axis| length(model.domain.size[axis] / 2.0));
    let sources = model.sources.iter().flat_map(|source| {
        points(source)
            .into_iter()
            .map(|(key, point)| (format!("sources[{}].{key}", source.entry), point, "source_in_absorber"))
    });
    let probes = model.monitors.iter().filter_map(|monitor| match monitor.kind {
        MonitorKind::Probe { position } | MonitorKind::Resonances { position } => {
            Some((format!("monitors.{}.position", monitor.name), position, "probe_in_absorber"))
        }
        _ => None,
    });
    for (place, point, code) in sources.chain(probes) {
        if !contains(grid.outer(), grid.locate(point)) {
            let (x, y) = (length(point[0]), length(point[1]));
            refuse!(place, point_outside_grid, x, y, half_width, half_height);
        } else if !contains(grid.inner(), grid.locate(point)) {
            warnings.push(warning!(code, place, point_in_pml, half_width, half_height));
        } else if code == "source_in_absorber" && is_beside_liao(point, grid) {
            warnings.push(warning!(code, place, source_beside_liao, cells = LIAO_REACH));
        }
    }
    let mut unseen: Vec<usize> = Vec::new();
    for copies in model.objects.chunk_by(|a, b| a.entry == b.entry) {
        unseen.extend(
            copies.iter().all(|object| !overlaps(grid_bounds(object, model, grid), grid)).then_some(copies[0].entry),
        );
    }
    warnings.extend(
        unseen.iter().map(|entry| {
            warning!("object_outside", format!("objects[{entry}]"), object_outside, half_width, half_height)
        }),
    );
    Ok(())
}

pub fn check(setup: &Setup, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    for (source, stencil) in setup.model.sources.iter().zip(&setup.stencils) {
        let (place, whole) = match source.extent {
            Extent::Point(_) => (format!("sources[{}].position", source.entry), 1.0),
            Extent::Line { from, to, .. } => {
                (format!("sources[{}]", source.entry), (to[0] - from[0]).hypot(to[1] - from[1]))
            }
        };
        if stencil.iter().map(|site| site.1).sum::<f64>() < SHORTED * whole {
            refuse_if!(stencil.is_empty(), place, source_in_conductor);
            refuse!(place, source_shorted);
        }
    }
    for monitor in &setup.model.monitors {
        let place = monitor.place();
        match monitor.kind {
            MonitorKind::FarField { center, size } => {
                refuse_if!(absorbs(setup, setup.scene.background(), &monitor.frequencies), place, lossy_background);
                check_far_field(setup, &ArrayBox::new(&setup.grid, center, size), &place, warnings)?;
            }
            MonitorKind::CrossSections | MonitorKind::ReflectionTransmission { .. }
                if absorbs(setup, &setup.plane_wave().1.medium, &monitor.frequencies) =>
            {
                refuse!(place, lossy_incidence);
            }
            MonitorKind::Flux { from, to }
                if crossings(setup.grid.locate(from), setup.grid.locate(to), Edge::Sharp, &setup.grid).is_empty() =>
            {
                refuse!(place, flux_line_outside);
            }
            MonitorKind::Mode { from, to, count } => {
                huygens_model::require_all_solvers()?;
                let guide = setup.guide(from, to, &place)?;
                let ends = [0, monitor.frequencies.len() - 1].map(|index| monitor.frequencies[index]);
                guide.check(count - 1, &ends, false, &place, &setup.grid)?;
                warnings.extend(guide.spill(count - 1, &ends, &place, &setup.grid));
                if !setup.scene.metals.is_empty() && guide.hides_its_loss(ends[1], &setup.grid) {
                    warnings.push(warning!("faint_absorption", place, slanted_mode_loss));
                }
            }
            MonitorKind::BoundaryReflection if has_all_solvers() => warnings.extend(check_reflection(setup, &place)?),
            _ => {}
        }
    }
    Ok(())
}

/// Whether a medium takes more than a hundredth of a wave's amplitude on its way across the domain.
fn absorbs(setup: &Setup, medium: &GridMedium, frequencies: &[f64]) -> bool {
    let [width, height, _] = setup.model.domain.size;
    frequencies.iter().any(|&frequency| {
        let [link, node] = medium.constants(frequency, &setup.grid);
        (link * node).sqrt().im.abs() * TAU * frequency / LIGHT_SPEED * width.hypot(height) > 0.01
    })
}

fn check_far_field(setup: &Setup, arrays: &ArrayBox, place: &str, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let (model, grid) = (&setup.model, &setup.grid);
    if let Some(axis) = (0..2).find(|&axis| walls(grid, axis).count() == 2 || grid.axes[axis].is_periodic()) {
        refuse!(place, far_field_between_walls, axis = ["x", "y"][axis]);
    } else if arrays.is_empty() {
        refuse!(place, far_field_box_empty);
    }
    let escapes = |stencil: &&Vec<_>| {
        stencil
            .iter()
            .any(|(site, _): &(crate::grid::Site, f64)| !arrays.encloses(around(site.position(), 0.0), 0.25, grid))
    };
    if let Some((source, _)) = model.sources.iter().zip(&setup.stencils).find(|(_, stencil)| escapes(stencil)) {
        warnings.push(warning!("source_outside_box", place, source_outside_box, entry = source.entry));
    }
    for (wave, incident) in model.waves.iter().zip(&setup.incidents) {
        let outside = |own: &&Crossing| !arrays.encloses(around(own.ends()[0].position(), 0.0), 0.25, grid);
        // A beam's faint edges may lie outside.
        let entrance = incident.entrance();
        let allowed = if matches!(incident, Incident::Plane(_)) { 0 } else { entrance.len() / 4 };
        if entrance.iter().filter(outside).count() > allowed {
            warnings.push(warning!("source_outside_box", place, wave_outside_box, entry = wave.entry));
        }
    }
    if let Some(object) = setup.object_beyond(arrays) {
        warnings.push(warning!("box_cuts_material", place, box_cuts_object, entry = object.entry));
    }
    Ok(())
}

fn check_reflection(setup: &Setup, place: &str) -> Result<Option<Warning>, Refusal> {
    let (model, grid) = (&setup.model, &setup.grid);
    let Some(duration) = setup.sampling.signal.end() else {
        refuse!(place, echo_of_continuous_wave);
    };
    let positions: Vec<_> = model.sources.iter().flat_map(points).map(|point| grid.locate(point.1)).collect();
    refuse_if!(positions.iter().any(|&position| !contains(grid.inner(), position)), place, echo_of_source_in_pml);
    let gaps = positions.iter().flat_map(|position| {
        (0..2).flat_map(move |axis| {
            walls(grid, axis).map(move |side| {
                (grid.meters(*position)[axis] - grid.axes[axis].meters(grid.inner()[axis][side])).abs()
            })
        })
    });
    let round_trip = 2.0 * gaps.fold(f64::INFINITY, f64::min) * model.domain.background.index() / LIGHT_SPEED;
    Ok((round_trip < 0.55 * duration).then(|| warning!("echo_overlaps", place, echo_overlaps)))
}
