//! The tables of results in three dimensions.

use std::io;

use huygens::plan::Plan;
use huygens_scenario::result::{CrossSections3dResult, FarField3dResult, PlaneMapResult, SParametersResult};

use crate::Subject;
use crate::definitions::{columns, heading};
use crate::plots::{Save, numbered, phasor, widened};
use crate::table::{Table, decibels};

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
    heading(if plane.relative { "enhancement" } else { "intensity" }, "intensity")
}

pub fn far_field(subject: &Subject, far: &FarField3dResult, save: &mut Save) -> io::Result<()> {
    (0..far.band.frequencies.len()).try_for_each(|index| pattern(subject, far, index, save))?;
    save("figures", figures(subject, far).sorted())
}

pub fn peaks(CrossSections3dResult { peaks, .. }: &CrossSections3dResult, plan: &Plan) -> Table {
    Table::default()
        .with("Wavelength", &plan.length_unit, peaks.iter().map(|peak| peak.wavelength))
        .with("Frequency", &plan.frequency_unit, peaks.iter().map(|peak| peak.frequency))
        .with("Strength", "", peaks.iter().map(|peak| peak.strength))
}

fn pattern(subject: &Subject, far: &FarField3dResult, index: usize, save: &mut Save) -> io::Result<()> {
    let linear = || far.directivity[index].iter().flatten().map(widened);
    let mut table = Table::lattice("°", ("Phi", &far.phi), ("Theta", &far.theta))
        .with("Directivity", "", linear())
        .with("Directivity", "dBi", linear().map(decibels));
    if let Some(efficiency) = &far.efficiency {
        table = table.with("Gain", "dBi", linear().map(|value| decibels(value * efficiency[index])));
    }
    if let Some(scale) = &far.bistatic_scale {
        let unit = format!("{}²", subject.plan.length_unit);
        table = table.with("Radar cross-section", &unit, linear().map(|value| value * scale[index]));
    }
    save(&numbered("pattern", index, &far.band), table)?;

    let cuts = [
        ("e_plane", &far.e_plane),
        ("h_plane", &far.h_plane),
        ("horizontal", &far.horizontal),
        ("vertical", &far.vertical),
    ];
    let angles = Table::default().with("Angle", "°", (0..360).map(f64::from));
    let table = cuts.iter().fold(angles, |table, (field, cut)| {
        table.with(heading("cuts", field)[0], "", cut.directivity[index].iter().map(widened))
    });
    save(&numbered("cuts", index, &far.band), table)
}

pub fn gains(subject: &Subject, far: &FarField3dResult) -> Table {
    subject.spectrum(&far.band).with_all(columns("gains", far, subject.plan))
}

fn figures(subject: &Subject, far: &FarField3dResult) -> Table {
    let mut table = gains(subject, far)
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
    table.with_all(columns("radar", far, subject.plan))
}

pub fn plane_map(subject: &Subject, plane: &PlaneMapResult, save: &mut Save) -> io::Result<()> {
    let [columns, rows] = plane_axes(normal_of(plane)).map(|axis| AXIS_NAMES[axis]);
    let [label, unit] = intensity_label(plane);
    let field = plane.component.as_ref().zip(plane.field.as_ref());
    (0..plane.band.frequencies.len()).try_for_each(|index| {
        let table = Table::lattice(&subject.plan.length_unit, (columns, &plane.columns), (rows, &plane.rows))
            .with(label, unit, plane.intensity[index].iter().flatten().map(widened))
            .with_all(field.into_iter().flat_map(|(component, field)| phasor(component, field, index)));
        save(&numbered("intensity", index, &plane.band), table)
    })
}

pub fn cross_sections(subject: &Subject, result: &CrossSections3dResult, save: &mut Save) -> io::Result<()> {
    let areas = |areas| columns("cross-sections", areas, subject.plan);
    let (simulated, series) = (areas(&result.areas), result.series.as_ref().map(areas));
    save("cross-sections", subject.spectrum(&result.band).with_compared(simulated, "Mie theory", series).sorted())?;
    if let Some(volume) = &result.volume {
        let integrals = areas(&volume.areas).into_iter().map(|column| column.suffixed(", by volume"));
        save("volume-integrals", subject.spectrum(&volume.band).with_all(integrals).sorted())?;
    }
    subject.spectra(&["radar"], &result.band, result, save)
}

pub fn matrix(subject: &Subject, result: &SParametersResult, save: &mut Save) -> io::Result<()> {
    let table = |unit: &str, matrices: &[Vec<Vec<f64>>], scale: fn(f64) -> f64| {
        let ports = || result.ports.iter().enumerate();
        let pairs = ports().flat_map(|driven| ports().map(move |receiving| (receiving, driven)));
        let columns = pairs.fold(subject.spectrum(&result.band), |table, ((row, to), (column, from))| {
            table.with(&format!("S[{to}, {from}]"), unit, matrices.iter().map(|matrix| scale(matrix[row][column])))
        });
        columns.sorted()
    };
    save("s-parameters", table("dB", &result.s.amplitude, |amplitude| decibels(amplitude * amplitude)))?;
    save("s-phase", table("°", &result.s.phase, |phase| phase))?;
    for (file, unit, values) in
        [("effective-index", "", &result.effective_index), ("line-impedance", "Ω", &result.line_impedance)]
    {
        let Some(values) = values else { continue };
        let ports = result.ports.iter().enumerate().filter(|own| values.iter().any(|row| row[own.0] > 0.0));
        let columns = ports.fold(subject.spectrum(&result.band), |table, (number, port)| {
            table.with(&format!("Port {port}"), unit, values.iter().map(|row| row[number]))
        });
        save(file, columns.sorted())?;
    }
    Ok(())
}
