//! Chooses the domain and the cell for a deck's wires, which NEC needs neither of.

use std::f64::consts::TAU;

use huygens_model::Point;
use huygens_model::box_tree::{BoxTree, enclosing};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::decimal::rounded;
use huygens_model::vector::{dot, length, sub, unit};

use super::ground::Ground;
use super::structure::Segment;

/// Cells in a wavelength in air, on which the feed's reactance depends, and in soil; and the fewest in either.
const IN_AIR: f64 = 70.0;
const IN_SOIL: f64 = 16.0;
const FEWEST: f64 = 10.0;
/// Cells across an antenna that is small for its wavelength.
const ACROSS: f64 = 24.0;
/// Cells between wires that run side by side.
const IN_GAP: f64 = 2.0;
/// A ground whose skin is thinner, in cells, is left to the solver's surface impedance.
const MAX_SKIN: f64 = 0.7;
/// The most cells that are chosen, where the wave itself needs fewer.
const MAX_CELLS: f64 = 1.2e6;
/// The largest radius of a thin wire, in cells.
const THIN: f64 = 0.44;
/// Between the wires and the open sides: in wavelengths, and in cells at least. The soil is as many cells deep.
const MARGIN: f64 = 0.1;
const MARGIN_CELLS: f64 = 6.0;

/// In metres.
pub struct Room {
    pub size: Point,
    /// In the deck's coordinates.
    pub center: Point,
    pub cell: f64,
}

/// The least distance between segments that run side by side, if that is below `reach`. The grid must part them.
fn narrowest_gap(segments: &[&Segment], mut reach: f64) -> f64 {
    let tree = BoxTree::new(segments.iter().map(|own| enclosing(&own.ends)));
    for segment in segments {
        let (middle, way) = (segment.at(0.5), unit(sub(segment.ends[1], segment.ends[0])));
        tree.near(&middle.map(|x| [x - reach, x + reach]), &mut |number| {
            let (other, along) = (segments[number], sub(segments[number].ends[1], segments[number].ends[0]));
            let share = dot(sub(middle, other.ends[0]), along) / dot(along, along);
            let gap = length(sub(middle, other.at(share)));
            if (0.0..=1.0).contains(&share) && dot(way, unit(along)).abs() > 0.95 && gap > segment.radius + other.radius
            {
                reach = reach.min(gap);
            }
        });
    }
    reach
}

impl Room {
    /// `band` is in Hz.
    pub fn new(segments: &[&Segment], ground: &Ground, band: [f64; 2]) -> Self {
        let mut bounds = enclosing(&Vec::from_iter(segments.iter().flat_map(|own| own.ends)));
        let (span, wavelength) = (length(bounds.map(|[low, high]| high - low)), LIGHT_SPEED / band[1]);
        if !matches!(ground, Ground::None) {
            bounds[2] = [bounds[2][0].min(0.0), bounds[2][1].max(0.0)];
        }
        let for_wires = narrowest_gap(segments, IN_GAP * (wavelength / IN_AIR).min(span / ACROSS)) / IN_GAP;
        let index = if let Ground::Soil(soil) = ground { soil.complex_index(band[1]) } else { 1.0.into() };
        let is_opaque = wavelength < TAU * index.im.abs() * MAX_SKIN * for_wires;
        let shortest = wavelength / if is_opaque { 1.0 } else { index.norm() };
        let margin = (MARGIN * LIGHT_SPEED / band[0].midpoint(band[1])).min(span / 2.0);

        let wanted = for_wires.min(shortest / IN_SOIL);
        let volume: f64 = bounds.iter().map(|[low, high]| high - low + 2.0 * margin).product();
        let thickest = segments.iter().map(|own| own.radius).fold(0.0, f64::max);
        let floor = (volume / MAX_CELLS).cbrt().max(thickest / THIN).min(shortest / FEWEST);
        let cell = rounded(wanted.max(floor), 3);

        // The ground lies on a plane of the grid.
        let margin = (margin / cell).max(MARGIN_CELLS);
        let mut ends = bounds.map(|[low, high]| [(low / cell - margin).floor(), (high / cell + margin).ceil()]);
        match ground {
            Ground::None => {}
            Ground::Perfect => ends[2][0] = 0.0,
            Ground::Soil(_) => ends[2][0] = (bounds[2][0] / cell - MARGIN_CELLS).floor(),
        }
        Self {
            size: ends.map(|[low, high]| (high - low) * cell),
            center: ends.map(|[low, high]| low.midpoint(high) * cell),
            cell,
        }
    }
}
