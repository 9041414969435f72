//! Cells that an edge runs through: their mean material, and conductors' surfaces between the nodes.
//!
//! A Dirichlet conductor shortens the links that it cuts (Gibou, Fedkiw, Cheng and Kang, "A second-order-accurate
//! symmetric discretization of the Poisson equation on irregular domains"). A Neumann one leaves each cell its open
//! area and each link its open width (Dey and Mittra, "A locally conformal finite-difference time-domain (FDTD)
//! algorithm for modeling three-dimensional perfectly conducting objects"); a cell that it parts gets a node for each
//! chamber. Nodes that are too light for the time step borrow mass from their neighbours, which keeps second order.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use huygens_model::geometry::Chamber;

use super::corners::Corners;
use super::{junctions, metals};
use crate::grid::{Grid, Index, NODES, Site, around, oriented, shifted};
use crate::scene::{ON_SURFACE, Scene};
use crate::substance::Substance;
use huygens_fdtd::{Oscillator, Response};

/// Chambers and passages below this share of a cell are closed.
const SLIVER: f64 = 2e-4;

/// A node and one of its cell's chambers. Chamber 0 is the one in the grid's array.
pub type ChamberId = (Index, usize);

/// A node with its own coefficients.
pub struct CutNode {
    /// Empty in a conductor.
    chambers: Arc<[Chamber]>,
    /// By chamber, as a share of a whole cell's.
    pub masses: Vec<f64>,
    medium: Response,
    /// What metals add to a whole cell of it.
    surface: Option<Box<Response>>,
    /// Whether a Dirichlet conductor holds it at zero.
    pub fixed: bool,
}

/// A link between two chambers.
#[derive(Clone, Copy)]
pub struct Passage {
    /// The chambers of the nodes below and above it.
    pub chambers: [usize; 2],
    /// Its open width, as a share of a whole one's.
    pub width: f64,
    /// That over its length, but for a singular field.
    pub weight: f64,
}

impl Passage {
    pub const WHOLE: Self = Self { chambers: [0, 0], width: 1.0, weight: 1.0 };
}

/// Every node and link that may differ from a whole cell of one medium.
#[derive(Default)]
pub struct Cuts {
    pub nodes: BTreeMap<Site, CutNode>,
    pub links: BTreeMap<Site, Vec<Passage>>,
    /// What a metal adds to the response of a link that ends on it. Sorted.
    skins: Vec<(Site, Response)>,
    has_conductors: bool,
}

impl Cuts {
    pub fn new(scene: &Scene, grid: &Grid) -> Self {
        let (mut links, mut corners) = (BTreeSet::new(), Corners::default());
        for (offset, along) in [(0.0, true), (0.5, false)] {
            let touched = scene.touched(offset, grid);
            if along && scene.has_corners {
                corners = Corners::new(scene, grid, &mut touched.iter().copied());
                links.extend(corners.links.iter().map(|own| own.0));
            }
            for index in touched {
                for axis in 0..2 {
                    let other = if along { shifted(index, axis, 1) } else { shifted(index, 1 - axis, -1) };
                    links.extend([index, other].map(|index| Site::new(axis, grid.wrap(index).0)));
                }
            }
        }
        let mut cuts =
            Self { has_conductors: scene.substances().iter().any(Substance::is_conductor), ..Self::default() };
        for link in links.into_iter().filter(|&link| grid.has(link)) {
            cuts.cut_link(link, &corners, scene, grid);
        }
        cuts.stabilise(scene, grid);
        cuts
    }

    /// The nodes below and above a link, in the first period.
    pub fn ends(link: Site, grid: &Grid) -> [Site; 2] {
        [-1, 0].map(|by| Site::new(NODES, grid.wrap(shifted(link.index(), link.plane, by)).0))
    }

    fn cut_link(&mut self, link: Site, corners: &Corners, scene: &Scene, grid: &Grid) {
        let (axis, ends) = (link.plane, Self::ends(link, grid));
        for end in ends {
            self.nodes.entry(end).or_insert_with(|| CutNode::new(end, scene, grid));
        }
        let [below, above] = ends.map(|end| &self.nodes[&end]);
        let mut passages = Vec::new();
        for (from, low) in below.chambers.iter().enumerate() {
            for (to, high) in above.chambers.iter().enumerate() {
                let pieces = low.passage(high, axis);
                let width = pieces.iter().map(|[from, to]| to - from).sum();
                if width > SLIVER {
                    passages.push(Passage { chambers: [from, to], width, weight: corners.length(link, false, pieces) });
                }
            }
        }

        let fixed = [below.fixed, above.fixed];
        let gaps = [(-1, 1.0), (0, -1.0)].map(|(by, way)| {
            let node = shifted(link.index(), axis, by).map(f64::from);
            scene
                .first_hit(node, axis, way, |substance| *substance == Substance::Dirichlet)
                .map(|hit| hit.0.max(ON_SURFACE))
        });
        let mut skins = [(-1, 1.0), (0, -1.0)].into_iter().zip(gaps).map(|((by, way), gap)| {
            let mut point = shifted(link.index(), axis, by).map(f64::from);
            point[axis] += way * gap.unwrap_or(1.0);
            metals::beyond_link(point, axis, scene, grid)
        });
        // The length that the part of the link from either end to the conductor counts for.
        let stub = |end: usize| {
            let gap = gaps[end].unwrap_or(1.0);
            corners.length(link, true, vec![if end == 0 { [-0.5, gap - 0.5] } else { [0.5 - gap, 0.5] }])
        };
        match (fixed, gaps) {
            ([true, true], _) => passages.clear(),
            ([false, true] | [true, false], _) => {
                let (end, length) = (usize::from(fixed[0]), stub(usize::from(fixed[0])));
                passages.iter_mut().for_each(|passage| passage.weight /= length);
                let skin = skins.nth(end).flatten();
                self.skins.extend(skin.map(|skin| (link, Response::default().plus(&skin, 1.0 / length))));
            }
            ([false, false], [Some(_), Some(_)]) => {
                // A sheet between two live nodes: each gets its own stub, which acts on it like a plasma.
                let width: f64 = passages.drain(..).map(|passage| passage.width).sum();
                for ((end, gap), skin) in
                    [(ends[0], stub(0)), (ends[1], stub(1))].into_iter().zip(skins).filter(|_| width > 0.0)
                {
                    let medium = scene.medium_at(end.position()).map_or(1.0, |open| open.response(axis).instant);
                    // One pole has room for a metal's impedance only as it is in the middle of the band.
                    let middle = (scene.band[0] * scene.band[1]).sqrt();
                    let length = skin.map_or(0.0.into(), |skin| skin.at(middle, grid.time_step)) + gap * medium;
                    let friction = -grid.rate(middle) * length.im / length.re;
                    let node = self.nodes.get_mut(&end).expect("both ends were added");
                    let strength =
                        grid.courant(axis, end.position()[axis]).powi(2) * width / (length.re * node.masses[0]);
                    node.medium.oscillators.push(Oscillator { inertia: 1.0, friction, spring: 0.0, strength });
                }
            }
            _ => {
                passages.iter_mut().for_each(|passage| passage.weight /= corners.length(link, true, vec![[-0.5, 0.5]]))
            }
        }
        // A copy has no spare room, which would be most of the memory that the cuts take.
        self.links.insert(link, passages.clone());
    }

    /// A site's change of value per unit of curl is the sum of these weights over these responses. Where a junction ties
    /// links together, this is a link's answer to its own curl alone.
    pub fn compliance(&self, site: Site, scene: &Scene, grid: &Grid) -> Vec<(f64, Response)> {
        if let Some(node) = self.nodes.get(&site) {
            return Vec::from_iter(
                node.masses.first().filter(|_| !node.fixed).map(|mass| (1.0 / mass, node.response(0))),
            );
        }
        let Some(passages) = self.links.get(&site) else {
            return Vec::from_iter(
                scene.medium_at(site.position()).map(|open| (1.0, open.response(site.plane).clone())),
            );
        };
        let Some(passage) = passages.iter().find(|passage| passage.chambers == [0, 0]) else { return Vec::new() };
        if let Some(response) = self.beside_sheet(site, passage, scene, grid) {
            return vec![(passage.weight, self.with_skin(site, response))];
        }
        let mut terms: Vec<(f64, Response)> = Vec::new();
        for (index, place) in junctions::beside(site) {
            for branch in junctions::branches(grid.wrap(index).0, scene, grid) {
                let weight = passage.weight * branch.share * branch.weights[place].powi(2);
                let response = self.with_skin(site, branch.response);
                match terms.iter_mut().find(|term| term.1 == response) {
                    Some(term) => term.0 += weight,
                    None => terms.extend((weight > 0.0).then_some((weight, response))),
                }
            }
        }
        terms
    }

    /// A link's response, with what a metal at its end adds.
    pub fn with_skin(&self, link: Site, response: Response) -> Response {
        let found = self.skins.binary_search_by_key(&link, |own| own.0).ok();
        found.into_iter().fold(response, |response, place| response.plus(&self.skins[place].1, 1.0))
    }

    /// The same for its value in any chambers: a link's two, or a node's twice.
    pub fn chamber_compliance(
        &self,
        site: Site,
        chambers: [usize; 2],
        scene: &Scene,
        grid: &Grid,
    ) -> Vec<(f64, Response)> {
        if chambers == [0, 0] {
            return self.compliance(site, scene, grid);
        }
        Vec::from_iter(match self.nodes.get(&site) {
            Some(node) => Some((1.0 / node.masses[chambers[0]], node.response(chambers[0]))),
            None => {
                let passage = self.passages(site, grid).iter().find(|passage| passage.chambers == chambers);
                passage.and_then(|passage| Some((passage.weight, self.beside_sheet(site, passage, scene, grid)?)))
            }
        })
    }

    /// The medium of a link on its own side of a sheet, which keeps it from mixing with that on the other. `None` away
    /// from sheets, and where media meet on its own side.
    pub fn beside_sheet(&self, link: Site, passage: &Passage, scene: &Scene, grid: &Grid) -> Option<Response> {
        self.has_conductors.then_some(())?;
        let (axis, ends, middle) = (link.plane, Self::ends(link, grid), link.position());
        if ends.iter().any(|&end| self.is_parted(end)) {
            let [low, high] = [0, 1].map(|end| &self.nodes[&ends[end]].chambers[passage.chambers[end]]);
            // A sheet that leaves it its whole width runs across it.
            let reach = if passage.width < 1.0 - SLIVER { 0.5 } else { SLIVER };
            let (along, mut media) = ([-reach, reach].map(|by| middle[axis] + by), Vec::new());
            for opening in low.passage(high, axis) {
                media.extend(scene.media(oriented(axis, along, opening.map(|by| middle[1 - axis] + by))));
            }
            return Response::mean(media.iter().map(|(open, area)| (open.response(axis), *area)));
        }
        // The links at its ends that run across it, one of which a sheet would cut.
        let is_cut = |number: i32| {
            let rung = Site::new(1 - axis, shifted(shifted(link.index(), axis, number / 2 - 1), 1 - axis, number % 2));
            let chambers = Self::ends(rung, grid).map(|end| self.nodes.get(&end).map_or(1, |node| node.masses.len()));
            chambers[0] * chambers[1] > usize::from(!self.passages(rung, grid).is_empty())
        };
        let media = (0..4).any(is_cut).then(|| scene.media(around(middle, 0.5)))?;
        (media.len() == 1 && !media[0].0.is_turned()).then(|| media[0].0.response(axis).clone())
    }

    /// A link's passages.
    pub fn passages(&self, link: Site, grid: &Grid) -> &[Passage] {
        self.links.get(&Site::new(link.plane, grid.wrap(link.index()).0)).map_or(&[Passage::WHOLE], |own| own)
    }

    /// Whether a thin conductor parts a node's cell.
    pub fn is_parted(&self, site: Site) -> bool {
        self.nodes.get(&site).is_some_and(|node| node.masses.len() > 1)
    }

    /// The rooms that a room has a passage to, each with the passage's axis and weight.
    fn neighbours(&self, (index, chamber): ChamberId, grid: &Grid) -> Vec<(ChamberId, usize, f64)> {
        let mut found = Vec::new();
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let link = Site::new(axis, grid.wrap(shifted(index, axis, side as i32)).0);
            let other = Self::ends(link, grid)[side].index();
            let own = self.passages(link, grid).iter().filter(|passage| passage.chambers[1 - side] == chamber);
            found.extend(own.map(|passage| ((other, passage.chambers[side]), axis, passage.weight)));
        }
        found
    }

    /// Gives every node the mass that Gershgorin's bound asks for at this time step.
    fn stabilise(&mut self, scene: &Scene, grid: &Grid) {
        let least = |half: usize| scene.open().map(|open| open.least[half]).fold(f64::INFINITY, f64::min);
        let stiffness = [0, 1].map(|axis| grid.highest_courant(axis).powi(2) / (1.98 * least(0) * least(1)));
        let spare = |cuts: &Self, room: ChamberId| {
            let node = &cuts.nodes[&Site::new(NODES, room.0)];
            // A neighbour that is held at zero pulls only half as hard as one that can swing the other way.
            let is_fixed = |other: ChamberId| cuts.nodes.get(&Site::new(NODES, other.0)).is_some_and(|node| node.fixed);
            let pull = |&(other, axis, weight): &(ChamberId, usize, f64)| {
                weight * stiffness[axis] * if is_fixed(other) { 0.5 } else { 1.0 }
            };
            let load: f64 = cuts.neighbours(room, grid).iter().map(pull).sum();
            if node.fixed { 0.0 } else { node.masses[room.1] - load }
        };
        let rooms =
            self.nodes.iter().flat_map(|(site, node)| (0..node.masses.len()).map(|number| (site.index(), number)));
        let light: Vec<_> = rooms.map(|room| (room, -spare(self, room))).filter(|light| light.1 > 0.0).collect();
        // All ask before any is served, so that their order does not matter.
        let mut asked: Vec<(ChamberId, f64)> = Vec::new();
        for &(room, lack) in &light {
            // Beside a Dirichlet conductor the field is so small that mass can simply be added.
            if self.nodes[&Site::new(NODES, room.0)].chambers[room.1].area < 1.0 - SLIVER {
                let mut lenders: Vec<(ChamberId, f64)> = Vec::new();
                for (other, _, _) in self.neighbours(room, grid) {
                    let site = Site::new(NODES, other.0);
                    self.nodes.entry(site).or_insert_with(|| CutNode::new(site, scene, grid));
                    if lenders.iter().all(|lender| lender.0 != other) {
                        lenders.push((other, spare(self, other).max(0.0)));
                    }
                }
                let share = (lack / lenders.iter().map(|lender| lender.1).sum::<f64>()).min(1.0);
                for (other, spare) in lenders {
                    match asked.binary_search_by_key(&other, |own| own.0) {
                        Ok(place) => asked[place].1 = (asked[place].1 - share * spare).max(-spare),
                        Err(place) => asked.insert(place, (other, -share * spare)),
                    }
                }
            }
        }
        for ((index, chamber), change) in asked.into_iter().chain(light) {
            self.nodes.get_mut(&Site::new(NODES, index)).expect("lenders were added").masses[chamber] += change;
        }
    }
}

impl CutNode {
    fn new(site: Site, scene: &Scene, grid: &Grid) -> Self {
        let bounds = around(site.position(), 0.5);
        let window = scene.window(bounds);
        let areas = window.areas();
        let blocks = |fill| *scene.substance(fill) == Substance::Neumann;
        let chambers = if areas.iter().any(|part| blocks(part.0)) {
            let mut chambers = window.chambers(|fill| !blocks(fill));
            chambers.retain(|chamber| chamber.area > SLIVER);
            chambers.sort_by(|a, b| b.central.cmp(&a.central).then(b.area.total_cmp(&a.area)));
            // Openings are measured from the node, so that they match across a periodic side.
            for chamber in &mut chambers {
                for (sides, centre) in chamber.openings.iter_mut().zip([1, 0].map(|along| site.position()[along])) {
                    sides.iter_mut().flatten().flatten().for_each(|end| *end -= centre);
                }
            }
            chambers.into()
        } else {
            static WHOLE: LazyLock<Arc<[Chamber]>> = LazyLock::new(|| [Chamber::whole(around([0.0; 2], 0.5))].into());
            WHOLE.clone()
        };
        let response = scene.mean(site.position(), NODES);
        let near_fixing = areas.iter().any(|part| *scene.substance(part.0) == Substance::Dirichlet);
        let fixed = response.is_none()
            || !grid.has(site)
            || near_fixing
                && scene.any_near(site.position(), ON_SURFACE, |substance| *substance == Substance::Dirichlet);
        let masses = chambers.iter().map(|chamber| chamber.area).collect();
        let surface = metals::round_node(site.position(), SLIVER, scene, grid).map(Box::new);
        Self { chambers, masses, medium: response.unwrap_or(Response::lossless(1.0)), surface, fixed }
    }

    /// A chamber's, with its even share of the metals' surface.
    pub fn response(&self, chamber: usize) -> Response {
        let share = 1.0 / (self.masses.len() as f64 * self.masses[chamber]);
        self.surface.iter().fold(self.medium.clone(), |medium, surface| medium.plus(surface, share))
    }
}
