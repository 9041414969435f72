//! Splits an expression into numbers, words and signs.

use huygens_model::{Message, decimal, message};

use crate::suggest;
use crate::text::is_curly_quote;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Number(f64),
    Word(&'a str),
    /// In one spelling: `*` for `×`, `≤` for `<=`, `^` for `**`.
    Sign(char),
}

fn starts_name(character: char) -> bool {
    character.is_alphabetic() || character == '_'
}

fn continues_name(character: char) -> bool {
    starts_name(character) || character.is_ascii_digit()
}

/// Whether an expression can refer to something called `text`.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name)
}

pub fn tokens(text: &str) -> Result<Vec<Token<'_>>, Message> {
    let mut tokens = Vec::new();
    // For each open bracket, whether a function's arguments follow it: there a comma is no decimal mark.
    let mut brackets: Vec<bool> = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let (token, length) = if first.is_ascii_digit() || first == '.' {
            number(rest, !brackets.contains(&true))?
        } else if starts_name(first) {
            let length = rest.find(|character| !continues_name(character)).unwrap_or(rest.len());
            (Token::Word(&rest[..length]), length)
        } else {
            sign(rest, first)?
        };
        match token {
            Token::Sign('(') => brackets.push(matches!(tokens.last(), Some(Token::Word(_)))),
            Token::Sign(')') => drop(brackets.pop()),
            _ => {}
        }
        tokens.push(token);
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

fn sign(rest: &str, first: char) -> Result<(Token<'_>, usize), Message> {
    if let Some((_, sign)) = [("**", '^'), ("<=", '≤'), (">=", '≥')].into_iter().find(|pair| rest.starts_with(pair.0))
    {
        return Ok((Token::Sign(sign), 2));
    }
    let token = match first {
        '+' | '-' | '*' | '/' | '^' | '(' | ')' | ',' | '<' | '>' | '≤' | '≥' | '²' => Token::Sign(first),
        '−' | '–' => Token::Sign('-'),
        '×' | '·' | '⋅' => Token::Sign('*'),
        '°' | '%' => Token::Word(&rest[..first.len_utf8()]),
        _ if is_curly_quote(first) => {
            return Err(message!(curly_quote_in_number));
        }
        _ => {
            return Err(message!(unknown_character, character = suggest::quoted(&rest[..first.len_utf8()])));
        }
    };
    Ok((token, first.len_utf8()))
}

fn number(rest: &str, decimal_comma: bool) -> Result<(Token<'static>, usize), Message> {
    let digits = |from: usize| rest.bytes().skip(from).take_while(u8::is_ascii_digit).count();
    let byte = |index: usize| rest.as_bytes().get(index).copied().unwrap_or_default();
    let is_mark = |index: usize| byte(index) == b'.' || (decimal_comma && byte(index) == b',' && digits(index + 1) > 0);
    let whole = digits(0);
    let mut end = if is_mark(whole) { whole + 1 + digits(whole + 1) } else { whole };
    if is_mark(end) {
        return Err(message!(several_decimal_marks));
    }
    if byte(whole) == b',' && end == whole + 4 && whole <= 3 && byte(0) != b'0' {
        let (before, after) = (&rest[..whole], &rest[whole + 1..end]);
        return Err(message!(ambiguous_comma, before, after));
    }
    if matches!(byte(end), b'e' | b'E') {
        let exponent = end + 1 + usize::from(matches!(byte(end + 1), b'+' | b'-'));
        if digits(exponent) > 0 {
            end = exponent + digits(exponent);
        }
    }
    match decimal::parse(&rest[..end].replace(',', ".")) {
        Some(value) => Ok((Token::Number(value), end)),
        None => Err(message!(literal_not_finite, text = suggest::quoted(&rest[..end]))),
    }
}
