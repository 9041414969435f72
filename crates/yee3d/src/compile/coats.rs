//! The cells near flat, lossy coats on conductors; see [`huygens_fdtd::coat`].

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::coat::{Coat, Role};
use huygens_model::vector::unit_along;
use huygens_model::{Boundary, Point};

use super::Compiler;
use super::cut_cells::mirrored_line;
use super::mixture::Branch;
use crate::grid::Index;
use crate::media::Fill;
use crate::scene::{Scene, Tracer};

/// What lies beyond a PEC side of the domain.
const WALL: Fill = Fill::MAX;

/// By side along an axis: whether it is a conductor, and not just a plane of symmetry.
fn walls(scene: &Scene, axis: usize) -> [bool; 2] {
    let own = &scene.grid.axes[axis];
    own.sides.map(|side| side == Boundary::Pec && !own.mirrored)
}

/// Whether a scene has both a lossy medium and a conductor.
pub fn are_possible(scene: &Scene) -> bool {
    let has_conductor = (0..scene.substances.len()).any(|fill| scene.is_pec(fill))
        || (0..3).any(|axis| walls(scene, axis) != [false; 2]);
    scene.smoothing && has_conductor && scene.media().skip(1).any(|open| open.has_electric_loss())
}

fn coat(node: Index, tracer: &mut Tracer) -> Option<Coat> {
    let (scene, centre) = (tracer.scene, node.map(f64::from));
    let role = |fill: Fill| match fill == WALL || scene.is_pec(fill) {
        true => Role::Conductor,
        false => match scene.open(fill).filter(|open| open.turned_axis().is_none()) {
            Some(open) => [Role::Clear, Role::Lossy][usize::from(open.has_electric_loss())],
            None => Role::Unsuited,
        },
    };
    tracer.focus(centre, [huygens_fdtd::coat::REACH + 1.1; 3]);
    let mut lines = |axis: usize, through: Point, [low, high]: [f64; 2]| {
        let ([below, above], total) = (walls(scene, axis), f64::from(scene.grid.axes[axis].total()));
        let ends = [if below { low.max(0.0) } else { low }, if above { high.min(total) } else { high }];
        let mut pieces = Vec::from_iter((ends[0] > low).then_some((WALL, ends[0])));
        pieces.extend(mirrored_line(tracer, axis, through, ends));
        pieces.extend((ends[1] < high).then_some((WALL, high)));
        pieces
    };
    Coat::flat(&mut lines, centre, 3, &role)
}

fn branches(coat: &Coat, node: Index, scene: &Scene) -> Vec<Branch> {
    let (at, mut branches) = (scene.grid.meters(node.map(f64::from)), Vec::new());
    for place in 0..6 {
        let response = |fill: Fill| scene.medium(fill).electric(unit_along(place / 2), at);
        if place / 2 == coat.axis {
            let series = |(fill, share)| Branch { share, ..Branch::half(response(fill), place) };
            branches.extend(coat.normal(place % 2).map(series));
        } else {
            branches.push(Branch::half(coat.tangential(&response), place));
        }
    }
    branches
}

impl Compiler<'_> {
    /// The branches of the nodes in and next to the coats whose surfaces lie at some of these nodes.
    pub(super) fn coats(&self, mixed: &BTreeSet<Index>) -> BTreeMap<Index, Vec<Branch>> {
        let (scene, grid, mut tracer) = (self.scene, &self.scene.grid, Tracer::new(self.scene));
        let mut found = BTreeMap::new();
        let are_possible = are_possible(scene);
        for &surface in mixed.iter().filter(|_| are_possible) {
            let Some(Coat { axis, wall, way, .. }) = coat(surface, &mut tracer) else { continue };
            for by in (way * wall).floor() as i32..=2 {
                let node = grid.moved(surface, axis, way as i32 * by);
                let is_stored = (0..=grid.axes[axis].total()).contains(&node[axis]) && self.layout.is_near(node[2]);
                if is_stored && !found.contains_key(&node) {
                    found.extend(coat(node, &mut tracer).map(|own| (node, branches(&own, node, scene))));
                }
            }
        }
        found
    }
}
