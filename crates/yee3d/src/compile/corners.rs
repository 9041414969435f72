//! Finds conductors' convex edges where they pass through the grid's faces, and what they add to the sites around them.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::wedge::{Corner, Excess, REACH, Tip, Wedge};
use huygens_model::Point;
use huygens_model::box_tree::BoxTree;
use huygens_model::vector::{add, dot, length, scale, sub};

use super::openings::{GRAZE, Openings};
use crate::grid::{Grid, Site, block, others, with};

/// How far a curved surface may fall away from its tangent plane and still be taken for it, in cells.
const SAG: f64 = 0.05;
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
pub struct Edges(Vec<Stretch>);

/// Excesses by stored site.
pub type Excesses = BTreeMap<Site, Vec<Excess>>;

impl Edges {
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
    pub fn wedges(&self, openings: &mut Openings, grid: &Grid) -> Excesses {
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
            let Some((home, _)) = grid.fold(site) else { continue };
            let (axis, wedges, found) = (site.component.axis(), wedges.into_iter(), all.entry(home).or_default());
            if openings.is_edge(site) {
                let (line, _) = openings.edge(site);
                found.extend(
                    wedges.filter(|_| !line.pieces.is_empty()).map(|(own, share)| own.on_edge(&line).times(share)),
                );
            } else {
                let lines = others(axis).map(|along| openings.face(site, along));
                found.extend(wedges.map(|(own, share)| own.on_face(site.position(), axis, &lines).times(share)));
            }
        }
        all
    }

    /// What the tips at which they meet add to the `weights` of the edges there.
    pub fn tips(&self, openings: &mut Openings, grid: &Grid, weights: &BTreeMap<Site, f64>) -> Excesses {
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
                if let Some((home, _)) = grid.fold(edge).filter(|_| openings.is_edge(edge)) {
                    let weight = *weights.get(&home).unwrap_or(&1.0);
                    all.entry(home).or_default().push(tip.on_edge(&openings.edge(edge).0, weight));
                }
            }
        }
        all
    }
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

/// Whether there is conductor at these heights over a corner's two faces, in cells.
fn conducts(openings: &mut Openings, corner: &Corner, heights: [f64; 2]) -> bool {
    let grid = &openings.tracer.scene.grid;
    let (offset, spacings) =
        (add(scale(corner.normals[0], heights[0]), scale(corner.normals[1], heights[1])), grid.spacings(corner.point));
    openings.conducts_at([0, 1, 2].map(|axis| corner.point[axis] + offset[axis] * grid.finest() / spacings[axis]))
}

/// Whether the conductor lies just behind both faces. A sheet is thinner than the sag.
fn is_behind(openings: &mut Openings, corner: &Corner) -> bool {
    [[-GRAZE, -SAG], [-SAG, -GRAZE], [-SAG; 2]].into_iter().any(|heights| conducts(openings, corner, heights))
}

/// Whether it does, and lies before neither.
fn is_on_edge(openings: &mut Openings, corner: &Corner) -> bool {
    is_behind(openings, corner)
        && ![[-GRAZE, SAG], [SAG, -GRAZE]].into_iter().any(|heights| conducts(openings, corner, heights))
}

/// The edges that cross a face more or less squarely: where the surface's tangents on the face's rim meet.
fn corners(openings: &mut Openings, face: Site) -> Vec<Corner> {
    let (normal, middle, mut found) = (face.component.axis(), face.position(), Vec::<Corner>::new());
    let ([b, c], spacings) = (others(normal), openings.tracer.scene.grid.spacings(middle));
    openings.tracer.focus(middle, [0.7; 3]);
    for by in [-GRAZE, GRAZE] {
        let crossings = crossings(openings, with(middle, normal, middle[normal] + by), normal);
        for (number, first) in crossings.iter().enumerate() {
            for second in &crossings[..number] {
                let mut corner = Corner { point: first.0, normals: [first.1, second.1] };
                // The planes' normals in grid coordinates.
                let [m, n] = corner.normals.map(|own| [0, 1, 2].map(|axis| own[axis] * spacings[axis]));
                let gap = sub(second.0, first.0);
                let is_convex = dot(m, gap) < 0.0 && dot(n, gap) > 0.0;
                if !(is_convex && corner.sharpness() > 0.0 && corner.tangent()[normal].abs() > 0.49) {
                    continue;
                }
                let distance = dot(n, gap) / (m[b] * n[c] - m[c] * n[b]);
                corner.point[b] -= m[c] * distance;
                corner.point[c] += m[b] * distance;
                let is_new = found
                    .iter()
                    .all(|known| [b, c].iter().any(|&axis| (known.point[axis] - corner.point[axis]).abs() > 1e-9));
                let is_within = [b, c].iter().all(|&axis| (corner.point[axis] - middle[axis]).abs() < 0.5 + SAG);
                if is_new && is_within && is_on_edge(openings, &corner) {
                    found.push(corner);
                }
            }
        }
    }
    found
}

/// Where the conductor's surface crosses the rim of a square just larger than a face, with its outward normal there.
fn crossings(openings: &mut Openings, middle: Point, normal: usize) -> Vec<(Point, Point)> {
    let (scene, electric, reach, mut found) = (openings.tracer.scene, openings.electric, 0.5 + GRAZE, Vec::new());
    for (along, by) in others(normal).into_iter().flat_map(|along| [(along, -reach), (along, reach)]) {
        let through = with(middle, 3 - normal - along, middle[3 - normal - along] + by);
        for pair in openings.tracer.line(along, through, [middle[along] - reach, middle[along] + reach]).windows(2) {
            let [before, after] = [pair[0], pair[1]].map(|piece| scene.conducts(piece.fill, electric));
            let outward = scale(pair[1].normal, if before { 1.0 } else { -1.0 });
            found.extend((before != after).then_some((with(through, along, pair[1].from), outward)));
        }
    }
    found
}
