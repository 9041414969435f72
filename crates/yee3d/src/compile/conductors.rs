//! Edges and faces that perfect conductors cut.
//!
//! Faraday's law is taken round the open part of each face (Dey and Mittra, "A locally conformal finite-difference
//! time-domain (FDTD) algorithm for modeling three-dimensional perfectly conducting objects"). An edge stores its field
//! times its open length, so both corrections are gains. A wall too thin for that would leak, and is a staircase.
//!
//! For PEC the edges hold E and the faces H. For PMC it is the other way round, on the grid between the cells' centres.

use std::collections::{BTreeMap, BTreeSet};

use huygens_model::vector::add;
use huygens_model::{Boundary, Point};

use super::areas::{enlarge, least_area, weigh_gaps};
use super::survey::{Contact, Survey, beside};
use crate::grid::{Grid, Index, Site, block, edge_of, others, rim, with};
use crate::media::Fill;
use crate::scene::sheets::THICKNESS;
use crate::scene::{Scene, Tracer};

/// Shorter edges count as closed.
const MIN_LENGTH: f64 = 0.01;
/// Lines are cast this far to each side of an edge, so that one on a conductor's surface is in it.
const GRAZE: f64 = THICKNESS / 5.0;
/// Lines from which a face's area is summed.
const LINES: u32 = 8;

/// The stored sites near conductors.
#[derive(Default)]
pub struct Conductors {
    /// What each one's gain is multiplied with, and what fills most of its open part.
    pub sites: BTreeMap<Site, (f64, Fill)>,
    /// The open length of those edges that are shortened.
    pub lengths: Vec<(Site, f64)>,
}

impl Conductors {
    pub fn new(scene: &Scene, survey: &Survey) -> Self {
        let (mut all, grid) = (Self::default(), &whole(&scene.grid));
        for (contact, electric) in survey.contacts.iter().zip([true, false]) {
            let Cuts { edges, weights, faces, .. } = Cuts::new(scene, grid, contact, electric);
            all.lengths.extend(edges.iter().map(|(edge, own)| (*edge, own.0)).filter(|own| own.1 > 0.0 && own.1 < 1.0));
            // A face with no open edge sees no curl, so it need not break its row.
            let fill = |face: Site| {
                rim(face)
                    .iter()
                    .filter_map(|&edge| edges.get(&grid.fold(edge)?.0))
                    .max_by(|a, b| a.0.total_cmp(&b.0))
                    .map_or(0, |own| own.1)
            };
            let faces: Vec<_> = faces
                .into_iter()
                .map(|(face, area)| (face, (if area == 0.0 { 1.0 } else { 1.0 / area }, fill(face))))
                .collect();
            let edges = edges.into_iter().map(|(edge, (_, fill))| (edge, (weights[&edge], fill)));
            for (site, (weight, fill)) in edges.chain(faces).filter(|own| scene.grid.has(own.0)) {
                // Where the two kinds meet, their small faces must not shorten the time step twice.
                all.sites.entry(site).and_modify(|known| known.0 *= weight.min(1.0)).or_insert((weight, fill));
            }
        }
        all
    }

    pub fn weight(&self, site: Site) -> f64 {
        self.sites.get(&site).map_or(1.0, |own| own.0)
    }
}

/// The grid with the sites on its planes of symmetry that hold no field. They shape the cells beside them as they do in
/// the whole scene.
fn whole(grid: &Grid) -> Grid {
    let mut whole = grid.clone();
    for side in whole.0.axes.iter_mut().filter(|axis| axis.mirrored).flat_map(|axis| &mut axis.sides) {
        *side = if side.is_wall() { Boundary::Pmc } else { *side };
    }
    whole
}

fn stored(grid: &Grid, sites: impl Iterator<Item = Site>) -> BTreeSet<Site> {
    sites.filter_map(|site| Some(grid.fold(site)?.0)).collect()
}

/// What one kind of conductor cuts.
struct Cuts<'a> {
    electric: bool,
    grid: &'a Grid,
    tracer: Tracer<'a>,
    /// Each edge's open share, and what fills most of that.
    edges: BTreeMap<Site, (f64, Fill)>,
    /// What each edge's gain is multiplied with: that share, or less in a narrow gap.
    weights: BTreeMap<Site, f64>,
    /// Each face's open share; 0 where all four edges are closed.
    faces: BTreeMap<Site, f64>,
}

impl<'a> Cuts<'a> {
    fn new(scene: &'a Scene, grid: &'a Grid, contact: &Contact, electric: bool) -> Self {
        let (edges, weights, faces) = Default::default();
        let mut own = Self { electric, grid, tracer: Tracer::new(scene), edges, weights, faces };
        let near = own.faces_of(&own.cells_round(&contact.nodes));
        for edge in stored(grid, near.iter().flat_map(|&face| rim(face))) {
            let opening = own.edge_opening(edge);
            own.edges.insert(edge, opening);
        }
        let stepped = own.staircase(&own.cells_round(&contact.thin));
        for face in stored(grid, near.into_iter()) {
            // An edge that is not stored lies on a wall, and says nothing of the conductor.
            let lengths = rim(face).map(|edge| grid.fold(edge).map(|(home, _)| own.edges[&home].0));
            let most = lengths.into_iter().flatten().fold(0.0, f64::max);
            let open = match most {
                0.0 => 0.0,
                _ if lengths == [Some(1.0); 4] || stepped.contains(&face) => 1.0,
                _ => own.area(face, lengths.map(|length| length.unwrap_or(1.0))).max(1e-6),
            };
            own.faces.insert(face, if open > 0.999 { 1.0 } else { open });
        }
        own.weights = own.edges.iter().map(|(edge, own)| (*edge, own.0)).collect();
        let least = least_area(scene);
        weigh_gaps(&mut own.weights, &own.faces, least, grid);
        enlarge(&mut own.faces, &own.weights, least, grid);
        own
    }

    /// The cells that may share a surface with those round some nodes. For PEC a cell goes by its lowest corner, and
    /// for PMC by its centre.
    fn cells_round(&self, nodes: &BTreeSet<Index>) -> BTreeSet<Index> {
        nodes.iter().flat_map(|node| block(node.map(|index| index - 1..index + 2 - i32::from(self.electric)))).collect()
    }

    /// The low or the high face of a cell across x, y or z.
    fn face_of(&self, cell: Index, number: usize) -> Site {
        if self.electric {
            Site::face(number / 2, cell).moved(number / 2, number as i32 % 2)
        } else {
            edge_of(cell, number)
        }
    }

    fn faces_of(&self, cells: &BTreeSet<Index>) -> BTreeSet<Site> {
        cells.iter().flat_map(|&cell| (0..6).map(move |number| self.face_of(cell, number))).collect()
    }

    /// The open length of a line of one cell round a point, and the fill of its longest open piece.
    fn opening(&mut self, axis: usize, middle: Point) -> (f64, Fill) {
        let (scene, electric) = (self.tracer.scene, self.electric);
        let pieces = self.tracer.line(axis, middle, [middle[axis] - 0.5, middle[axis] + 0.5]);
        let open = pieces.iter().filter(|piece| !scene.conducts(piece.fill, electric));
        let longest = open.clone().max_by(|a, b| (a.to - a.from).total_cmp(&(b.to - b.from)));
        (open.map(|piece| piece.to - piece.from).sum(), longest.map_or(0, |piece| piece.fill))
    }

    fn edge_opening(&mut self, edge: Site) -> (f64, Fill) {
        let (axis, middle) = (edge.component.axis(), edge.position());
        self.tracer.focus(middle, [0.6; 3]);
        let grazing = [[-GRAZE; 2], [-GRAZE, GRAZE], [GRAZE, -GRAZE], [GRAZE; 2]];
        let openings = grazing.map(|offsets| self.opening(axis, beside(middle, axis, offsets)));
        match openings.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default() {
            (..MIN_LENGTH, fill) => (0.0, fill),
            (0.999.., fill) => (1.0, fill),
            partly => partly,
        }
    }

    /// The open share of a face whose edges have these open lengths.
    fn area(&mut self, face: Site, lengths: [f64; 4]) -> f64 {
        let (normal, middle) = (face.component.axis(), face.position());
        self.tracer.focus(middle, [0.6; 3]);
        // Along a line the length is exact, so the lines go the way in which edges are cut.
        let partial = lengths.map(|length| length * (1.0 - length));
        let along = others(normal)[usize::from(partial[0] + partial[1] < partial[2] + partial[3] - 1e-9)];
        let mut side = |graze: f64| {
            let offset = |line: u32| {
                with(
                    with([0.0; 3], normal, graze),
                    3 - normal - along,
                    (f64::from(line) + 0.5) / f64::from(LINES) - 0.5,
                )
            };
            (0..LINES).map(|line| self.opening(along, add(middle, offset(line))).0).sum::<f64>() / f64::from(LINES)
        };
        side(-GRAZE).min(side(GRAZE))
    }

    /// Closes the faces that part the centres of some cells on either side of a conductor, and opens what else is cut
    /// in those cells. Returns their faces.
    fn staircase(&mut self, cells: &BTreeSet<Index>) -> BTreeSet<Site> {
        let (scene, electric, mut closed) = (self.tracer.scene, self.electric, Vec::new());
        for &cell in cells {
            // Off the diagonals, on which a sheet may well lie.
            let centre =
                add(cell.map(|index| f64::from(index) + if electric { 0.5 } else { 0.0 }), [0.0013, 0.0031, 0.0007]);
            self.tracer.focus(centre, [1.1; 3]);
            for number in 0..6 {
                let (axis, start) = (number / 2, centre[number / 2] - 1.0 + (number % 2) as f64);
                if self
                    .tracer
                    .line(axis, centre, [start, start + 1.0])
                    .iter()
                    .any(|piece| scene.conducts(piece.fill, electric))
                {
                    closed.push(self.face_of(cell, number));
                }
            }
        }
        let faces = self.faces_of(cells);
        for edge in stored(self.grid, faces.iter().flat_map(|&face| rim(face))) {
            self.edges.entry(edge).and_modify(|own| own.0 = own.0.ceil());
        }
        for edge in stored(self.grid, closed.into_iter().flat_map(rim)) {
            self.edges.entry(edge).and_modify(|own| own.0 = 0.0);
        }
        stored(self.grid, faces.into_iter())
    }
}
