//! A plot's numbers as columns, laid out as the page saves them.

use std::io;

use crate::chart::{self, Curve};

#[derive(Default)]
pub struct Table {
    columns: Vec<(String, Vec<f64>)>,
    /// The columns that hold the exact values of the one before them.
    references: Vec<usize>,
    is_list: bool,
}

impl Table {
    /// Adds a column headed "label (unit)".
    pub fn with(mut self, label: &str, unit: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let title = if unit.is_empty() { label.into() } else { format!("{label} ({unit})") };
        self.columns.push((title, values.into_iter().collect()));
        self
    }

    /// Adds a column with which the last one is to be compared.
    pub fn with_reference(mut self, label: &str, unit: &str, values: impl IntoIterator<Item = f64>) -> Self {
        self.references.push(self.columns.len());
        self.with(label, unit, values)
    }

    /// Marks a list of separate items, which no curve should join.
    pub fn without_chart(self) -> Self {
        Self { is_list: true, ..self }
    }

    pub fn has_curves(&self) -> bool {
        self.columns.len() > 1
    }

    /// The other columns against the first, unless there are too many.
    pub fn svg(&self, title: &str) -> Option<String> {
        let ((x_label, x), rest) = self.columns.split_first()?;
        let curves: Vec<Curve> = (1..)
            .zip(rest)
            .map(|(column, (label, y))| Curve { label, x, y, is_reference: self.references.contains(&column) })
            .collect();
        (!self.is_list && curves.len() <= chart::MOST_CURVES).then(|| chart::svg(title, x_label, &curves))
    }

    /// Orders the rows by the first column, which no other may be shorter than.
    pub fn sorted(mut self) -> Self {
        let Some((_, keys)) = self.columns.first() else { return self };
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
        for (_, values) in &mut self.columns {
            *values = order.iter().map(|&row| values[row]).collect();
        }
        self
    }

    pub fn csv(&self) -> io::Result<Vec<u8>> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(self.columns.iter().map(|(title, _)| defused(title)))?;
        for row in 0..self.columns.iter().map(|(_, values)| values.len()).max().unwrap_or(0) {
            writer
                .write_record(self.columns.iter().map(|(_, values)| values.get(row).map(number).unwrap_or_default()))?;
        }
        writer.into_inner().map_err(|error| error.into_error())
    }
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
