//! Edges and faces that perfect conductors cut.
//!
//! Faraday's law is taken round the open part of each face (Dey and Mittra, "A locally conformal finite-difference
//! time-domain (FDTD) algorithm for modeling three-dimensional perfectly conducting objects"). An edge stores its field
//! times its open length, so both corrections are gains. A thin wall cuts edges and faces into parts that each have a value.
//!
//! For PEC the edges hold E and the faces H. For PMC it is the other way round, on the grid between the cells' centres,
//! and a thin wall is a staircase.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::wedge::Excess;
use huygens_model::vector::add;
use huygens_model::{Boundary, Point};

use super::areas::{Shares, Stability, enlarge, shorten};
use super::openings::{Openings, area};
use super::parts::{MIN_LENGTH, Part, Parts, area_of};
use super::singularities::Singularities;
use super::survey::{Contact, Survey};
use crate::grid::{Grid, Index, Site, block, edge_of, others, rim, with};
use crate::media::Fill;
use crate::scene::Scene;

/// What a gain is multiplied with, and what fills most of the open part.
pub type Cut = (f64, Fill);

/// The stored sites near conductors.
pub struct Conductors {
    /// Those that have parts have no gain here.
    pub sites: BTreeMap<Site, Cut>,
    /// The open length of those edges that are shortened.
    pub lengths: Vec<(Site, f64)>,
    pub parts: Parts,
    /// The pieces of split edges, and the chambers.
    pub splits: BTreeMap<Part, Cut>,
    /// The nodes that are joined to a thin wall for a wire's sake.
    pub anchors: Vec<Index>,
}

impl Conductors {
    /// Wires end on conductors at the points `grounded`, in grid coordinates.
    pub fn new(scene: &Scene, survey: &Survey, grounded: &[Point]) -> Self {
        let grid = &whole(&scene.grid);
        let (mut sites, mut lengths, mut splits) = <(BTreeMap<Site, Cut>, Vec<_>, BTreeMap<_, _>)>::default();
        let both = [0, 1].map(|kind| Cuts::new(scene, grid, &survey.contacts[kind], kind == 0, grounded));
        for Cuts { parts, edges, weights, faces, .. } in &both {
            let shortened = edges.iter().filter(|(edge, own)| edge.number == 0 && own.0 > 0.0 && own.0 < 1.0);
            lengths.extend(shortened.map(|(edge, own)| (edge.site, own.0)));
            let face = |(&face, &area): (&Part, &f64)| {
                let rim = parts.rim(parts.spot(face)).into_iter().filter_map(|own| edges.get(&own.2));
                let fill = rim.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |own| own.1);
                // A face with no open edge sees no curl, so it need not break its row.
                (face, (if area == 0.0 { 1.0 } else { 1.0 / area }, fill))
            };
            let all = edges.iter().map(|(edge, own)| (*edge, (weights[edge], own.1))).chain(faces.iter().map(face));
            for (part, (mut weight, fill)) in all.filter(|own| scene.grid.has(own.0.site)) {
                if part.number > 0 || parts.chambers.contains_key(&part.site) {
                    splits.insert(part, (std::mem::take(&mut weight), fill));
                }
                // Where the two kinds meet, their small faces must not shorten the time step twice.
                sites.entry(part.site).and_modify(|known| known.0 *= weight.min(1.0)).or_insert((weight, fill));
            }
        }
        let [Cuts { parts, anchors, .. }, _] = both;
        Self { sites, lengths, parts, splits, anchors }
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
    parts: Parts,
    anchors: Vec<Index>,
    /// Each edge's open share, and what fills most of that.
    edges: BTreeMap<Part, Cut>,
    /// Those that count as open or as closed, but are not quite.
    rounded: BTreeSet<Site>,
    /// What each edge's gain is multiplied with: that share, but for a singular field and beside a small face.
    weights: Shares,
    /// Each face's open share, likewise; 0 where all four edges are closed.
    faces: Shares,
}

impl<'a> Cuts<'a> {
    fn new(scene: &'a Scene, grid: &'a Grid, contact: &Contact, electric: bool, grounded: &[Point]) -> Self {
        let (anchors, edges, rounded, weights, faces) = Default::default();
        let (openings, parts) = (Openings::new(scene, electric), Parts::new(grid.clone()));
        let mut own = Self { grid, openings, parts, anchors, edges, rounded, weights, faces };
        let (mut near, thin) = (own.faces_of(&own.cells_round(&contact.nodes)), own.cells_round(&contact.thin));
        for edge in stored(grid, near.iter().flat_map(|&face| rim(face))) {
            own.add_edge(edge);
        }
        let mut stepped = BTreeSet::new();
        if electric && scene.smoothing {
            own.split(&thin, grounded);
        } else {
            stepped = own.staircase(&thin);
        }
        for face in stored(grid, near.iter().chain(own.parts.chambers.keys()).copied()) {
            own.add_face(face, stepped.contains(&face));
        }
        near.retain(|&face| {
            let is_stepped = grid.fold(face).is_some_and(|(home, _)| stepped.contains(&home));
            scene.smoothing && !is_stepped && own.is_crossed(face)
        });
        own.weights = own.edges.iter().map(|(edge, own)| (*edge, own.0)).collect();
        let open_areas = own.faces.clone();
        let singularities = Singularities::new(&mut own.openings, &near);
        for (part, excesses) in singularities.wedges(&mut own.openings, &own.parts) {
            own.add_singularity(part, &excesses);
        }
        for (part, excesses) in singularities.tips(&mut own.openings, &own.parts, &own.weights) {
            own.add_singularity(part, &excesses);
        }
        let (stability, open) =
            (Stability::new(scene, &own.parts), |edge| own.edges.get(&edge).map_or(1.0, |own| own.0));
        // A face that only a singular field makes small may have a strong field along its edges, but for one along the wedge.
        let along = singularities.edges_along(&own.openings, grid);
        let area = |face: Part, edge: Part| {
            let open = if along.contains(&edge.site) { 0.0 } else { *open_areas.get(&face).unwrap_or(&1.0) };
            own.faces.get(&face).map(|area| area.max(open))
        };
        own.weights = shorten(&own.weights, &area, &stability, &open);
        enlarge(&mut own.faces, &own.weights, &stability);
        own
    }

    fn add_edge(&mut self, edge: Site) {
        if !self.edges.contains_key(&edge.into()) {
            let (line, fill) = self.openings.edge(edge);
            let length = match line.length() {
                ..MIN_LENGTH => 0.0,
                0.999.. => 1.0,
                partly => partly,
            };
            self.rounded.extend((length != line.length()).then_some(edge));
            self.edges.insert(edge.into(), (length, fill));
            self.weights.insert(edge.into(), length);
        }
    }

    /// Cuts the edges and faces of some cells into their parts.
    fn split(&mut self, cells: &BTreeSet<Index>, grounded: &[Point]) {
        self.parts.cut(stored(self.grid, self.faces_of(cells).into_iter()), &mut self.openings);
        self.anchors = grounded.iter().flat_map(|&point| self.parts.ground(point)).collect();
        for (&edge, pieces) in &self.parts.pieces {
            let (axis, middle) = (edge.component.axis(), edge.position());
            self.openings.tracer.focus(middle, [0.6; 3]);
            self.rounded.insert(edge);
            self.edges.insert(edge.into(), (0.0, 0));
            for (end, way) in [(0, -1.0), (1, 1.0)] {
                let fill =
                    self.openings.tracer.fill(with(middle, axis, middle[axis] + way * (1.0 - pieces[end]) / 2.0));
                let length = if pieces[end] < 0.999 { pieces[end] } else { 1.0 };
                self.edges.extend(self.parts.find((edge, (end as u8) << axis)).map(|piece| (piece, (length, fill))));
            }
        }
    }

    /// The open lengths of a face's rim. An edge that is not stored lies on a wall, and says nothing of the conductor.
    fn lengths(&self, face: Site) -> [Option<f64>; 4] {
        rim(face).map(|edge| self.grid.fold(edge).map(|(home, _)| self.edges[&home.into()].0))
    }

    /// Whether the surface passes through a face or along its rim.
    fn is_crossed(&self, face: Site) -> bool {
        let lengths = || self.lengths(face).into_iter().flatten();
        rim(face).into_iter().filter_map(|edge| self.grid.fold(edge)).any(|own| self.rounded.contains(&own.0))
            || lengths().any(|own| own < 1.0) && lengths().any(|own| own > 0.0)
    }

    fn add_face(&mut self, face: Site, is_stepped: bool) {
        if self.faces.contains_key(&face.into()) {
            return;
        }
        rim(face).into_iter().filter_map(|edge| self.grid.fold(edge)).for_each(|(home, _)| self.add_edge(home));
        let lengths = self.lengths(face);
        // Along a line the length is exact, so the lines go the way in which edges are cut.
        let partial = lengths.map(|length| length.map_or(0.0, |own| own * (1.0 - own)));
        let along =
            others(face.component.axis())[usize::from(partial[0] + partial[1] < partial[2] + partial[3] - 1e-9)];
        let mut measure = || area(&self.openings.face(face, along)).max(1e-6);
        if let Some(chambers) = self.parts.chambers.get(&face) {
            let shares: Vec<f64> = chambers.iter().map(|outline| area_of(outline).max(1e-6)).collect();
            let scale = measure() / shares.iter().sum::<f64>();
            self.faces.extend((0..).zip(shares).map(|(number, share)| (Part { site: face, number }, share * scale)));
            return;
        }
        let open = match lengths.into_iter().flatten().fold(0.0, f64::max) {
            0.0 => 0.0,
            _ if lengths == [Some(1.0); 4] || is_stepped => 1.0,
            _ => measure(),
        };
        self.faces.insert(face.into(), if open > 0.999 { 1.0 } else { open });
    }

    fn add_singularity(&mut self, part: Part, excesses: &[Excess]) {
        if (Excess::added(excesses, 1.0) - 1.0).abs() < 1e-6 {
            return;
        }
        let (site, is_edge) = (part.site, self.openings.is_edge(part.site));
        // A longer edge needs larger faces.
        let round = others(site.component.axis()).into_iter().flat_map(|axis| site.drivers(axis).0);
        let faces = if is_edge { stored(self.grid, round) } else { BTreeSet::from([site]) };
        faces.into_iter().for_each(|face| self.add_face(face, false));
        let all = if is_edge { &mut self.weights } else { &mut self.faces };
        if let Some(open) = all.get_mut(&part).filter(|open| **open > 0.0) {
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
            self.edges.entry(edge.into()).and_modify(|own| own.0 = own.0.ceil());
        }
        for edge in stored(self.grid, closed.into_iter().flat_map(rim)) {
            self.edges.entry(edge.into()).and_modify(|own| own.0 = 0.0);
        }
        stored(self.grid, faces.into_iter())
    }
}
