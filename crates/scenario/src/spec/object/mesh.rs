//! Solids from CAD programs.

use std::sync::{Arc, OnceLock};

use huygens_model::box_tree::enclosing;
use huygens_model::vector::{add, dot, scale, sub};
use huygens_model::{Point, Refusal, Solid, refusal};
use schemars::JsonSchema;
use serde_json::Value;

use super::solid::axes;
use crate::expression::{Number, OneOrList, Vector};
use crate::read::{Place, Read};
use crate::scope::Scope;
use crate::spec::exclusive;
use crate::stl::Surface;
use crate::{Dimension, stl};

filled_record! {
    /// The inside of a closed surface of triangles.
    struct Mesh {
        /// The text of an ASCII STL file, or any STL file in Base64.
        stl: Option<Stl>,
        /// On the command line, instead of stl: the path of an STL file, from the scenario's folder.
        file: Option<String>,
        /// The length of the file's unit, such as "1 in". Default: the scenario's length unit.
        scale: Option<Number>,
        /// Where the middle of its bounding box goes. Default: where the file has it.
        center: Option<Vector>,
        /// Degrees about that middle: about z, or three angles about x, then y, then z. Default: 0.
        rotation: Option<OneOrList<3>>,
    }
}

/// Read when it is first needed, and once for all copies.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(with = "String", inline)]
pub struct Stl {
    text: String,
    surface: OnceLock<Result<Surface, Refusal>>,
}

impl Read for Stl {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        Ok(Self { text: String::read(value, place)?, surface: OnceLock::new() })
    }
}

impl Mesh {
    fn surface(&self) -> Result<&Surface, Refusal> {
        exclusive(&self.place, ("stl", self.stl.is_some()), ("file", self.file.is_some()))?;
        let place = self.place.key("stl");
        match (&self.stl, &self.file) {
            (Some(Stl { text, surface }), _) => {
                surface.get_or_init(|| stl::read(text).map_err(|fault| fault.at(&place))).as_ref().map_err(Clone::clone)
            }
            (_, Some(_)) => Err(refusal!(self.place.key("file"), file_not_available)),
            _ => Err(refusal!(place, key_stl_missing)),
        }
    }

    pub fn resolve(&self, scope: &mut Scope) -> Result<Solid, Refusal> {
        let Surface { triangles, shells } = self.surface()?;
        let unit =
            self.scale.as_ref().map_or(Ok(scope.units.length), |unit| scope.positive(unit, Dimension::Length))?;
        let middle = enclosing(triangles.as_flattened()).map(|[low, high]| low.midpoint(high));
        let center = self.center.as_ref().map_or(Ok(scale(middle, unit)), |center| scope.point(center))?;
        let axes = axes(&self.rotation, scope)?;
        let rows = [0, 1, 2].map(|axis| axes.map(|own| own[axis] * unit));
        let placed = |corner: Point| add(center, rows.map(|row| dot(row, sub(corner, middle))));
        let triangles = Arc::new(triangles.iter().map(|corners| corners.map(placed)).collect());
        Ok(Solid::Mesh { triangles, shells: Arc::new(shells.clone()) })
    }
}
