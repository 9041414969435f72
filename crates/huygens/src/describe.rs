//! What the plans of all solvers describe alike.

use huygens_model::geometry::{Bounds, Outline};
use huygens_model::{Component, Material, Medium, Model, Monitor, Object, Variation, Warning};
use huygens_scenario::Units;

use crate::plan::{Cost, Plan, PlannedGrading, PlannedMonitor, PlannedObject, PlannedSource, Rectangle};
use crate::report::tidy;

/// Tiles along each side of a graded object's picture, and how many objects get one.
const TILES: usize = 32;
const MAX_GRADINGS: usize = 64;

/// The domain's ends along x and y.
pub fn walls(model: &Model) -> Bounds {
    [0, 1].map(|axis| [-0.5, 0.5].map(|end| end * model.domain.size[axis]))
}

/// The x and y of a point in metres.
pub fn point(point: &[f64], units: &Units) -> [f64; 2] {
    [0, 1].map(|axis| tidy(point[axis] / units.length))
}

pub fn names(components: &[Component]) -> Vec<String> {
    components.iter().map(|component| component.name().into()).collect()
}

/// A plan in the frequency domain with no grid and no scene yet. `frequency` is in Hz.
pub fn plan(model: &Model, units: &Units, frequency: f64, cost: Cost, warnings: &[Warning]) -> Plan {
    let (domain, axes) = (rectangle(walls(model), units), 2 + usize::from(model.domain.is_volume()));
    Plan {
        solver: model.method.name().into(),
        space: None,
        screens: None,
        length_unit: units.length_name.clone(),
        frequency_unit: units.frequency_name.clone(),
        domain,
        grid: domain,
        pictured: domain,
        boundaries: model.domain.boundaries[..axes].as_flattened().iter().map(|side| side.name().into()).collect(),
        cell: Vec::new(),
        counts: Vec::new(),
        components: Vec::new(),
        time_step: 0.0,
        center_frequency: tidy(frequency / units.frequency),
        steps_per_period: 0.0,
        continuous: true,
        stop_db: None,
        cost,
        suits_gpu: false,
        objects: Vec::new(),
        sources: Vec::new(),
        monitors: Vec::new(),
        warnings: warnings.iter().cloned().map(Into::into).collect(),
    }
}

pub fn rectangle(bounds: Bounds, units: &Units) -> Rectangle {
    let [min, max] = [0, 1].map(|end| bounds.map(|ends| tidy(ends[end] / units.length)));
    Rectangle { min, max }
}

/// A material's kind and refractive index at a frequency in Hz.
pub fn material(material: &Material, frequency: f64) -> (&'static str, Option<f64>) {
    match material {
        Material::Pec => ("pec", None),
        Material::Pmc => ("pmc", None),
        Material::Medium(medium) | Material::Metal { medium, .. } => {
            let index = medium.complex_index(frequency);
            let kind = match -index.im / index.re {
                loss if loss > 1.05 || loss > 0.9 && index.re > 30.0 => "metal",
                loss if loss > 1e-3 || medium.is_lossy() => "lossy",
                _ => "dielectric",
            };
            (kind, Some(if index.re.is_finite() { tidy(index.re) } else { medium.index() }))
        }
    }
}

pub fn object(entry: usize, outline: &Outline, (kind, index): (&str, Option<f64>), units: &Units) -> PlannedObject {
    let Outline { loops, even_odd } = outline.map(|vertex| vertex.map(|x| x / units.length));
    PlannedObject { entry, loops, even_odd, material: kind.into(), index, grading: None }
}

/// Outlines within `tolerance` metres. The tiles of a graded object cover its `rough` outline.
pub fn objects(
    model: &Model,
    units: &Units,
    frequency: f64,
    tolerance: f64,
    rough: &dyn Fn(&Object) -> Outline,
) -> Vec<PlannedObject> {
    let mut room = MAX_GRADINGS;
    let planned = |own: &Object| {
        let is_design = model.is_design(own.entry);
        let grading = if room > 0 && !is_design { grading(own, rough, walls(model), units) } else { None };
        let (kind, index) = material(&own.material, frequency);
        room -= usize::from(grading.is_some());
        let outline = own.shape.outline_in(&model.domain, tolerance, 0.0);
        PlannedObject {
            grading,
            ..object(own.entry, &outline, (if is_design { "design" } else { kind }, index), units)
        }
    };
    model.objects.iter().map(planned).collect()
}

fn grading(
    object: &Object,
    rough: &dyn Fn(&Object) -> Outline,
    walls: Bounds,
    units: &Units,
) -> Option<PlannedGrading> {
    let Material::Medium(Medium { variation: Some(Variation::Graded(grading)), mu, .. }) = &object.material else {
        return None;
    };
    let own = rough(object).bounds()?;
    let own = [0, 1].map(|axis| own[axis].map(|end| end.clamp(walls[axis][0], walls[axis][1])));
    let centre =
        |axis: usize, tile: usize| own[axis][0] + (own[axis][1] - own[axis][0]) * (tile as f64 + 0.5) / TILES as f64;
    let index = |tile: usize| (grading.at([centre(0, tile % TILES), centre(1, tile / TILES), 0.0]) * mu).sqrt() as f32;
    let indices = (0..TILES * TILES).map(index).collect();
    Some(PlannedGrading { region: rectangle(own, units), columns: TILES, indices })
}

/// A source that lies nowhere yet. `phase` is in radians.
pub fn source(entry: usize, kind: &str, component: &str, amplitude: f64, phase: f64) -> PlannedSource {
    let (kind, component, phase) = (kind.into(), component.into(), tidy(phase.to_degrees()));
    PlannedSource { entry, kind, points: Vec::new(), direction: None, region: None, component, amplitude, phase }
}

/// A monitor that lies nowhere yet.
pub fn monitor(Monitor { name, kind, .. }: &Monitor) -> PlannedMonitor {
    PlannedMonitor { name: name.clone(), kind: kind.name().into(), position: None, lines: Vec::new(), region: None }
}
