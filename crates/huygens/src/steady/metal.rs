//! Evenly spaced points on the bare surfaces of a scene's metal. A 2D scene is taken as prisms that z = 0 cuts.

use std::collections::BTreeSet;

use huygens_model::Point;
use huygens_model::box_tree::enclosing;
use huygens_model::vector::{add, cross, dot, length, scale, sub, unit, unit_along};

use crate::Plan;

/// About so many points along the picture in 2D, and in all in 3D.
const ALONG: f64 = 44.0;
const IN_SPACE: f64 = 220.0;
/// Points lie at least so many cells apart.
const MIN_CELLS: f64 = 1.5;
/// A direction that is along no face of an ordinary scene.
const SKEW: Point = [0.831_479_3, 0.555_556_1, 0.0];

type Triangle = [Point; 3];

struct Body {
    triangles: Vec<Triangle>,
    bounds: [[f64; 2]; 3],
    is_metal: bool,
    is_sheet: bool,
}

/// A point of a surface, with the normal towards each side on which there is a field.
pub struct Spot {
    pub point: Point,
    pub normals: Vec<Point>,
}

pub struct Metal {
    /// Later ones cover earlier ones. The walls are first.
    bodies: Vec<Body>,
    /// Half the domain's sides.
    reach: Point,
    is_wall: [[bool; 2]; 3],
    is_2d: bool,
    /// Between points.
    pub spacing: f64,
}

fn area_vector([a, b, c]: Triangle) -> Point {
    scale(cross(sub(b, a), sub(c, a)), 0.5)
}

/// How far along `way` a line meets a triangle (Möller and Trumbore), if it does so within `slack` of its sides.
fn meeting([a, b, c]: Triangle, from: Point, way: Point, slack: f64) -> Option<f64> {
    let (first, second, offset) = (sub(b, a), sub(c, a), sub(from, a));
    let (across, up) = (cross(way, second), cross(offset, first));
    let [u, v, distance] = [dot(offset, across), dot(way, up), dot(second, up)].map(|own| own / dot(first, across));
    (u >= -slack && v >= -slack && u + v <= 1.0 + slack).then_some(distance)
}

impl Body {
    fn new(triangles: Vec<Triangle>, material: &str, is_sheet: bool) -> Self {
        let is_metal = matches!(material, "pec" | "metal");
        Self { bounds: enclosing(triangles.as_flattened()), triangles, is_metal, is_sheet }
    }

    fn prism(loops: &[Vec<[f64; 2]>], material: &str) -> Self {
        let sides = || loops.iter().flat_map(|own| own.iter().zip(own.iter().cycle().skip(1)));
        let wall = |(&[x, y], &[u, v]): (&[f64; 2], &[f64; 2])| {
            [[[x, y, -1.0], [u, v, -1.0], [u, v, 1.37]], [[x, y, -1.0], [u, v, 1.37], [x, y, 1.37]]]
        };
        let area: f64 = sides().map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum();
        let perimeter: f64 = sides().map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1])).sum();
        Self::new(sides().flat_map(wall).collect(), material, area.abs() < 1e-9 * perimeter * perimeter)
    }

    fn holds(&self, point: Point) -> bool {
        let is_near = (0..3).all(|axis| self.bounds[axis][0] < point[axis] && point[axis] < self.bounds[axis][1]);
        let is_ahead = |own: &&Triangle| meeting(**own, point, SKEW, 0.0).is_some_and(|distance| distance > 0.0);
        !self.is_sheet && is_near && self.triangles.iter().filter(is_ahead).count() % 2 == 1
    }
}

impl Metal {
    pub fn new(plan: &Plan) -> Self {
        let reach = plan.space.as_ref().map_or([plan.domain.max[0], plan.domain.max[1], 1.0], |own| own.domain.max);
        let is_pec = |side: usize| plan.boundaries.get(side).is_some_and(|kind| kind == "pec");
        let (is_2d, mut bodies) = (plan.space.is_none(), Vec::new());
        let is_wall = [0, 1, 2].map(|axis| [0, 1].map(|side| is_pec(2 * axis + side) && !(is_2d && axis == 2)));
        for (axis, side) in (0..6).map(|own| (own / 2, own % 2)).filter(|&(axis, side)| is_wall[axis][side]) {
            let [a, b, c, d] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|[u, v]| {
                let signs = [2.0 * side as f64 - 1.0, u, v];
                [0, 1, 2].map(|own| reach[own] * signs[(own + 3 - axis) % 3])
            });
            bodies.push(Body::new(vec![[a, b, c], [a, c, d]], "pec", true));
        }
        for object in &plan.objects {
            let parts = object.loops.chunks(if object.even_odd { object.loops.len().max(1) } else { 1 });
            bodies.extend(parts.map(|loops| Body::prism(loops, &object.material)));
        }
        for body in plan.space.iter().flat_map(|space| &space.bodies).filter(|own| !own.triangles.is_empty()) {
            let triangles = body.triangles.as_chunks::<3>().0.as_chunks::<3>().0.iter();
            let triangles = triangles.map(|own| own.map(|corner| corner.map(f64::from))).collect();
            bodies.push(Body::new(triangles, &body.material, body.sheet));
        }
        let clipped =
            |own: &Triangle| own.map(|corner| [0, 1, 2].map(|axis| corner[axis].clamp(-reach[axis], reach[axis])));
        let metal = bodies.iter().filter(|own| own.is_metal).flat_map(|own| &own.triangles);
        let area: f64 = metal.map(|own| length(area_vector(clipped(own)))).sum();
        let spacing = if is_2d { 2.0 * reach[0].max(reach[1]) / ALONG } else { (area / IN_SPACE).sqrt() };
        let finest = plan.space.as_ref().and_then(|space| space.graded.as_ref()).map(|graded| &graded.finest[..]);
        let cell = finest.unwrap_or(&plan.cell).iter().copied().fold(0.0, f64::max);
        Self { bodies, reach, is_wall, is_2d, spacing: spacing.max(MIN_CELLS * cell) }
    }

    /// Whether a point lies in metal, and the last body that holds it. `None` beyond an open side.
    fn filling(&self, point: Point) -> Option<(bool, Option<usize>)> {
        if let Some(axis) = (0..3).find(|&axis| point[axis].abs() > self.reach[axis]) {
            return self.is_wall[axis][usize::from(point[axis] > 0.0)].then_some((true, None));
        }
        let last = self.bodies.iter().rposition(|body| body.holds(point));
        Some((last.is_some_and(|own| self.bodies[own].is_metal), last))
    }

    /// The spot at a point of a body's surface, if metal ends there.
    fn spot(&self, body: usize, point: Point, normal: Point) -> Option<Spot> {
        // A little aside, so that no test falls on an edge.
        let aside = add(point, scale([1.3e-4, 0.7e-4, 0.9e-4], self.spacing));
        let [front, back] = [1.0, -1.0].map(|sign| self.filling(add(aside, scale(normal, 1e-3 * sign * self.spacing))));
        let (Body { is_metal, is_sheet, .. }, front, back) = (&self.bodies[body], front?, back?);
        let normals = match (front.0, back.0) {
            (false, true) => vec![normal],
            (true, false) => vec![scale(normal, -1.0)],
            (false, false) if *is_metal && *is_sheet && front.1.min(back.1) < Some(body) => {
                vec![normal, scale(normal, -1.0)]
            }
            _ => return None,
        };
        Some(Spot { point, normals })
    }

    /// Where a square pattern of lines, along the axis that a triangle faces most, meets it.
    fn pattern(&self, triangle: Triangle, axis: usize) -> Vec<Point> {
        let bounds = enclosing(&triangle);
        let steps = |own: usize| {
            let reach = if self.is_2d && own == 2 { 0.0 } else { self.reach[own] };
            let [low, high] = [bounds[own][0].max(-reach), bounds[own][1].min(reach)].map(|end| end / self.spacing);
            (low.ceil() as i32..=high.floor() as i32)
                .map(move |step| scale(unit_along(own), f64::from(step) * self.spacing))
        };
        let starts =
            steps((axis + 1) % 3).flat_map(|first| steps((axis + 2) % 3).map(move |second| add(first, second)));
        let way = unit_along(axis);
        starts.filter_map(|from| Some(add(from, scale(way, meeting(triangle, from, way, 1e-9)?)))).collect()
    }

    pub fn spots(&self) -> Vec<Spot> {
        let (mut spots, mut seen) = (Vec::new(), BTreeSet::new());
        let first = self.bodies.iter().position(|own| own.is_metal).unwrap_or(self.bodies.len());
        for (number, body) in self.bodies.iter().enumerate().skip(first) {
            // A strip that the pattern misses gets the middles of its triangles.
            let before = spots.len();
            for is_missed in [false, true] {
                if is_missed && (spots.len() > before || !body.is_metal) {
                    break;
                }
                for &triangle in body.triangles.iter().filter(|own| length(area_vector(**own)) > 0.0) {
                    let normal = unit(area_vector(triangle));
                    let axis = (0..3).max_by(|&a, &b| normal[a].abs().total_cmp(&normal[b].abs())).unwrap_or(0);
                    let mut middle = scale(triangle.into_iter().fold([0.0; 3], add), 1.0 / 3.0);
                    middle[2] *= f64::from(!self.is_2d);
                    for point in if is_missed { vec![middle] } else { self.pattern(triangle, axis) } {
                        let fineness = |own: usize| if own == axis && !is_missed { 20.0 } else { 1.0 };
                        let key =
                            (axis, [0, 1, 2].map(|own| (point[own] * fineness(own) / self.spacing).round() as i64));
                        if let Some(spot) = (!seen.contains(&key)).then(|| self.spot(number, point, normal)).flatten() {
                            seen.insert(key);
                            spots.push(spot);
                        }
                    }
                }
            }
        }
        spots
    }
}
