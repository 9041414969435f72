//! Measured S-parameters from a Touchstone file of version 1 or 2, to lay over the simulated ones.

use std::io;

use huygens_model::{Refusal, refusal, refuse, refuse_if};
use huygens_scenario::result::MonitorResult;
use serde::Serialize;

use crate::chart::{self, Curve};
use crate::table::{ascending, decibels, number, titled};
use crate::{Record, Subject};

/// The largest file.
pub const MAX_BYTES: usize = 16 << 20;
const MAX_PORTS: usize = 64;
const UNITS: [(&str, f64); 4] = [("hz", 1.0), ("khz", 1e3), ("mhz", 1e6), ("ghz", 1e9)];

/// The levels in a file.
#[derive(Debug, Serialize)]
pub struct Measured {
    /// The file's name and its reference impedances, for a legend.
    pub label: String,
    /// Hz, ascending.
    pub frequencies: Vec<f64>,
    /// dB, by receiving port, driven port and frequency. Empty for an entry that is all zeros, and so was not measured.
    pub levels: Vec<Vec<Vec<f64>>>,
}

/// What the option line and the keywords say.
struct Header {
    hertz: f64,
    /// From a pair of numbers to |S| in dB.
    level: fn(f64, f64) -> f64,
    impedances: Vec<f64>,
    ports: Option<usize>,
    /// Of two ports: whether S12 comes before S21.
    is_by_rows: bool,
    /// Whether the matrix has only its lower triangle, or only its upper one.
    is_lower: Option<bool>,
}

fn parse(word: &str, place: &str) -> Result<f64, Refusal> {
    let value = word.replace(',', ".").parse().ok().filter(|value: &f64| value.abs() < 1e100);
    value.ok_or_else(|| refusal!(place, touchstone_not_number, word = word.chars().take(20).collect::<String>()))
}

impl Header {
    fn options(&mut self, line: &str, place: &str) -> Result<(), Refusal> {
        for word in line.split_whitespace() {
            match (word, UNITS.iter().find(|unit| unit.0 == word)) {
                (_, Some(unit)) => self.hertz = unit.1,
                ("db", _) => self.level = |level, _| level,
                ("ri", _) => self.level = |real, imaginary| decibels(real * real + imaginary * imaginary),
                ("y" | "z" | "g" | "h", _) => refuse!(place, touchstone_not_s),
                ("s" | "ma" | "r", _) => {}
                _ => self.impedances = vec![parse(word, place)?],
            }
        }
        Ok(())
    }

    /// The receiving and the driven port of each pair of a frequency.
    fn entries(&self, ports: usize) -> Vec<[usize; 2]> {
        let all = (0..ports).flat_map(|row| (0..ports).map(move |column| [row, column]));
        match self.is_lower {
            Some(is_lower) => all.filter(|[row, column]| row == column || (row > column) == is_lower).collect(),
            None if ports == 2 && !self.is_by_rows => all.map(|[row, column]| [column, row]).collect(),
            None => all.collect(),
        }
    }
}

/// The numbers of the data, each with its line's.
fn scan(text: &str, header: &mut Header, name: &str) -> Result<Vec<(f64, usize)>, Refusal> {
    let (mut numbers, mut section, mut has_options) = (Vec::new(), "network data", false);
    for (line, whole) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
        let (mut rest, place) = (whole.split('!').next().unwrap_or("").trim(), format!("{name}, line {line}"));
        if let Some(options) = rest.strip_prefix('#') {
            if !std::mem::replace(&mut has_options, true) {
                header.options(options, &place)?;
            }
            continue;
        } else if let Some((keyword, value)) = rest.strip_prefix('[').and_then(|own| own.split_once(']')) {
            rest = value.trim();
            match keyword {
                "number of ports" => header.ports = Some(parse(rest, &place)? as usize),
                "two-port data order" => header.is_by_rows = rest == "12_21",
                "matrix format" => header.is_lower = (rest != "full").then_some(rest == "lower"),
                "reference" => header.impedances.clear(),
                "mixed-mode order" => refuse!(place, touchstone_not_s),
                _ => {}
            }
            section = ["network data", "reference"].into_iter().find(|own| *own == keyword).unwrap_or("");
        }
        for word in rest.split_whitespace().filter(|_| !section.is_empty()) {
            match section {
                "reference" => header.impedances.push(parse(word, &place)?),
                _ => numbers.push((parse(word, &place)?, line)),
            }
        }
    }
    Ok(numbers)
}

impl Measured {
    /// Version 1 tells its number of ports by the end of `path`, as in `.s2p`.
    pub fn read(file: &[u8], path: &str) -> Result<Self, Refusal> {
        let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
        refuse_if!(file.len() > MAX_BYTES, name, foreign_file_too_large, limit = MAX_BYTES >> 20);
        // Only remarks may hold more than ASCII, so any code page does.
        let text = huygens_scenario::text::decode(file).unwrap_or_else(|_| String::from_utf8_lossy(file).into_owned());
        let ending = name.rsplit('.').next().unwrap_or("").to_lowercase();
        let mut header = Header {
            hertz: 1e9,
            level: |size, _| if size < 0.0 { f64::NAN } else { decibels(size * size) },
            impedances: vec![50.0],
            ports: ending.strip_prefix('s').and_then(|own| own.strip_suffix('p')?.parse().ok()),
            is_by_rows: false,
            is_lower: None,
        };
        let numbers = scan(&text.to_lowercase(), &mut header, name)?;
        let ports = header.ports.filter(|count| (1..=MAX_PORTS).contains(count) && !numbers.is_empty());
        let Some(ports) = ports else { refuse!(name, touchstone_without_ports, limit = MAX_PORTS) };
        let (entries, mut frequencies) = (header.entries(ports), Vec::<f64>::new());
        let (mut levels, mut last_line) = (vec![vec![Vec::new(); ports]; ports], 0);
        for row in numbers.chunks(1 + 2 * entries.len()) {
            let (frequency, line) = (row[0].0 * header.hertz, row[0].1);
            let falls = frequencies.last().is_some_and(|&last| frequency <= last);
            // Version 1 starts its noise data, five numbers a line, by going back in frequency.
            if falls && ports == 2 && line > last_line && row.iter().filter(|own| own.1 == line).count() == 5 {
                break;
            }
            let is_whole = row.len() > 2 * entries.len() && line > last_line;
            refuse_if!(
                !is_whole || falls,
                format!("{name}, line {line}"),
                touchstone_bad_row,
                count = 2 * entries.len()
            );
            frequencies.push(frequency);
            last_line = row[row.len() - 1].1;
            for (&[to, from], pair) in entries.iter().zip(row[1..].chunks(2)) {
                let level = (header.level)(pair[0].0, pair[1].0);
                refuse_if!(level.is_nan(), format!("{name}, line {}", pair[0].1), touchstone_negative_magnitude);
                levels[to][from].push(level);
                if header.is_lower.is_some() && to != from {
                    levels[from][to].push(level);
                }
            }
        }
        levels.iter_mut().flatten().filter(|own| own.iter().all(|&level| level == decibels(0.0))).for_each(Vec::clear);
        header.impedances.dedup();
        let impedances = Vec::from_iter(header.impedances.iter().take(MAX_PORTS).map(number)).join(", ");
        Ok(Self { label: format!("{name} ({impedances} Ω)"), frequencies, levels })
    }

    /// Hands `save` a chart for each monitor of a port or of the matrix, of the ports that both have.
    pub fn pictures(&self, record: &Record, mut save: impl FnMut(&str, &[u8]) -> io::Result<()>) -> io::Result<()> {
        for name in record.result.monitors.keys() {
            let subject = Subject::new(record.scenario, record.plan, record.result, name)?;
            let (band, matrices) = match subject.monitor {
                MonitorResult::Port(own) => (&own.band, own.s11.amplitude.iter().map(|&s| vec![vec![s]]).collect()),
                MonitorResult::SParameters(own) => (&own.band, own.s.amplitude.clone()),
                _ => continue,
            };
            let (order, ports) = (ascending(&band.frequencies), matrices[0].len().min(self.levels.len()));
            let simulated_x = Vec::from_iter(order.iter().map(|&at| band.frequencies[at]));
            let all = Vec::from_iter(self.frequencies.iter().map(|own| own / subject.hertz));
            let within = all.partition_point(|&own| own < simulated_x[0] * (1.0 - 1e-9))
                ..all.partition_point(|&own| own <= simulated_x[order.len() - 1] * (1.0 + 1e-9));
            // The whole file shows where the two do not meet.
            let shown = if within.is_empty() { 0..all.len() } else { within };
            let pairs = (0..ports).flat_map(|from| (from..ports).map(move |to| (to, from)));
            let parts = Vec::from_iter(pairs.take(chart::MAX_CURVES / 2).map(|(to, from)| {
                let y = Vec::from_iter(order.iter().map(|&at| decibels(matrices[at][to][from].powi(2))));
                let name = format!("S{}{}", to + 1, from + 1);
                let levels = self.levels[to][from].get(shown.clone()).unwrap_or_default();
                (titled(&name, "dB"), y, format!("{name}, {}", self.label), levels)
            }));
            let curves = parts.iter().flat_map(|(label, y, measured, levels)| {
                [
                    Curve { label, x: &simulated_x, y, is_reference: false },
                    Curve { label: measured, x: &all[shown.clone()], y: levels, is_reference: true },
                ]
            });
            let svg = chart::svg(
                &subject.caption,
                &titled("Frequency", &record.plan.frequency_unit),
                &Vec::from_iter(curves.filter(|curve| !curve.y.is_empty())),
            );
            save(&format!("{}-measured.svg", subject.stem), svg.as_bytes())?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn levels(name: &str, text: impl AsRef<[u8]>) -> Vec<i32> {
        let found = Measured::read(text.as_ref(), name).unwrap();
        assert_eq!(found.frequencies[0], 2e9);
        found.levels.iter().flatten().map(|own| own[0].round() as i32).collect()
    }

    #[test]
    fn every_format_and_order_gives_the_same_levels() {
        let by_columns = "2000 0 0 -20 5 -40 5 -60 5";
        let utf16 = Vec::from_iter("\u{feff}2 1 0 .1 5 1e-2 5 1E-3 5".encode_utf16().flat_map(u16::to_le_bytes));
        for (name, text) in [
            ("A.S2P", format!("\u{feff}! µ\r\n#R 50 db MHz S\r\n{by_columns} ! 7\r\n1000 1 2 3 4\r\n").into_bytes()),
            ("a.s2p", b"! \xb5\r# Hz RI\r2e9\t0,6 0,8 0 -0,1 0,01 0 0 0,001".to_vec()),
            ("a.s2p", utf16),
            (
                "a.ts",
                b"[Version] 2.0\n# GHz DB\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Reference] 50\n75\n\
                       [Network Data]\n2 0 0 -40 0\n-20 0 -60 0\n[Noise Data]\n2 1 1 1 1\n[End]"
                    .to_vec(),
            ),
        ] {
            assert_eq!(levels(name, text), [0, -40, -20, -60], "{name}");
        }
        let lower = "[Version] 2.0\n# DB\n[Number of Ports] 3\n[Matrix Format] Lower\n[Network Data]\n2 1 0\n2 0 3 0\n4 0 5 0 6 0";
        assert_eq!(levels("a.ts", lower), [1, 2, 4, 2, 3, 5, 4, 5, 6]);
    }

    #[test]
    fn entries_that_were_not_measured_are_left_out() {
        let found = Measured::read(b"# RI\n1 0 0 1 0 0 0 0 0\n2 .1 0 1 0 0 0 0 0", "a.s2p").unwrap();
        assert_eq!(Vec::from_iter(found.levels.iter().flatten().map(Vec::len)), [2, 0, 2, 0]);
    }

    #[test]
    fn a_wrong_file_is_refused_by_its_line() {
        for (name, text, place) in [
            ("a.s1p", "# Z\n1 1 0", "a.s1p, line 1:"),
            ("a.s1p", "1 1 0\n2 nan 0", "a.s1p, line 2:"),
            ("a.s1p", "1 1 0\n2 1", "a.s1p, line 2:"),
            ("a.s1p", "# MA\n1 -12 0", "a.s1p, line 2:"),
            ("a.s1p", "2 1 0\n1 1 0", "a.s1p, line 2:"),
            ("a.s1p", "1 1 0 2 1 0 3 1 0", "a.s1p, line 1:"),
            ("a.s2p", "1 1 0\n2 1 0\n3 1 0\n4 1 0", "a.s2p, line 4:"),
            ("a.txt", "1 1 0", "a.txt:"),
            ("a.s99999p", "1 1 0", "a.s99999p:"),
            ("a.s1p", "", "a.s1p:"),
        ] {
            let said = Measured::read(text.as_bytes(), name).unwrap_err().to_string();
            assert!(said.starts_with(place), "{said}");
        }
    }
}
