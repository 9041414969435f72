//! The joints of wires, found by their place.

use std::collections::HashMap;

use huygens_model::vector::{add, length, sub};
use huygens_model::{Boundary, Model, Point};

use crate::grid::block;

/// Where segments meet or end.
pub struct Joint {
    /// Metres.
    pub at: Point,
    /// Whether it lies on a conductor.
    pub is_grounded: bool,
}

/// A spatial hash of the joints so far.
pub struct Joints {
    pub all: Vec<Joint>,
    buckets: HashMap<[i32; 3], Vec<usize>>,
    /// A bucket's side, m.
    side: f64,
    /// From a point to its images in the neighbouring periods, and to itself.
    shifts: Vec<Point>,
}

impl Joints {
    pub fn new(model: &Model, side: f64) -> Self {
        let periods = model.domain.boundaries.map(|sides| if sides[0] == Boundary::Periodic { -1..2 } else { 0..1 });
        let shift = |counts: [i32; 3]| [0, 1, 2].map(|axis| f64::from(counts[axis]) * model.domain.size[axis]);
        Self { all: Vec::new(), buckets: HashMap::new(), side, shifts: block(periods).map(shift).collect() }
    }

    fn bucket(&self, x: f64) -> i32 {
        (x / self.side).floor() as i32
    }

    pub fn add(&mut self, joint: Joint) -> usize {
        self.buckets.entry(joint.at.map(|x| self.bucket(x))).or_default().push(self.all.len());
        self.all.push(joint);
        self.all.len() - 1
    }

    /// Each joint within `reach` of a point or of an image of it, with its distance.
    pub fn within(&self, point: Point, reach: f64) -> impl Iterator<Item = (f64, usize)> {
        self.shifts.iter().map(move |&shift| add(point, shift)).flat_map(move |image| {
            let keys = block(image.map(|x| self.bucket(x - reach)..self.bucket(x + reach) + 1));
            let indices = keys.filter_map(|key| self.buckets.get(&key)).flatten();
            indices.map(move |&index| (length(sub(self.all[index].at, image)), index)).filter(move |own| own.0 <= reach)
        })
    }
}
