//! Wires that are thinner than a cell, with the ports and loads on them.
//!
//! The grid carries a wire's field only beyond some radius of its own. The rest, from there in to the wire, is a
//! transmission line with a current on each segment and a voltage on each joint (Holland and Simpson, "Finite-difference
//! analysis of EMP coupling to thin struts and wires"). Current and field act on each other through the same weights,
//! which keeps the scheme passive at any angle (Edelvik, "A new technique for accurate and stable modeling of
//! arbitrarily oriented thin wires in the FDTD method").

mod circuit;
mod contacts;
mod currents;
mod joints;
mod line;
mod metal;
mod path;
mod radius;
mod segments;
mod weights;

use huygens_fdtd::bloch::slanted_axis;
use huygens_model::vector::{length, sub};
use huygens_model::{Body, Material, Medium, Model, Point, Solid};

pub use self::circuit::add_wires;
pub use self::metal::is_metal;
use self::path::Path;
pub use self::segments::{Segment, Wiring};
pub use self::weights::spread;

/// A wire of this radius in cells, or more, is a body like any other.
const THICK: f64 = 0.8;

/// A wire as the model gives it.
pub struct Wire {
    /// Where it stands in the scenario.
    pub place: String,
    pub points: Vec<Point>,
    /// `None` for a lumped element that is a wire of its own.
    pub radius: Option<f64>,
    /// `None` for a perfect conductor.
    pub metal: Option<Medium>,
}

/// Parts a model's bodies into those that cells can show and thin wires. `cell` gives the size of those across a path, m.
pub fn sort_out(model: &Model, cell: &dyn Fn(&[Point]) -> f64) -> (Vec<Body>, Vec<Wire>) {
    let (mut bodies, mut wires) = (Vec::new(), Vec::new());
    for body in &model.bodies {
        let medium = body.material.medium();
        let wire = |points: Vec<Point>, radius: f64| Wire {
            place: format!("objects[{}]", body.entry),
            points,
            radius: Some(radius),
            metal: medium.cloned(),
        };
        match &body.solid {
            Solid::Wire { points, radius } if *radius < THICK * cell(points) => {
                wires.push(wire(points.clone(), *radius))
            }
            &Solid::Cone { from, to, radii: [radius, other] }
                if medium.map_or(body.material == Material::Pec, |medium| is_metal(medium, model))
                    && slanted_axis(model).is_none()
                    && radius == other
                    && radius < 0.4 * cell(&[from, to])
                    && length(sub(to, from)) > 4.0 * radius =>
            {
                wires.push(wire(vec![from, to], radius));
            }
            Solid::Wire { points, radius } => {
                // A depth of half the radius gives a round wire its resistance to a steady current.
                let metal = |medium: &Medium| Material::Metal { medium: medium.clone(), depth: radius / 2.0 };
                let body = Body { material: medium.map_or(Material::Pec, metal), ..body.clone() };
                bodies.push(body.clone());
                let ball = |&center: &Point| Solid::Ellipsoid {
                    center,
                    radii: [*radius; 3],
                    axes: huygens_model::solid::UPRIGHT,
                };
                bodies
                    .extend(points[1..points.len() - 1].iter().map(|bend| Body { solid: ball(bend), ..body.clone() }));
                let path = Path::new(points.clone());
                let is_on = |point: Point| path.nearest(point).1 < radius / 2.0;
                for lumped in model.lumped.iter().filter(|lumped| is_on(lumped.from) && is_on(lumped.to)) {
                    let solid = Solid::Cone { from: lumped.from, to: lumped.to, radii: [1.02 * radius; 2] };
                    bodies.push(Body {
                        entry: body.entry,
                        solid,
                        material: Material::Medium(model.domain.background.clone()),
                    });
                }
            }
            _ => bodies.push(body.clone()),
        }
    }
    (bodies, wires)
}
