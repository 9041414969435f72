//! Splits what follows a card's name into its fields: in FORTRAN's columns, or parted by commas, tabs or spaces.

/// The widths of the fields from the third column on, for the cards of the structure and for the others.
const GEOMETRY_COLUMNS: [usize; 9] = [3, 5, 10, 10, 10, 10, 10, 10, 10];
const CONTROL_COLUMNS: [usize; 10] = [3, 5, 5, 5, 10, 10, 10, 10, 10, 10];
const OPERATORS: [char; 5] = ['+', '-', '*', '/', '^'];

/// A field that is left blank is empty. `is_unit` tells the words that belong to the number before them.
pub fn split(text: &str, is_geometry: bool, is_unit: &dyn Fn(&str) -> bool) -> Vec<String> {
    let columns = if is_geometry { &GEOMETRY_COLUMNS[..] } else { &CONTROL_COLUMNS };
    let free = free(&with_decimal_points(text), is_unit);
    if free.len() < columns.len() { fixed(text, columns).unwrap_or(free) } else { free }
}

/// Only if each number keeps to its columns as FORTRAN wants it: an integer at their right, a real with its point.
fn fixed(text: &str, columns: &[usize]) -> Option<Vec<String>> {
    (text.is_ascii() && !text.contains('\t')).then_some(())?;
    let (mut rest, mut fields, mut touches) = (text.trim_end(), Vec::new(), false);
    for &width in columns {
        let field;
        (field, rest) = rest.split_at(width.min(rest.len()));
        let own = field.trim();
        let fits = match width {
            10 => own.parse::<f64>().is_ok_and(|value| own.contains('.') || value == 0.0 && !touches),
            _ => field.len() == width && field.trim_start().parse::<i32>().is_ok(),
        };
        // A number that runs across the columns' edge is no two numbers.
        let is_cut = touches && field.starts_with(|own: char| own.is_ascii_digit()) && !own.contains('.');
        (own.is_empty() || fits && !is_cut).then_some(())?;
        touches = !field.ends_with(' ');
        fields.push(own.to_string());
    }
    rest.is_empty().then_some(fields)
}

/// Windows in much of the world writes 0,5. A comma is that where blanks part the fields, and each has one at most.
fn with_decimal_points(text: &str) -> String {
    let is_decimal = |word: &str| {
        word.split_once(',').is_none_or(|(whole, fraction)| {
            whole.ends_with(|own: char| own.is_ascii_digit())
                && fraction.starts_with(|own: char| own.is_ascii_digit())
                && !fraction.contains(',')
        })
    };
    let words = Vec::from_iter(text.split_whitespace());
    let has_them = words.len() > 2
        && !text.contains('.')
        && words[..2].iter().all(|word| !word.contains(','))
        && words.iter().all(|word| is_decimal(word));
    if has_them { text.replace(',', ".") } else { text.into() }
}

/// The parts of a text between the separators that stand outside brackets.
pub fn outside_brackets(text: &str, is_separator: fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    text.split(move |own: char| {
        depth += i32::from(own == '(') - i32::from(own == ')');
        depth <= 0 && is_separator(own)
    })
}

fn free(text: &str, is_unit: &dyn Fn(&str) -> bool) -> Vec<String> {
    let mut fields: Vec<String> = Vec::new();
    for (number, part) in outside_brackets(text, |own| own == ',').enumerate() {
        let before = fields.len();
        for cell in part.split('\t') {
            let first = fields.len();
            // Spaces may also stand within an expression.
            for word in outside_brackets(cell, char::is_whitespace).filter(|word| !word.is_empty()) {
                let goes_on = matches!(word, "+" | "-") || word.starts_with(['*', '/', '^']) || is_unit(word);
                match fields[first..].last_mut() {
                    Some(last) if goes_on || last.ends_with(OPERATORS) => last.extend([" ", word]),
                    _ => fields.push(word.into()),
                }
            }
        }
        // A comma may follow the name at once.
        if fields.len() == before && !(number == 0 && part.is_empty()) {
            fields.push(String::new());
        }
    }
    fields
}
