//! Edges and faces that perfect conductors cut.
//!
//! Faraday's law is taken round the open part of each face (Dey and Mittra, "A locally conformal finite-difference
//! time-domain (FDTD) algorithm for modeling three-dimensional perfectly conducting objects"). An edge stores its field
//! times its open length, so both corrections are gains. A wall too thin for that would leak, and is a staircase.
//!
//! For PEC the edges hold E and the faces H. For PMC it is the other way round, on the grid between the cells' centres.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::wedge::Excess;
use huygens_model::Boundary;
use huygens_model::vector::add;

use super::areas::{Stability, enlarge, shorten};
use super::corners::Edges;
use super::openings::{Openings, area};
use super::survey::{Contact, Survey};
use crate::grid::{Grid, Index, Site, block, edge_of, others, rim};
use crate::media::Fill;
use crate::scene::Scene;

/// Shorter edges count as closed.
const MIN_LENGTH: f64 = 0.001;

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
    grid: &'a Grid,
    openings: Openings<'a>,
    /// Each edge's open share, and what fills most of that.
    edges: BTreeMap<Site, (f64, Fill)>,
    /// Those that count as open or as closed, but are not quite.
    rounded: BTreeSet<Site>,
    /// What each edge's gain is multiplied with: that share, but for a singular field and beside a small face.
    weights: BTreeMap<Site, f64>,
    /// Each face's open share, likewise; 0 where all four edges are closed.
    faces: BTreeMap<Site, f64>,
}

impl<'a> Cuts<'a> {
    fn new(scene: &'a Scene, grid: &'a Grid, contact: &Contact, electric: bool) -> Self {
        let (edges, rounded, weights, faces) = Default::default();
        let mut own = Self { grid, openings: Openings::new(scene, electric), edges, rounded, weights, faces };
        let mut near = own.faces_of(&own.cells_round(&contact.nodes));
        for edge in stored(grid, near.iter().flat_map(|&face| rim(face))) {
            own.add_edge(edge);
        }
        let stepped = own.staircase(&own.cells_round(&contact.thin));
        for face in stored(grid, near.iter().copied()) {
            own.add_face(face, stepped.contains(&face));
        }
        near.retain(|&face| {
            let is_stepped = grid.fold(face).is_some_and(|(home, _)| stepped.contains(&home));
            scene.smoothing && !is_stepped && own.is_crossed(face)
        });
        own.weights = own.edges.iter().map(|(edge, own)| (*edge, own.0)).collect();
        let edges = Edges::new(&mut own.openings, &near);
        for (site, excesses) in edges.wedges(&mut own.openings, grid) {
            own.add_singularity(site, &excesses);
        }
        for (site, excesses) in edges.tips(&mut own.openings, grid, &own.weights) {
            own.add_singularity(site, &excesses);
        }
        let stability = Stability::new(scene, grid);
        own.weights =
            shorten(&own.weights, &own.faces, &stability, &|edge| own.edges.get(&edge).map_or(1.0, |own| own.0));
        enlarge(&mut own.faces, &own.weights, &stability);
        own
    }

    fn add_edge(&mut self, edge: Site) {
        if !self.edges.contains_key(&edge) {
            let (line, fill) = self.openings.edge(edge);
            let length = match line.length() {
                ..MIN_LENGTH => 0.0,
                0.999.. => 1.0,
                partly => partly,
            };
            self.rounded.extend((length != line.length()).then_some(edge));
            self.edges.insert(edge, (length, fill));
            self.weights.insert(edge, length);
        }
    }

    /// The open lengths of a face's rim. An edge that is not stored lies on a wall, and says nothing of the conductor.
    fn lengths(&self, face: Site) -> [Option<f64>; 4] {
        rim(face).map(|edge| self.grid.fold(edge).map(|(home, _)| self.edges[&home].0))
    }

    /// Whether the surface passes through a face or along its rim.
    fn is_crossed(&self, face: Site) -> bool {
        let edges = || rim(face).into_iter().filter_map(|edge| Some(self.grid.fold(edge)?.0));
        edges().any(|edge| self.rounded.contains(&edge))
            || edges().any(|edge| self.edges[&edge].0 < 1.0) && edges().any(|edge| self.edges[&edge].0 > 0.0)
    }

    fn add_face(&mut self, face: Site, is_stepped: bool) {
        if self.faces.contains_key(&face) {
            return;
        }
        rim(face).into_iter().filter_map(|edge| self.grid.fold(edge)).for_each(|(home, _)| self.add_edge(home));
        let lengths = self.lengths(face);
        let open = match lengths.into_iter().flatten().fold(0.0, f64::max) {
            0.0 => 0.0,
            _ if lengths == [Some(1.0); 4] || is_stepped => 1.0,
            _ => {
                // Along a line the length is exact, so the lines go the way in which edges are cut.
                let partial = lengths.map(|length| length.map_or(0.0, |own| own * (1.0 - own)));
                let is_second = partial[0] + partial[1] < partial[2] + partial[3] - 1e-9;
                area(&self.openings.face(face, others(face.component.axis())[usize::from(is_second)])).max(1e-6)
            }
        };
        self.faces.insert(face, if open > 0.999 { 1.0 } else { open });
    }

    fn add_singularity(&mut self, site: Site, excesses: &[Excess]) {
        if (Excess::added(excesses, 1.0) - 1.0).abs() < 1e-6 {
            return;
        }
        let is_edge = self.openings.is_edge(site);
        // A longer edge needs larger faces.
        let round = others(site.component.axis()).into_iter().flat_map(|axis| site.drivers(axis).0);
        let faces = if is_edge { stored(self.grid, round) } else { BTreeSet::from([site]) };
        faces.into_iter().for_each(|face| self.add_face(face, false));
        let all = if is_edge { &mut self.weights } else { &mut self.faces };
        if let Some(open) = all.get_mut(&site).filter(|open| **open > 0.0) {
            *open = Excess::added(excesses, *open);
        }
    }

    /// The cells that may share a surface with those round some nodes. For PEC a cell goes by its lowest corner, and
    /// for PMC by its centre.
    fn cells_round(&self, nodes: &BTreeSet<Index>) -> BTreeSet<Index> {
        nodes
            .iter()
            .flat_map(|node| block(node.map(|index| index - 1..index + 2 - i32::from(self.openings.electric))))
            .collect()
    }

    /// The low or the high face of a cell across x, y or z.
    fn face_of(&self, cell: Index, number: usize) -> Site {
        if self.openings.electric {
            Site::face(number / 2, cell).moved(number / 2, number as i32 % 2)
        } else {
            edge_of(cell, number)
        }
    }

    fn faces_of(&self, cells: &BTreeSet<Index>) -> BTreeSet<Site> {
        cells.iter().flat_map(|&cell| (0..6).map(move |number| self.face_of(cell, number))).collect()
    }

    /// Closes the faces that part the centres of some cells on either side of a conductor, and opens what else is cut
    /// in those cells. Returns their faces.
    fn staircase(&mut self, cells: &BTreeSet<Index>) -> BTreeSet<Site> {
        let (scene, electric, mut closed) = (self.openings.tracer.scene, self.openings.electric, Vec::new());
        for &cell in cells {
            // Off the diagonals, on which a sheet may well lie.
            let centre =
                add(cell.map(|index| f64::from(index) + if electric { 0.5 } else { 0.0 }), [0.0013, 0.0031, 0.0007]);
            self.openings.tracer.focus(centre, [1.1; 3]);
            for number in 0..6 {
                let (axis, start) = (number / 2, centre[number / 2] - 1.0 + (number % 2) as f64);
                if self
                    .openings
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
