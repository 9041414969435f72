//! Makes scenarios of other programs' files: NEC-2 decks and GDSII layouts.
//!
//! The place of a refusal or a warning is `file`, a line such as `line 7`, or the name of a field of [`LayoutOptions`].

mod gds;
mod nec;
mod written;

use huygens_model::{Refusal, Warning};

pub use crate::gds::{Contents, LAYOUT_BYTES, LayoutOptions, contents, is_layout};

/// What a file gave.
pub struct Imported {
    /// As JSON, with a line for each entry.
    pub scenario: String,
    /// Where the scenario differs from what the file asks for.
    pub warnings: Vec<Warning>,
}

/// Reads a deck or a layout, whichever the bytes are. `name` is the title of one that has none.
pub fn import(file: &[u8], name: &str, options: &LayoutOptions) -> Result<Imported, Refusal> {
    let mut warnings = Vec::new();
    let scenario = match is_layout(file) {
        true => gds::scenario(file, name, options, &mut warnings)?,
        false => nec::scenario(file, name, &mut warnings)?,
    };
    Ok(Imported { scenario: huygens_scenario::compact_json(&scenario), warnings })
}
