//! The tables of results in three dimensions.

use std::io;

use huygens_scenario::result::{
    Band, CrossSections3dResult, FarField3dResult, MonitorResult, PlaneMapResult, PortResult, SParametersResult, Widths,
};

use crate::Subject;
use crate::optics::beside;
use crate::plots::{Save, against, field_unit, numbered, widened};
use crate::table::Table;

/// What stands for no power at all, dB.
const FLOOR_DB: f64 = -300.0;

/// A ratio of powers in dB.
pub fn decibels(ratio: f64) -> f64 {
    (10.0 * ratio.log10()).max(FLOOR_DB)
}

/// The axes along a plane's columns and rows.
pub fn plane_axes(normal: usize) -> [usize; 2] {
    [usize::from(normal == 0), 2 - usize::from(normal == 2)]
}

pub const AXIS_NAMES: [&str; 3] = ["x", "y", "z"];

pub fn normal_of(plane: &PlaneMapResult) -> usize {
    AXIS_NAMES.iter().position(|name| *name == plane.normal).unwrap_or(2)
}

/// The label and the unit of a plane's intensity.
pub fn intensity_label(plane: &PlaneMapResult) -> [&'static str; 2] {
    if plane.relative { ["|E|²/|E₀|²", ""] } else { ["|E|²", "V²/m²"] }
}

impl Subject<'_> {
    /// Starts a table with a band's frequencies or wavelengths.
    pub(crate) fn spectrum(&self, band: &Band) -> Table {
        if self.by_wavelength {
            against("Wavelength", &self.plan.length_unit, &band.wavelengths)
        } else {
            against("Frequency", &self.plan.frequency_unit, &band.frequencies)
        }
    }

    fn area_unit(&self) -> String {
        format!("{}²", self.plan.length_unit)
    }
}

/// Two columns that run through every pair of an outer and an inner coordinate.
fn lattice(unit: &str, outer: (&str, &[f64]), inner: (&str, &[f64])) -> Table {
    let repeated = outer.1.iter().flat_map(|&value| std::iter::repeat_n(value, inner.1.len()));
    Table::default().with(inner.0, unit, inner.1.repeat(outer.1.len())).with(outer.0, unit, repeated)
}

/// The tables that make no chart.
pub fn tables(subject: &Subject, save: &mut Save) -> io::Result<()> {
    match subject.monitor {
        MonitorResult::FarField3d(far) => {
            (0..far.band.frequencies.len()).try_for_each(|index| pattern(subject, far, index, save))?;
            save("figures", figures(subject, far).sorted())
        }
        MonitorResult::PlaneMap(plane) => (0..plane.band.frequencies.len())
            .try_for_each(|index| save(&numbered("intensity", index, &plane.band), plane_map(subject, plane, index))),
        MonitorResult::CrossSections3d(areas) => {
            let table = Table::default()
                .with("Wavelength", &subject.plan.length_unit, areas.peaks.iter().map(|peak| peak.wavelength))
                .with("Frequency", &subject.plan.frequency_unit, areas.peaks.iter().map(|peak| peak.frequency))
                .with("Strength", "", areas.peaks.iter().map(|peak| peak.strength));
            save("peaks", table)
        }
        _ => Ok(()),
    }
}

/// The tables whose columns also make a chart.
pub fn curves(subject: &Subject, save: &mut Save) -> io::Result<()> {
    match subject.monitor {
        MonitorResult::FarField3d(far) if far.band.frequencies.len() > 1 => {
            save("sweep", gains(subject.spectrum(&far.band), far).sorted())
        }
        MonitorResult::CrossSections3d(areas) => cross_sections(subject, areas, save),
        MonitorResult::Port(result) => port(subject, result, save),
        MonitorResult::SParameters(result) => matrix(subject, result, save),
        _ => Ok(()),
    }
}

fn pattern(subject: &Subject, far: &FarField3dResult, index: usize, save: &mut Save) -> io::Result<()> {
    let linear = || far.directivity[index].iter().flatten().map(widened);
    let mut table = lattice("°", ("Theta", &far.theta), ("Phi", &far.phi)).with("Directivity", "", linear()).with(
        "Directivity",
        "dBi",
        linear().map(decibels),
    );
    if let Some(efficiency) = &far.efficiency {
        table = table.with("Gain", "dBi", linear().map(|value| decibels(value * efficiency[index])));
    }
    if let Some(scale) = &far.bistatic_scale {
        table = table.with("Radar cross-section", &subject.area_unit(), linear().map(|value| value * scale[index]));
    }
    save(&numbered("pattern", index, &far.band), table)?;

    let cuts = [
        ("E-plane", &far.e_plane),
        ("H-plane", &far.h_plane),
        ("Horizontal", &far.horizontal),
        ("Vertical", &far.vertical),
    ];
    let angles = Table::default().with("Angle", "°", (0..360).map(f64::from));
    let table = cuts
        .iter()
        .fold(angles, |table, (label, cut)| table.with(label, "", cut.directivity[index].iter().map(widened)));
    save(&numbered("cuts", index, &far.band), table)
}

fn gains(table: Table, far: &FarField3dResult) -> Table {
    let columns = [
        ("Directivity", Some(&far.max_directivity)),
        ("Gain", far.max_gain.as_ref()),
        ("Realized gain", far.max_realized_gain.as_ref()),
    ];
    let present = columns.into_iter().filter_map(|(label, values)| Some((label, values?)));
    present.fold(table, |table, (label, values)| table.with(label, "dBi", values.iter().copied().map(decibels)))
}

fn figures(subject: &Subject, far: &FarField3dResult) -> Table {
    let mut table = gains(subject.spectrum(&far.band), far)
        .with("Main lobe's theta", "°", far.main_lobe_theta.clone())
        .with("Main lobe's phi", "°", far.main_lobe_phi.clone())
        .with("E-plane beamwidth", "°", far.e_plane.half_power_beamwidth.clone())
        .with("H-plane beamwidth", "°", far.h_plane.half_power_beamwidth.clone())
        .with("Front to back", "dB", far.front_to_back_db.clone())
        .with("Axial ratio", "dB", far.polarization.iter().map(|ellipse| ellipse.axial_ratio_db))
        .with("Radiated power", "W", far.radiated_power.clone());
    if let Some(efficiency) = &far.efficiency {
        table = table.with("Efficiency", "", efficiency.clone());
    }
    if let Some(areas) = &far.radar_cross_section {
        table = table.with("Radar cross-section", &subject.area_unit(), areas.clone());
    }
    table
}

fn plane_map(subject: &Subject, plane: &PlaneMapResult, index: usize) -> Table {
    let [columns, rows] = plane_axes(normal_of(plane)).map(|axis| AXIS_NAMES[axis]);
    let flat = |planes: &[Vec<Vec<f32>>]| planes[index].iter().flatten().map(widened).collect::<Vec<_>>();
    let [label, unit] = intensity_label(plane);
    let table = lattice(&subject.plan.length_unit, (rows, &plane.rows), (columns, &plane.columns));
    let table = table.with(label, unit, flat(&plane.intensity));
    let Some((component, field)) = plane.component.as_ref().zip(plane.field.as_ref()) else { return table };
    table.with(&format!("{component} amplitude"), field_unit(component), flat(&field.amplitude)).with(
        &format!("{component} phase"),
        "°",
        flat(&field.phase),
    )
}

fn cross_sections(subject: &Subject, result: &CrossSections3dResult, save: &mut Save) -> io::Result<()> {
    fn columns(areas: &Widths) -> [&[f64]; 3] {
        [&areas.extinction, &areas.scattering, &areas.absorption]
    }
    let (unit, labels) = (subject.area_unit(), ["Extinction", "Scattering", "Absorption"]);
    let series = result.series.as_ref().map(|series| ("Mie theory", columns(series)));
    save("cross-sections", beside(subject.spectrum(&result.band), &unit, labels, columns(&result.areas), series))?;
    if let Some(volume) = &result.volume {
        let labels = ["Extinction, by volume", "Scattering, by volume", "Absorption, by volume"];
        save("volume-integrals", beside(subject.spectrum(&volume.band), &unit, labels, columns(&volume.areas), None))?;
    }
    let Some(radar) = result.radar_cross_section.clone() else { return Ok(()) };
    save("radar", subject.spectrum(&result.band).with("Radar cross-section", &unit, radar).sorted())
}

fn port(subject: &Subject, port: &PortResult, save: &mut Save) -> io::Result<()> {
    let spectrum = || subject.spectrum(&port.band);
    save("s11", spectrum().with("S11", "dB", port.s11_db.clone()).sorted())?;
    let impedance = spectrum().with("Resistance", "Ω", port.resistance.clone());
    save("impedance", impedance.with("Reactance", "Ω", port.reactance.clone()).sorted())?;
    save("vswr", spectrum().with("VSWR", "", port.vswr.clone()).sorted())
}

fn matrix(subject: &Subject, result: &SParametersResult, save: &mut Save) -> io::Result<()> {
    let table = |unit: &str, matrices: &[Vec<Vec<f64>>], scale: fn(f64) -> f64| {
        let ports = || result.ports.iter().enumerate();
        let pairs = ports().flat_map(|driven| ports().map(move |receiving| (receiving, driven)));
        let columns = pairs.fold(subject.spectrum(&result.band), |table, ((row, to), (column, from))| {
            table.with(&format!("S[{to}, {from}]"), unit, matrices.iter().map(|matrix| scale(matrix[row][column])))
        });
        columns.sorted()
    };
    save("s-parameters", table("dB", &result.s.amplitude, |amplitude| decibels(amplitude * amplitude)))?;
    save("s-phase", table("°", &result.s.phase, |phase| phase))
}
