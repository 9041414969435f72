//! Tells from a table's headings what its columns hold.

use super::unit::Unit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// Wavelength, energy or frequency.
    Position,
    /// Part 0 is n or ε′, and part 1 is k or ε″.
    Value {
        part: usize,
        is_permittivity: bool,
    },
    Other,
}

const POSITIONS: &str = "wl wave wavelength wavelengths wavel wvl lambda lam λ energy photon e hv hν frequency freq f \
    wavenumber wellenlänge longueur длина довжина энергия енергія частота";
const INDEX: &str = "n index refractive refractiveindex refraction ri nr brechzahl brechungsindex indice";
const EXTINCTION: &str = "k κ kappa extinction extinctioncoefficient extinktion extinktionskoeffizient";
const PERMITTIVITY: &str = "eps epsilon ε ϵ e permittivity";
/// Words of a column that is about a constant without being it.
const DERIVED: &str = "error err uncertainty sigma std sd delta δ group";

fn words(heading: &str) -> Vec<String> {
    let heading =
        heading.to_lowercase().replace(['″', '"'], "''").replace(['′', '’'], "'").replace('₁', "1").replace('₂', "2");
    let is_mark = |letter: char| letter.is_whitespace() || "()（）[]{},;:_/.#%".contains(letter);
    heading.replace("1/cm", " cm-1").split(is_mark).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The unit that a heading names, unless it scales it too, as in "10^-6 m".
pub fn unit(heading: &str) -> Option<&'static Unit> {
    let words = words(heading);
    let mut units = words.iter().filter_map(|word| Unit::find(word));
    let is_scaled =
        words.iter().any(|word| Unit::find(word).is_none() && word.contains(|letter: char| letter.is_ascii_digit()));
    // A lost µ leaves "?m" or "m" after a damaged character.
    units.next().filter(|_| units.next().is_none() && !is_scaled && !heading.contains(['?', '\u{fffd}']))
}

pub fn role(heading: &str) -> Role {
    let words = words(heading);
    let has = |list: &str| words.iter().any(|word| list.split(' ').any(|known| known == word));
    let permittivity_with = |endings: &[&str]| {
        let stems = words.iter().flat_map(|word| endings.iter().filter_map(|ending| word.strip_suffix(ending)));
        stems.into_iter().any(|stem| PERMITTIVITY.split(' ').any(|known| known == stem))
    };
    let (real, imaginary) = (has("re real 1"), has("im imag imaginary 2"));
    let value = |part, is_permittivity| Role::Value { part, is_permittivity };
    if has(DERIVED) {
        Role::Other
    } else if permittivity_with(&["2", "''", "im"]) || (has(PERMITTIVITY) && imaginary) {
        value(1, true)
    } else if permittivity_with(&["1", "'", "re"]) || (has(PERMITTIVITY) && real) {
        value(0, true)
    } else if has(EXTINCTION) || (has(INDEX) && has("im imag imaginary")) {
        // A temperature in kelvin is no extinction coefficient.
        if has("t temp temperature") { Role::Other } else { value(1, false) }
    } else if has(INDEX) {
        value(0, false)
    } else if has(POSITIONS) || (words.len() == 1 && unit(heading).is_some()) {
        Role::Position
    } else {
        Role::Other
    }
}

/// Joins the words of a line that blanks separate into headings, such as "Photon energy (eV)".
pub fn joined(words: &[&str]) -> Vec<String> {
    let mut headings: Vec<String> = Vec::new();
    for word in words {
        let continues = |last: &&mut String| {
            let is_filler =
                word.starts_with(['(', '[', '/']) || ["in", "of", "coefficient"].contains(&&*word.to_lowercase());
            is_filler || (role(word) != Role::Other && role(word) == role(last))
        };
        match headings.last_mut().filter(continues) {
            Some(last) => *last = format!("{last} {word}"),
            None => headings.push((*word).into()),
        }
    }
    headings
}
