//! Plane screens as conducting sheets in 3D FDTD, and the reverse. Their cross-sections are compared.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::geometry::{Outline, Vertex};
use huygens_model::{Body, Boundary, Material, Message, Model, MonitorKind, Solid, message};
use serde_json::{Value, json};

use super::{Counterpart, Scene};
use crate::verify::summary::Locator;

/// The first 3D grid has this many cells in the shortest wavelength, and between these two across the screens.
const PER_WAVELENGTH: f64 = 14.0;
const ACROSS: [f64; 2] = [16.0, 54.0];
/// Cells between the screens and the absorber.
const MARGIN: f64 = 8.0;
/// A first grid with more cells than this, absorbers included, would take minutes to refine.
const MAX_CELLS: f64 = 1.5e6;

fn is_compared(kind: &MonitorKind) -> bool {
    kind.name() == "cross_sections"
}

pub fn has_cross_sections(model: &Model) -> bool {
    model.monitors.iter().any(|monitor| is_compared(&monitor.kind))
}

/// A level sheet of conductor: its height, and its loops in metres.
fn sheet(body: &Body) -> Option<(f64, Vec<Vec<Vertex>>)> {
    let (center, axes, loops) = match &body.solid {
        Solid::Prism { center, loops, height: 0.0, axes } => (center, axes, loops.clone()),
        Solid::Box { center, size: [x, y, 0.0], axes } => {
            (center, axes, Outline::rectangle([x, y].map(|side| [-side / 2.0, side / 2.0])).loops)
        }
        _ => return None,
    };
    let placed = |&[x, y]: &Vertex| [0, 1].map(|axis| center[axis] + x * axes[0][axis] + y * axes[1][axis]);
    let is_level = body.material == Material::Pec && axes[2][2].abs() > 1.0 - 1e-12;
    is_level.then(|| (center[2], loops.iter().map(|ring| ring.iter().map(placed).collect()).collect()))
}

/// Whether a 3D scene is nothing but level sheets under a plane wave, in open space.
pub fn is_flat(model: &Model) -> bool {
    has_cross_sections(model)
        && !model.bodies.is_empty()
        && model.bodies.iter().all(|body| sheet(body).is_some())
        && model.lumped.is_empty()
        && model.domain.boundaries == [[Boundary::Pml; 2]; 3]
}

/// The document with the scene's wave and its monitors of cross-sections, and the links to their numbers.
fn counterpart(scene: &Scene, mut document: Value) -> Vec<Counterpart> {
    let mut links = Vec::new();
    for monitor in scene.resolved.model.monitors.iter().filter(|monitor| is_compared(&monitor.kind)) {
        let band: Vec<f64> = monitor.frequencies.iter().map(|hertz| hertz / scene.resolved.units.frequency).collect();
        document["monitors"][&monitor.name] = json!({ "type": "cross_sections", "frequencies": band });
        let own = scene.headlines.iter().enumerate().filter(|(_, own)| own.locator.monitor == monitor.name);
        links.extend(
            own.filter(|(_, own)| own.frequency.is_some())
                .map(|(index, own)| (index, Locator::new(&monitor.name, &own.field))),
        );
    }
    vec![Counterpart { document, links }]
}

/// The keys of a polygon or a prism that is filled by the even-odd rule.
fn outline(scene: &Scene, mut shape: Value, loops: &[Vec<Vertex>], centre: Vertex) -> Value {
    let moved = |point: &Vertex| [0, 1].map(|axis| scene.length(point[axis] - centre[axis]));
    let loops: Vec<Vec<Vertex>> = loops.iter().map(|ring| ring.iter().map(moved).collect()).collect();
    shape["points"] = json!(loops[0]);
    if loops.len() > 1 {
        shape["holes"] = json!(loops[1..]);
    }
    shape
}

pub fn from_space(scene: &Scene) -> Result<Vec<Counterpart>, Message> {
    let mut document = scene.document_with(&["sources"], &["background"]);
    let model = &scene.resolved.model;
    document["solver"] = json!("screen");
    document["domain"]["size"] = json!([0, 1].map(|axis| scene.length(model.domain.size[axis])));
    let polygon = |(z, loops): (f64, Vec<Vec<Vertex>>)| {
        outline(scene, json!({ "shape": "polygon", "material": "pec", "z": scene.length(z) }), &loops, [0.0; 2])
    };
    document["objects"] = model.bodies.iter().filter_map(sheet).map(polygon).collect();
    Ok(counterpart(scene, document))
}

pub fn to_space(scene: &Scene) -> Result<Vec<Counterpart>, Message> {
    let (model, own) = (&scene.resolved.model, &scene.scenario.document()["domain"]);
    let domain = &model.domain;
    let substrate =
        domain.substrate.iter().filter_map(|own| if let Material::Medium(medium) = own { Some(medium) } else { None });
    let media = domain.layers.iter().map(|layer| &layer.0).chain(substrate).chain([&domain.background]);
    let frequencies = model.monitors.iter().filter(|own| is_compared(&own.kind)).flat_map(|own| &own.frequencies);
    let highest = frequencies.copied().fold(0.0, f64::max);
    let is_layered = !domain.layers.is_empty() || domain.substrate.is_some();
    if media.clone().any(|medium| medium.complex_index(highest).im != 0.0) {
        return Err(message!(verify_lossy_layers));
    } else if is_layered && model.objects.iter().any(|object| object.material != Material::Pec) {
        return Err(message!(verify_hole_in_layers));
    }

    let tolerance = domain.size[0].max(domain.size[1]) / 4000.0;
    let outlines: Vec<Outline> = model.objects.iter().map(|object| object.shape.outline(tolerance, 0.0)).collect();
    let metal = model.objects.iter().zip(&outlines).filter(|(object, _)| object.material == Material::Pec);
    let all = Outline { loops: metal.flat_map(|(_, outline)| outline.loops.clone()).collect(), even_odd: false };
    let bounds = all.bounds().ok_or(message!(verify_no_screen))?;
    let (centre, sides) = (bounds.map(|[low, high]| (low + high) / 2.0), bounds.map(|[low, high]| high - low));
    let depth: f64 = domain.layers.iter().map(|layer| layer.1).sum();
    let heights =
        model.objects.iter().map(|object| object.z).chain(is_layered.then_some([0.0, -depth]).into_iter().flatten());
    let (bottom, top) = (heights.clone().fold(f64::MAX, f64::min), heights.fold(f64::MIN, f64::max));

    let span = sides[0].max(sides[1]);
    let wavelength = LIGHT_SPEED / highest / media.map(|medium| medium.complex_index(highest).re).fold(0.0, f64::max);
    let edges = outlines.iter().flat_map(|outline| outline.loops.iter().filter(|ring| ring.len() == 4));
    let narrowest =
        edges.flat_map(|ring| ring.windows(2)).map(|ends| (ends[1][0] - ends[0][0]).hypot(ends[1][1] - ends[0][1]));
    let finest = narrowest.chain(model.objects.iter().map(|object| object.shape.thickness())).fold(span, f64::min);
    let cell = (finest / 2.0).clamp(span / ACROSS[1], span / ACROSS[0]).min(wavelength / PER_WAVELENGTH);
    // A count that four divides keeps the screen's rim on the finer grids too.
    let cell = span / (4.0 * (span / cell / 4.0).ceil());
    let size =
        [sides[0], sides[1], top - bottom].map(|side| cell * (8.0 * (side / cell / 8.0 - 1e-6).ceil() + 2.0 * MARGIN));
    if size.iter().map(|side| side / cell + 20.0).product::<f64>() > MAX_CELLS {
        return Err(message!(verify_screen_too_large));
    }

    let middle = (top + bottom) / 2.0;
    let slab = |material: &Value, [low, high]: [f64; 2]| {
        let size = [4.0 * size[0], 4.0 * size[1], high - low].map(|side| scene.length(side));
        json!({ "shape": "box", "center": [0, 0, scene.length((low + high) / 2.0 - middle)], "size": size, "material": material })
    };
    let (mut objects, mut level) = (Vec::new(), 0.0);
    for (index, (_, thickness)) in domain.layers.iter().enumerate() {
        objects.push(slab(&own["layers"][index]["material"], [level - thickness, level]));
        level -= thickness;
    }
    objects.extend(own.get("substrate").map(|material| slab(material, [level - 2.0 * size[2], level])));
    for (object, whole) in model.objects.iter().zip(&outlines) {
        let (material, height) = match object.material {
            Material::Pec => (json!("pec"), 0.0),
            _ => (own.get("background").cloned().unwrap_or(json!("vacuum")), scene.length(cell / 8.0)),
        };
        let prism = json!({ "shape": "prism", "center": [0, 0, scene.length(object.z - middle)], "height": height, "material": material });
        let pieces = whole.loops.chunks(if whole.even_odd { whole.loops.len().max(1) } else { 1 });
        objects.extend(pieces.map(|loops| outline(scene, prism.clone(), loops, centre)));
    }
    let mut document = scene.document_with(&["sources"], &["background"]);
    document["domain"]["size"] = json!(size.map(|side| scene.length(side)));
    document["domain"]["cell"] = json!(scene.length(cell));
    document["objects"] = objects.into();
    Ok(counterpart(scene, document))
}
