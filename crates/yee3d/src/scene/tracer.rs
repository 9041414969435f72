//! What lies along lines parallel to the axes. Everything that the grid knows of shapes comes from such lines.

use huygens_model::Point;
use huygens_model::box_tree::overlap;
use huygens_model::solid::Span;
use huygens_model::vector::{length, scale, sub, unit};

use super::{Scene, drawn_along};
use crate::grid::others;
use crate::media::Fill;

/// Shorter pieces, in cells, are the rounding between bodies that touch.
const SLIVER: f64 = 1e-8;

/// A stretch of one material, in grid coordinates.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub from: f64,
    pub to: f64,
    pub fill: Fill,
    /// The unit normal of the surface at `from`, on the side to which the line goes.
    pub normal: Point,
}

impl Piece {
    /// Its length within a range.
    pub fn within(&self, [low, high]: [f64; 2]) -> f64 {
        (self.to.min(high) - self.from.max(low)).max(0.0)
    }
}

pub struct Tracer<'a> {
    pub scene: &'a Scene,
    /// The numbers of the scene's placed bodies that lines are cast at, ascending.
    near: Vec<usize>,
    spans: Vec<Span>,
    pieces: Vec<Piece>,
    /// While a line is painted: its pieces beyond the last one laid, from the far end.
    beyond: Vec<Piece>,
}

impl<'a> Tracer<'a> {
    pub fn new(scene: &'a Scene) -> Self {
        Self {
            scene,
            near: (0..scene.placed.len()).collect(),
            spans: Vec::new(),
            pieces: Vec::new(),
            beyond: Vec::new(),
        }
    }

    /// Leaves out the bodies that do not show within `reach` of a point, along each axis, until the next call.
    pub fn focus(&mut self, point: Point, reach: Point) {
        let (Scene { grid, limits, placed, tree, .. }, near) = (self.scene, &mut self.near);
        let bounds = [0, 1, 2].map(|axis| [point[axis] - reach[axis], point[axis] + reach[axis]]);
        let (free, radius) =
            (grid.meters(point), length([0, 1, 2].map(|axis| reach[axis] * grid.axes[axis].spacings()[1])));
        let middle = [0, 1, 2].map(|axis| free[axis].clamp(limits[axis][0], limits[axis][1]));
        // The last body that fills all of it hides the earlier ones.
        let mut first = 0;
        near.clear();
        tree.near(&bounds, &mut |number| {
            let own = &placed[number];
            if number >= first && overlap(&own.bounds, &bounds) {
                let holds = own.caster.holds_ball(sub(middle, own.shift), radius);
                first = if holds == Some(true) { number } else { first };
                near.extend((holds != Some(false)).then_some(number));
            }
        });
        near.retain(|&number| number >= first);
        near.sort_unstable();
    }

    /// The materials on the line along `axis` through a point, from one end of `window` to the other.
    pub fn line(&mut self, axis: usize, through: Point, window: [f64; 2]) -> &[Piece] {
        let (Scene { grid, limits, .. }, pieces) = (self.scene, &mut self.pieces);
        pieces.clear();
        pieces.push(Piece { from: window[0], to: window[1], fill: 0, normal: [0.0; 3] });
        let held = |own: usize, meters: f64| meters.clamp(limits[own][0], limits[own][1]);
        let free = grid.meters(through);
        let point = [held(0, free[0]), held(1, free[1]), held(2, free[2])];
        let [b, c] = others(axis);
        let facing = |mut normal: Point| {
            [b, c].into_iter().filter(|&own| point[own] != free[own]).for_each(|own| normal[own] = 0.0);
            scale(unit(normal), 1f64.copysign(normal[axis]))
        };
        for placed in self.near.iter().map(|&number| &self.scene.placed[number]) {
            let misses = |own: usize| through[own] < placed.bounds[own][0] || through[own] > placed.bounds[own][1];
            if misses(b) || misses(c) {
                continue;
            }
            let shift = placed.shift[axis];
            let reach = window.map(|end| held(axis, grid.axes[axis].meters(end)) - shift);
            self.spans.clear();
            placed.caster.spans(axis, sub(point, placed.shift), reach, &mut self.spans);
            for span in self.spans.iter().filter(|span| span.ends[1] >= reach[0] && span.ends[0] <= reach[1]) {
                let ends = drawn_along(span.ends.map(|end| end + shift), limits[axis]);
                let [from, to] = ends.map(|end| grid.axes[axis].coordinate(end).clamp(window[0], window[1]));
                if from < to {
                    paint(
                        [pieces, &mut self.beyond],
                        Piece { from, to, fill: placed.fill, normal: facing(span.normals[0]) },
                        facing(span.normals[1]),
                    );
                }
            }
        }
        pieces.extend(self.beyond.drain(..).rev());
        if pieces.len() > 1 {
            pieces.retain(|piece| piece.to - piece.from > SLIVER);
            pieces.dedup_by(|next, kept| {
                let same = next.fill == kept.fill;
                kept.to = if same { next.to } else { next.from };
                same
            });
        }
        pieces
    }

    /// The material at a point.
    pub fn fill(&mut self, point: Point) -> Fill {
        self.line(2, point, [point[2] - 1e-6, point[2] + 1e-6])[0].fill
    }
}

/// Lays a piece over others. `after` is the normal at its far end. The line is kept as two stacks that meet there, so
/// that the layers of a body, one inside the other, move few pieces.
fn paint([pieces, beyond]: [&mut Vec<Piece>; 2], new: Piece, after: Point) {
    beyond.extend(std::iter::from_fn(|| pieces.pop_if(|old| old.from >= new.to)));
    pieces.extend(std::iter::from_fn(|| beyond.pop_if(|old| old.from < new.to)));
    beyond.extend(pieces.last().filter(|old| old.to > new.to).map(|&old| Piece { from: new.to, normal: after, ..old }));
    while pieces.pop_if(|old| old.from >= new.from).is_some() {}
    pieces.last_mut().into_iter().for_each(|old| old.to = new.from);
    pieces.push(new);
}
