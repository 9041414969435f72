//! Tables and pictures of a run: CSV of every plot that the page shows, patterns and spectra as SVG,
//! the field as PNG and SVG.

mod chart;
mod field;
mod fit;
mod optics;
mod pattern;
mod plots;
mod svg;
mod table;

use std::collections::BTreeSet;
use std::io;

use huygens::live::{Frame, Traces};
use huygens::plan::Plan;
use huygens_scenario::Scenario;
use huygens_scenario::result::{MonitorResult, RunResult};
use huygens_scenario::theory::Comparison;

pub use fit::export_fit;

/// All that is known of a finished run.
pub struct Record<'a> {
    /// The scenario's title, for captions.
    pub title: &'a str,
    /// The scenario that was run.
    pub scenario: &'a Scenario,
    /// The grid and the scene.
    pub plan: &'a Plan,
    /// The monitors' results.
    pub result: &'a RunResult,
    /// The source signal and the energy.
    pub traces: &'a Traces,
    /// The predictions beside the results.
    pub theory: &'a [Comparison],
    /// The field at the instant to be pictured.
    pub frame: &'a Frame,
}

/// Hands each file to `save`, with a name that is safe on any system and differs from all the others.
pub fn export(record: &Record, mut save: impl FnMut(&str, &[u8]) -> io::Result<()>) -> io::Result<()> {
    let picture = field::png(record.plan, record.frame)?;
    save("field.png", &picture)?;
    save("field.svg", field::svg(record, &picture).as_bytes())?;
    for (name, table) in plots::of_run(record) {
        save(&format!("{name}.csv"), &table.csv()?)?;
    }
    let mut stems = BTreeSet::new();
    for (name, monitor) in &record.result.monitors {
        let stem = unique_stem(name, &mut stems);
        let mut save_plot =
            |plot: &str, extension: &str, content: &[u8]| save(&format!("{stem}-{plot}.{extension}"), content);
        plots::of_monitor(monitor, record.plan, &mut |plot, table| save_plot(plot, "csv", &table.csv()?))?;
        let by_wavelength = record.scenario.document()["monitors"][name].get("wavelengths").is_some();
        optics::of_monitor(monitor, record.plan, by_wavelength, &mut |plot, table| {
            save_plot(plot, "csv", &table.csv()?)?;
            let picture = table.svg(&format!("{}: {name}", record.title));
            picture.map_or(Ok(()), |svg| save_plot(plot, "svg", svg.as_bytes()))
        })?;
        if let MonitorResult::FarField(far) = monitor {
            for index in 0..far.band.frequencies.len() {
                let plot = plots::numbered("pattern", index, &far.band);
                save_plot(&plot, "svg", pattern::svg(record, name, far, index).as_bytes())?;
            }
        }
    }
    Ok(())
}

/// Letters and digits of a monitor's name, in lower case because some file systems ignore case.
fn unique_stem(name: &str, taken: &mut BTreeSet<String>) -> String {
    const MAX_CHARACTERS: usize = 40;
    let safe = |character: char| if character.is_alphanumeric() { character } else { '_' };
    let mut stem: String = name.to_lowercase().chars().take(MAX_CHARACTERS).map(safe).collect();
    while !taken.insert(stem.clone()) {
        stem.push('_');
    }
    stem
}
