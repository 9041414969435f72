//! Shapes in the plane.

use huygens_model::{Point, Refusal, Shape, refuse, refuse_if};

use crate::Dimension;
use crate::expression::{Number, OneOrList, Pair, Vector};
use crate::read::Place;
use crate::scope::Scope;
use crate::spec::copies::Placement;
use crate::spec::exclusive;
use crate::spec::material::Material;

filled_record! {
    /// A rectangle, or in 3D a cuboid.
    struct Rectangle {
        /// Its centre.
        center: Vector,
        /// Its sides before rotation. One may be zero, which makes a sheet.
        size: Vector,
        /// Degrees, anticlockwise about the centre. In 3D also three angles: about x, then y, then z. Default: 0.
        rotation: Option<OneOrList<3>>,
    }
}

filled_record! {
    /// A disc.
    struct Circle {
        /// Its centre.
        center: Vector,
        /// Its radius.
        radius: Number,
    }
}

filled_record! {
    /// An ellipse.
    struct Ellipse {
        /// Its centre.
        center: Vector,
        /// The half-axes along x and y before rotation.
        radii: Vector,
        /// Degrees, anticlockwise about the centre. Default: 0.
        rotation: Option<Number>,
    }
}

filled_record! {
    /// The region between two circles.
    struct Ring {
        /// Its centre.
        center: Vector,
        /// The radius of the hole.
        inner_radius: Number,
        /// The radius of the rim.
        outer_radius: Number,
    }
}

filled_record! {
    /// A closed outline.
    struct Polygon {
        /// Three or more corners, in order.
        points: Vec<Pair>,
        /// Outlines to cut out of it.
        holes: Option<Vec<Vec<Pair>>>,
    }
}

filled_record! {
    /// A path of straight pieces.
    struct Line {
        /// Two or more points along it, instead of from and to.
        points: Option<Vec<Vector>>,
        /// One end of a single piece.
        from: Option<Vector>,
        /// The other end.
        to: Option<Vector>,
        /// Its thickness. Default: 0, a sheet.
        width: Option<Number>,
    }
}

impl Rectangle {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Shape, Refusal> {
        let size = scope.lengths(&self.size, Scope::not_negative)?;
        refuse_if!(size == [0.0; 3], self.place.key("size"), empty_rectangle);
        let rotation = match &self.rotation {
            None => 0.0,
            Some(OneOrList::One(angle)) => scope.si(angle, Dimension::Angle)?,
            Some(OneOrList::List(_)) => refuse!(self.place.key("rotation"), plane_rotation),
        };
        Ok(Shape::Box { center: scope.point(&self.center)?, size, rotation })
    }
}

impl super::Shape {
    /// `None` for a shape of 3D scenes alone.
    pub fn flat(&self, scope: &mut Scope) -> Result<Option<(Shape, &Material)>, Refusal> {
        Ok(Some(match self {
            Self::Box(own) => (own.resolve(scope)?, &own.material),
            Self::Circle(own) => {
                let radii = [scope.positive(&own.radius, Dimension::Length)?; 2];
                (Shape::Ellipse { center: scope.point(&own.center)?, radii, rotation: 0.0 }, &own.material)
            }
            Self::Ellipse(own) => {
                let [x, y, _] = scope.lengths(&own.radii, Scope::positive)?;
                let rotation = scope.si_or(&own.rotation, Dimension::Angle, 0.0)?;
                (Shape::Ellipse { center: scope.point(&own.center)?, radii: [x, y], rotation }, &own.material)
            }
            Self::Ring(own) => {
                let inner_radius = scope.not_negative(&own.inner_radius, Dimension::Length)?;
                let outer_radius = scope.positive(&own.outer_radius, Dimension::Length)?;
                refuse_if!(inner_radius >= outer_radius, own.inner_radius.place, ring_hole_too_large);
                (Shape::Ring { center: scope.point(&own.center)?, inner_radius, outer_radius }, &own.material)
            }
            Self::Polygon(own) => {
                (Shape::Polygon { loops: loops(&own.points, &own.holes, &own.place, scope)? }, &own.material)
            }
            Self::Line(own) => {
                let points = path(&own.points, [&own.from, &own.to], &own.place, scope)?;
                let width = own.width.as_ref().map_or(Ok(0.0), |width| scope.not_negative(width, Dimension::Length))?;
                (Shape::Line { points: points.into_iter().map(|[x, y, _]| [x, y]).collect(), width }, &own.material)
            }
            Self::Strips(own) => (own.resolve(scope)?, &own.material),
            Self::Chessboard(own) => (own.resolve(scope)?, &own.material),
            Self::Carpet(own) => (own.resolve(scope)?, &own.material),
            _ => return Ok(None),
        }))
    }
}

/// The outline under the key `points` of `entry`, then those under `holes`.
pub fn loops(
    points: &[Pair],
    holes: &Option<Vec<Vec<Pair>>>,
    entry: &Place,
    scope: &mut Scope,
) -> Result<Vec<Vec<[f64; 2]>>, Refusal> {
    let holes = holes.iter().flatten().enumerate().map(|(index, hole)| (&hole[..], entry.key("holes").item(index)));
    let outline = |(pairs, place): (&[Pair], Place)| {
        distinct(pairs.iter().map(|pair| scope.pair(pair, Scope::si)).collect::<Result<_, _>>()?, 3, &place)
    };
    [(points, entry.key("points"))].into_iter().chain(holes).map(outline).collect()
}

/// The points of an entry that has either `points`, or `from` and `to`.
pub fn path(
    points: &Option<Vec<Vector>>,
    [from, to]: [&Option<Vector>; 2],
    entry: &Place,
    scope: &mut Scope,
) -> Result<Vec<Point>, Refusal> {
    exclusive(entry, ("points", points.is_some()), ("from", from.is_some()))?;
    exclusive(entry, ("points", points.is_some()), ("to", to.is_some()))?;
    let (written, key) = match (points, from, to) {
        (Some(points), ..) => (points.iter().collect(), "points"),
        (_, Some(from), Some(to)) => (vec![from, to], "to"),
        _ => refuse!(entry, line_without_end),
    };
    distinct(written.into_iter().map(|point| scope.point(point)).collect::<Result<_, _>>()?, 2, &entry.key(key))
}

/// At least `least` points, with immediate repeats dropped.
fn distinct<T: PartialEq>(mut points: Vec<T>, least: usize, place: &Place) -> Result<Vec<T>, Refusal> {
    points.dedup();
    refuse_if!(points.len() < least, place, too_few_points, least);
    Ok(points)
}

pub fn placed(shape: &Shape, placement: &Placement) -> Shape {
    let mut shape = shape.clone();
    let place_all = |points: &mut Vec<[f64; 2]>| points.iter_mut().for_each(|point| *point = placement.corner(*point));
    let place_center = |center: &mut Point| {
        let [x, y] = placement.corner([center[0], center[1]]);
        *center = [x, y, 0.0];
    };
    match &mut shape {
        Shape::Box { center, rotation, .. } | Shape::Ellipse { center, rotation, .. } => {
            place_center(center);
            *rotation = placement.rotation(*rotation);
        }
        Shape::Ring { center, .. } => place_center(center),
        Shape::Polygon { loops } => loops.iter_mut().for_each(place_all),
        Shape::Line { points, .. } => place_all(points),
    }
    shape
}

pub fn corner_count(shape: &Shape) -> usize {
    match shape {
        Shape::Polygon { loops } => loops.iter().map(Vec::len).sum(),
        Shape::Line { points, .. } => points.len(),
        _ => 0,
    }
}
