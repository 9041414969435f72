//! What the singular fields at conductors' edges and tips add to the sites around them.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::wedge::{Corner, Excess, OpenLine, REACH, Tip, Wedge};
use huygens_model::Point;
use huygens_model::box_tree::BoxTree;
use huygens_model::vector::{add, dot, length, scale, sub};

use super::areas::Shares;
use super::corners::{corners, is_behind, is_on_edge};
use super::openings::Openings;
use super::parts::{Part, Parts};
use crate::grid::{Grid, Site, block, others};

/// A wedge bears on at most so many cells each way, however flat they are.
const MAX_CELLS: f64 = 4.0;
/// The ends of edges that are nearer than this, in cells, are one tip.
const TIP_SIZE: f64 = 0.2;

/// A wedge from one plane of the grid towards the two next.
struct Stretch {
    corner: Corner,
    wedge: Wedge,
    /// Measured along it from its corner.
    extent: [f64; 2],
    /// By end: the point at which the conductor stops, if it does.
    stops: [Option<Point>; 2],
}

/// The convex edges of one kind of conductor.
pub struct Singularities(Vec<Stretch>);

pub type Excesses = BTreeMap<Part, Vec<Excess>>;

impl Singularities {
    /// Those that pass through `faces`.
    pub fn new(openings: &mut Openings, faces: &BTreeSet<Site>) -> Self {
        let corners: BTreeMap<Site, Vec<Corner>> =
            faces.iter().map(|&face| (face, corners(openings, face))).filter(|own| !own.1.is_empty()).collect();
        let mut stretches = Vec::new();
        for (face, own) in &corners {
            let [b, c] = others(face.component.axis());
            let round = block([-3..4, -3..4, 0..1]).filter_map(|by| corners.get(&face.moved(b, by[0]).moved(c, by[1])));
            let neighbours: Vec<Corner> = round.flatten().copied().collect();
            stretches
                .extend(own.iter().map(|&corner| Stretch::new(openings, corner, &neighbours, face.component.axis())));
        }
        Self(stretches)
    }

    /// What the wedges add to the edges and faces around them.
    pub fn wedges(&self, openings: &mut Openings, parts: &Parts) -> Excesses {
        let mut near: BTreeMap<Site, Vec<(&Wedge, f64)>> = BTreeMap::new();
        for own in &self.0 {
            for site in
                sites_round(own.corner.point, &own.wedge).filter(|site| own.wedge.distance(site.position()) < REACH)
            {
                let share = own.share(site.position());
                if share > 1e-6 {
                    near.entry(site).or_default().push((&own.wedge, share));
                }
            }
        }
        let mut all = Excesses::new();
        for (site, wedges) in near {
            if openings.is_edge(site) {
                for (piece, line) in pieces(site, openings, parts) {
                    all.entry(piece)
                        .or_default()
                        .extend(wedges.iter().map(|(own, share)| own.on_edge(&line).times(*share)));
                }
                continue;
            }
            for (chamber, lines) in chambers(site, openings, parts) {
                let excess = |(own, share): &(&Wedge, f64)| {
                    own.on_face(site.position(), site.component.axis(), &lines).times(*share)
                };
                all.entry(chamber).or_default().extend(wedges.iter().map(excess));
            }
        }
        all
    }

    /// The stored edges that run beside a wedge.
    pub fn edges_along(&self, openings: &Openings, grid: &Grid) -> BTreeSet<Site> {
        let beside = self.0.iter().flat_map(|Stretch { corner, wedge, .. }| {
            let is_along = |site: &Site| wedge.axes[2][site.component.axis()].abs() > 0.97 && openings.is_edge(*site);
            sites_round(corner.point, wedge).filter(is_along).filter(|site| wedge.distance(site.position()) < REACH)
        });
        beside.filter_map(|edge| Some(grid.fold(edge)?.0)).collect()
    }

    /// What the tips at which they meet add to the `weights` of the edges there.
    pub fn tips(&self, openings: &mut Openings, parts: &Parts, weights: &Shares) -> Excesses {
        let ends = self.0.iter().flat_map(|own| {
            [0, 1].map(|end| Some((own.stops[end]?, &own.wedge, scale(own.wedge.axes[2], 2.0 * end as f64 - 1.0))))
        });
        let (ends, mut all) = (ends.flatten().collect::<Vec<_>>(), Excesses::new());
        let tree = BoxTree::new(ends.iter().map(|own| own.0.map(|x| [x - TIP_SIZE, x + TIP_SIZE])));
        for (point, wedge, direction) in &ends {
            let (mut near, mut meeting) = (Vec::new(), vec![(*wedge, *direction)]);
            tree.near(&point.map(|x| [x; 2]), &mut |number| near.push((length(sub(ends[number].0, *point)), number)));
            near.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (_, wedge, direction) in near.into_iter().filter(|own| own.0 < TIP_SIZE).map(|own| ends[own.1]) {
                let is_new = meeting.iter().all(|known| dot(known.1, direction).abs() < 0.92);
                meeting.extend(is_new.then_some((wedge, direction)));
            }
            let Some(tip) = (meeting.len() > 1).then(|| Tip::new(&meeting)) else { continue };
            for edge in sites_round(tip.apex, wedge).filter(|site| tip.distance(site.position()) < REACH) {
                let found = if openings.is_edge(edge) { pieces(edge, openings, parts) } else { Vec::new() };
                for (piece, line) in found.into_iter().filter(|own| own.0.number == 0) {
                    all.entry(piece).or_default().push(tip.on_edge(&line, *weights.get(&piece).unwrap_or(&1.0)));
                }
            }
        }
        all
    }
}

/// The parts of any edge, each with what is open of it.
fn pieces(edge: Site, openings: &mut Openings, parts: &Parts) -> Vec<(Part, OpenLine)> {
    let (Some((home, _)), axis) = (parts.grid.fold(edge), edge.component.axis()) else { return Vec::new() };
    let (line, _) = openings.edge(edge);
    let Some(lengths) = parts.pieces.get(&home) else {
        return Vec::from_iter((!line.pieces.is_empty()).then(|| (home.into(), line)));
    };
    let piece = |end: u8| {
        let length = lengths[usize::from(end ^ parts.grid.reflections(edge) >> axis & 1)];
        let pieces = vec![if end == 0 { [-0.5, length - 0.5] } else { [0.5 - length, 0.5] }];
        Some((parts.find((edge, end << axis))?, OpenLine { pieces, ..line }))
    };
    (0..2).filter_map(piece).collect()
}

/// Lines along each of a face's two axes, with their shares of it.
type Cover = [Vec<(f64, OpenLine)>; 2];

/// The parts of any face, each with lines along the face's two axes that cover it.
fn chambers(face: Site, openings: &mut Openings, parts: &Parts) -> Vec<(Part, Cover)> {
    let (Some((home, _)), axes) = (parts.grid.fold(face), others(face.component.axis())) else { return Vec::new() };
    let lines = axes.map(|along| openings.face(face, along));
    let number_at = |point: Point| {
        let sign = |axis: usize| if parts.grid.reflections(face) >> axis & 1 == 1 { -1.0 } else { 1.0 };
        parts.chamber_at(home, axes.map(|axis| (point[axis] - face.position()[axis]) * sign(axis)))
    };
    let chamber = |number: u8| {
        let mut own = lines.clone();
        for (_, line) in own.iter_mut().flatten() {
            let is_in = |ends: &[f64; 2]| number_at(line.at((ends[0] + ends[1]) / 2.0)) == number;
            line.pieces = line.pieces.iter().copied().filter(is_in).collect();
        }
        (Part { site: home, number }, own)
    };
    (0..parts.chambers.get(&home).map_or(1, Vec::len) as u8).map(chamber).collect()
}

/// The sites that may be within a wedge's reach of a point.
fn sites_round(point: Point, wedge: &Wedge) -> impl Iterator<Item = Site> {
    let reach = wedge.scales.map(|side| (REACH / side).clamp(REACH, MAX_CELLS) + 1.0);
    let ranges =
        [0, 1, 2].map(|axis| (point[axis] - reach[axis]).ceil() as i32..(point[axis] + reach[axis] + 0.5) as i32);
    block(ranges).flat_map(|index| (0..3).flat_map(move |axis| [Site::edge(axis, index), Site::face(axis, index)]))
}

impl Stretch {
    /// From a corner on a plane across an axis.
    fn new(openings: &mut Openings, corner: Corner, neighbours: &[Corner], axis: usize) -> Self {
        let wedge = Wedge::new(&corner, neighbours, openings.tracer.scene.grid.spacings(corner.point));
        let step = wedge.scales[axis] / wedge.axes[2][axis].abs();
        let direction = [0, 1, 2].map(|own| wedge.axes[2][own] / wedge.scales[own]);
        let at = |distance: f64| Corner { point: add(corner.point, scale(direction, distance)), ..corner };
        openings.tracer.focus(corner.point, direction.map(|part| (part * step).abs() + 0.5));
        let extent = [-step, step].map(|furthest| {
            if is_on_edge(openings, &at(furthest)) {
                return furthest;
            }
            (1..12).fold(0.0, |known, halvings| {
                let next = known + furthest / f64::from(1 << halvings);
                if is_on_edge(openings, &at(next)) { next } else { known }
            })
        });
        let stops = [0, 1].map(|end| {
            let beyond = at(extent[end] + [-0.001, 0.001][end] * step);
            (extent[end].abs() < step && !is_behind(openings, &beyond)).then_some(beyond.point)
        });
        Self { corner, wedge, extent, stops }
    }

    /// The share of a site's cell, along the wedge, that lies within its extent.
    fn share(&self, site: Point) -> f64 {
        let (tangent, scales, [from, to]) = (self.wedge.axes[2], self.wedge.scales, self.extent);
        let middle = dot(self.wedge.offset(site), tangent);
        let half = (0..3).map(|axis| (tangent[axis] * scales[axis]).abs() / 2.0).fold(0.0, f64::max);
        (to.min(middle + half) - from.max(middle - half)).max(0.0) / (2.0 * half)
    }
}
