//! Recursive descent, from the loosest bond to the tightest: comparison, sum, product, sign, unit, power.

use huygens_model::{Message, message};

use super::lexer::{Token, tokens};
use super::{Expression, Function, Operator};
use crate::units::Unit;
use crate::{limits, suggest};

const LEVELS: [&[(char, Operator)]; 3] = [
    &[('<', Operator::Less), ('≤', Operator::AtMost), ('>', Operator::Greater), ('≥', Operator::AtLeast)],
    &[('+', Operator::Add), ('-', Operator::Subtract)],
    &[('*', Operator::Multiply), ('/', Operator::Divide)],
];

pub fn parse(text: &str) -> Result<Expression, Message> {
    if text.chars().count() > limits::EXPRESSION_LENGTH {
        return Err(message!(expression_too_long, limit = limits::EXPRESSION_LENGTH));
    }
    let tokens = tokens(text)?;
    if tokens.is_empty() {
        return Err(message!(empty_value));
    }
    let mut parser = Parser { rest: &tokens, depth: 0 };
    let expression = parser.level(0)?;
    if parser.rest.is_empty() { Ok(expression) } else { Err(parser.unexpected(message!(an_operator))) }
}

struct Parser<'a> {
    rest: &'a [Token<'a>],
    depth: usize,
}

fn binary(operator: Operator, left: Expression, right: Expression) -> Expression {
    Expression::Chain(vec![left, right], vec![operator])
}

impl Parser<'_> {
    fn take(&mut self, sign: char) -> bool {
        let found = self.rest.first() == Some(&Token::Sign(sign));
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn unexpected(&self, wanted: Message) -> Message {
        let found = match self.rest.first() {
            None => return message!(expression_ends_early, wanted),
            Some(Token::Number(number)) => suggest::number(*number),
            Some(Token::Word(word)) => suggest::quoted(word),
            Some(Token::Sign(sign)) => format!("\"{sign}\""),
        };
        message!(unexpected_token, found, wanted)
    }

    fn level(&mut self, level: usize) -> Result<Expression, Message> {
        let Some(operators) = LEVELS.get(level) else { return self.with_unit() };
        let mut operands = vec![self.level(level + 1)?];
        let mut between = Vec::new();
        while let Some(&(_, operator)) = operators.iter().find(|(sign, _)| self.take(*sign)) {
            between.push(operator);
            let bracketed = self.rest.first() == Some(&Token::Sign('('));
            let operand = self.level(level + 1)?;
            if operator == Operator::Divide && !bracketed {
                check_divisor(&operands, &operand)?;
            }
            operands.push(operand);
            // "a < b < c" would compare c with a truth value.
            if level == 0 {
                break;
            }
        }
        Ok(if between.is_empty() { operands.remove(0) } else { Expression::Chain(operands, between) })
    }

    fn with_unit(&mut self) -> Result<Expression, Message> {
        let value = self.signed()?;
        let [Token::Word(word), rest @ ..] = self.rest else { return Ok(value) };
        let compound = match rest {
            [Token::Sign('/'), Token::Word("m"), ..] => Unit::find(&format!("{word}/m")),
            _ => None,
        };
        let unit = compound.or_else(|| Unit::find(word)).ok_or_else(|| Unit::unknown(word, None))?;
        self.rest = &rest[if compound.is_some() { 2 } else { 0 }..];
        let spelling = if compound.is_some() { unit.name } else { word };
        Ok(Expression::WithUnit(Box::new(value), unit, spelling.into()))
    }

    fn signed(&mut self) -> Result<Expression, Message> {
        self.depth += 1;
        if self.depth > limits::EXPRESSION_DEPTH {
            return Err(message!(expression_too_deep, limit = limits::EXPRESSION_DEPTH));
        }
        let expression = if self.take('-') {
            binary(Operator::Multiply, Expression::Literal(-1.0), self.signed()?)
        } else if self.take('+') {
            self.signed()?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(expression)
    }

    fn power(&mut self) -> Result<Expression, Message> {
        let base = self.atom()?;
        Ok(if self.take('^') {
            binary(Operator::Power, base, self.signed()?)
        } else if self.take('²') {
            binary(Operator::Power, base, Expression::Literal(2.0))
        } else {
            base
        })
    }

    fn atom(&mut self) -> Result<Expression, Message> {
        match self.rest {
            [Token::Number(number), rest @ ..] => {
                self.rest = rest;
                Ok(Expression::Literal(*number))
            }
            [Token::Word(name), Token::Sign('('), rest @ ..] => {
                self.rest = rest;
                let mut arguments = vec![self.level(0)?];
                while self.take(',') {
                    arguments.push(self.level(0)?);
                }
                self.close(call(name, arguments)?)
            }
            [Token::Word(name), rest @ ..] => {
                self.rest = rest;
                Ok(Expression::Name((*name).into()))
            }
            [Token::Sign('('), rest @ ..] => {
                self.rest = rest;
                let inner = self.level(0)?;
                self.close(inner)
            }
            _ => Err(self.unexpected(message!(a_number_or_name))),
        }
    }

    fn close(&mut self, inner: Expression) -> Result<Expression, Message> {
        if self.take(')') { Ok(inner) } else { Err(self.unexpected(message!(a_closing_bracket))) }
    }
}

/// "d/2 cm" reads as half of d centimetres, or as d over 2 cm. After a unit or c, only the second makes sense.
fn check_divisor(before: &[Expression], divisor: &Expression) -> Result<(), Message> {
    let has_unit = |factor: &Expression| match factor {
        Expression::Name(name) => name == "c",
        other => matches!(other, Expression::WithUnit(..)),
    };
    match divisor {
        Expression::WithUnit(_, unit, _) if !before.iter().any(has_unit) => {
            Err(message!(ambiguous_divisor, unit = unit.name))
        }
        _ => Ok(()),
    }
}

fn call(name: &str, arguments: Vec<Expression>) -> Result<Expression, Message> {
    let misused = |usage: &str| message!(wrong_arguments, name, usage);
    match name {
        "if" => arguments.try_into().map(Expression::If).map_err(|_| misused("if(condition, then, otherwise)")),
        "sum" => match <[Expression; 4]>::try_from(arguments) {
            Ok([Expression::Name(index), first, last, term]) => {
                Ok(Expression::Sum(index, Box::new([first, last, term])))
            }
            _ => Err(misused("sum(k, first, last, term)")),
        },
        _ => {
            let function = Function::find(name)?;
            let (count, usage) = function.arguments();
            if count.contains(&arguments.len()) {
                Ok(Expression::Call(function, arguments))
            } else {
                Err(misused(&format!("{name}({usage})")))
            }
        }
    }
}
