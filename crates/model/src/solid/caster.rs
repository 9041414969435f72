//! Ray casting: where a line along an axis is inside a solid.

use super::mesh::{IndexedMesh, TriangleIndex};
use super::{Axes, Solid, Span};
use crate::Point;
use crate::box_tree::{BoxTree, enclosing};
use crate::geometry::edges;
use crate::vector::{across, add, dot, length, scale, sub, unit, unit_along};

/// The spans between the first and second crossing of a closed surface, the third and fourth, and so on.
fn paired(mut crossings: Vec<(f64, Point)>) -> impl Iterator<Item = Span> {
    crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
    (0..crossings.len() / 2).map(move |pair| {
        let [first, second] = [crossings[2 * pair], crossings[2 * pair + 1]];
        Span { ends: [first.0, second.0], normals: [first.1, second.1] }
    })
}

/// A solid, ready for many lines.
pub struct RayCaster {
    solid: Solid,
    /// Of a mesh.
    index: Option<TriangleIndex>,
    /// Of a prism, in its own x and y.
    sides: Option<(Vec<Side>, BoxTree<2>)>,
}

type Side = [[f64; 2]; 2];

impl RayCaster {
    /// Sorts a mesh's triangles and a prism's sides by place.
    pub fn new(solid: Solid) -> Self {
        let (mut index, mut sides) = (None, None);
        match &solid {
            Solid::Mesh { triangles, .. } => index = Some(TriangleIndex::new(triangles)),
            Solid::Prism { loops, .. } => {
                let all: Vec<Side> = loops.iter().flat_map(|ring| edges(ring)).map(Side::from).collect();
                let tree = BoxTree::new(all.iter().map(|side| enclosing(side)));
                sides = Some((all, tree));
            }
            _ => {}
        }
        Self { solid, index, sides }
    }

    /// Whether a ball lies wholly inside the solid, or wholly outside. `None` if neither, or if that is hard to tell.
    pub fn holds_ball(&self, middle: Point, radius: f64) -> Option<bool> {
        let least = |sizes: Point| sizes.into_iter().fold(f64::INFINITY, f64::min);
        let local = |center: &Point, axes: &Axes| axes.map(|own| dot(own, sub(middle, *center)));
        // Negative outside. The surface is at least this far away.
        let depth = match &self.solid {
            Solid::Box { center, size, axes } => {
                let at = local(center, axes);
                least([0, 1, 2].map(|own| size[own] / 2.0 - at[own].abs()))
            }
            Solid::Ellipsoid { center, radii, axes } => {
                let at = local(center, axes);
                (1.0 - length([0, 1, 2].map(|own| at[own] / radii[own]))) * least(*radii)
            }
            Solid::Cone { from, to, radii } => {
                let (height, along, offset) = (length(sub(*to, *from)), unit(sub(*to, *from)), sub(middle, *from));
                let (rise, slope) = (dot(offset, along), (radii[1] - radii[0]) / height);
                least([
                    rise,
                    height - rise,
                    (radii[0] + slope * rise - length(across(offset, along))) / slope.hypot(1.0),
                ])
            }
            _ => 0.0,
        };
        (depth.abs() > radius).then_some(depth > 0.0)
    }

    /// Appends the spans of the line along `axis` through a point. What lies outside `window` may be left out. A
    /// wire's may overlap.
    pub fn spans(&self, axis: usize, mut through: Point, window: [f64; 2], found: &mut Vec<Span>) {
        through[axis] = 0.0;
        let local =
            |center: &Point, axes: &Axes| (axes.map(|own| dot(own, sub(through, *center))), axes.map(|own| own[axis]));
        match &self.solid {
            Solid::Box { center, size, axes } => {
                let (start, rate) = local(center, axes);
                let cut = |span: Span, own: usize| {
                    span.within(Span::of_slab(start[own], rate[own], size[own] / 2.0, axes[own])?)
                };
                found.extend((0..3).try_fold(Span::WHOLE, cut));
            }
            Solid::Ellipsoid { center, radii, axes } => {
                let (start, rate) = local(center, axes);
                let [start, rate] = [start, rate].map(|of| [0, 1, 2].map(|own| of[own] / radii[own]));
                let middle = -dot(start, rate) / dot(rate, rate);
                let nearest = add(start, scale(rate, middle));
                let square = (1.0 - dot(nearest, nearest)) / dot(rate, rate);
                if square > 0.0 {
                    let ends = [middle - square.sqrt(), middle + square.sqrt()];
                    let normal = |t: f64| {
                        let part = |own: usize| scale(axes[own], (start[own] + t * rate[own]) / radii[own]);
                        add(add(part(0), part(1)), part(2))
                    };
                    found.push(Span { ends, normals: ends.map(normal) });
                }
            }
            Solid::Cone { from, to, radii } => found.extend(cone(*from, *to, *radii, axis, through)),
            Solid::Wire { points, radius } => {
                found.extend(points.windows(2).filter_map(|ends| cone(ends[0], ends[1], [*radius; 2], axis, through)));
            }
            Solid::Prism { center, height, axes, .. } => {
                let (start, rate) = local(center, axes);
                if let Some((slab, sides)) =
                    Span::of_slab(start[2], rate[2], height / 2.0, axes[2]).zip(self.sides.as_ref())
                {
                    prism(sides, axes, [start, rate], slab, found);
                }
            }
            Solid::Mesh { triangles, shells } => {
                self.index
                    .iter()
                    .for_each(|index| IndexedMesh { triangles, shells, index }.spans(axis, through, window[1], found));
            }
            Solid::Columns { corner, pitch, row, heights } => {
                let counts = [*row, heights.len() / row];
                let place = |along: usize, x: f64| ((x - corner[along]) / pitch).floor();
                let column = |along: usize| {
                    Some(place(along, through[along])).filter(|&at| at >= 0.0 && at < counts[along] as f64)
                };
                let normals = [unit_along(axis); 2];
                if axis == 2 {
                    let height = column(0).zip(column(1)).map(|(x, y)| heights[y as usize * row + x as usize]);
                    found.extend(height.map(|height| Span { ends: [corner[2], corner[2] + height], normals }));
                } else if let Some(other) = column(1 - axis).filter(|_| through[2] >= corner[2]) {
                    let [first, last] = window.map(|end| place(axis, end).max(0.0) as usize);
                    let index =
                        |at: usize| if axis == 0 { other as usize * row + at } else { at * row + other as usize };
                    let tall =
                        (first..=last.min(counts[axis] - 1)).filter(|&at| heights[index(at)] > through[2] - corner[2]);
                    found.extend(
                        tall.map(|at| Span { ends: [at, at + 1].map(|at| corner[axis] + at as f64 * pitch), normals }),
                    );
                }
            }
        }
    }
}

fn cone(from: Point, to: Point, radii: [f64; 2], axis: usize, through: Point) -> Option<Span> {
    let (height, along) = (length(sub(to, from)), unit(sub(to, from)));
    let (offset, slope) = (sub(through, from), (radii[1] - radii[0]) / height);
    let slab = Span::of_slab(dot(offset, along) - height / 2.0, along[axis], height / 2.0, along)?;
    // The way out from the axis, and the radius, each as a start and a rate.
    let out = [across(offset, along), across(unit_along(axis), along)];
    let radius = [radii[0] + slope * dot(offset, along), slope * along[axis]];
    let [a, b, c] = [(1, 1), (0, 1), (0, 0)].map(|(i, j)| dot(out[i], out[j]) - radius[i] * radius[j]);
    let span = |ends: [f64; 2]| {
        let normal = |t: f64| sub(add(out[0], scale(out[1], t)), scale(along, slope * (radius[0] + t * radius[1])));
        Span { ends, normals: ends.map(normal) }.within(slab)
    };
    let discriminant = b * b - a * c;
    if a.abs() < 1e-18 && b.abs() < 1e-9 * height || discriminant <= 0.0 {
        return (if a.abs() < 1e-18 { c < 0.0 } else { a < 0.0 }).then_some(slab);
    }
    let stable = -b - discriminant.sqrt().copysign(b);
    let [low, high] = [(stable / a).min(c / stable), (stable / a).max(c / stable)];
    if a >= 0.0 {
        return span([low, high]);
    }
    // A steep line meets both halves of the double cone.
    span(if radius[1] > 0.0 { [high, f64::INFINITY] } else { [f64::NEG_INFINITY, low] })
}

fn prism(
    (sides, tree): &(Vec<Side>, BoxTree<2>),
    axes: &Axes,
    [start, rate]: [Point; 2],
    slab: Span,
    found: &mut Vec<Span>,
) {
    let upright = rate[0].hypot(rate[1]) < 1e-9;
    let way = if upright { [1.0, 0.0] } else { [rate[0], rate[1]] };
    let side = |vertex: [f64; 2]| (vertex[1] - start[1]) * way[0] - (vertex[0] - start[0]) * way[1];
    let crossing = |[a, b]: Side| {
        let share = side(a) / (side(a) - side(b));
        let [x, y] = [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]) - start[axis]);
        let normal = add(scale(axes[0], b[1] - a[1]), scale(axes[1], a[0] - b[0]));
        ((x * way[0] + y * way[1]) / (way[0] * way[0] + way[1] * way[1]), normal)
    };
    let parts = |[a, b]: Side| (side(a) > 0.0) != (side(b) > 0.0);
    let mut crossings = Vec::new();
    let is_cut = |[x, y]: &[[f64; 2]; 2]| parts([[x[0], y[0]], [x[1], y[1]]]) || parts([[x[0], y[1]], [x[1], y[0]]]);
    tree.search(&is_cut, &mut |index| crossings.extend(parts(sides[index]).then(|| crossing(sides[index]))));
    let mut spans = paired(crossings);
    if upright {
        found.extend(spans.any(|span| span.ends[0] <= 0.0 && span.ends[1] > 0.0).then_some(slab));
    } else {
        found.extend(spans.filter_map(|span| span.within(slab)));
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;
    use std::sync::Arc;

    use super::*;

    #[test]
    fn lines_along_any_axis_add_up_to_the_volume() {
        let axes = [[0.6, 0.8, 0.0], [-0.48, 0.36, 0.8], [0.64, -0.48, 0.6]];
        let (center, corners) = ([0.1, -0.2, 0.05], [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);
        let triangles = (0..4).map(|left| [1, 2, 3].map(|by| corners[(left + by) % 4])).collect();
        let shells = Arc::new(vec![crate::solid::Shell { triangles: 0..4, is_oriented: false, hollow_of: vec![] }]);
        let loops = vec![vec![[0.0, 0.0], [2.0, 0.0], [0.0, 2.0]], vec![[0.2, 0.2], [1.2, 0.2], [0.2, 1.2]]];
        let solids = [
            (Solid::Box { center, size: [1.0, 2.0, 0.5], axes }, 1.0),
            (Solid::Ellipsoid { center, radii: [1.0, 0.5, 1.5], axes }, PI),
            (Solid::Cone { from: center, to: add(center, axes[2]), radii: [1.0, 0.0] }, PI / 3.0),
            (Solid::Cone { from: [0.0; 3], to: [0.0, 0.0, 1.0], radii: [0.5, 1.0] }, PI * 1.75 / 3.0),
            (Solid::Cone { from: [0.0; 3], to: [1.0, 0.0, 0.0], radii: [0.5; 2] }, PI / 4.0),
            (Solid::Prism { center, loops: loops.clone(), height: 0.5, axes }, 0.75),
            (Solid::Prism { center, loops, height: 0.5, axes: crate::solid::UPRIGHT }, 0.75),
            (Solid::Mesh { triangles: Arc::new(triangles), shells }, 1.0 / 6.0),
            (Solid::Columns { corner: center, pitch: 0.5, row: 2, heights: Arc::new(vec![1.0, 0.0, 0.5, 2.0]) }, 0.875),
        ];
        for (solid, volume) in solids {
            let (bounds, caster) = (solid.bounds(), RayCaster::new(solid.clone()));
            for axis in 0..3 {
                let mut spans = Vec::new();
                for index in 0..100 * 100 {
                    let shares = [0.5, f64::from(index % 100) + 0.3, f64::from(index / 100) + 0.7];
                    let at = |own: usize| {
                        bounds[own][0] + (bounds[own][1] - bounds[own][0]) * shares[(own + 3 - axis) % 3] / 100.0
                    };
                    caster.spans(axis, [0, 1, 2].map(at), bounds[axis], &mut spans);
                }
                let area: f64 = [1, 2].iter().map(|by| bounds[(axis + by) % 3]).map(|[a, b]| (b - a) / 100.0).product();
                let found: f64 = spans.iter().map(|span| area * (span.ends[1] - span.ends[0])).sum();
                assert!((found / volume - 1.0).abs() < 0.015, "{solid:?} along {axis}: {found}");
            }
        }
    }
}
