//! Lines that follow a field in a plane, evenly spaced (Jobard and Lefer, "Creating evenly-spaced streamlines of
//! arbitrary density").

use huygens_model::vector::{length, sub};
use num_complex::Complex64;

use super::plane::Lattice;
use super::strokes::Strokes;

/// Lines across the picture's longer side, at most.
const ACROSS: f64 = 44.0;
/// Steps from one line to the next.
const STEPS_PER_GAP: f64 = 3.0;
/// A line ends where the field is passing through zero: below this share of its amplitude.
const TURNING: f64 = 0.2;
/// Arrowheads stand where lines cross a square pattern of so many gates along the longer side. They then slide with
/// their lines.
const GATES: f64 = 3.0;
/// An arrowhead's length, as a share of that side.
const HEAD: f64 = 0.022;

/// A field's two components in a plane. They are zero where no line is to be drawn.
pub struct Flow {
    pub lattice: Lattice,
    pub vectors: Vec<[Complex64; 2]>,
}

impl Flow {
    /// The field's direction at a place, and its strength over its amplitude there.
    fn at(&self, place: [f64; 2], turn: Complex64) -> Option<([f64; 2], f64)> {
        let around = self.lattice.around(place)?;
        let [x, y]: [Complex64; 2] =
            [0, 1].map(|axis| around.iter().map(|&(index, weight)| self.vectors[index][axis] * weight).sum());
        let now = [x, y].map(|own| (own * turn).re);
        let size = (now[0] * now[0] + now[1] * now[1]).sqrt();
        (size > 0.0).then(|| (now.map(|own| own / size), size / (x.norm_sqr() + y.norm_sqr()).sqrt()))
    }

    /// Adds a piece of a line between two places, unless it runs across the field, as a contour does along a sheet of
    /// current.
    pub fn add_piece(&self, [from, to]: [[f64; 2]; 2], turn: Complex64, strokes: &mut Strokes) {
        let lattice = &self.lattice;
        let middle = [0, 1].map(|axis| from[axis].midpoint(to[axis]));
        let Some((way, strength)) = self.at(middle, turn) else { return };
        let (ends, run) =
            ([from, to].map(|end| lattice.point(end)), [0, 1].map(|own| (to[own] - from[own]) * lattice.spacing[own]));
        let cosine = (run[0] * way[0] + run[1] * way[1]) / length(sub(ends[1], ends[0]));
        if cosine.is_nan() || cosine.abs() < 0.7 && strength > TURNING {
            return;
        }
        strokes.lines.push(ends);
        let axis = usize::from(run[1].abs() > run[0].abs());
        let gate = |place: [f64; 2]| {
            let offset = (place[axis] - (lattice.counts[axis] - 1) as f64 / 2.0) * lattice.spacing[axis];
            (offset * GATES / lattice.side() + 1e-6).floor()
        };
        if gate(from) != gate(to) && strength > TURNING && run[axis].abs() > 2.0 * run[1 - axis].abs() {
            strokes.centered_arrow(lattice.point(middle), lattice.vector(way.map(|own| own * HEAD * lattice.side())));
        }
    }
}

/// Draws lines from a fixed pattern of seeds, the strongest first, so that they change little from frame to frame.
pub fn trace(flow: &Flow, turn: Complex64, strokes: &mut Strokes) {
    let (lattice, tiles) = (&flow.lattice, ACROSS as usize + 1);
    let gap = lattice.spacing.map(|own| lattice.side() / ACROSS / own);
    let tile = |place: [f64; 2]| (place[1] / gap[1]) as usize * tiles + (place[0] / gap[0]) as usize;
    let strength = |place: [f64; 2]| {
        Some(lattice.around(place)?.iter().flat_map(|own| flow.vectors[own.0]).map(|own| own.norm_sqr()).sum::<f64>())
    };
    let centers =
        (0..tiles * tiles).map(|own| [((own % tiles) as f64 + 0.5) * gap[0], ((own / tiles) as f64 + 0.5) * gap[1]]);
    let mut seeds: Vec<_> = centers.filter_map(|place| Some((strength(place)?, place))).collect();
    seeds.sort_by(|a, b| b.0.total_cmp(&a.0));

    let mut is_taken = vec![false; tiles * tiles];
    for (_, seed) in seeds {
        let own = tile(seed);
        let beside = [own, own + 1, own + tiles, own.wrapping_sub(1), own.wrapping_sub(tiles)];
        if beside.iter().any(|&other| is_taken.get(other) == Some(&true)) {
            continue;
        }
        let (mut visited, mut pieces) = (vec![own], Vec::new());
        for sign in [1.0, -1.0] {
            let moved = |from: [f64; 2], by: [f64; 2], share: f64| {
                let (way, _) = flow.at(by, turn).filter(|own| own.1 > TURNING)?;
                Some([0, 1].map(|axis| from[axis] + sign * share * way[axis] * gap[axis] / STEPS_PER_GAP))
            };
            let (mut before, mut place, mut steps_in_tile) = (seed, seed, 0.0);
            // The midpoint rule.
            while let Some(next) = moved(place, place, 0.5).and_then(|half| moved(place, half, 1.0)) {
                let is_new = tile(next) != tile(place);
                steps_in_tile = if is_new { 0.0 } else { steps_in_tile + 1.0 };
                // A line that has reached a charge would go to and fro across it.
                let onward: f64 = (0..2).map(|axis| (next[axis] - place[axis]) * (place[axis] - before[axis])).sum();
                if onward < 0.0
                    || lattice.around(next).is_none()
                    || is_taken[tile(next)]
                    || steps_in_tile > 2.0 * STEPS_PER_GAP
                {
                    break;
                }
                pieces.push([place, next]);
                if is_new && visited.contains(&tile(next)) {
                    break;
                }
                visited.push(tile(next));
                (before, place) = (place, next);
            }
        }
        if pieces.len() as f64 > 2.0 * STEPS_PER_GAP {
            visited.into_iter().for_each(|own| is_taken[own] = true);
            pieces.into_iter().for_each(|piece| flow.add_piece(piece, turn, strokes));
        }
    }
}
