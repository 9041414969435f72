//! What the plans of all solvers describe alike.

use huygens_model::Material;
use huygens_model::geometry::Bounds;
use huygens_scenario::Units;

use crate::plan::Rectangle;
use crate::report::tidy;

pub fn rectangle(bounds: Bounds, units: &Units) -> Rectangle {
    let [min, max] = [0, 1].map(|end| bounds.map(|ends| tidy(ends[end] / units.length)));
    Rectangle { min, max }
}

/// A material's kind and refractive index at a frequency in Hz.
pub fn material(material: &Material, frequency: f64) -> (&'static str, Option<f64>) {
    match material {
        Material::Pec => ("pec", None),
        Material::Pmc => ("pmc", None),
        Material::Medium(medium) | Material::Metal { medium, .. } => {
            let index = medium.complex_index(frequency);
            let kind = match -index.im / index.re {
                loss if loss > 1.05 => "metal",
                loss if loss > 1e-3 || medium.is_lossy() => "lossy",
                _ => "dielectric",
            };
            (kind, Some(if index.re.is_finite() { tidy(index.re) } else { medium.index() }))
        }
    }
}
