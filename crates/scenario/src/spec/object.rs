//! Objects and their shapes.

use huygens_model::{self as model, Refusal};

use super::copies::{Copies, Mirror, Placement, Repeat};
use super::material::{Material, Materials};
use super::{at_most, exclusive};
use crate::expression::{Number, Pair};
use crate::read::{OneOrMany, Place, items};
use crate::record::Tagged;
use crate::scope::Scope;
use crate::{Dimension, limits};

pub type Object = Tagged<Shape, ObjectKeys>;

kinds! {
    enum Shape as "SceneObject" by "shape" {
        "box" => Box(Rectangle),
        "circle" => Circle(Circle),
        "ellipse" => Ellipse(Ellipse),
        "ring" => Ring(Ring),
        "polygon" => Polygon(Polygon),
        "line" => Line(Line),
    }
    later ["sphere", "wire"]
}

record! {
    struct ObjectKeys {
        /// What fills the shape.
        material: Material,
        /// A name to know it by.
        #[allow(dead_code, reason = "for the page")]
        name: Option<String>,
        /// Copies in a row, or with a list, in a lattice.
        repeat: Option<OneOrMany<Repeat>>,
        /// Adds mirror images: "x" turns x into -x, "y" turns y into -y.
        mirror: Option<OneOrMany<Mirror>>,
    }
}

record! {
    /// A rectangle.
    struct Rectangle {
        /// Its centre.
        center: Pair,
        /// Width and height before rotation. One may be zero, which makes a sheet.
        size: Pair,
        /// Degrees, anticlockwise about the centre. Default: 0.
        rotation: Option<Number>,
    }
}

record! {
    /// A disc.
    struct Circle {
        /// Its centre.
        center: Pair,
        /// Its radius.
        radius: Number,
    }
}

record! {
    /// An ellipse.
    struct Ellipse {
        /// Its centre.
        center: Pair,
        /// The half-axes along x and y before rotation.
        radii: Pair,
        /// Degrees, anticlockwise about the centre. Default: 0.
        rotation: Option<Number>,
    }
}

record! {
    /// The region between two circles.
    struct Ring {
        /// Its centre.
        center: Pair,
        /// The radius of the hole.
        inner_radius: Number,
        /// The radius of the rim.
        outer_radius: Number,
    }
}

record! {
    /// A closed outline.
    struct Polygon {
        /// Three or more corners, in order.
        points: Vec<Pair>,
        /// Outlines to cut out of it.
        holes: Option<Vec<Vec<Pair>>>,
    }
}

record! {
    /// A path of straight pieces.
    struct Line {
        /// Two or more points along it, instead of from and to.
        points: Option<Vec<Pair>>,
        /// One end of a single piece.
        from: Option<Pair>,
        /// The other end.
        to: Option<Pair>,
        /// Its thickness. Default: 0, a sheet.
        width: Option<Number>,
    }
}

impl Shape {
    fn resolve(&self, scope: &mut Scope) -> Result<model::Shape, Refusal> {
        Ok(match self {
            Self::Box(shape) => {
                let size = scope.lengths(&shape.size, Scope::not_negative)?;
                if size == [0.0; 3] {
                    return Err(shape.place.key("size").refuse("both sides are zero", "Give at least one a length"));
                }
                let rotation = scope.si_or(&shape.rotation, Dimension::Angle, 0.0)?;
                model::Shape::Box { center: scope.point(&shape.center)?, size, rotation }
            }
            Self::Circle(shape) => {
                let radii = [scope.positive(&shape.radius, Dimension::Length)?; 2];
                model::Shape::Ellipse { center: scope.point(&shape.center)?, radii, rotation: 0.0 }
            }
            Self::Ellipse(shape) => {
                let [x, y, _] = scope.lengths(&shape.radii, Scope::positive)?;
                let rotation = scope.si_or(&shape.rotation, Dimension::Angle, 0.0)?;
                model::Shape::Ellipse { center: scope.point(&shape.center)?, radii: [x, y], rotation }
            }
            Self::Ring(shape) => {
                let inner_radius = scope.not_negative(&shape.inner_radius, Dimension::Length)?;
                let outer_radius = scope.positive(&shape.outer_radius, Dimension::Length)?;
                if inner_radius >= outer_radius {
                    let cure = "Make inner_radius smaller than outer_radius";
                    return Err(shape.inner_radius.place.refuse("the hole is as large as the ring or larger", cure));
                }
                model::Shape::Ring { center: scope.point(&shape.center)?, inner_radius, outer_radius }
            }
            Self::Polygon(shape) => {
                let mut loops = vec![corners(&shape.points, 3, &shape.place.key("points"), scope)?];
                for (index, hole) in shape.holes.iter().flatten().enumerate() {
                    loops.push(corners(hole, 3, &shape.place.key("holes").item(index), scope)?);
                }
                model::Shape::Polygon { loops }
            }
            Self::Line(shape) => shape.resolve(scope)?,
        })
    }
}

impl Line {
    fn resolve(&self, scope: &mut Scope) -> Result<model::Shape, Refusal> {
        exclusive(&self.place, ("points", self.points.is_some()), ("from", self.from.is_some()))?;
        exclusive(&self.place, ("points", self.points.is_some()), ("to", self.to.is_some()))?;
        let points = match (&self.points, &self.from, &self.to) {
            (Some(points), ..) => corners(points, 2, &self.place.key("points"), scope)?,
            (_, Some(from), Some(to)) => corners([from, to], 2, &self.place.key("to"), scope)?,
            _ => return Err(self.place.refuse("the line lacks an end", "Give \"from\" and \"to\", or \"points\"")),
        };
        let width = self.width.as_ref().map(|width| scope.not_negative(width, Dimension::Length)).transpose()?;
        Ok(model::Shape::Line { points, width: width.unwrap_or(0.0) })
    }
}

/// At least `least` points, with immediate repeats dropped.
fn corners<'a>(
    pairs: impl IntoIterator<Item = &'a Pair>,
    least: usize,
    place: &Place,
    scope: &mut Scope,
) -> Result<Vec<[f64; 2]>, Refusal> {
    let mut points =
        pairs.into_iter().map(|pair| scope.point(pair).map(|[x, y, _]| [x, y])).collect::<Result<Vec<_>, _>>()?;
    points.dedup();
    if points.len() < least {
        return Err(place.refuse("there are too few different points", format!("Give at least {least}")));
    }
    Ok(points)
}

fn placed(shape: &model::Shape, placement: &Placement) -> model::Shape {
    let mut shape = shape.clone();
    let place_all = |points: &mut Vec<[f64; 2]>| points.iter_mut().for_each(|point| *point = placement.corner(*point));
    match &mut shape {
        model::Shape::Box { center, rotation, .. } | model::Shape::Ellipse { center, rotation, .. } => {
            *center = placement.point(*center);
            *rotation = placement.rotation(*rotation);
        }
        model::Shape::Ring { center, .. } => *center = placement.point(*center),
        model::Shape::Polygon { loops } => loops.iter_mut().for_each(place_all),
        model::Shape::Line { points, .. } => place_all(points),
    }
    shape
}

fn corner_count(shape: &model::Shape) -> usize {
    match shape {
        model::Shape::Polygon { loops } => loops.iter().map(Vec::len).sum(),
        model::Shape::Line { points, .. } => points.len(),
        _ => 0,
    }
}

pub fn resolve(
    entries: &[Object],
    scope: &mut Scope,
    materials: &mut Materials,
    domain: &model::Domain,
) -> Result<Vec<model::Object>, Refusal> {
    let mut objects: Vec<model::Object> = Vec::new();
    let (mut total, mut corners) = (0, 0);
    for (entry, Object { kind, shared }) in entries.iter().enumerate() {
        if let Some(phase_step) = items(&shared.repeat).iter().find_map(|repeat| repeat.phase_step.as_ref()) {
            return Err(phase_step.place.refuse("an object has no phase", "Remove it, or repeat a source instead"));
        }
        let copies = Copies { repeat: &shared.repeat, mirror: &shared.mirror, place: &shared.place };
        copies.each(scope, &mut total, &mut |scope, placements| {
            let shape = kind.resolve(scope)?;
            let definition = materials.get(&shared.material, scope)?;
            corners += corner_count(&shape) * placements.len();
            at_most(&shared.place, corners, limits::CORNERS, "corners of polygons and lines")?;
            let first = objects.len();
            for placement in placements {
                let shape = placed(&shape, placement);
                if objects[first..].iter().all(|earlier| earlier.shape != shape) {
                    let material = definition.filling(&shape, *placement, domain.size, scope)?;
                    objects.push(model::Object { entry, shape, z: 0.0, material });
                }
            }
            Ok(())
        })?;
    }
    Ok(objects)
}
