//! Files of a run: CSV of every plot that the page shows, Touchstone, MSI Planet and VTK, and with the feature
//! `pictures` patterns, spectra and fields as SVG and PNG.

#![cfg_attr(not(feature = "pictures"), allow(dead_code, reason = "the linker drops what only pictures use"))]

mod bands;
pub mod bundle;
mod chart;
mod definitions;
mod design;
mod fem;
#[cfg(feature = "pictures")]
mod field;
mod film;
mod fit;
mod layout;
#[cfg(feature = "pictures")]
mod map;
pub mod measured;
mod msi;
mod optics;
mod pattern;
#[cfg(feature = "pictures")]
mod pictures;
mod plots;
mod screen;
mod smith;
mod space;
#[cfg(feature = "pictures")]
mod steady;
mod svg;
mod table;
mod touchstone;
mod vtk;
mod wires;

use std::collections::BTreeSet;
use std::io;

use huygens::live::{BlochMode, Frame, Slice, Traces};
use huygens::plan::Plan;
use huygens_scenario::Scenario;
use huygens_scenario::result::{Band, MonitorResult, RunResult};
use huygens_scenario::theory::Comparison;
use serde::Serialize;

use crate::definitions::columns;
use crate::plots::against;
use crate::table::Table;

#[cfg(feature = "pictures")]
pub use design::pictures::{search_pictures, sweep_pictures};
pub use design::{history_files, points_csv};
pub use film::{export_roughness, roughness_csv};
pub use fit::export_fit;
pub use layout::{layout_gds, layout_svg};
#[cfg(feature = "pictures")]
pub use pictures::export;
#[cfg(feature = "pictures")]
pub use steady::SteadyPicture;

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
    pub snapshot: &'a Snapshot,
}

/// The field at one instant.
pub struct Snapshot {
    /// The first of the plan's components.
    pub frame: Frame,
    /// In 3D, where that frame lies.
    pub slice: Option<Slice>,
    /// In 3D: Ex, Ey and Ez on evenly spaced planes across z, each with its z.
    pub stack: Vec<(f64, [Frame; 3])>,
    /// Of a crystal: the modes at the named points of each path.
    pub modes: Vec<(BlochMode, Frame)>,
}

/// Takes the end of a file's name, such as `pattern.csv`, and its content.
type SaveFile<'a> = dyn FnMut(&str, &[u8]) -> io::Result<()> + 'a;

/// One monitor's result, with what its files say about it.
struct Subject<'a> {
    monitor: &'a MonitorResult,
    plan: &'a Plan,
    /// The scenario's title and the monitor's name.
    caption: String,
    /// Hertz in the frequency unit.
    hertz: f64,
    /// Whether the scenario gave wavelengths rather than frequencies.
    by_wavelength: bool,
    /// The start of its files' names.
    stem: String,
}

impl<'a> Subject<'a> {
    fn new(scenario: &Scenario, plan: &'a Plan, result: &'a RunResult, name: &str) -> io::Result<Self> {
        let mut stems = BTreeSet::new();
        let mut named = result.monitors.iter().map(|(own, monitor)| (own, monitor, unique_stem(own, &mut stems)));
        let (_, monitor, stem) =
            named.find(|own| own.0 == name).ok_or_else(|| io::Error::other("the result has no such monitor"))?;
        Ok(Self {
            monitor,
            plan,
            caption: format!("{}: {name}", scenario.title().unwrap_or("Huygens")),
            hertz: scenario.units().map_err(io::Error::other)?.frequency,
            by_wavelength: scenario.document()["monitors"][name].get("wavelengths").is_some(),
            stem,
        })
    }

    /// Starts a table with a band's frequencies or wavelengths.
    fn spectrum(&self, band: &Band) -> Table {
        if self.by_wavelength {
            against("Wavelength", &self.plan.length_unit, &band.wavelengths)
        } else {
            against("Frequency", &self.plan.frequency_unit, &band.frequencies)
        }
    }

    /// Saves the named tables of tables.json over a band, each under its name, unless `result` has none of its fields.
    fn spectra(&self, names: &[&str], band: &Band, result: &impl Serialize, save: &mut plots::Save) -> io::Result<()> {
        let tables = names.iter().map(|name| (name, self.spectrum(band).with_all(columns(name, result, self.plan))));
        tables.filter(|(_, table)| table.has_curves()).try_for_each(|(name, table)| save(name, table.sorted()))
    }

    /// The tables whose columns also make a chart.
    fn curves(&self, save: &mut plots::Save) -> io::Result<()> {
        match self.monitor {
            MonitorResult::CrossSections(result) => optics::cross_sections(self, result, save),
            MonitorResult::ReflectionTransmission(result) => optics::reflection_transmission(self, result, save),
            MonitorResult::Mode(result) => optics::modes(self, result, save),
            MonitorResult::Emission(own) => self.spectra(&["purcell", "flux-power"], &own.band, own, save),
            MonitorResult::Flux(flux) => self.spectra(&["flux-power", "flux"], &flux.band, flux, save),
            MonitorResult::Modes(guide) if !guide.dispersion.is_empty() => fem::dispersion(self, guide, save),
            MonitorResult::VectorMap(map) if map.band.frequencies.len() > 1 => {
                self.spectra(&["energy", "power"], &map.band, map, save)
            }
            MonitorResult::ScreenCrossSections(result) => screen::cross_sections(self, result, save),
            MonitorResult::FarField3d(far) if far.band.frequencies.len() > 1 => {
                save("sweep", space::gains(self, far).sorted())
            }
            MonitorResult::CrossSections3d(areas) => space::cross_sections(self, areas, save),
            MonitorResult::Port(port) => self.spectra(&["s11", "impedance", "vswr"], &port.band, port, save),
            MonitorResult::SParameters(result) => space::matrix(self, result, save),
            MonitorResult::WireCurrent(result) => wires::currents(self, result, save),
            _ => Ok(()),
        }
    }

    /// Every file that holds numbers.
    fn data(&self, save: &mut SaveFile) -> io::Result<()> {
        let save_table = &mut |plot: &str, table: Table| save(&format!("{plot}.csv"), &table.csv()?);
        match self.monitor {
            MonitorResult::Probe(probe) => plots::probe(probe, self.plan, save_table)?,
            MonitorResult::FarField(far) => plots::far_field(far, self.plan, save_table)?,
            MonitorResult::FieldMap(map) => plots::field_map(map, self.plan, save_table)?,
            MonitorResult::Resonances(found) => save_table("resonances", optics::resonances(found, self.plan))?,
            MonitorResult::FarField3d(far) => space::far_field(self, far, save_table)?,
            MonitorResult::PlaneMap(plane) => space::plane_map(self, plane, save_table)?,
            MonitorResult::CrossSections3d(areas) => save_table("peaks", space::peaks(areas, self.plan))?,
            MonitorResult::Bands(result) => bands::tables(self, result, save_table)?,
            // The energy is plotted for every run, a single number has no plot, and the rest also make charts.
            _ => {}
        }
        self.curves(save_table)?;
        fem::data(self, save)?;
        screen::data(self, save)?;
        touchstone::of_monitor(self, save)?;
        msi::of_monitor(self, save)?;
        vtk::of_monitor(self, save)
    }
}

/// Hands `save` each file of one monitor that holds numbers, with the name and bytes that the command line gives it.
pub fn monitor_files(
    scenario: &Scenario,
    plan: &Plan,
    result: &RunResult,
    monitor: &str,
    mut save: impl FnMut(&str, &[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let subject = Subject::new(scenario, plan, result, monitor)?;
    subject.data(&mut |end, content| save(&format!("{}-{end}", subject.stem), content))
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

/// A user's text for a format that holds one line of printable ASCII.
fn ascii_line(text: &str) -> String {
    const MAX_CHARACTERS: usize = 120;
    let plain = |character: char| match character {
        ' '..='~' => character,
        '–' | '−' | '—' => '-',
        '×' => 'x',
        _ if character.is_whitespace() => ' ',
        _ => '?',
    };
    text.chars().take(MAX_CHARACTERS).map(plain).collect()
}
