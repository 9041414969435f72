//! Measurements of what lies in a small rectangle, such as a grid cell.

use super::section::NEGLIGIBLE;
use super::{Bounds, Fill, Vertex};

/// The content of a rectangle, as layers of trapezoids.
#[derive(Clone, Debug)]
pub struct Window {
    pub(super) bounds: Bounds,
    pub(super) layers: Vec<Layer>,
}

#[derive(Clone, Debug)]
pub(super) struct Layer {
    pub y: [f64; 2],
    pub pieces: Vec<Piece>,
}

/// A trapezoid, by the x ranges of its two level sides.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub fill: Fill,
    pub bottom: [f64; 2],
    pub top: [f64; 2],
}

/// A connected open part of a window.
#[derive(Clone, Debug, Default)]
pub struct Chamber {
    /// Its area.
    pub area: f64,
    /// Whether the window's centre lies in it.
    pub central: bool,
    /// By axis, then low and high side: the stretches of that side of the window which it touches.
    pub openings: [[Vec<[f64; 2]>; 2]; 2],
}

impl Layer {
    fn area(&self, piece: &Piece) -> f64 {
        (self.y[1] - self.y[0]) * (piece.bottom[1] - piece.bottom[0] + piece.top[1] - piece.top[0]) / 2.0
    }

    fn contains(&self, piece: &Piece, [x, y]: Vertex) -> bool {
        let share = (y - self.y[0]) / (self.y[1] - self.y[0]);
        let [left, right] = [0, 1].map(|end| piece.bottom[end] + share * (piece.top[end] - piece.bottom[end]));
        (0.0..=1.0).contains(&share) && left <= x && x <= right
    }
}

fn overlap(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[1].min(b[1]) - a[0].max(b[0])).max(0.0)
}

impl Window {
    fn pieces(&self) -> impl Iterator<Item = (&Layer, &Piece)> {
        self.layers.iter().flat_map(|layer| layer.pieces.iter().map(move |piece| (layer, piece)))
    }

    /// Each fill that is present, ascending, with its area.
    pub fn areas(&self) -> Vec<(Fill, f64)> {
        let mut areas: Vec<(Fill, f64)> = Vec::new();
        for (layer, piece) in self.pieces() {
            match areas.binary_search_by_key(&piece.fill, |part| part.0) {
                Ok(index) => areas[index].1 += layer.area(piece),
                Err(index) => areas.insert(index, (piece.fill, layer.area(piece))),
            }
        }
        areas
    }

    /// The ranges along `axis` that each piece covers, with its fill.
    pub fn extents(&self, axis: usize) -> impl Iterator<Item = (Fill, [f64; 2])> + '_ {
        self.pieces().map(move |(layer, piece)| {
            let across = [piece.bottom[0].min(piece.top[0]), piece.bottom[1].max(piece.top[1])];
            (piece.fill, if axis == 0 { across } else { layer.y })
        })
    }

    /// The prevailing unit normal, up to its sign, of the boundaries between fills that `differ`, once the axes are
    /// stretched by `scale`. It is the main axis of Σ length·n·nᵀ, so the two faces of a film agree.
    /// Also returns how well they all do: 1 if they are parallel, and 0 if no direction prevails.
    pub fn normal(&self, scale: [f64; 2], differ: impl Fn(Fill, Fill) -> bool) -> (Vertex, f64) {
        // Sums of length·cos 2φ and length·sin 2φ, with φ the normal's angle.
        let (mut cos, mut sin, mut length) = (0.0, 0.0, f64::MIN_POSITIVE);
        for layer in &self.layers {
            for pair in layer.pieces.windows(2).filter(|pair| differ(pair[0].fill, pair[1].fill)) {
                let (x, y) = ((layer.y[1] - layer.y[0]) * scale[1], (pair[0].bottom[1] - pair[0].top[1]) * scale[0]);
                cos += (x * x - y * y) / x.hypot(y);
                sin += 2.0 * x * y / x.hypot(y);
                length += x.hypot(y);
            }
        }
        for pair in self.layers.windows(2) {
            for below in &pair[0].pieces {
                let others = pair[1].pieces.iter().filter(|above| differ(below.fill, above.fill));
                let level = scale[0] * others.map(|above| overlap(below.top, above.bottom)).sum::<f64>();
                (cos, length) = (cos - level, length + level);
            }
        }
        let (y, x) = (f64::atan2(sin, cos) / 2.0).sin_cos();
        ([x, y], sin.hypot(cos) / length)
    }

    /// The connected parts of the area whose fill is `open`.
    pub fn chambers(&self, open: impl Fn(Fill) -> bool) -> Vec<Chamber> {
        let pieces: Vec<_> = self.pieces().collect();
        let mut labels: Vec<usize> = (0..pieces.len()).collect();
        let mut join = |a: usize, b: usize| {
            let (kept, dropped) = (labels[a].min(labels[b]), labels[a].max(labels[b]));
            if kept != dropped && open(pieces[a].1.fill) && open(pieces[b].1.fill) {
                labels.iter_mut().filter(|label| **label == dropped).for_each(|label| *label = kept);
            }
        };
        let mut below = 0..0;
        for layer in &self.layers {
            let current = below.end..below.end + layer.pieces.len();
            for index in current.clone() {
                if index > current.start {
                    join(index - 1, index);
                }
                let touches = |other: &usize| overlap(pieces[*other].1.top, pieces[index].1.bottom) > 10.0 * NEGLIGIBLE;
                below.clone().filter(touches).for_each(|other| join(other, index));
            }
            below = current;
        }

        let [[left, right], [bottom, top]] = self.bounds;
        let near = |a: f64, b: f64| (a - b).abs() < 10.0 * NEGLIGIBLE;
        let mut chambers = vec![Chamber::default(); pieces.len()];
        for (&(layer, piece), &label) in pieces.iter().zip(&labels).filter(|((_, piece), _)| open(piece.fill)) {
            let chamber = &mut chambers[label];
            chamber.area += layer.area(piece);
            chamber.central |= layer.contains(piece, [(left + right) / 2.0, (bottom + top) / 2.0]);
            for (side, x) in [left, right].into_iter().enumerate() {
                if near(piece.bottom[side], x) && near(piece.top[side], x) {
                    chamber.openings[0][side].push(layer.y);
                }
            }
            for (side, (y, stretch)) in [(bottom, piece.bottom), (top, piece.top)].into_iter().enumerate() {
                if near(layer.y[side], y) {
                    chamber.openings[1][side].push(stretch);
                }
            }
        }
        chambers.retain(|chamber| chamber.area > 0.0);
        chambers
    }
}

impl Chamber {
    /// A chamber that fills the rectangle.
    pub fn whole(bounds: Bounds) -> Self {
        let area = (bounds[0][1] - bounds[0][0]) * (bounds[1][1] - bounds[1][0]);
        Self { area, central: true, openings: [1, 0].map(|along| [vec![bounds[along]], vec![bounds[along]]]) }
    }

    /// The length that this chamber shares with one in the next window along `axis`.
    pub fn passage(&self, next: &Self, axis: usize) -> f64 {
        let others = &next.openings[axis][0];
        self.openings[axis][1].iter().flat_map(|&own| others.iter().map(move |&other| overlap(own, other))).sum()
    }
}
