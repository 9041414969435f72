//! Measurements of what lies in a small rectangle, such as a grid cell.

use super::{Bounds, Fill, NEGLIGIBLE, Vertex, sort_indices};

/// The content of a rectangle, as trapezoids.
#[derive(Clone, Debug)]
pub struct Window {
    pub(super) bounds: Bounds,
    /// Some may have no height to speak of.
    pub(super) pieces: Vec<Piece>,
}

/// A trapezoid, by the heights and the x ranges of its two level sides.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub fill: Fill,
    pub y: [f64; 2],
    pub bottom: [f64; 2],
    pub top: [f64; 2],
    /// The section's numbers for the lines to its left and right. The window's sides may be nearer.
    pub borders: [u32; 2],
}

/// A stretch of boundary that two pieces share.
struct Contact {
    /// That on its right, and that on its left.
    pieces: [usize; 2],
    /// Its lower or left end.
    start: Vertex,
    /// From there to the other.
    extent: Vertex,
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

impl Piece {
    fn area(&self) -> f64 {
        (self.y[1] - self.y[0]) * (self.bottom[1] - self.bottom[0] + self.top[1] - self.top[0]) / 2.0
    }

    fn contains(&self, [x, y]: Vertex) -> bool {
        let share = (y - self.y[0]) / (self.y[1] - self.y[0]);
        let [left, right] = [0, 1].map(|end| self.bottom[end] + share * (self.top[end] - self.bottom[end]));
        (0.0..=1.0).contains(&share) && left <= x && x <= right
    }
}

fn overlap(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[1].min(b[1]) - a[0].max(b[0])).max(0.0)
}

fn near(a: f64, b: f64) -> bool {
    (a - b).abs() < 10.0 * NEGLIGIBLE
}

impl Window {
    /// Those that have a height, each with its index.
    fn pieces(&self) -> impl Iterator<Item = (usize, &Piece)> {
        self.pieces.iter().enumerate().filter(|(_, piece)| piece.y[1] - piece.y[0] > NEGLIGIBLE)
    }

    /// Whether a piece's left (0) or right (1) side is the window's.
    fn reaches(&self, piece: &Piece, side: usize) -> bool {
        near(piece.bottom[side], self.bounds[0][side]) && near(piece.top[side], self.bounds[0][side])
    }

    /// Each fill that is present, ascending, with its area.
    pub fn areas(&self) -> Vec<(Fill, f64)> {
        let mut areas: Vec<(Fill, f64)> = Vec::new();
        for (_, piece) in self.pieces() {
            match areas.binary_search_by_key(&piece.fill, |part| part.0) {
                Ok(index) => areas[index].1 += piece.area(),
                Err(index) => areas.insert(index, (piece.fill, piece.area())),
            }
        }
        areas
    }

    /// The ranges along `axis` that each piece covers, with its fill.
    pub fn extents(&self, axis: usize) -> impl Iterator<Item = (Fill, [f64; 2])> + '_ {
        self.pieces().map(move |(_, piece)| {
            let across = [piece.bottom[0].min(piece.top[0]), piece.bottom[1].max(piece.top[1])];
            (piece.fill, if axis == 0 { across } else { piece.y })
        })
    }

    /// Matches up the sides of pieces that lie on one line.
    fn contacts(&self) -> Vec<Contact> {
        // Heights that differ by next to nothing are one level.
        let mut levels: Vec<f64> = self.pieces.iter().flat_map(|piece| piece.y).collect();
        levels.sort_by(f64::total_cmp);
        let tops: Vec<f64> = levels.windows(2).filter(|y| y[1] - y[0] > NEGLIGIBLE).map(|y| y[0]).collect();
        // Each side as its line, its range along that, its piece, and 1 if that lies before the line.
        // Levels count down from -1, borders up from 0.
        let mut sides: Vec<(i64, [f64; 2], usize, usize)> = Vec::new();
        for (index, piece) in self.pieces() {
            for (end, range) in [piece.bottom, piece.top].into_iter().enumerate() {
                sides.push((-1 - tops.partition_point(|&y| y < piece.y[end]) as i64, range, index, end));
                sides.extend((!self.reaches(piece, end)).then_some((piece.borders[end].into(), piece.y, index, end)));
            }
        }
        let mut order: Vec<usize> = (0..sides.len()).collect();
        sort_indices(&mut order, &|side| [sides[side].0 as f64, sides[side].1[0]]);
        // Of the pieces before the line, and of those after it: the side that reaches furthest so far.
        let (mut contacts, mut furthest) = (Vec::new(), [(i64::MIN, [0.0; 2], 0); 2]);
        for (line, range, index, end) in order.into_iter().map(|side| sides[side]) {
            let (piece, (other_line, other_range, other)) = (&self.pieces[index], furthest[1 - end]);
            let shared = if other_line == line { overlap(range, other_range) } else { 0.0 };
            let slope = (piece.top[end] - piece.bottom[end]) / (piece.y[1] - piece.y[0]);
            let (start, extent) = if line < 0 {
                ([range[0], piece.y[end]], [shared, 0.0])
            } else {
                ([piece.bottom[end], range[0]], [shared * slope, shared])
            };
            let pieces = if (line < 0) == (end == 0) { [other, index] } else { [index, other] };
            contacts.extend((!near(shared, 0.0)).then_some(Contact { pieces, start, extent }));
            if furthest[end].0 != line || furthest[end].1[1] < range[1] {
                furthest[end] = (line, range, index);
            }
        }
        contacts
    }

    /// Whether some boundary between fills is not along an axis.
    pub fn is_slanted(&self) -> bool {
        let differ = |own: &Contact| self.pieces[own.pieces[0]].fill != self.pieces[own.pieces[1]].fill;
        self.contacts().iter().any(|own| differ(own) && own.extent.iter().all(|part| part.abs() > 1e-6))
    }

    /// The length of the boundary that a fill turns towards those that are `open`, once the axes are stretched by `scale`.
    /// Where less than `sliver` lies between it and the window's side, it is left out.
    pub fn perimeter(&self, fill: Fill, scale: [f64; 2], sliver: f64, open: impl Fn(Fill) -> bool) -> f64 {
        let length = |Contact { pieces, extent: [x, y], .. }| {
            let faces =
                |[own, other]: [&Piece; 2]| own.fill == fill && open(other.fill) && other.area() > sliver * x.hypot(y);
            let [a, b] = pieces.map(|own: usize| &self.pieces[own]);
            if faces([a, b]) || faces([b, a]) { (x * scale[0]).hypot(y * scale[1]) } else { 0.0 }
        };
        self.contacts().into_iter().map(length).sum()
    }

    /// The convex corners that `solid` fills turn towards `open` ones. Each comes with the sides that arrive at it and
    /// that leave it, as vectors that have the solid on their left.
    pub fn corners(&self, solid: &dyn Fn(Fill) -> bool, open: &dyn Fn(Fill) -> bool) -> Vec<(Vertex, [Vertex; 2])> {
        let mut sides = Vec::new();
        for Contact { pieces, start, extent } in self.contacts() {
            let ([right, left], end) =
                (pieces.map(|own| self.pieces[own].fill), [0, 1].map(|axis| start[axis] + extent[axis]));
            if solid(left) && open(right) {
                sides.push([start, end, extent]);
            } else if solid(right) && open(left) {
                sides.push([end, start, extent.map(|part| -part)]);
            }
        }
        let mut corners = Vec::new();
        for [_, end, arriving] in &sides {
            for [start, _, leaving] in &sides {
                if near(end[0], start[0])
                    && near(end[1], start[1])
                    && arriving[0] * leaving[1] > arriving[1] * leaving[0]
                {
                    corners.push((*end, [*arriving, *leaving]));
                }
            }
        }
        corners
    }

    /// The prevailing unit normal, up to its sign, of the boundaries between fills that `differ`, once the axes are
    /// stretched by `scale`. It is the main axis of Σ length·n·nᵀ, so the two faces of a film agree.
    /// Also returns how well they all do: 1 if they are parallel, and 0 if no direction prevails.
    pub fn normal(&self, scale: [f64; 2], differ: impl Fn(Fill, Fill) -> bool) -> (Vertex, f64) {
        // Sums of length·cos 2φ and length·sin 2φ, with φ the normal's angle.
        let (mut cos, mut sin, mut length) = (0.0, 0.0, f64::MIN_POSITIVE);
        for Contact { pieces, extent, .. } in self.contacts() {
            let ([a, b], x, y) = (pieces.map(|own| self.pieces[own].fill), extent[1] * scale[1], -extent[0] * scale[0]);
            if a != b && differ(a, b) {
                let own = x.hypot(y);
                (cos, sin, length) = (cos + (x * x - y * y) / own, sin + 2.0 * x * y / own, length + own);
            }
        }
        let (y, x) = (f64::atan2(sin, cos) / 2.0).sin_cos();
        ([x, y], sin.hypot(cos) / length)
    }

    /// The connected parts of the area whose fill is `open`, from the lowest up.
    pub fn chambers(&self, open: impl Fn(Fill) -> bool) -> Vec<Chamber> {
        // Each piece points to one of its chamber that starts lower or further left, or else to itself.
        let mut links: Vec<usize> = (0..self.pieces.len()).collect();
        let start = |index: usize| (self.pieces[index].y[0], self.pieces[index].bottom);
        let root = |links: &mut [usize], mut index: usize| {
            while links[index] != index {
                links[index] = links[links[index]];
                index = links[index];
            }
            index
        };
        for contact in self.contacts().iter().filter(|own| own.pieces.iter().all(|&own| open(self.pieces[own].fill))) {
            let [a, b] = contact.pieces.map(|index| root(&mut links, index));
            if start(a) < start(b) { links[b] = a } else { links[a] = b }
        }

        let [[left, right], [bottom, top]] = self.bounds;
        let mut chambers: Vec<(usize, Chamber)> = Vec::new();
        for (index, piece) in self.pieces().filter(|(_, piece)| open(piece.fill)) {
            let first = root(&mut links, index);
            let place = chambers.iter().position(|own| own.0 == first).unwrap_or_else(|| {
                let place = chambers.partition_point(|own| start(own.0) < start(first));
                chambers.insert(place, (first, Chamber::default()));
                place
            });
            let chamber = &mut chambers[place].1;
            chamber.area += piece.area();
            chamber.central |= piece.contains([(left + right) / 2.0, (bottom + top) / 2.0]);
            for (side, (y, stretch)) in [(bottom, piece.bottom), (top, piece.top)].into_iter().enumerate() {
                chamber.openings[0][side].extend(self.reaches(piece, side).then_some(piece.y));
                chamber.openings[1][side].extend(near(piece.y[side], y).then_some(stretch));
            }
        }
        chambers.into_iter().map(|own| own.1).collect()
    }
}

impl Chamber {
    /// A chamber that fills the rectangle.
    pub fn whole(bounds: Bounds) -> Self {
        let area = (bounds[0][1] - bounds[0][0]) * (bounds[1][1] - bounds[1][0]);
        Self { area, central: true, openings: [1, 0].map(|along| [vec![bounds[along]], vec![bounds[along]]]) }
    }

    /// The stretches that this chamber shares with one in the next window along `axis`.
    pub fn passage(&self, next: &Self, axis: usize) -> Vec<[f64; 2]> {
        let mut shared = Vec::new();
        for own in &self.openings[axis][1] {
            let stretches = next.openings[axis][0].iter().map(|other| [own[0].max(other[0]), own[1].min(other[1])]);
            shared.extend(stretches.filter(|[from, to]| from < to));
        }
        shared
    }
}
