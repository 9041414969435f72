//! The files of the edge-element solver's results.

#[cfg(feature = "pictures")]
pub mod pictures;

use std::io;

use huygens_scenario::result::{ModesResult, MonitorResult, VectorMapResult};

use crate::definitions::columns;
use crate::plots::{Save, numbered, phasor, widened};
use crate::table::{Table, csv};
use crate::{SaveFile, Subject};

/// The name of a mode's files: numbered from 0, as in the result.
fn mode_file(index: usize) -> String {
    format!("mode-{index}")
}

/// The files that make no chart.
pub fn data(subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    match subject.monitor {
        MonitorResult::Modes(guide) => {
            save("modes.csv", &list(subject, guide)?)?;
            guide.modes.iter().enumerate().try_for_each(|(index, mode)| {
                let mut table = Table::lattice(&subject.plan.length_unit, ("x", &guide.x), ("y", &guide.y));
                let along = if mode.family == "TE" { "Hz" } else { "Ez" };
                for (label, rows) in [("Ex", &mode.ex), ("Ey", &mode.ey), (along, &mode.longitudinal)] {
                    if !rows.is_empty() {
                        table = table.with(label, "", rows.iter().flatten().map(widened));
                    }
                }
                save(&format!("{}.csv", mode_file(index)), &table.csv()?)
            })
        }
        MonitorResult::VectorMap(map) => (0..map.band.frequencies.len()).try_for_each(|index| {
            save(&format!("{}.csv", numbered("field", index, &map.band)), &field(subject, map, index).csv()?)
        }),
        _ => Ok(()),
    }
}

/// A row for each mode. Its names are the solver's own, not a user's.
fn list(subject: &Subject, guide: &ModesResult) -> io::Result<Vec<u8>> {
    let cutoff = format!("Cut-off frequency ({})", subject.plan.frequency_unit);
    let rows = guide.modes.iter().map(|mode| {
        let line = mode.line.as_ref().map(|line| [line.impedance, line.effective_permittivity].map(|x| x.to_string()));
        let [impedance, permittivity] = line.unwrap_or_default();
        [mode.name.clone(), mode.family.clone(), mode.cutoff_frequency.to_string(), impedance, permittivity]
    });
    csv(["Mode", "Family", &cutoff, "Impedance (Ω)", "Effective permittivity"].map(String::from), rows)
}

fn field(subject: &Subject, map: &VectorMapResult, index: usize) -> Table {
    let lattice = Table::lattice(&subject.plan.length_unit, ("x", &map.x), ("y", &map.y));
    let fields = [("Ex", &map.ex), ("Ey", &map.ey), ("Hz", &map.hz)];
    lattice.with_all(fields.into_iter().flat_map(|(component, field)| phasor(component, field, index)))
}

pub fn dispersion(subject: &Subject, guide: &ModesResult, save: &mut Save) -> io::Result<()> {
    ["dispersion", "effective-index", "attenuation"].into_iter().try_for_each(|name| {
        let mut branches: Vec<_> = guide.dispersion.iter().flat_map(|own| columns(name, own, subject.plan)).collect();
        branches.iter_mut().zip(1..).for_each(|(column, number)| column.label = format!("Branch {number}"));
        save(name, subject.spectrum(&guide.band).with_all(branches).sorted())
    })
}
