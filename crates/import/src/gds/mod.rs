//! One layer of a GDSII layout, as polygons.

mod hierarchy;
mod library;
mod path;
mod scene;

use huygens_model::{Refusal, Warning, refusal, refuse_if, warning};
use huygens_scenario::suggest::{listed, quoted};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use self::hierarchy::Hierarchy;
use self::library::{Layer, Library};

/// The largest file.
pub const LAYOUT_BYTES: usize = 64 << 20;

/// In the database's unit.
type Polygon = Vec<[f64; 2]>;

/// What to take of a layout, and what to make of it.
#[derive(Default, Deserialize, PartialEq)]
#[serde(default)]
pub struct LayoutOptions {
    /// Such as `1/0`, or `1` for all its datatypes. Needed if there are several.
    pub layer: Option<String>,
    /// The cell to flatten. Needed if several are at the top.
    pub cell: Option<String>,
    /// `pec`, or a name from the library. By default silicon's index for a layout below a millimetre, and else `pec`.
    pub material: Option<String>,
    /// With its unit. It makes the scene 3D, with prisms of this height.
    pub thickness: Option<String>,
}

/// What there is to choose from in a layout.
#[derive(Serialize)]
pub struct Contents {
    /// The cells that no other uses.
    pub cells: Vec<String>,
    /// The layers in one of them, each with its number of shapes.
    pub layers: Vec<(String, f64)>,
}

/// Whether a file begins with GDSII's HEADER record.
pub fn is_layout(file: &[u8]) -> bool {
    file.starts_with(&[0, 6, 0, 2])
}

fn name_of((layer, datatype): Layer) -> String {
    format!("{layer}/{datatype}")
}

/// The layers are those of `cell`, or else of the first at the top.
pub fn contents(file: &[u8], cell: Option<&str>) -> Result<Contents, Refusal> {
    let library = Library::read(file)?;
    let cells = library.top_cells()?;
    let layers = Hierarchy::new(&library, cell.unwrap_or(cells[0]))?.layers();
    Ok(Contents {
        cells: cells.into_iter().map(String::from).collect(),
        layers: layers.into_iter().map(|(layer, count)| (name_of(layer), count)).collect(),
    })
}

pub fn scenario(
    file: &[u8],
    name: &str,
    options: &LayoutOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Value, Refusal> {
    let library = Library::read(file)?;
    let top = match (&options.cell, &library.top_cells()?[..]) {
        (Some(cell), _) => cell,
        (None, &[only]) => only,
        (None, all) => return Err(refusal!("cell", layout_needs_choice, choices = listed(all))),
    };
    let hierarchy = Hierarchy::new(&library, top)?;
    if let Some(name) = hierarchy.missing {
        warnings.push(warning!("missing_cell", "file", layout_lacks_cell, name = quoted(name)));
    }
    let layers = Vec::from_iter(hierarchy.layers().into_keys());
    refuse_if!(layers.is_empty(), "file", layout_empty);
    let names = Vec::from_iter(layers.iter().map(|&layer| name_of(layer)));
    let choices = listed(&Vec::from_iter(names.iter().map(String::as_str)));
    refuse_if!(options.layer.is_none() && layers.len() > 1, "layer", layout_needs_choice, choices);
    let asked = options.layer.as_deref().unwrap_or(&names[0]).trim().replace([',', ':'], "/");
    let is_asked = |layer: Layer| asked == name_of(layer) || asked == layer.0.to_string();
    let chosen = Vec::from_iter(layers.into_iter().filter(|&layer| is_asked(layer)));
    refuse_if!(chosen.is_empty(), "layer", layout_has_no_such, name = quoted(&asked), choices);
    scene::scenario(&hierarchy.flattened(&chosen)?, library.unit, &format!("{name}, {asked}"), options)
}
