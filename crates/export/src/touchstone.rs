//! S-parameters as Touchstone: version 1, or version 2 where the ports' impedances differ.

use std::io;

use huygens_scenario::result::MonitorResult;

use crate::table::{ascending, number};
use crate::{SaveFile, Subject, ascii_line};

/// Version 1 allows no more on a line.
const PAIRS_PER_LINE: usize = 4;

struct Network<'a> {
    ports: Vec<(&'a str, f64)>,
    /// Hz, in any order.
    frequencies: Vec<f64>,
    /// From the frequency's index, the receiving port and the driven port to the magnitude and the phase in degrees.
    entry: &'a dyn Fn(usize, usize, usize) -> [f64; 2],
}

pub fn of_monitor(subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    let hertz = |frequencies: &[f64]| frequencies.iter().map(|frequency| frequency * subject.hertz).collect();
    let is_active = |port: &str| subject.plan.space.as_ref().is_some_and(|space| space.is_active(port));
    let caption = match subject.monitor {
        MonitorResult::Port(port) if is_active(&port.port) => {
            format!("{}: active S11, with the other sources on", subject.caption)
        }
        _ => subject.caption.clone(),
    };
    let mut write =
        |network: Network| save(&format!("touchstone.s{}p", network.ports.len()), network.text(&caption).as_bytes());
    match subject.monitor {
        MonitorResult::Port(port) => write(Network {
            ports: vec![(&port.port, port.reference_impedance)],
            frequencies: hertz(&port.band.frequencies),
            entry: &|index, _, _| [port.s11.amplitude[index], port.s11.phase[index]],
        }),
        MonitorResult::SParameters(all) => write(Network {
            ports: all.ports.iter().map(String::as_str).zip(all.reference_impedances.iter().copied()).collect(),
            frequencies: hertz(&all.band.frequencies),
            entry: &|index, to, from| [&all.s.amplitude, &all.s.phase].map(|part| part[index][to][from]),
        }),
        _ => Ok(()),
    }
}

impl Network<'_> {
    /// The frequencies' indices with their text, strictly ascending: readers take a fall for the start of noise data.
    fn ascending(&self) -> Vec<(usize, String)> {
        let row = |index: usize| (index, format!("{:.11e}", self.frequencies[index]));
        let mut rows: Vec<_> = ascending(&self.frequencies).into_iter().map(row).collect();
        rows.dedup_by(|a, b| a.1 == b.1);
        rows
    }

    /// The lines of one frequency's matrix.
    fn matrix(&self, index: usize) -> Vec<String> {
        let pair = |to: usize, from: usize| (self.entry)(index, to, from).each_ref().map(number).join(" ");
        let count = self.ports.len();
        // Two ports alone go column by column, on one line.
        if count == 2 {
            return vec![[pair(0, 0), pair(1, 0), pair(0, 1), pair(1, 1)].join("  ")];
        }
        let row = |to: usize| (0..count).map(|from| pair(to, from)).collect::<Vec<_>>();
        let lines = |pairs: Vec<String>| pairs.chunks(PAIRS_PER_LINE).map(|line| line.join("  ")).collect::<Vec<_>>();
        (0..count).map(row).flat_map(lines).collect()
    }

    fn text(&self, caption: &str) -> String {
        let (rows, first) = (self.ascending(), self.ports.first().map_or(0.0, |port| port.1));
        let is_version_2 = self.ports.iter().any(|port| port.1 != first);
        // Readers give a meaning to some first words of a comment, so the user's text never comes first.
        let mut lines = vec![format!("! Huygens, {}", ascii_line(caption))];
        lines.extend((1..).zip(&self.ports).map(|(count, port)| format!("! Port[{count}] = {}", ascii_line(port.0))));
        lines.extend(is_version_2.then(|| "[Version] 2.0".into()));
        lines.push(format!("# Hz S MA R {}", number(&first)));
        if is_version_2 {
            lines.push(format!("[Number of Ports] {}", self.ports.len()));
            lines.extend((self.ports.len() == 2).then(|| "[Two-Port Data Order] 21_12".into()));
            lines.push(format!("[Number of Frequencies] {}", rows.len()));
            let impedances: Vec<String> = self.ports.iter().map(|port| number(&port.1)).collect();
            lines.extend([format!("[Reference] {}", impedances.join(" ")), "[Network Data]".into()]);
        }
        lines.extend(
            rows.iter().map(|(index, frequency)| format!("{frequency}  {}", self.matrix(*index).join("\n    "))),
        );
        lines.extend(is_version_2.then(|| "[End]".into()));
        lines.join("\n") + "\n"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The magnitude of S21 is 21, and its phase the frequency's index.
    fn text(impedances: &[f64], frequencies: &[f64]) -> String {
        let ports = impedances.iter().map(|&impedance| ("a\n#ü", impedance)).collect();
        let entry = &|index, to, from| [(10 * to + from + 11) as f64, index as f64];
        Network { ports, frequencies: frequencies.to_vec(), entry }.text("Title\r\n1 2 3")
    }

    #[test]
    fn two_ports_go_by_columns_and_frequencies_ascend_once_each() {
        let expected = "! Huygens, Title  1 2 3\n! Port[1] = a #?\n! Port[2] = a #?\n# Hz S MA R 50\n\
            1.00000000000e9  11 1  21 1  12 1  22 1\n2.00000000000e9  11 0  21 0  12 0  22 0\n";
        assert_eq!(text(&[50.0; 2], &[2e9, 1e9, 2e9]), expected);
    }

    #[test]
    fn more_ports_go_by_rows_of_at_most_four_pairs() {
        let text = text(&[75.0; 5], &[1e9]);
        assert!(text.contains("R 75\n1.00000000000e9  11 0  12 0  13 0  14 0\n    15 0\n    21 0  22 0"), "{text}");
    }

    #[test]
    fn unequal_impedances_need_version_2() {
        let expected = "[Version] 2.0\n# Hz S MA R 50\n[Number of Ports] 2\n[Two-Port Data Order] 21_12\n\
            [Number of Frequencies] 1\n[Reference] 50 73.5\n[Network Data]\n\
            1.00000000000e9  11 0  21 0  12 0  22 0\n[End]\n";
        assert!(text(&[50.0, 73.5], &[1e9]).ends_with(expected));
    }
}
