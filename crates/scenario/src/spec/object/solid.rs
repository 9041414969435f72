//! Shapes in three dimensions.

use std::sync::Arc;

use huygens_model::solid::{Axes, UPRIGHT};
use huygens_model::{Point, Refusal, Solid, refuse_if};

use super::{Form, flat};
use crate::Dimension;
use crate::expression::{Number, OneOrList, Pair, Vector};
use crate::read::Place;
use crate::scope::Scope;
use crate::spec::copies::Placement;
use crate::spec::wave::{ROUNDING, ends};

filled_record! {
    /// A ball.
    struct Sphere {
        /// Its centre.
        center: Vector,
        /// Its radius.
        radius: Number,
    }
}

filled_record! {
    /// An ellipsoid.
    struct Ellipsoid {
        /// Its centre.
        center: Vector,
        /// The half-axes along x, y and z before rotation.
        radii: Vector,
        /// Degrees about the centre: about z, or three angles about x, then y, then z. Default: 0.
        rotation: Option<OneOrList<3>>,
    }
}

filled_record! {
    /// A round rod with flat ends.
    struct Cylinder {
        /// The middle of one end.
        from: Vector,
        /// The middle of the other.
        to: Vector,
        /// Its radius.
        radius: Number,
    }
}

filled_record! {
    /// A cone, whole or cut short.
    struct Cone {
        /// The middle of one end.
        from: Vector,
        /// The middle of the other.
        to: Vector,
        /// The radius at each of the two ends. One may be zero.
        radii: Pair,
    }
}

filled_record! {
    /// A polygon in x and y, extruded along z before rotation.
    struct Prism {
        /// The point from which the corners are measured, at half the height. Default: the origin.
        center: Option<Vector>,
        /// Three or more corners, in order.
        points: Vec<Pair>,
        /// Outlines to cut out of it.
        holes: Option<Vec<Vec<Pair>>>,
        /// Its extent along z. Zero makes a sheet.
        height: Number,
        /// Degrees about the centre: about z, or three angles about x, then y, then z. Default: 0.
        rotation: Option<OneOrList<3>>,
    }
}

/// Exact at right angles, so that a quarter turn leaves a face on its grid plane.
pub fn sin_cos(angle: f64) -> (f64, f64) {
    let (sin, cos) = angle.sin_cos();
    let exact = |part: f64| if part.abs() < ROUNDING { 0.0 } else { part };
    (exact(sin), exact(cos))
}

/// Where x, y and z point after turns about the fixed axes, in that order.
pub fn axes(rotation: &Option<OneOrList<3>>, scope: &mut Scope) -> Result<Axes, Refusal> {
    let turns = match rotation {
        None => Vec::new(),
        Some(OneOrList::One(angle)) => vec![(2, angle)],
        Some(OneOrList::List(angles)) => angles.iter().enumerate().collect(),
    };
    let mut axes = UPRIGHT;
    for (about, angle) in turns {
        let (sin, cos) = sin_cos(scope.si(angle, Dimension::Angle)?);
        let (u, v) = ((about + 1) % 3, (about + 2) % 3);
        for axis in &mut axes {
            (axis[u], axis[v]) = (axis[u] * cos - axis[v] * sin, axis[u] * sin + axis[v] * cos);
        }
    }
    Ok(axes)
}

impl super::Shape {
    /// `None` for a plane shape.
    pub fn form(&self, entry: usize, scope: &mut Scope) -> Result<Option<Form<'_>>, Refusal> {
        let (solid, material) = match self {
            Self::Box(own) => {
                let size = scope.lengths(&own.size, Scope::not_negative)?;
                refuse_if!(size.iter().filter(|&&side| side == 0.0).count() > 1, own.place.key("size"), empty_box);
                (
                    Solid::Box { center: scope.point(&own.center)?, size, axes: axes(&own.rotation, scope)? },
                    &own.material,
                )
            }
            Self::Sphere(own) => {
                let radii = [scope.positive(&own.radius, Dimension::Length)?; 3];
                (Solid::Ellipsoid { center: scope.point(&own.center)?, radii, axes: UPRIGHT }, &own.material)
            }
            Self::Ellipsoid(own) => {
                let (radii, center) = (scope.lengths(&own.radii, Scope::positive)?, scope.point(&own.center)?);
                (Solid::Ellipsoid { center, radii, axes: axes(&own.rotation, scope)? }, &own.material)
            }
            Self::Cylinder(own) => {
                let [from, to] = ends(&own.from, &own.to, &own.place, scope)?;
                (Solid::Cone { from, to, radii: [scope.positive(&own.radius, Dimension::Length)?; 2] }, &own.material)
            }
            Self::Cone(own) => {
                let [from, to] = ends(&own.from, &own.to, &own.place, scope)?;
                let radii = scope.pair(&own.radii, Scope::not_negative)?;
                refuse_if!(radii == [0.0; 2], own.place.key("radii"), empty_cone);
                (Solid::Cone { from, to, radii }, &own.material)
            }
            Self::Prism(own) => {
                let center = scope.point_or_origin(&own.center)?;
                let loops = flat::loops(&own.points, &own.holes, &own.place, scope)?;
                let height = scope.not_negative(&own.height, Dimension::Length)?;
                (Solid::Prism { center, loops, height, axes: axes(&own.rotation, scope)? }, &own.material)
            }
            Self::Mesh(own) => (own.resolve(scope)?, &own.material),
            Self::IslandFilm(own) => (own.resolve(scope)?, &own.material),
            Self::Wire(own) => return Ok(Some(Form::Wire(own.resolve(scope)?, own.material.as_ref()))),
            Self::Loop(own) => return Ok(Some(Form::Wire(own.resolve(scope)?, own.material.as_ref()))),
            Self::Load(own) => return Ok(Some(Form::Load(own.resolve(entry, scope)?))),
            _ => return Ok(None),
        };
        Ok(Some(Form::Solid(solid, material)))
    }
}

/// An axis of a solid that is the same both ways along it, with its first part that is not zero made positive.
fn forwards(axis: Point) -> Point {
    let sign = axis.into_iter().find(|&part| part != 0.0).map_or(1.0, f64::signum);
    axis.map(|part| sign * part + 0.0)
}

pub fn placed(solid: &Solid, placement: &Placement, entry: &Place) -> Result<Solid, Refusal> {
    let mut solid = solid.clone();
    if placement.is_identity() {
        return Ok(solid);
    }
    match &mut solid {
        Solid::Box { center, axes, .. } | Solid::Ellipsoid { center, axes, .. } => {
            *center = placement.point(*center);
            *axes = axes.map(|axis| forwards(placement.direction(axis)));
        }
        Solid::Prism { center, axes, .. } => {
            *center = placement.point(*center);
            *axes = axes.map(|axis| placement.direction(axis));
        }
        Solid::Cone { from, to, .. } => [*from, *to] = [*from, *to].map(|end| placement.point(end)),
        Solid::Wire { points, .. } => points.iter_mut().for_each(|point| *point = placement.point(*point)),
        Solid::Mesh { triangles, .. } => {
            Arc::make_mut(triangles).iter_mut().flatten().for_each(|corner| *corner = placement.point(*corner));
        }
        Solid::Columns { corner, pitch, row, heights } => {
            let [x, y, z] = placement.direction([1.0; 3]).map(|sign| sign < 0.0);
            refuse_if!(z, entry.key("mirror"), film_mirrored_in_z);
            let extent = [*row, heights.len() / *row].map(|count| count as f64 * *pitch);
            *corner = placement.point(*corner);
            if y {
                Arc::make_mut(heights).reverse();
                corner[1] -= extent[1];
            }
            if x != y {
                Arc::make_mut(heights).chunks_mut(*row).for_each(<[f64]>::reverse);
            }
            if x {
                corner[0] -= extent[0];
            }
        }
    }
    Ok(solid)
}

/// Whether a mirror image is its original. It matters for wires, where a second one would carry half the current.
pub fn coincide(one: &Solid, other: &Solid) -> bool {
    match (one, other) {
        (Solid::Wire { points, radius }, Solid::Wire { points: others, .. }) => {
            let sorted = |points: &[Point]| {
                let mut pieces: Vec<[i64; 3]> = points
                    .windows(2)
                    .map(|ends| [0, 1, 2].map(|axis| ((ends[0][axis] + ends[1][axis]) / radius * 1e3).round() as i64))
                    .collect();
                pieces.sort_unstable();
                pieces
            };
            // Two straight wires that cross at their middles differ in their ends alone.
            let has_ends = points.len() > 2 || others.iter().all(|end| points.contains(end));
            has_ends && sorted(points) == sorted(others)
        }
        _ => one == other,
    }
}

/// Its corners and its facets, as the limits count them.
pub fn part_counts(solid: &Solid) -> [usize; 2] {
    match solid {
        Solid::Prism { loops, .. } => [loops.iter().map(Vec::len).sum(), 0],
        Solid::Wire { points, .. } => [points.len(), 0],
        Solid::Mesh { triangles, .. } => [0, triangles.len()],
        Solid::Columns { heights, .. } => [0, heights.len()],
        _ => [0, 0],
    }
}
