//! Prints the JSON Schemas from which `cargo xtask types` writes the page's TypeScript types.

use huygens::live::{Progress, Quantity, ShareQuery, Slice, Traces};
use huygens::plan::Plan;
use huygens_scenario::result::RunResult;
use huygens_scenario::theory::Comparison;
use huygens_scenario::{Dimension, ResolvedParameter};
use schemars::generate::SchemaSettings;
use serde_json::json;

fn main() {
    let mut output = SchemaSettings::draft07().for_serialize().into_generator();
    output.subschema_for::<RunResult>();
    output.subschema_for::<Plan>();
    output.subschema_for::<Progress>();
    output.subschema_for::<Traces>();
    output.subschema_for::<Quantity>();
    output.subschema_for::<Comparison>();
    output.subschema_for::<huygens::verify::Verification>();
    output.subschema_for::<huygens::verify::Stage>();
    output.subschema_for::<huygens::design::Catalogue>();
    output.subschema_for::<huygens::design::Goal>();
    output.subschema_for::<huygens::design::Point>();
    output.subschema_for::<huygens::design::Search>();
    output.subschema_for::<huygens::design::Standing>();
    output.subschema_for::<huygens::design::Sweep>();
    output.subschema_for::<huygens::inverse::Layout>();
    output.subschema_for::<huygens::inverse::Picture>();
    output.subschema_for::<huygens::inverse::State>();
    output.subschema_for::<huygens::inverse::Stroke>();
    output.subschema_for::<huygens::exercise::Mark>();
    output.subschema_for::<huygens::exercise::Task>();
    output.subschema_for::<huygens::steady::SteadyBand>();
    output.subschema_for::<huygens::steady::Mark>();
    output.subschema_for::<huygens::steady::Overlay>();
    output.subschema_for::<ResolvedParameter>();
    output.subschema_for::<huygens_materials::library::Entry>();
    output.subschema_for::<huygens_scenario::MaterialCurves>();
    output.subschema_for::<huygens_materials::Import>();
    let mut input = SchemaSettings::draft07().into_generator();
    input.subschema_for::<ShareQuery>();
    input.subschema_for::<Slice>();
    input.subschema_for::<huygens::live::BlochMode>();
    input.subschema_for::<huygens::wavelets::Stretch>();
    input.subschema_for::<Dimension>();
    input.subschema_for::<huygens_materials::ImportOptions>();

    let mut definitions = output.take_definitions(true);
    definitions.extend(input.take_definitions(true));
    println!("{}", json!({ "solver": { "definitions": definitions }, "scenario": huygens_scenario::schema() }));
}
