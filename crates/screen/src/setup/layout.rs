//! Where the screens are, and how fine their detail is, whatever the grid.

use std::f64::consts::FRAC_PI_4;

use huygens_model::display::length;
use huygens_model::geometry::{Bounds, Fill, Outline, Section, Vertex};
use huygens_model::{Material, Model, Object, Refusal, Warning, refuse, refuse_if, warning};

const MAX_PLANES: usize = 16;
/// Lines along which widths are measured, each way on each plane.
const LINES: usize = 400;
/// The share of the widths, such as those near a tip, that may be below the one that counts as the finest.
const TIPS: f64 = 0.1;

pub struct Layout {
    /// Of all metal, m.
    pub bounds: Bounds,
    /// Their longer side.
    pub extent: f64,
    /// Of the planes, descending.
    pub heights: Vec<f64>,
    /// The width of the finest strips and gaps.
    pub detail: f64,
    /// Of the metal, m².
    pub area: f64,
    /// About the most memory that the outlines of one plane take.
    pub bytes: usize,
}

fn is_metal(object: &&Object) -> bool {
    object.material == Material::Pec
}

/// Heights that were typed in different ways differ by rounding.
fn same_height(model: &Model, a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * model.domain.size[0].max(model.domain.size[1])
}

/// A plane's objects with their vertices moved by `place`. Metal has the fill 1, and holes 0.
pub fn regions(model: &Model, height: f64, tolerance: f64, place: &dyn Fn(Vertex) -> Vertex) -> Vec<(Outline, Fill)> {
    let own = model.objects.iter().filter(|object| same_height(model, object.z, height));
    own.map(|object| (object.shape.outline(tolerance, 0.0).map(place), is_metal(&object).into())).collect()
}

fn longer_side(bounds: Bounds) -> f64 {
    (bounds[0][1] - bounds[0][0]).max(bounds[1][1] - bounds[1][0])
}

impl Layout {
    pub fn new(model: &Model) -> Result<Self, Refusal> {
        let heights = heights(model)?;
        let each = |tolerance: f64| {
            model
                .objects
                .iter()
                .filter(is_metal)
                .filter_map(move |object| object.shape.outline(tolerance, 0.0).bounds())
        };
        let union = |a: Bounds, b: Bounds| [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])]);
        let smallest = each(1e-3 * model.domain.size[0]).map(longer_side).fold(f64::INFINITY, f64::min);
        let bounds = each(1e-5 * smallest).reduce(union).unwrap_or_default();
        let (extent, mut detail, mut area) = (longer_side(bounds), smallest, 0.0);
        let (unit, mut bytes) = (extent / 256.0, 0);
        for &height in heights.iter().filter(|_| smallest > 0.0) {
            let mut widths = Vec::new();
            for axis in 0..2 {
                let place = |vertex: Vertex| [axis, 1 - axis].map(|own| (vertex[own] - bounds[own][0]) / unit);
                let regions = regions(model, height, 0.02 * unit, &place);
                let section = Section::new(&regions);
                bytes = bytes.max(2 * section.bytes());
                widths.extend(lines(&regions).into_iter().flat_map(|y| widths_along(&section, y)));
                let metal = |y: f64| stretches(&section, y).iter().step_by(2).sum::<f64>();
                let side = (bounds[1 - axis][1] - bounds[1 - axis][0]) / LINES as f64;
                area +=
                    (0..LINES).map(|line| metal((line as f64 + 0.5) * side / unit)).sum::<f64>() * unit * side / 2.0;
            }
            widths.sort_by(f64::total_cmp);
            detail = widths.get((TIPS * widths.len() as f64) as usize).map_or(detail, |width| detail.min(width * unit));
        }
        refuse_if!(area <= 0.0, "objects", screen_without_metal);
        Ok(Self { bounds, extent, heights, detail, area, bytes })
    }

    /// In the other solvers an object that leaves the domain goes on for ever.
    pub fn overhang(&self, model: &Model) -> Option<Warning> {
        let beyond = |axis: usize| self.bounds[axis].iter().any(|end| end.abs() > 0.5005 * model.domain.size[axis]);
        (beyond(0) || beyond(1)).then(|| warning!("screen_beyond_domain", "domain.size", screen_beyond_domain))
    }
}

fn heights(model: &Model) -> Result<Vec<f64>, Refusal> {
    let floor = -model.domain.layers.iter().map(|layer| layer.1).sum::<f64>();
    let has_wall = matches!(model.domain.substrate, Some(Material::Pec | Material::Pmc));
    let mut heights: Vec<f64> = Vec::new();
    for object in &model.objects {
        let place = format!("objects[{}].z", object.entry);
        if heights.iter().any(|&height| same_height(model, height, object.z)) {
            continue;
        } else if !is_metal(&object) {
            refuse!(place, hole_without_screen, z = length(object.z));
        } else if has_wall && (object.z < floor || same_height(model, object.z, floor)) {
            refuse!(place, screen_in_substrate, floor = length(floor));
        } else if heights.len() == MAX_PLANES {
            refuse!(place, too_many_screen_heights, limit = MAX_PLANES);
        }
        heights.push(object.z);
    }
    heights.sort_by(|a, b| b.total_cmp(a));
    Ok(heights)
}

/// Heights of lines that cross every loop about as often, so that small holes count as much as a large plate.
fn lines(regions: &[(Outline, Fill)]) -> Vec<f64> {
    let loops: Vec<_> = regions.iter().flat_map(|region| &region.0.loops).filter(|ring| !ring.is_empty()).collect();
    let line = |index: usize| {
        let ys = loops[index * loops.len() / LINES].iter().map(|vertex| vertex[1]);
        let (low, high) = (ys.clone().fold(f64::INFINITY, f64::min), ys.fold(f64::NEG_INFINITY, f64::max));
        // The golden ratio spreads any run of indices evenly.
        low + (high - low) * ((index as f64 + 0.5) * 0.618_033_988_749_895).fract()
    };
    (0..if loops.is_empty() { 0 } else { LINES }).map(line).collect()
}

/// The lengths of metal and of the gaps between, in turn, along a line.
fn stretches(section: &Section, y: f64) -> Vec<f64> {
    let changes: Vec<_> = section.changes(y).collect();
    changes.windows(2).map(|pair| pair[1].0 - pair[0].0).collect()
}

/// The widths of the strips and gaps that a line crosses more across than along. Where it only cuts a corner, the two
/// sides do not face each other, and there is no width.
fn widths_along(section: &Section, y: f64) -> Vec<f64> {
    const STEP: f64 = 1e-6;
    let [here, above] = [y, y + STEP].map(|y| section.changes(y).map(|change| change.0).collect::<Vec<_>>());
    let sides: Vec<_> = here.iter().zip(&above).map(|(x, next)| (x, (next - x).atan2(STEP))).collect();
    let width = |pair: &[(&f64, f64)]| {
        let (lean, spread) = (pair[0].1.midpoint(pair[1].1), pair[1].1 - pair[0].1);
        let counts = here.len() == above.len() && lean.abs() < 1.05 * FRAC_PI_4 && spread.abs() < 0.9 * FRAC_PI_4;
        counts.then(|| (pair[1].0 - pair[0].0) * lean.cos())
    };
    sides.windows(2).filter_map(width).collect()
}
