//! The monitor of the field over an area.

use huygens_model::{self as model, Refusal};

use crate::Dimension;
use crate::expression::Number;
use crate::scope::Scope;
use crate::space::Space;
use crate::spec::domain::Component;

spectral_record! {
    /// The steady-state amplitude and phase over the domain, or in 3D and for screens the field on a plane.
    struct FieldMap {
        /// The component to map. Default: the polarization; on a plane, the intensity alone.
        component: Option<Component>,
        /// In 3D and for screens: the axis across the plane. Default: z.
        normal: Option<AxisName>,
        /// The plane's coordinate along that axis. Default: 0.
        at: Option<Number>,
    }
}

words! {
    AxisName(usize) {
        "x" => 0,
        "y" => 1,
        "z" => 2,
    }
}

impl FieldMap {
    pub fn resolve(&self, scope: &mut Scope, polarization: model::Polarization) -> Result<model::MonitorKind, Refusal> {
        let component = self.component.map(|word| word.resolve(scope.space, polarization, &self.place)).transpose()?;
        for key in [("normal", self.normal.is_some()), ("at", self.at.is_some())] {
            scope.space.admit_key(&[Space::Volume, Space::Screen], &self.place, key)?;
        }
        if !scope.space.has_depth() {
            return Ok(model::MonitorKind::FieldMap { component });
        }
        let (normal, at) = (self.normal.map_or(2, |word| word.0), scope.si_or(&self.at, Dimension::Length, 0.0)?);
        Ok(model::MonitorKind::PlaneMap { normal, at, component })
    }
}
