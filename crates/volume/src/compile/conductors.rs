//! Edges and faces that perfect electric conductors cut.
//!
//! Faraday's law is taken round the open part of each face (Dey and Mittra, "A locally conformal finite-difference
//! time-domain (FDTD) algorithm for modeling three-dimensional perfectly conducting objects"). An edge stores E times
//! its open length, so both corrections are gains. A wall too thin for that would leak, and is a staircase instead.

use std::collections::{BTreeMap, BTreeSet};

use huygens_model::vector::add;

use super::survey::{Survey, beside};
use crate::grid::{Grid, Index, Site, block, others, with};
use crate::media::Fill;
use crate::scene::sheets::THICKNESS;
use crate::scene::{Scene, Tracer};

/// The least open area of a face over its longest open edge. With it the time step holds; see `setup::cells::PACE`.
const LEAST_AREA: f64 = 0.7;
/// Shorter edges count as closed.
const LEAST_LENGTH: f64 = 0.01;
/// Lines are cast this far to each side of an edge, so that one on a conductor's surface is in it.
const GRAZE: f64 = THICKNESS / 5.0;
/// Lines from which a face's area is summed.
const LINES: u32 = 8;

#[derive(Default)]
pub struct Conductors {
    /// The open share of each stored edge near a conductor, and what fills most of it.
    pub edges: BTreeMap<Site, (f64, Fill)>,
    /// The same for faces; 0 where all four edges are closed.
    pub faces: BTreeMap<Site, f64>,
}

/// A face's edges: two along its first other axis, then two along its second.
fn rim(face: Site) -> [Site; 4] {
    let [b, c] = others(face.component.axis());
    let [first, second] = [b, c].map(|axis| Site::edge(axis, face.index()));
    [first, first.moved(c, 1), second, second.moved(b, 1)]
}

/// The faces of the cell that has a node as its lowest corner.
fn faces_of(cell: Index) -> impl Iterator<Item = Site> {
    (0..6).map(move |number| Site::face(number / 2, cell).moved(number / 2, number as i32 % 2))
}

fn cells_round(nodes: &BTreeSet<Index>) -> BTreeSet<Index> {
    nodes.iter().flat_map(|node| block(node.map(|index| index - 1..index + 1))).collect()
}

fn stored(grid: &Grid, sites: impl Iterator<Item = Site>) -> BTreeSet<Site> {
    sites.filter_map(|site| Some(grid.fold(site)?.0)).collect()
}

/// The open length of a line of one cell, and the fill of its longest open piece.
fn opening(tracer: &mut Tracer, axis: usize, start: [f64; 3]) -> (f64, Fill) {
    let scene = tracer.scene;
    let open =
        tracer.line(axis, start, [start[axis], start[axis] + 1.0]).iter().filter(|piece| !scene.is_pec(piece.fill));
    let longest = open.clone().max_by(|a, b| (a.to - a.from).total_cmp(&(b.to - b.from)));
    (open.map(|piece| piece.to - piece.from).sum(), longest.map_or(0, |piece| piece.fill))
}

fn edge_opening(tracer: &mut Tracer, edge: Site) -> (f64, Fill) {
    let (axis, node) = (edge.component.axis(), edge.index().map(f64::from));
    tracer.focus(node, [1.1; 3]);
    let grazing = [[-GRAZE; 2], [-GRAZE, GRAZE], [GRAZE, -GRAZE], [GRAZE; 2]];
    let openings = grazing.map(|offsets| opening(tracer, axis, beside(node, axis, offsets)));
    match openings.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default() {
        (..LEAST_LENGTH, fill) => (0.0, fill),
        (0.999.., fill) => (1.0, fill),
        partly => partly,
    }
}

/// The open share of a face whose edges have these open lengths.
fn area(tracer: &mut Tracer, face: Site, lengths: [f64; 4]) -> f64 {
    let (normal, corner) = (face.component.axis(), face.index().map(f64::from));
    tracer.focus(corner, [1.1; 3]);
    // Along a line the length is exact, so the lines go the way in which edges are cut.
    let partial = lengths.map(|length| length * (1.0 - length));
    let along = others(normal)[usize::from(partial[0] + partial[1] < partial[2] + partial[3])];
    let across = 3 - normal - along;
    let mut side = |graze: f64| {
        let start = |line: u32| {
            add(corner, with(with([0.0; 3], normal, graze), across, (f64::from(line) + 0.5) / f64::from(LINES)))
        };
        (0..LINES).map(|line| opening(tracer, along, start(line)).0).sum::<f64>() / f64::from(LINES)
    };
    side(-GRAZE).min(side(GRAZE))
}

impl Conductors {
    pub fn new(scene: &Scene, survey: &Survey) -> Self {
        let (grid, mut tracer, mut own) = (&scene.grid, Tracer::new(scene), Self::default());
        let cells = cells_round(&survey.conducting);
        let near = || cells.iter().flat_map(|&cell| faces_of(cell));
        own.edges = stored(grid, near().flat_map(rim))
            .into_iter()
            .map(|edge| (edge, edge_opening(&mut tracer, edge)))
            .collect();
        let stepped = own.staircase(&mut tracer, &cells_round(&survey.thin));
        let mut longest = BTreeMap::new();
        for face in stored(grid, near()) {
            // An edge that is not stored lies on a wall, and says nothing of the conductor.
            let lengths = rim(face).map(|edge| grid.fold(edge).map(|(home, _)| own.edges[&home].0));
            let most = lengths.into_iter().flatten().fold(0.0, f64::max);
            let is_whole = lengths == [Some(1.0); 4] || stepped.contains(&face);
            let open = match most {
                0.0 => 0.0,
                _ if is_whole => 1.0,
                _ => area(&mut tracer, face, lengths.map(|length| length.unwrap_or(1.0))).max(1e-6),
            };
            own.faces.insert(face, if open > 0.999 { 1.0 } else { open });
            longest.insert(face, most);
        }
        own.enlarge(grid, &longest);
        own
    }

    /// Closes the faces that part the centres of some cells on either side of a conductor, and opens what else is cut
    /// in those cells. Returns their faces.
    fn staircase(&mut self, tracer: &mut Tracer, cells: &BTreeSet<Index>) -> BTreeSet<Site> {
        let (scene, mut closed) = (tracer.scene, Vec::new());
        for &cell in cells {
            // Off the diagonals, on which a sheet may well lie.
            let centre = add(cell.map(f64::from), [0.5013, 0.5031, 0.5007]);
            tracer.focus(centre, [1.1; 3]);
            for (number, face) in faces_of(cell).enumerate() {
                let (axis, start) = (number / 2, centre[number / 2] - 1.0 + (number % 2) as f64);
                if tracer.line(axis, centre, [start, start + 1.0]).iter().any(|piece| scene.is_pec(piece.fill)) {
                    closed.push(face);
                }
            }
        }
        let faces = || cells.iter().flat_map(|&cell| faces_of(cell));
        for edge in stored(&scene.grid, faces().flat_map(rim)) {
            self.edges.entry(edge).and_modify(|own| own.0 = own.0.ceil());
        }
        for edge in stored(&scene.grid, closed.into_iter().flat_map(rim)) {
            self.edges.entry(edge).and_modify(|own| own.0 = 0.0);
        }
        stored(&scene.grid, faces())
    }

    /// Brings small faces up to the least area. What they gain is taken from the faces beyond their open edges, as far
    /// as those can spare it, so that the flux near the surface stays what it was.
    fn enlarge(&mut self, grid: &Grid, longest: &BTreeMap<Site, f64>) {
        let least = |face: &Site| LEAST_AREA * longest.get(face).unwrap_or(&1.0);
        let mut wants: Vec<(Site, f64)> =
            self.faces.iter().map(|(face, area)| (*face, least(face) - area)).filter(|want| want.1 > 0.0).collect();
        self.faces.extend(wants.iter().map(|(face, _)| (*face, least(face))));
        for distance in [1, 1, 2] {
            // All ask at once, so that the outcome has the scene's symmetries.
            let (mut asked, mut requests) = (BTreeMap::<Site, f64>::new(), Vec::new());
            let spare = |face: &Site| (self.faces.get(face).unwrap_or(&1.0) - least(face)).max(0.0);
            for (number, &(face, want)) in wants.iter().enumerate() {
                let [b, c] = others(face.component.axis());
                let lender = |(edge, (axis, way)): (Site, (usize, i32))| {
                    let open = |by: i32| {
                        Some(self.edges.get(&grid.fold(edge.moved(axis, way * by))?.0).map_or(1.0, |own| own.0))
                    };
                    let lender = grid.fold(face.moved(axis, way * distance))?.0;
                    Some((lender, (open(0)? * open(distance - 1)?).powi(2) * spare(&lender)))
                };
                let lenders: Vec<_> =
                    rim(face).into_iter().zip([(c, -1), (c, 1), (b, -1), (b, 1)]).filter_map(lender).collect();
                let total: f64 = lenders.iter().map(|lender| lender.1).sum();
                for (lender, share) in lenders.into_iter().filter(|lender| lender.1 > 0.0) {
                    *asked.entry(lender).or_default() += want * share / total;
                    requests.push((number, lender, want * share / total));
                }
            }
            let granted: BTreeMap<Site, f64> =
                asked.iter().map(|(lender, amount)| (*lender, (spare(lender) / amount).min(1.0))).collect();
            for (number, lender, amount) in requests {
                wants[number].1 -= amount * granted[&lender];
                *self.faces.entry(lender).or_insert(1.0) -= amount * granted[&lender];
            }
            wants.retain(|want| want.1 > 1e-9);
        }
    }

    /// The open share of a stored edge.
    pub fn length(&self, edge: Site) -> f64 {
        self.edges.get(&edge).map_or(1.0, |own| own.0)
    }
}
