//! A plot's numbers as columns, laid out as the page saves them.

use std::io;

#[derive(Default)]
pub struct Table {
    columns: Vec<(String, Vec<f64>)>,
}

impl Table {
    /// Adds a column headed "label (unit)".
    pub fn with(mut self, label: &str, unit: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let title = if unit.is_empty() { label.into() } else { format!("{label} ({unit})") };
        self.columns.push((title, values.into_iter().collect()));
        self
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
fn defused(title: &str) -> String {
    let is_formula = title.trim_start().starts_with(['=', '+', '-', '@']) || title.starts_with(['\t', '\r']);
    if is_formula { format!("'{title}") } else { title.into() }
}

/// The shortest text that gives the value back, as JavaScript writes it.
fn number(&value: &f64) -> String {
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
