//! Reads a deck card by card.

use huygens_model::{Refusal, message, refuse, refuse_if};
use huygens_scenario::limits::FREQUENCIES;
use huygens_scenario::suggest::quoted;

use super::card::{Card, LARGEST, Origin};
use super::feeds::Feeds;
use super::fields::outside_brackets;
use super::ground::GroundCards;
use super::loads::Load;
use super::structure::Structure;
use super::symbols::Symbols;

/// Most cards go through all segments, so this bounds the time.
const MAX_CARDS: usize = 20_000;
/// NEC's, where a deck has no FR card: a wavelength of a metre.
const DEFAULT_MEGAHERTZ: f64 = 299.8;

#[derive(Default)]
pub struct Deck {
    pub comments: Vec<String>,
    pub structure: Structure,
    pub feeds: Feeds,
    pub loads: Vec<Load>,
    pub ground: GroundCards,
    /// MHz, ascending.
    pub frequencies: Vec<f64>,
    /// Whether a card has asked for results of a fed antenna.
    has_run: bool,
    /// The first card after that which changes the antenna.
    change: Option<Origin>,
}

impl Deck {
    pub fn read(text: &str) -> Result<Self, Refusal> {
        let (mut deck, mut symbols, mut cards) = (Self::default(), Symbols::default(), 0);
        for (line, whole) in (1..).zip(text.lines().map(str::trim_start)) {
            let mut letters = whole.chars();
            let origin = Origin { name: [(); 2].map(|()| letters.next().unwrap_or(' ').to_ascii_uppercase()), line };
            let rest = letters.as_str().split(['\'', '!']).next().unwrap_or_default();
            match origin.name {
                [' ' | '\'' | '!' | '#', _] | ['/', '/'] => continue,
                ['C', 'M' | 'E'] => deck.comments.push(letters.as_str().trim().into()),
                ['E', 'N'] => break,
                ['S', 'Y'] => {
                    for own in assignments(rest) {
                        symbols.define(&own).map_err(|fault| origin.fault(fault, &own))?;
                    }
                }
                _ if deck.take(&Card::new(origin, rest, &symbols))? => {}
                _ if cards == 0 && !text.lines().any(|own| own.starts_with("GW")) => {
                    refuse!("file", not_deck_or_layout)
                }
                _ => {
                    let word = whole.split([' ', '\t', ',']).next().unwrap_or_default();
                    refuse!(origin.place(), card_unknown, card = quoted(word))
                }
            }
            cards += 1;
            refuse_if!(cards > MAX_CARDS, origin.place(), deck_too_many_cards, limit = MAX_CARDS);
        }
        refuse_if!(cards == 0, "file", not_deck_or_layout);
        deck.structure.check_taper()?;
        deck.structure.check_sizes()?;
        deck.frequencies.extend(deck.frequencies.is_empty().then_some(DEFAULT_MEGAHERTZ));
        Ok(deck)
    }

    /// False if NEC-2 has no such card.
    fn take(&mut self, card: &Card) -> Result<bool, Refusal> {
        let (origin, name) = (card.origin, card.origin.card());
        if name != "GC" {
            self.structure.check_taper()?;
        }
        if self.has_run && matches!(&*name, "EX" | "LD" | "GN" | "NT") {
            self.change.get_or_insert(origin);
        }
        match &*name {
            "GW" => self.structure.wire(card)?,
            "GC" => self.structure.taper(card)?,
            "GA" => self.structure.arc(card)?,
            "GH" => self.structure.helix(card)?,
            "GM" => self.structure.transform(card)?,
            "GR" => self.structure.revolve(card)?,
            "GX" => self.structure.reflect(card)?,
            "GS" => self.structure.scale(card)?,
            "EX" => self.feeds.excite(card, &self.structure)?,
            "NT" => self.feeds.connect(card, &self.structure)?,
            "LD" if card.real(0)? == -1.0 => self.loads.clear(),
            "LD" => self.loads.push(Load::new(card, &self.structure)?),
            "GN" => self.ground.first(card)?,
            "GD" => self.ground.second(card)?,
            "FR" => self.add_frequencies(card)?,
            "RP" | "XQ" | "NE" | "NH" => {
                if let Some(change) = self.change {
                    return Err(change.unsupported(message!(deck_second_run)));
                }
                self.ground.has_cliff |= name == "RP" && matches!(card.real(0)? as i64, 2 | 3 | 5 | 6);
                self.has_run = !self.feeds.is_empty();
            }
            "GE" => self.ground.insulating = (card.real(0)? != 1.0).then_some(origin),
            // These steer NEC's own method and its printing.
            "EK" | "KH" | "PQ" | "PT" | "PL" | "CP" | "WG" => {}
            "SP" | "SM" | "SC" => return Err(origin.unsupported(message!(deck_patches))),
            "TL" => return Err(origin.unsupported(message!(deck_transmission_line))),
            "GF" => return Err(origin.unsupported(message!(deck_stored_structure))),
            "NX" => return Err(origin.unsupported(message!(deck_second_run))),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// FR. One run gives all frequencies, so those of several cards add up.
    fn add_frequencies(&mut self, card: &Card) -> Result<(), Refusal> {
        let (is_geometric, count) = (card.integer(0, [0, 1])? == 1, card.integer(1, [0, FREQUENCIES as i64])?.max(1));
        let (first, step) = (card.positive(4)?, if count > 1 { card.real(5)? } else { 0.0 });
        let frequency = |at: i32| if is_geometric { first * step.powi(at) } else { first + step * f64::from(at) };
        self.frequencies.extend((0..count as i32).map(frequency));
        if !self.frequencies.iter().all(|own| (1e-9..LARGEST).contains(own)) {
            return Err(card.out_of_range(if count > 1 { 5 } else { 4 }, "10⁻⁹ < f < 10¹⁵"));
        }
        self.frequencies.sort_by(f64::total_cmp);
        self.frequencies.dedup_by(|next, kept| *next - *kept < 1e-8 * *kept);
        if self.frequencies.len() > FREQUENCIES {
            return Err(card.out_of_range(1, format!("Σ ≤ {FREQUENCIES}")));
        }
        Ok(())
    }
}

/// Those of an SY card. A comma that no further assignment follows is a decimal one.
fn assignments(text: &str) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for part in outside_brackets(text, |own| own == ',').filter(|part| !part.trim().is_empty()) {
        match all.last_mut() {
            Some(last) if !part.contains('=') => last.extend([".", part]),
            _ => all.push(part.into()),
        }
    }
    all
}
