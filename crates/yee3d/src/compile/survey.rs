//! Finds the nodes whose cells a surface passes through.

use std::collections::BTreeSet;

use huygens_model::Point;
use huygens_model::vector::dot;

use crate::grid::{Grid, Index, block, others, with};
use crate::scene::{Piece, Scene, Tracer};

/// Where the lines through a node's cell run, across their axis. The middle one is just off any face of a box.
pub const PROBES: [[f64; 2]; 5] = [[1e-5, 2e-5], [-0.375, -0.375], [0.375, -0.375], [-0.375, 0.375], [0.375, 0.375]];

/// The point beside a node through which a line along `axis` goes.
pub fn beside(mut point: Point, axis: usize, offsets: [f64; 2]) -> Point {
    others(axis).into_iter().zip(offsets).for_each(|(own, offset)| point[own] += offset);
    point
}

/// Sets of stored nodes.
#[derive(Default)]
pub struct Survey {
    /// Where two media meet, or one is anisotropic with axes that are not the grid's.
    pub mixed: BTreeSet<Index>,
    /// With PEC, and with PMC.
    pub contacts: [Contact; 2],
}

/// The nodes on the surface of one kind of conductor.
#[derive(Default)]
pub struct Contact {
    pub nodes: BTreeSet<Index>,
    /// Those where the conductor is so thin that a face of the grid may be open on both its sides.
    pub thin: BTreeSet<Index>,
}

/// The stored nodes whose cells hold a coordinate on the line through `node`: two if it lies just between them.
fn holders(grid: &Grid, node: Index, axis: usize, coordinate: f64) -> impl Iterator<Item = Index> {
    let own = &grid.axes[axis];
    let wrapped =
        |index: i32| if own.is_periodic() { index.rem_euclid(own.total()) } else { index.clamp(0, own.total()) };
    [-1e-6, 1e-6].map(|slack| with(node, axis, wrapped((coordinate + slack).round() as i32))).into_iter()
}

fn is_thin(wall: &Piece, beyond: Point, (axis, electric): (usize, bool), spacings: Point) -> bool {
    // A line that grazes one side of a curved wall meets the other more squarely.
    let depths = [0, 1, 2].map(|own| (wall.normal[own] + beyond[own]).abs() / 2.0 * spacings[own]);
    let needed = depths.iter().sum::<f64>() - depths.into_iter().fold(f64::INFINITY, f64::min);
    let [from, to] = [wall.from - 2e-5, wall.to + 2e-5].map(|end| if electric { end } else { end + 0.5 });
    let holds_a_plane = wall.normal[axis] > 1.0 - 1e-12 && from.ceil() <= to;
    dot(wall.normal, beyond) > 0.9 && (wall.to - wall.from) * depths[axis] < needed && !holds_a_plane
}

impl Survey {
    /// Looks at the planes that are `wanted`.
    pub fn new(scene: &Scene, wanted: &dyn Fn(i32) -> bool) -> Self {
        let (mut survey, mut tracer, grid) = (Self::default(), Tracer::new(scene), &scene.grid);
        let nodes = grid.axes.each_ref().map(|axis| 0..axis.total() + i32::from(!axis.is_periodic()));
        let is_turned = |fill| scene.open(fill).is_some_and(|open| open.turned_axis().is_some());
        for axis in (0..3).filter(|_| scene.substances.len() > 1) {
            let (slow, window) = (if axis == 2 { 1 } else { 2 }, [-0.51, f64::from(grid.axes[axis].total()) + 0.51]);
            for node in block(with(nodes.clone(), axis, 0..1)).filter(|node| axis == 2 || wanted(node[2])) {
                if node[3 - axis - slow] == 0 {
                    tracer.focus(node.map(f64::from), with([f64::INFINITY; 3], slow, 1.0));
                }
                for offsets in PROBES {
                    let pieces = tracer.line(axis, beside(node.map(f64::from), axis, offsets), window);
                    for (number, piece) in pieces.iter().enumerate() {
                        if axis == 0 && is_turned(piece.fill) {
                            let inside =
                                (piece.from.ceil() as i32..=piece.to.floor() as i32).filter(|x| nodes[0].contains(x));
                            survey.mixed.extend(inside.map(|x| with(node, 0, x)));
                        }
                        if number > 0 {
                            survey.note(scene, (node, axis), &pieces[number - 1..], wanted);
                        }
                    }
                }
            }
        }
        if !scene.smoothing {
            survey.contacts.iter_mut().for_each(|contact| contact.thin = contact.nodes.clone());
        }
        survey
    }

    /// Takes in the surface between the first two pieces.
    fn note(&mut self, scene: &Scene, (node, axis): (Index, usize), pieces: &[Piece], wanted: &dyn Fn(i32) -> bool) {
        let (before, piece) = (pieces[0], pieces[1]);
        let near = |coordinate: f64| holders(&scene.grid, node, axis, coordinate).filter(|node| wanted(node[2]));
        if scene.smoothing && scene.open(before.fill).is_some() && scene.open(piece.fill).is_some() {
            self.mixed.extend(near(piece.from));
        }
        for (contact, electric) in self.contacts.iter_mut().zip([true, false]) {
            if scene.conducts(before.fill, electric) || scene.conducts(piece.fill, electric) {
                contact.nodes.extend(near(piece.from));
            }
            let wall = pieces.get(2).filter(|_| scene.conducts(piece.fill, electric));
            if wall.is_some_and(|next| {
                is_thin(
                    &piece,
                    next.normal,
                    (axis, electric),
                    scene.grid.spacings(with(node.map(f64::from), axis, piece.from)),
                )
            }) {
                contact.thin.extend(near(piece.from).chain(near(piece.to)));
            }
        }
    }
}
