//! The words that headings are made of.

use std::sync::LazyLock;

use self::Meaning::*;
use crate::import::quantity::Quantity::{self, *};
use crate::import::unit::{Kind, UNITS, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Names(Quantity),
    /// Names a constant only if no other word does.
    Suggests(Quantity),
    Real,
    Imaginary,
    /// The 1 or 2 that tells the parts of a permittivity apart.
    Subscript(u8),
    /// The r of "relative" or "real".
    Relative,
    Measure(&'static Unit),
    /// What stands above the length in a loss's unit, such as dB or mS, and its size in SI.
    Numerator(Quantity, f64),
    /// A number that scales the column.
    Factor(f64),
    /// A factor that is a unit, such as %.
    Fraction(f64),
    Angular,
    /// Undoes `Angular`.
    PerCycle,
    Slash,
    Per,
    /// The exponent -1.
    Inverse,
    /// Of a column that is about a constant without being it. Some such words stand before the constant's name.
    Derived {
        leads: bool,
    },
    /// Of a column from which the constant would have to be worked out.
    Function,
    /// Says nothing.
    Filler,
    /// Joins the parts of a sentence, which a title is and headings are not.
    Prose,
    /// Anything else, such as a material's name or a temperature.
    Label,
}

/// Intensity falls by e in 4.343 dB.
const DECIBEL: f64 = std::f64::consts::LN_10 / 10.0;

/// Bars part the spellings. One with a capital matches only as written. A blank may be left out, or be _ or -.
const WORDS: &[(Meaning, &str)] = &[
    (Label, "eps inf|ε inf"),
    // These are chemical elements too.
    (Suggests(Extinction), "Ni"),
    (Suggests(Permittivity), "Er"),
    (Names(Position(Kind::Length)), "wl|wave|wave length|wavel|wvl|wlen|lambda|lamda|lam|λ|wellenlänge|longueur"),
    (Names(Position(Kind::Length)), "longueur d'onde|длина|длина волны|довжина|довжина хвилі"),
    (
        Names(Position(Kind::Energy)),
        "energy|energie|photon|photon energy|e|hv|hν|h nu|ħω|ℏω|hbar omega|энергия|енергія",
    ),
    (Names(Position(Kind::Frequency)), "frequency|freq|frequenz|fréquence|f|ν|nu|частота"),
    (Names(Position(Kind::AngularFrequency)), "omega|ω|w|kreisfrequenz|pulsation|2 pi f|2 π f"),
    (Names(Position(Kind::Wavenumber)), "wave number|wn|wellenzahl"),
    (Names(Index), "n|index|refractive|refractive index|refraction|index of refraction|ri|nr"),
    (Names(Index), "brechzahl|brechungsindex|indice"),
    (Names(Extinction), "k|κ|kappa|ni|ik|extinction|extinction coefficient|extinction index|absorption index"),
    (Names(Extinction), "index (k|refractive index (k|ext coef|ext coeff|extinktion|extinktionskoeffizient"),
    (Names(Permittivity), "eps|epsilon|varepsilon|ε|ϵ|permittivity|dielectric constant|dielectric function|dk|er"),
    (Names(DielectricLoss), "ei"),
    (Names(LossTangent), "tan δ|tan delta|tan d|tg δ|tg delta|tg d|tan (δ|tan (delta|tan (d|loss tangent|loss tan"),
    (Names(LossTangent), "tangent delta|tan|df|dissipation|dissipation factor|verlustfaktor|eps''/eps'|ε''/ε'|e''/e'"),
    (Names(Absorption), "alpha|α"),
    (Names(Conductivity), "conductivity|cond|sigma|σ|leitfähigkeit"),
    (Suggests(Absorption), "absorption|abs coef|abs coeff|attenuation|absorptionskoeffizient"),
    (Suggests(DielectricLoss), "loss|loss factor|loss index|dielectric loss|dielectric loss factor"),
    (Real, "re|real|realteil|'|prime"),
    (Imaginary, "im|imag|img|imaginary|imaginärteil|i|''|''''|double prime"),
    (Subscript(1), "1"),
    (Subscript(2), "2"),
    (Relative, "r"),
    (Numerator(Absorption, DECIBEL), "db"),
    (Numerator(Conductivity, 1.0), "s|siemens|mho|ohm^-1|ohm-1|Ω^-1|Ω-1"),
    (Numerator(Conductivity, 1e-3), "mS"),
    (Numerator(Conductivity, 1e-6), "µS|uS"),
    (Fraction(1e-2), "%|percent"),
    (Fraction(1e-3), "‰|per mille|milli|thousandth"),
    (Fraction(1e-6), "ppm"),
    (Angular, "angular|circular|rad|radian"),
    (PerCycle, "/ 2 pi|/ 2 π|/ (2 pi|/ (2 π|/ 2*pi|/ (2*pi"),
    (Slash, "/"),
    (Per, "1 /|per|inverse|inv|reciprocal"),
    (Inverse, "^-1|-1|^(-1"),
    (Derived { leads: false }, "error|err|uncertainty|unc|std|stdev|sd|deviation"),
    (Derived { leads: true }, "delta|δ|±|+/-|+-|group|nonlinear"),
    (Function, "log|log10|lg|ln|sqrt|√|squared|^2|abs|modulus|magnitude|molar|np|neper|arb|arbitrary|normalized"),
    (Function, "mag|amplitude|betrag|mol|M cm|M^-1 cm^-1|M-1 cm-1"),
    (Filler, "in|of|the|part|coefficient|coeff|coef|value|unit|relative|rel|complex|optical|vacuum|pseudo|data"),
    (Filler, "unitless|dimensionless|none|is|are|must be|given|/ eps 0|/ ε 0|/ epsilon 0|column 1|column 2|column 3"),
    (Prose, "and|&|vs|versus|against|over|function of|dependent|dependence"),
];

/// Every spelling, after its first letter in lower case.
static SPELLINGS: LazyLock<Vec<(char, Meaning, &str)>> = LazyLock::new(|| {
    let lists = WORDS.iter().copied().chain(UNITS.iter().map(|unit| (Measure(unit), unit.spellings)));
    lists.flat_map(|(meaning, list)| list.split('|').map(move |word| (initial(word), meaning, word))).collect()
});

fn initial(text: &str) -> char {
    text.chars().flat_map(char::to_lowercase).next().unwrap_or_default()
}

/// Those that a text may start with.
pub fn spellings(text: &str) -> impl Iterator<Item = (Meaning, &'static str)> {
    let wanted = initial(text);
    SPELLINGS.iter().filter(move |entry| entry.0 == wanted).map(|&(_, meaning, spelling)| (meaning, spelling))
}
