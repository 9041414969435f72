//! 4nec2's symbols and expressions. They follow BASIC, so a scenario's own reader does not fit them: case is free, `sqr`
//! is the root, `log` is natural, and a unit is a plain factor.

use std::collections::HashMap;
use std::f64::consts::PI;

use huygens_scenario::limits::{EXPRESSION_DEPTH, EXPRESSION_LENGTH};

const UNITS: [(&str, f64); 11] = [
    ("m", 1.0),
    ("cm", 1e-2),
    ("mm", 1e-3),
    ("in", 0.0254),
    ("ft", 0.3048),
    ("pf", 1e-12),
    ("nf", 1e-9),
    ("uf", 1e-6),
    ("nh", 1e-9),
    ("uh", 1e-6),
    ("mh", 1e-3),
];

pub enum Fault {
    /// It is no expression, is beyond the limits, or has no finite value.
    Syntax,
    Unknown(String),
}

/// By name in lower case.
#[derive(Default)]
pub struct Symbols(HashMap<String, f64>);

fn unit(name: &str) -> Option<f64> {
    UNITS.iter().find(|unit| unit.0.eq_ignore_ascii_case(name)).map(|unit| unit.1)
}

fn is_letter(own: char) -> bool {
    own.is_alphanumeric() || own == '_'
}

/// Angles are degrees.
fn function(name: &str, x: f64) -> Option<f64> {
    Some(match name {
        "sin" => x.to_radians().sin(),
        "cos" => x.to_radians().cos(),
        "tan" => x.to_radians().tan(),
        "atn" | "atan" => x.atan().to_degrees(),
        "sqr" | "sqrt" => x.sqrt(),
        "exp" => x.exp(),
        "log" => x.ln(),
        "log10" => x.log10(),
        "abs" => x.abs(),
        "sgn" => f64::from(i8::from(x > 0.0) - i8::from(x < 0.0)),
        "int" => x.round(),
        "fix" => x.trunc(),
        _ => return None,
    })
}

/// The radius in metres of an American wire gauge, of which 00 is one below 0.
fn gauge(digits: &str) -> Option<f64> {
    let number = f64::from(digits.parse::<u8>().ok()?);
    let number = if number == 0.0 { 1.0 - digits.len() as f64 } else { number };
    Some(0.127e-3 / 2.0 * 92f64.powf((36.0 - number) / 39.0))
}

impl Symbols {
    /// Takes `name = expression`.
    pub fn define(&mut self, assignment: &str) -> Result<(), Fault> {
        let (name, expression) = assignment.split_once('=').ok_or(Fault::Syntax)?;
        let name = name.trim();
        if !name.chars().all(is_letter) || !name.starts_with(|own: char| !own.is_ascii_digit()) {
            return Err(Fault::Syntax);
        }
        self.0.insert(name.to_lowercase(), self.evaluate(expression)?);
        Ok(())
    }

    /// Whether a word is a unit that no symbol hides.
    pub fn is_unit(&self, word: &str) -> bool {
        unit(word).is_some() && !self.0.contains_key(&word.to_lowercase())
    }

    pub fn evaluate(&self, expression: &str) -> Result<f64, Fault> {
        if expression.len() > EXPRESSION_LENGTH {
            return Err(Fault::Syntax);
        }
        // A deck that is copied from a web page or a paper may have a typeset minus.
        let text = expression.to_lowercase().replace(['−', '–'], "-");
        let mut reader = Reader { rest: text.trim(), symbols: self, depth: 0 };
        let value = reader.sum()?;
        if reader.rest.is_empty() && value.is_finite() { Ok(value) } else { Err(Fault::Syntax) }
    }
}

struct Reader<'a> {
    /// Without leading blanks.
    rest: &'a str,
    symbols: &'a Symbols,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        taken
    }

    fn eat(&mut self, sign: char) -> bool {
        self.rest.starts_with(sign) && !self.take(1).is_empty()
    }

    /// The name or the digits that come next.
    fn word(&self) -> &'a str {
        self.rest.split(|own| !is_letter(own)).next().unwrap_or_default()
    }

    fn sum(&mut self) -> Result<f64, Fault> {
        let mut value = self.product()?;
        while self.rest.starts_with(['+', '-']) {
            value += self.product()?;
        }
        Ok(value)
    }

    fn product(&mut self) -> Result<f64, Fault> {
        let mut value = self.power()?;
        loop {
            if self.eat('*') {
                value *= self.power()?;
            } else if self.eat('/') {
                value /= self.power()?;
            } else if let Some(factor) = unit(self.word()) {
                value *= factor;
                self.take(self.word().len());
            } else if self.word() == "mod" {
                self.take(3);
                value %= self.power()?;
            } else {
                return Ok(value);
            }
        }
    }

    /// With its sign, which binds less tightly.
    fn power(&mut self) -> Result<f64, Fault> {
        self.depth += 1;
        let value = if self.depth > EXPRESSION_DEPTH {
            return Err(Fault::Syntax);
        } else if self.eat('-') {
            -self.power()?
        } else if self.eat('+') {
            self.power()?
        } else {
            let base = self.operand()?;
            if self.eat('^') { base.powf(self.power()?) } else { base }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn operand(&mut self) -> Result<f64, Fault> {
        if self.eat('(') {
            let value = self.sum()?;
            return if self.eat(')') { Ok(value) } else { Err(Fault::Syntax) };
        } else if self.eat('#') {
            return gauge(self.take(self.word().len())).ok_or(Fault::Syntax);
        } else if self.rest.starts_with(|own: char| own.is_ascii_digit() || own == '.') {
            return self.number();
        }
        let name = self.take(self.word().len());
        let value = match name {
            "" => return Err(Fault::Syntax),
            _ if self.rest.starts_with('(') => function(name, self.operand()?),
            _ => self.symbols.0.get(name).copied().or(unit(name)).or((name == "pi").then_some(PI)),
        };
        value.ok_or_else(|| Fault::Unknown(name.into()))
    }

    /// FORTRAN may write D for the exponent's E.
    fn number(&mut self) -> Result<f64, Fault> {
        let after = self.rest.trim_start_matches(|own: char| own.is_ascii_digit() || own == '.');
        let exponent = after.strip_prefix(['e', 'd']).map(|own| own.strip_prefix(['+', '-']).unwrap_or(own));
        let digits = exponent.filter(|own| own.starts_with(|own: char| own.is_ascii_digit()));
        let after = digits.map_or(after, |own| own.trim_start_matches(|own: char| own.is_ascii_digit()));
        self.take(self.rest.len() - after.len()).replace('d', "e").parse().map_err(|_| Fault::Syntax)
    }
}
