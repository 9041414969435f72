//! A plot's numbers as columns, laid out as the page saves them.

use std::io;

use crate::chart::{self, Curve};

/// What stands for no power at all, dB.
const FLOOR_DB: f64 = -300.0;

pub struct Column {
    pub label: String,
    unit: String,
    values: Vec<f64>,
    /// Whether it holds the exact values of the column before it.
    is_reference: bool,
}

impl Column {
    pub fn new(label: &str, unit: &str, values: impl IntoIterator<Item = f64>) -> Self {
        Self { label: label.into(), unit: unit.into(), values: values.into_iter().collect(), is_reference: false }
    }

    pub fn suffixed(self, suffix: &str) -> Self {
        Self { label: self.label + suffix, ..self }
    }

    pub fn prefixed(self, prefix: &str) -> Self {
        Self { label: prefix.to_owned() + &self.label, ..self }
    }

    fn title(&self) -> String {
        titled(&self.label, &self.unit)
    }
}

#[derive(Default)]
pub struct Table {
    columns: Vec<Column>,
}

impl Table {
    /// Two columns that run through every point, row by row. Each axis is a label and its coordinates.
    pub fn lattice(unit: &str, (across, x): (&str, &[f64]), (up, y): (&str, &[f64])) -> Self {
        let rows = y.iter().flat_map(|&y| std::iter::repeat_n(y, x.len()));
        Self::default().with(across, unit, x.repeat(y.len())).with(up, unit, rows)
    }

    pub fn with(self, label: &str, unit: &str, values: impl IntoIterator<Item = f64>) -> Self {
        self.with_all([Column::new(label, unit, values)])
    }

    pub fn with_all(mut self, columns: impl IntoIterator<Item = Column>) -> Self {
        self.columns.extend(columns);
        self
    }

    /// Adds each simulated column, followed by the same by an exact method if there is one.
    pub fn with_compared(self, simulated: Vec<Column>, method: &str, exact: Option<Vec<Column>>) -> Self {
        let reference = |own: Column| Column { is_reference: true, ..own.suffixed(&format!(", {method}")) };
        let mut exact = exact.into_iter().flatten().map(reference);
        self.with_all(simulated.into_iter().flat_map(|column| [Some(column), exact.next()]).flatten())
    }

    pub fn has_curves(&self) -> bool {
        self.columns.len() > 1
    }

    /// The other columns against the first, unless there are too many.
    pub fn svg(&self, title: &str) -> Option<String> {
        let (Column { values: x, .. }, rest) = self.columns.split_first()?;
        let titles: Vec<String> = self.columns.iter().map(Column::title).collect();
        let curves: Vec<Curve> = (rest.iter().zip(&titles[1..]))
            .map(|(column, label)| Curve { label, x, y: &column.values, is_reference: column.is_reference })
            .collect();
        (curves.len() <= chart::MAX_CURVES).then(|| chart::svg(title, &titles[0], &curves))
    }

    /// Orders the rows by the first column, which no other may be shorter than.
    pub fn sorted(mut self) -> Self {
        let Some(Column { values: keys, .. }) = self.columns.first() else { return self };
        let order = ascending(keys);
        for Column { values, .. } in &mut self.columns {
            *values = order.iter().map(|&row| values[row]).collect();
        }
        self
    }

    pub fn csv(&self) -> io::Result<Vec<u8>> {
        let count = self.columns.iter().map(|column| column.values.len()).max().unwrap_or(0);
        let row = |row: usize| self.columns.iter().map(move |own| own.values.get(row).map(number).unwrap_or_default());
        csv(self.columns.iter().map(Column::title), (0..count).map(row))
    }
}

pub fn csv(
    titles: impl IntoIterator<Item = String>,
    mut rows: impl Iterator<Item: IntoIterator<Item = String>>,
) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(titles.into_iter().map(|title| defused(&title)))?;
    rows.try_for_each(|row| writer.write_record(row))?;
    writer.into_inner().map_err(|error| error.into_error())
}

/// The indices of `keys`, from the least to the greatest.
pub fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    order
}

pub fn titled(label: &str, unit: &str) -> String {
    if unit.is_empty() { label.into() } else { format!("{label} ({unit})") }
}

/// A ratio of powers in dB.
pub fn decibels(ratio: f64) -> f64 {
    (10.0 * ratio.log10()).max(FLOOR_DB)
}

/// An apostrophe keeps a spreadsheet from running a user's text as a formula.
pub fn defused(title: &str) -> String {
    let is_formula = title.trim_start().starts_with(['=', '+', '-', '@']) || title.starts_with(['\t', '\r']);
    if is_formula { format!("'{title}") } else { title.into() }
}

/// The shortest text that gives the value back, as JavaScript writes it.
pub fn number(&value: &f64) -> String {
    match value.abs() {
        0.0 => "0".into(),
        ..1e-6 => format!("{value:e}"),
        1e21.. => format!("{value:e}").replace('e', "e+"),
        _ => value.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn titles_stay_text_and_numbers_keep_their_digits() {
        let table = Table::default().with("x", "mm", [0.1 + 0.2, -0.0, 2e21]).with(" =1,\"a\"", "", [1.5e-9, -3.0]);
        let csv = String::from_utf8(table.csv().unwrap()).unwrap();
        assert_eq!(csv, "x (mm),\"' =1,\"\"a\"\"\"\n0.30000000000000004,1.5e-9\n0,-3\n2e+21,\n");
    }
}
