//! A mesh's triangles, sorted by where lines along each axis can meet them.

use std::sync::Arc;

use super::spans::{Span, paired};
use crate::Point;
use crate::vector::{cross, sub};

/// The most bins along a side. Long thin triangles are listed in many.
const MOST_BINS: usize = 64;

pub struct Facets {
    triangles: Arc<Vec<[Point; 3]>>,
    bounds: [[f64; 2]; 3],
    side: usize,
    /// By axis and bin.
    bins: [Vec<Vec<u32>>; 3],
}

impl Facets {
    pub fn new(triangles: Arc<Vec<[Point; 3]>>, bounds: [[f64; 2]; 3]) -> Self {
        let side = (triangles.len() / 4).isqrt().clamp(1, MOST_BINS);
        let bins = [(); 3].map(|()| vec![Vec::new(); side * side]);
        let mut facets = Self { triangles: triangles.clone(), bounds, side, bins };
        for (number, corners) in triangles.iter().enumerate() {
            let ranges = [0, 1, 2].map(|axis| {
                let [a, b, c] = corners.map(|corner| facets.bin(axis, corner[axis]));
                a.min(b).min(c)..=a.max(b).max(c)
            });
            for (axis, bins) in facets.bins.iter_mut().enumerate() {
                for row in ranges[(axis + 2) % 3].clone() {
                    ranges[(axis + 1) % 3].clone().for_each(|column| bins[row * side + column].push(number as u32));
                }
            }
        }
        facets
    }

    fn bin(&self, axis: usize, coordinate: f64) -> usize {
        let [low, high] = self.bounds[axis];
        (((coordinate - low) / (high - low) * self.side as f64) as usize).min(self.side - 1)
    }

    pub fn spans(&self, axis: usize, through: Point) -> impl Iterator<Item = Span> {
        let (b, c) = ((axis + 1) % 3, (axis + 2) % 3);
        // Off any round number, so that the line meets no edge or corner.
        let [u, v] = [(b, 1.414e-10), (c, 3.719e-10)]
            .map(|(own, share)| through[own] + share * (self.bounds[own][1] - self.bounds[own][0]));
        let crossing = |&number: &u32| {
            let corners = self.triangles[number as usize];
            // Two triangles get the same number for the edge that they share, but for its sign.
            let weights = [(1, 2), (2, 0), (0, 1)]
                .map(|(i, j)| (corners[i][b] - u) * (corners[j][c] - v) - (corners[i][c] - v) * (corners[j][b] - u));
            (weights.iter().all(|&weight| weight > 0.0) || weights.iter().all(|&weight| weight < 0.0)).then(|| {
                let at = (0..3).map(|i| weights[i] * corners[i][axis]).sum::<f64>() / weights.iter().sum::<f64>();
                (at, cross(sub(corners[1], corners[0]), sub(corners[2], corners[0])))
            })
        };
        paired(self.bins[axis][self.bin(c, v) * self.side + self.bin(b, u)].iter().filter_map(crossing).collect())
    }
}
