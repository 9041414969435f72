//! The surface current as a picture.

use huygens_model::constants::ETA_0;
use num_complex::Complex64;

use crate::Solution;
use crate::setup::MAX_TILES;

/// The mean current over square tiles, on each plane.
pub struct CurrentMap {
    /// The tiles' centres along x and along y, m.
    pub centres: [Vec<f64>; 2],
    /// By plane from the highest, then row by row: Jx and Jy of both faces together, A/m.
    pub planes: Vec<Vec<[Complex64; 2]>>,
}

impl Solution {
    /// The current on every plane.
    pub fn current_map(&self) -> CurrentMap {
        let scene = &self.scene;
        let cells = scene.fft.counts.map(|nodes| nodes - 1);
        let side = cells[0].max(cells[1]).div_ceil(MAX_TILES);
        let [columns, rows] = cells.map(|count| count.div_ceil(side));
        let share = self.strength / (2.0 * ETA_0 * (side * side) as f64);
        let planes = scene.planes.iter().map(|plane| {
            let mut tiles = vec![[Complex64::ZERO; 2]; columns * rows];
            for (link, current) in plane.mesh.links.iter().zip(&self.currents[plane.unknowns.clone()]) {
                for [column, row] in link.pieces.map(|piece| plane.mesh.pieces[piece].cell) {
                    tiles[row / side * columns + column / side][link.axis] += current * share;
                }
            }
            tiles
        });
        let centre = |axis: usize, tile: usize| (scene.corner[axis] + (tile as f64 + 0.5) * side as f64) * scene.cell;
        CurrentMap {
            centres: [(0, columns), (1, rows)].map(|(axis, count)| (0..count).map(|tile| centre(axis, tile)).collect()),
            planes: planes.collect(),
        }
    }
}
