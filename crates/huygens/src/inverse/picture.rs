//! A design and its field, to be watched.

use huygens_fdtd::adjoint::SteadyMap;
use huygens_inverse::Projection;
use huygens_model::constants::LIGHT_SPEED;
use schemars::JsonSchema;
use serde::Serialize;

use super::Problem;
use crate::describe::rectangle;
use crate::plan::Rectangle;
use crate::report::tidy;

/// Tiles along the longer side of a design's picture, and at most along that of a field's.
const TILES: [f64; 2] = [256.0, 240.0];

/// A design so far. Arrays go row by row from the lowest y, and lengths are in the scenario's unit.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "InversePicture")]
#[non_exhaustive]
pub struct Picture {
    /// The design region. In 3D all is seen on the plane through its middle.
    pub region: Rectangle,
    /// That plane's z.
    pub z: f64,
    /// The least feature.
    pub min_feature: f64,
    /// The two materials' refractive indices.
    pub indices: [f64; 2],
    /// Tiles in a row.
    pub columns: usize,
    /// The second material's share of each tile, from 0 to 255.
    pub density: Vec<u8>,
    /// Empty until a forward run has mapped them.
    pub fields: Vec<FieldPicture>,
}

/// The strongest component of the steady field at one frequency.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct FieldPicture {
    /// Such as `Ez`.
    pub component: String,
    /// In the scenario's unit.
    pub frequency: f64,
    /// The same as a wavelength in vacuum.
    pub wavelength: f64,
    /// What the tiles cover.
    pub extent: Rectangle,
    /// Tiles in a row.
    pub columns: usize,
    /// Each tile's real and imaginary part, with 127 for the end of the colour scale.
    pub values: Vec<i8>,
}

impl Picture {
    pub(super) fn new(problem: &Problem, pixels: &[f64], sharpness: f64, maps: &[SteadyMap]) -> Self {
        let (Problem { design, units, .. }, region) = (problem, &problem.filter.region);
        let tiles = region.size.map(|side| (TILES[0] * side / region.size[0].max(region.size[1])).ceil() as usize);
        let density = Projection::new(region, tiles).apply(&problem.filter.apply(pixels), sharpness);
        Self {
            region: rectangle([design.bounds[0], design.bounds[1]], units),
            z: tidy(design.bounds[2].iter().sum::<f64>() / 2.0 / units.length),
            min_feature: tidy(design.min_feature / units.length),
            indices: design.epsilons.map(|own| (own * design.medium.mu).sqrt()),
            columns: tiles[0],
            density: density.iter().map(|own| (255.0 * own).round() as u8).collect(),
            fields: maps.iter().map(|map| FieldPicture::new(map, problem)).collect(),
        }
    }
}

impl FieldPicture {
    fn new(SteadyMap { grid, frequency, values }: &SteadyMap, Problem { units, .. }: &Problem) -> Self {
        let (count, counts) = (grid.components.len(), grid.coordinates.each_ref().map(Vec::len));
        let power = |own: &usize| values.iter().skip(*own).step_by(count).map(|own| own.norm_sqr()).sum::<f64>();
        let strongest = (0..count).max_by(|a, b| power(a).total_cmp(&power(b))).unwrap_or(0);
        let gap = (counts[0].max(counts[1]) as f64 / TILES[1]).ceil() as usize;
        let [columns, rows] = counts.map(|count| (0..count).step_by(gap));
        let points = rows.flat_map(|row| columns.clone().map(move |column| row * counts[0] + column));
        let kept = Vec::from_iter(points.map(|point| values[point * count + strongest]));
        let largest = kept.iter().map(|own| own.norm()).fold(f64::MIN_POSITIVE, f64::max);
        let level = largest
            * f64::from(crate::solvers::level(&Vec::from_iter(kept.iter().map(|own| (own.norm() / largest) as f32))));
        let extent = grid.coordinates.each_ref().map(|own| {
            let (last, pitch) =
                (own[(own.len() - 1) / gap * gap], own.get(1).map_or(0.0, |next| (next - own[0]) * gap as f64));
            [own[0] - pitch / 2.0, last + pitch / 2.0]
        });
        Self {
            component: grid.components[strongest].name().into(),
            frequency: tidy(frequency / units.frequency),
            wavelength: tidy(LIGHT_SPEED / frequency / units.length),
            extent: rectangle(extent, units),
            columns: columns.len(),
            values: kept
                .iter()
                .map(|own| own * (127.0 / level.max(own.norm())))
                .flat_map(|own| [own.re as i8, own.im as i8])
                .collect(),
        }
    }
}
