//! The 3D time-domain solver.

use huygens_model::{Model, Refusal};
use huygens_scenario::Units;

use super::Start;
use crate::{Error, Options, Plan};

pub fn prepare(_: Model, _: Units, _: &Options) -> Result<(Plan, Start), Error> {
    Err(Refusal::new("solver", "it is not available", "Use \"fdtd\" in 2D").into())
}
