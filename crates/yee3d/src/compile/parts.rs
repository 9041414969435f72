//! The parts into which a thin conductor cuts the grid: an edge has a piece at each end, and a face a chamber on each side.
//!
//! A part is found by a corner of its site that it touches. A corner has a bit for each axis, set on the high side.

use std::collections::{BTreeMap, BTreeSet};

use huygens_model::Point;
use huygens_model::vector::{length, sub};

use super::openings::Openings;
use crate::grid::{Grid, Index, Site, block, edge_of, others, rim};

/// Shorter edges and pieces count as closed.
pub const MIN_LENGTH: f64 = 0.001;
/// In place of a number, where a corner has no part.
const CLOSED: u8 = u8::MAX;

/// A stored site, or one of its parts. Number 0 is the one in the grid's array; a split edge has only 1 and 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Part {
    pub site: Site,
    pub number: u8,
}

impl From<Site> for Part {
    fn from(site: Site) -> Self {
        Self { site, number: 0 }
    }
}

/// Any site, stored or not, with a corner.
pub type Spot = (Site, u8);

/// A chamber's corners along its face's next two axes, from the middle.
pub type Outline = Vec<[f64; 2]>;

pub struct Parts {
    pub grid: Grid,
    /// By corner, for the sites that are not one whole.
    numbers: BTreeMap<Site, [u8; 8]>,
    /// Of the edges among them: the open length from each end.
    pub pieces: BTreeMap<Site, [f64; 2]>,
    /// Of the faces among them, by number.
    pub chambers: BTreeMap<Site, Vec<Outline>>,
}

pub fn area_of(outline: &Outline) -> f64 {
    outline.iter().zip(outline.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>() / 2.0
}

/// The face on the low or the high side of an edge along an axis.
pub fn face_at((edge, corner): Spot, axis: usize, side: usize) -> Spot {
    (edge.drivers(axis).0[1 - side], corner & !(1 << axis) | u8::from(side == 0) << axis)
}

impl Parts {
    /// With none cut.
    pub fn new(grid: Grid) -> Self {
        Self { grid, numbers: BTreeMap::new(), pieces: BTreeMap::new(), chambers: BTreeMap::new() }
    }

    /// `None` in a wall, and where the corner lies in a conductor that cuts the site.
    pub fn find(&self, (site, corner): Spot) -> Option<Part> {
        let (home, _) = self.grid.fold(site)?;
        let number = self.numbers.get(&home).map_or(0, |own| own[usize::from(corner ^ self.grid.reflections(site))]);
        (number != CLOSED).then_some(Part { site: home, number })
    }

    pub fn spot(&self, part: Part) -> Spot {
        let corner = self.numbers.get(&part.site).and_then(|own| own.iter().position(|&number| number == part.number));
        (part.site, corner.unwrap_or(0) as u8)
    }

    pub fn is_split(&self, edge: Site) -> bool {
        self.pieces.get(&edge).is_some_and(|own| !own.contains(&0.0))
    }

    /// The pieces of edges round a chamber, each with its edge's place in the face's [`rim`].
    pub fn rim(&self, face: Spot) -> Vec<(usize, Spot, Part)> {
        let (chamber, normal, mut found) = (self.find(face), face.0.component.axis(), Vec::with_capacity(4));
        for (place, edge) in rim(face.0).into_iter().enumerate() {
            let along = edge.component.axis();
            for corner in [0, 1 << along].map(|end| end | (place as u8 % 2) << (3 - normal - along)) {
                let piece = self.find((edge, corner)).filter(|_| self.find((face.0, corner)) == chamber);
                let is_new =
                    |piece: &Part| found.last().is_none_or(|&(other, _, last)| (other, last) != (place, *piece));
                found.extend(piece.filter(is_new).map(|piece| (place, (edge, corner), piece)));
            }
        }
        found
    }

    /// Cuts these stored faces where a conductor parts them, and any others round an edge that it splits.
    pub fn cut(&mut self, mut faces: BTreeSet<Site>, openings: &mut Openings) {
        let (mut left, mut known) = (Vec::from_iter(faces.iter().copied()), BTreeMap::new());
        while let Some(face) = left.pop() {
            let runs = rim(face).map(|edge| {
                let home = self.grid.fold(edge).map(|own| own.0);
                let runs = *known.entry(home.unwrap_or(edge)).or_insert_with_key(|&edge| openings.runs(edge));
                if let Some((home, runs)) = home.zip(runs) {
                    self.set_pieces(home, runs);
                    let round = others(home.component.axis()).into_iter().flat_map(|axis| home.drivers(axis).0);
                    let round = round.filter_map(|face| Some(self.grid.fold(face)?.0)).filter(|_| self.is_split(home));
                    left.extend(round.filter(|&face| faces.insert(face)));
                }
                runs
            });
            self.cut_face(face, runs);
        }
    }

    fn set_pieces(&mut self, edge: Site, runs: [f64; 2]) {
        let pieces = runs.map(|run| if run < MIN_LENGTH { 0.0 } else { run });
        let number = |end: usize| if pieces[end] == 0.0 { CLOSED } else { u8::from(pieces[1 - end] > 0.0) << end };
        self.numbers.insert(edge, std::array::from_fn(|corner| number(corner >> edge.component.axis() & 1)));
        self.pieces.insert(edge, pieces);
    }

    /// Joins the node beside a point, in grid coordinates, to the sheet there by closing its piece, and returns it. Of
    /// several it takes those with the least piece and distance.
    pub fn ground(&mut self, point: Point) -> Vec<Index> {
        let mut choices = Vec::new();
        for node in block(point.map(|x| x.round() as i32 - 1..x.round() as i32 + 2)) {
            for (number, edge) in (0..6).map(|number| (number, edge_of(node, number))) {
                let Some((home, _)) = self.grid.fold(edge).filter(|own| self.pieces.contains_key(&own.0)) else {
                    continue;
                };
                let end = (1 - number % 2) ^ usize::from(self.grid.reflections(edge) >> (number / 2) & 1);
                let distance = length(sub(node.map(f64::from), point));
                // A node whose piece ends on a solid conductor has closed edges beyond that to go to.
                if self.pieces[&home][1 - end] > 0.0 {
                    choices.push((self.pieces[&home][end] + 0.3 * distance, node, home, end));
                }
            }
        }
        let least = choices.iter().map(|own| own.0).fold(f64::INFINITY, f64::min);
        choices.retain(|own| own.0 < least + 1e-4);
        for &(_, _, edge, end) in &choices {
            let mut runs = self.pieces[&edge];
            runs[end] = 0.0;
            self.set_pieces(edge, runs);
        }
        choices.into_iter().map(|own| own.1).collect()
    }

    /// A chamber is a run of corners that whole edges join. `runs` are its rim's open lengths from each end, unless whole.
    fn cut_face(&mut self, face: Site, runs: [Option<[f64; 2]>; 4]) {
        // Anticlockwise from the lowest corner: each corner, and the side that leaves it.
        const CORNERS: [[f64; 2]; 4] = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
        let backwards = |runs: Option<[f64; 2]>| runs.map(|[low, high]| [high, low]);
        let sides = [runs[0], runs[3], backwards(runs[1]), backwards(runs[2])];
        let towards = |from: usize, to: usize, by: f64| {
            [0, 1].map(|axis| CORNERS[from][axis] + by * (CORNERS[to][axis] - CORNERS[from][axis]))
        };
        let mut found: Vec<(Outline, Vec<usize>)> = Vec::new();
        for (side, [_, first]) in (0..4).filter_map(|side| Some((side, sides[side]?))) {
            let mut corners = vec![(side + 1) % 4];
            while sides[corners[corners.len() - 1]].is_none() {
                corners.push((corners[corners.len() - 1] + 1) % 4);
            }
            let last = corners[corners.len() - 1];
            let end = sides[last].map_or(0.0, |own| own[0]);
            let outline = [towards(corners[0], side, first)].into_iter().chain(corners.iter().map(|&own| CORNERS[own]));
            if corners.len() > 1 || first.max(end) >= MIN_LENGTH {
                found.push((outline.chain([towards(last, (last + 1) % 4, end)]).collect(), corners));
            }
        }
        let has_split = rim(face).iter().any(|&edge| self.grid.fold(edge).is_some_and(|own| self.is_split(own.0)));
        if found.len() > 1 || has_split {
            found.sort_by(|a, b| area_of(&b.0).total_cmp(&area_of(&a.0)));
            let number = |corner: usize| {
                let [b, c] = others(face.component.axis()).map(|axis| corner >> axis & 1);
                found.iter().position(|own| own.1.contains(&[[0, 3], [1, 2]][b][c])).map_or(CLOSED, |own| own as u8)
            };
            self.numbers.insert(face, std::array::from_fn(number));
            self.chambers.insert(face, found.into_iter().map(|own| own.0).collect());
        }
    }

    /// The number of the chamber that holds a point of a stored face, given along the face's next two axes from its middle.
    pub fn chamber_at(&self, face: Site, [x, y]: [f64; 2]) -> u8 {
        // Chambers are convex, so the one that it lies least far outside of.
        let depth = |outline: &Outline| {
            let sides = outline.iter().zip(outline.iter().cycle().skip(1));
            let height = |(a, b): (&[f64; 2], &[f64; 2])| {
                ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]).hypot(b[1] - a[1])
            };
            sides.map(height).fold(f64::INFINITY, f64::min)
        };
        let depths = (0..).zip(self.chambers.get(&face).into_iter().flatten().map(depth));
        depths.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |own| own.0)
    }
}
