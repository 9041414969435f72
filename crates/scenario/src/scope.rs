//! Works out numbers: looks up names, checks units and ranges, and converts to SI.

mod compiled;
mod positional;
mod vectors;

use huygens_model::constants::{EPSILON_0, ETA_0, LIGHT_SPEED, MU_0};
use huygens_model::{Duration, Message, Refusal, message, refusal, refuse, refuse_if};

pub use self::positional::Positional;
use crate::expression::{Expression, Number, Operator, Quantity};
use crate::space::Space;
use crate::{Dimension, Units, limits, suggest};

const CONSTANTS: [&str; 5] = ["pi", "c", "eps0", "mu0", "eta0"];

struct Binding {
    name: String,
    quantity: Quantity,
    used: bool,
}

/// The units and names in force.
pub struct Scope {
    pub units: Units,
    pub space: Space,
    /// Later bindings hide earlier ones, and all hide the constants, so that a new constant breaks no scenario.
    bindings: Vec<Binding>,
    operations: usize,
    most_operations: usize,
}

impl Scope {
    pub fn new(units: Units, space: Space) -> Self {
        Self { units, space, bindings: Vec::new(), operations: 0, most_operations: limits::OPERATIONS }
    }

    /// A scope that holds only the names of `expression`, for working it out later.
    pub fn captured_by(&mut self, expression: &Expression) -> Self {
        let mut captured = Self::new(self.units.clone(), self.space);
        expression.visit_names(&mut |name| {
            if self.is_bound(name)
                && !captured.is_bound(name)
                && let Some(quantity) = self.find(name)
            {
                captured.bind(name, quantity);
            }
        });
        captured
    }

    /// Counts operations from 0 again, up to a new limit.
    pub fn restart(&mut self, most_operations: usize) {
        (self.operations, self.most_operations) = (0, most_operations);
    }

    pub fn operations(&self) -> usize {
        self.operations
    }

    pub fn spend(&mut self, operations: usize) -> Result<(), Message> {
        self.operations += operations;
        if self.operations > self.most_operations {
            return Err(message!(too_many_operations, limit = self.most_operations));
        }
        Ok(())
    }

    pub fn bind(&mut self, name: &str, quantity: Quantity) {
        self.bindings.push(Binding { name: name.into(), quantity, used: false });
    }

    /// Runs `work` with one more name in force.
    pub fn with<T>(&mut self, name: &str, quantity: Quantity, work: impl FnOnce(&mut Self) -> T) -> T {
        self.bind(name, quantity);
        let outcome = work(self);
        self.bindings.pop();
        outcome
    }

    pub fn is_bound(&self, name: &str) -> bool {
        self.bindings.iter().any(|binding| binding.name == name)
    }

    pub fn is_used(&self, name: &str) -> bool {
        self.bindings.iter().any(|binding| binding.name == name && binding.used)
    }

    pub fn find(&mut self, name: &str) -> Option<Quantity> {
        // Searching sixteen names takes about as long as one operation.
        self.operations += self.bindings.len() / 16;
        if let Some(binding) = self.bindings.iter_mut().rev().find(|binding| binding.name == name) {
            binding.used = true;
            return Some(binding.quantity);
        }
        match name {
            "pi" | "π" => Some(Quantity::PI),
            "c" => Quantity::of(LIGHT_SPEED / (self.units.length * self.units.frequency), Dimension::Length)
                .apply(Operator::Multiply, Quantity::of(1.0, Dimension::Frequency))
                .ok(),
            "eps0" => Some(Quantity::plain(EPSILON_0)),
            "mu0" => Some(Quantity::plain(MU_0)),
            "eta0" => Some(Quantity::plain(ETA_0)),
            _ => None,
        }
    }

    /// Why `name` cannot be used.
    pub fn unknown(&self, name: &str) -> Message {
        let known: Vec<&str> = self.bindings.iter().map(|binding| binding.name.as_str()).chain(CONSTANTS).collect();
        if ["nan", "inf", "infinity"].iter().any(|word| name.eq_ignore_ascii_case(word)) {
            return message!(number_not_finite);
        }

        message!(unknown_name, name = suggest::quoted(name), suggestion = suggest::cure(name, known))
    }

    /// Whether `name` stands for anything here.
    pub fn knows(&mut self, name: &str) -> bool {
        self.find(name).is_some()
    }

    fn evaluate(&mut self, expression: &Expression) -> Result<Quantity, Message> {
        self.spend(1)?;
        let quantity = match expression {
            Expression::Literal(value) => Quantity::plain(*value),
            Expression::Name(name) => self.find(name).ok_or_else(|| self.unknown(name))?,
            Expression::WithUnit(_, _, spelling) if self.is_bound(spelling) => {
                return Err(message!(unit_or_parameter, spelling));
            }
            Expression::WithUnit(inner, unit, _) => self.evaluate(inner)?.with_unit(unit, &self.units)?,
            Expression::Chain(operands, operators) => {
                let first = self.evaluate(&operands[0])?;
                let mut rest = operators.iter().zip(&operands[1..]);
                rest.try_fold(first, |left, (operator, right)| finite(left.apply(*operator, self.evaluate(right)?)?))?
            }
            Expression::Call(function, arguments) => {
                function.apply(&arguments.iter().map(|part| self.evaluate(part)).collect::<Result<Vec<_>, _>>()?)?
            }
            Expression::If(parts) => {
                let (taken, skipped) = if self.evaluate(&parts[0])?.value == 0.0 { (2, 1) } else { (1, 2) };
                // A parameter in the other branch is in use all the same.
                self.operations += parts[skipped].visit_names(&mut |name| {
                    self.find(name);
                });
                self.evaluate(&parts[taken])?
            }
            Expression::Sum(index, parts) => self.sum(index, parts)?,
        };
        finite(quantity)
    }

    fn sum(&mut self, index: &str, [first, last, term]: &[Expression; 3]) -> Result<Quantity, Message> {
        let mut value = self.evaluate(first)?.measure(Dimension::Number)?;
        let last = self.evaluate(last)?.measure(Dimension::Number)?;
        let mut total = Quantity::plain(0.0);
        while value <= last + 1e-9 {
            let term = self.with(index, Quantity::plain(value), |scope| scope.evaluate(term))?;
            total = total.apply(Operator::Add, term)?;
            value += 1.0;
        }
        Ok(total)
    }

    pub fn quantity(&mut self, number: &Number) -> Result<Quantity, Refusal> {
        self.evaluate(&number.expression).map_err(|fault| fault.at(&number.place))
    }

    /// A quantity's value as a plain number would give it: times are in seconds.
    pub fn plain_value(&self, quantity: Quantity) -> f64 {
        if quantity.dimension() == Some(Dimension::Time) {
            quantity.value / self.units.frequency
        } else {
            quantity.value
        }
    }

    /// The value in the scenario's units.
    pub fn value(&mut self, number: &Number, dimension: Dimension) -> Result<f64, Refusal> {
        let quantity = self.quantity(number)?;
        let value = quantity.measure(dimension).map_err(|fault| fault.at(&number.place))?;
        Ok(if dimension == Dimension::Time { self.plain_value(quantity) } else { value })
    }

    /// The value in SI, with angles in radians.
    pub fn si(&mut self, number: &Number, dimension: Dimension) -> Result<f64, Refusal> {
        let value = self.value(number, dimension)?;
        self.to_si(value, dimension, number)
    }

    /// The value in SI, or `default` if the key is left out.
    pub fn si_or(&mut self, number: &Option<Number>, dimension: Dimension, default: f64) -> Result<f64, Refusal> {
        number.as_ref().map_or(Ok(default), |number| self.si(number, dimension))
    }

    pub fn positive(&mut self, number: &Number, dimension: Dimension) -> Result<f64, Refusal> {
        let value = self.bounded(number, dimension, |value| value > 0.0, message!(range_positive))?;
        refuse_if!(value < limits::MAGNITUDE.recip(), number.place, value_too_small);
        Ok(value)
    }

    pub fn not_negative(&mut self, number: &Number, dimension: Dimension) -> Result<f64, Refusal> {
        self.bounded(number, dimension, |value| value >= 0.0, message!(range_not_negative))
    }

    /// The value in SI, if the value as typed is `allowed`. `range` completes "Give a length …".
    pub fn bounded(
        &mut self,
        number: &Number,
        dimension: Dimension,
        allowed: fn(f64) -> bool,
        range: Message,
    ) -> Result<f64, Refusal> {
        let value = self.value(number, dimension)?;
        if allowed(value) {
            return self.to_si(value, dimension, number);
        }
        let (shown, kind) = (suggest::number(value), dimension.noun());
        Err(match value < 0.0 {
            true => refusal!(number.place, negative_value, value = shown, kind, range),
            false => refusal!(number.place, value_out_of_range, value = shown, kind, range),
        })
    }

    fn to_si(&self, value: f64, dimension: Dimension, number: &Number) -> Result<f64, Refusal> {
        let si = match dimension {
            Dimension::Length => value * self.units.length,
            Dimension::Frequency => value * self.units.frequency,
            Dimension::Angle => value.to_radians(),
            _ => value,
        };
        refuse_if!(si.abs() > limits::MAGNITUDE, number.place, value_too_large, value = suggest::number(value));
        Ok(si)
    }

    pub fn whole(
        &mut self,
        number: &Number,
        dimension: Dimension,
        least: usize,
        most: usize,
    ) -> Result<usize, Refusal> {
        let value = self.value(number, dimension)?;
        let rounded = value.round();
        if (value - rounded).abs() > 1e-6 {
            refuse!(number.place, not_whole, value = suggest::number(value), least, most);
        } else if !(least as f64..=most as f64).contains(&rounded) {
            refuse!(number.place, count_out_of_range, value = suggest::number(value), least, most);
        }
        Ok(rounded as usize)
    }

    pub fn duration(&mut self, number: &Number) -> Result<Duration, Refusal> {
        if self.quantity(number)?.dimension() == Some(Dimension::Steps) {
            self.positive(number, Dimension::Steps).map(Duration::Steps)
        } else {
            self.positive(number, Dimension::Time).map(Duration::Seconds)
        }
    }
}

fn finite(quantity: Quantity) -> Result<Quantity, Message> {
    if quantity.value.is_finite() { Ok(quantity) } else { Err(message!(result_not_finite)) }
}
