//! A 2D field with its layout.

use std::ops::{Deref, DerefMut};

use huygens_engine::{Assembler, Ranks};
use huygens_fdtd::Failure;

use crate::compile::{Cuts, Layout, add_kerr, compile};
use crate::emitters::emitters;
use crate::setup::Setup;

/// The field of one model.
pub struct Field {
    pub layout: Layout,
    stepped: huygens_fdtd::Field,
}

impl Field {
    /// Compiles a set-up. `attach` adds what watches the field.
    pub fn new<T>(
        setup: &Setup,
        ranks: &Ranks,
        attach: impl FnOnce(&mut Assembler, &Layout) -> T,
    ) -> Result<(Self, T), Failure> {
        let Setup { scene, grid, cpml, .. } = setup;
        let (mut assembler, layout) = match &setup.cuts {
            Some(cuts) => compile(scene, grid, cuts, *cpml, ranks),
            None => compile(scene, grid, &Cuts::new(scene, grid), *cpml, ranks),
        };
        let emitters = emitters(setup, &layout, &mut assembler);
        add_kerr(scene, &layout, emitters.scale, &mut assembler);
        let attached = attach(&mut assembler, &layout);
        Ok((Self { layout, stepped: huygens_fdtd::Field::new(assembler, emitters)? }, attached))
    }
}

impl Deref for Field {
    type Target = huygens_fdtd::Field;

    fn deref(&self) -> &Self::Target {
        &self.stepped
    }
}

impl DerefMut for Field {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.stepped
    }
}
