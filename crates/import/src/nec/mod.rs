//! NEC-2 decks, with what 4nec2 and EZNEC add to them.
//!
//! The cards are those of Burke and Poggio, "Numerical Electromagnetics Code (NEC): Method of Moments", part III.

mod card;
mod crossings;
mod deck;
mod feeds;
mod fields;
mod ground;
mod loads;
mod room;
mod scene;
mod structure;
mod symbols;

use huygens_materials::{FILE_BYTES, decode_text};
use huygens_model::{Refusal, Warning, refusal, refuse_if};
use serde_json::Value;

use self::deck::Deck;

pub fn scenario(file: &[u8], name: &str, warnings: &mut Vec<Warning>) -> Result<Value, Refusal> {
    refuse_if!(file.len() > FILE_BYTES, "file", foreign_file_too_large, limit = FILE_BYTES >> 20);
    let text = decode_text(file).map_err(|_| refusal!("file", not_deck_or_layout))?;
    scene::scenario(Deck::read(&text)?, name, warnings)
}
