//! A permittivity that is a function of position.

use std::fmt;
use std::sync::Arc;

use crate::geometry::Section;
use crate::{Point, Shape};

/// Samples along each axis from which the range is taken.
const SAMPLES: u32 = 160;
/// The range is widened by this share, for what lies between the samples.
const ALLOWANCE: f64 = 0.02;

type Function = dyn Fn(Point) -> f64 + Send + Sync;

/// The relative permittivity inside one object.
#[derive(Clone)]
pub struct Grading {
    function: Arc<Function>,
    range: [f64; 2],
}

impl Grading {
    /// Samples `function`, whose argument is in metres, over the part of `shape` that lies in a domain of `size`.
    /// Fails with the first point, and the value there, that is not a finite number above 0.
    pub fn new(function: Arc<Function>, shape: &Shape, size: Point) -> Result<Self, (Point, f64)> {
        let unit = size[0].max(size[1]) / 1000.0;
        let outline = shape.outline(unit / 10.0, 0.0).map(|vertex| vertex.map(|x| x / unit));
        let bounds = outline.bounds().unwrap_or_default();
        let [columns, rows] = [0, 1].map(|axis| {
            let [low, high] = bounds[axis].map(|end| end.clamp(-size[axis] / unit / 2.0, size[axis] / unit / 2.0));
            (0..=SAMPLES).map(move |index| low + (high - low) * (f64::from(index) + 1e-3) / (f64::from(SAMPLES) + 2e-3))
        });
        let section = Section::new(&[(outline, 1)]);
        let mut range = [f64::INFINITY, 0.0];
        for [x, y] in rows.flat_map(|y| columns.clone().map(move |x| [x, y])).filter(|&point| section.fill(point) == 1)
        {
            let point = [x * unit, y * unit, 0.0];
            let value = function(point);
            if !(value.is_finite() && value > 0.0) {
                return Err((point, value));
            }
            range = [value.min(range[0]), value.max(range[1])];
        }
        let range =
            if range[1] > 0.0 { [range[0] * (1.0 - ALLOWANCE), range[1] * (1.0 + ALLOWANCE)] } else { [1.0; 2] };
        Ok(Self { function, range })
    }

    /// The least and the largest value.
    pub fn range(&self) -> [f64; 2] {
        self.range
    }

    /// The value at a point in metres. Cells on the object's edge ask just outside it, so it is held to the range.
    pub fn at(&self, point: Point) -> f64 {
        (self.function)(point).max(self.range[0]).min(self.range[1])
    }
}

impl PartialEq for Grading {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.function, &other.function) && self.range == other.range
    }
}

impl fmt::Debug for Grading {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Grading({:?})", self.range)
    }
}
