//! Random films of metal islands.

use std::sync::Arc;

use huygens_model::film::Growth;
use huygens_model::{Refusal, Solid, message, refuse};

use crate::expression::{Number, Pair, Vector};
use crate::scope::Scope;
use crate::spec::at_most;
use crate::{Dimension, limits, suggest};

/// What rounding may add to or take from a whole number of voxels.
const SLACK: f64 = 1e-6;

filled_record! {
    /// A periodic film of random islands, made of cubic voxels. It grows towards +z as grains land on it.
    struct IslandFilm {
        /// The middle of the face that it stands on. Default: the origin.
        center: Option<Vector>,
        /// Its extent along x and y: whole numbers of voxels.
        size: Pair,
        /// The side of a voxel, which is best that of a cell.
        pitch: Number,
        /// The share of the area that it covers, from 0 to 1.
        fill: Number,
        /// A whole number that chooses the film. One seed gives one film everywhere. Default: 1.
        seed: Option<Number>,
        /// The radius of the largest grain. Default: 5 voxels.
        grain: Option<Number>,
        /// The height that no island exceeds. Default: twice the grain.
        height: Option<Number>,
    }
}

/// A length as a count of voxels, from 1 to `most`.
fn voxels(length: &Number, pitch: f64, most: usize, scope: &mut Scope) -> Result<f64, Refusal> {
    let count = scope.positive(length, Dimension::Length)? / pitch;
    if !(1.0 - SLACK..=most as f64 + SLACK).contains(&count) {
        refuse!(length.place, film_length_out_of_range, count = suggest::number(count), most);
    }
    Ok(count)
}

impl IslandFilm {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Solid, Refusal> {
        let pitch = scope.positive(&self.pitch, Dimension::Length)?;
        let mut counts = [0; 2];
        for (count, side) in counts.iter_mut().zip(&self.size.0) {
            let exact = voxels(side, pitch, limits::FILM_SIDE, scope)?;
            if (exact - exact.round()).abs() > SLACK {
                refuse!(side.place, film_side_not_whole, exact = suggest::number(exact));
            }
            *count = exact.round() as usize;
        }
        at_most(&self.place.key("size"), counts[0] * counts[1], limits::FACETS, message!(counted_columns))?;
        let is_share = |fill| (0.0..=1.0).contains(&fill);
        let fill = scope.bounded(&self.fill, Dimension::Number, is_share, message!(range_of_fraction))?;
        let seed =
            self.seed.as_ref().map_or(Ok(1), |seed| scope.whole(seed, Dimension::Number, 0, u32::MAX as usize))?;
        let grain =
            self.grain.as_ref().map_or(Ok(Growth::GRAIN), |own| voxels(own, pitch, limits::FILM_GRAIN, scope))?;
        let ceiling = self.height.as_ref().map(|own| voxels(own, pitch, limits::FILM_SIDE, scope)).transpose()?;
        let ceiling = ceiling.map_or(Growth::ceiling_for(grain), |count| (count + SLACK) as u32);
        // Many small films with large grains would otherwise take long unnoticed.
        scope.spend((grain * grain) as usize).map_err(|fault| fault.at(&self.place))?;

        let heights = Growth { counts, grain, ceiling, seed: seed as u64 }.heights(fill);
        let [x, y, z] = scope.point_or_origin(&self.center)?;
        let [width, depth] = counts.map(|count| count as f64 * pitch);
        Ok(Solid::Columns {
            corner: [x - width / 2.0, y - depth / 2.0, z],
            pitch,
            row: counts[0],
            heights: Arc::new(heights.into_iter().map(|count| f64::from(count) * pitch).collect()),
        })
    }
}
