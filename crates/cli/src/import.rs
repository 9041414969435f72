//! Makes a scenario of another program's file.

use std::ffi::OsString;
use std::path::Path;

use clap::Args;
use huygens::Error;
use huygens_import::{LAYOUT_BYTES, LayoutOptions, is_layout};
use huygens_model::{refusal, refuse_if};
use huygens_scenario::Scenario;

use crate::output;

pub const EXAMPLES: &str = "\
Examples:
  huygens import yagi.nec > yagi.json
  huygens import yagi.nec | huygens run - --out yagi
  huygens import chip.gds --layer 1/0 --thickness 220nm > chip.json";

#[derive(Args)]
pub struct Import {
    /// A NEC-2 deck, a GDSII layout, or - for standard input
    file: OsString,
    /// The layout's layer, such as 1/0, or 1 for all its datatypes [default: its only one]
    #[arg(long)]
    layer: Option<String>,
    /// The layout's cell [default: its only top cell]
    #[arg(long, value_name = "NAME")]
    cell: Option<String>,
    /// The layer's material: pec, or one that `huygens materials` lists [default: silicon's index below 1 mm, else pec]
    #[arg(long, value_name = "NAME")]
    material: Option<String>,
    /// Make a 3D scene in which the layer is so thick, such as 220nm [default: a 2D scene]
    #[arg(long, value_name = "LENGTH")]
    thickness: Option<String>,
}

pub fn import(Import { file, layer, cell, material, thickness }: Import) -> Result<(), Error> {
    let (name, options) = (file.to_string_lossy(), LayoutOptions { layer, cell, material, thickness });
    let bytes = huygens_scenario::file::read_file(&file, LAYOUT_BYTES)
        .map_err(|error| refusal!(name, foreign_file_unreadable, error))?;
    refuse_if!(!is_layout(&bytes) && options != LayoutOptions::default(), name, options_only_for_layouts);
    let placed = |place: &str| match place {
        "file" => name.to_string(),
        _ if place.starts_with("line") => format!("{name}, {place}"),
        option => format!("--{option}"),
    };
    let title = Path::new(&file).file_stem().unwrap_or_default().to_string_lossy();
    let imported = huygens_import::import(&bytes, &title, &options)
        .map_err(|refusal| refusal.message.clone().at(placed(&refusal.place)))?;
    Scenario::from_json(&imported.scenario)?.resolve()?;
    for warning in imported.warnings {
        output::warn([&warning.diagnostic.message.warning(warning.code, placed(&warning.diagnostic.place)).into()]);
    }
    output::print(imported.scenario)
}
