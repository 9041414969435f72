//! The tables of the monitors that measure power and resonance.

use std::io;

use huygens::plan::Plan;
use huygens_scenario::result::{
    CrossSectionsResult, ModeResult, PowerShares, ReflectionTransmissionResult, ResonancesResult,
};

use crate::Subject;
use crate::definitions::{columns, heading};
use crate::plots::{Save, against, field_unit, numbered};
use crate::svg::label;
use crate::table::{Column, Table};

pub fn resonances(found: &ResonancesResult, plan: &Plan) -> Table {
    against("Frequency", &plan.frequency_unit, &found.band.frequencies)
        .with("Wavelength", &plan.length_unit, found.band.wavelengths.clone())
        .with_all(columns("quality", found, plan))
        .with("Q is a lower bound", "", found.q_is_lower_bound.iter().map(|&bound| f64::from(bound)))
        .with(heading("amplitude", "amplitude")[0], field_unit(&plan.components[0]), found.amplitude.clone())
        .with("Relative error", "", found.error.clone())
}

pub fn cross_sections(subject: &Subject, result: &CrossSectionsResult, save: &mut Save) -> io::Result<()> {
    let (unit, widths) = (&subject.plan.length_unit, |widths| columns("widths", widths, subject.plan));
    let (simulated, series) = (widths(&result.widths), result.series.as_ref().map(widths));
    save("widths", subject.spectrum(&result.band).with_compared(simulated, "series", series).sorted())?;
    let Some(patterns) = &result.bistatic else { return Ok(()) };
    let add = |table: Table, (&wavelength, pattern): (&f64, &Vec<f64>)| {
        table.with(&format!("Width at {} {unit}", label(wavelength)), unit, pattern.clone())
    };
    save("bistatic", result.band.wavelengths.iter().zip(patterns).fold(against("Angle", "°", &result.angles), add))
}

pub fn reflection_transmission(
    subject: &Subject,
    result: &ReflectionTransmissionResult,
    save: &mut Save,
) -> io::Result<()> {
    let method = if result.only_layers { "transfer matrices" } else { "flat layers" };
    let of = |shares: &PowerShares| columns("shares", shares, subject.plan);
    let table =
        |start: Table, shares, layered: Option<_>| start.with_compared(of(shares), method, layered.map(of)).sorted();
    save("shares", table(subject.spectrum(&result.band), &result.shares, result.layered.as_ref()))?;
    let waves = [("Reflection", &result.reflection), ("Transmission", &result.transmission)];
    let coefficients = waves.into_iter().filter_map(|(label, wave)| Some((label, wave.as_ref()?)));
    let phases = coefficients
        .fold(subject.spectrum(&result.band), |table, (label, wave)| table.with(label, "°", wave.phase.clone()));
    if phases.has_curves() {
        save("phase", phases.sorted())?;
    }
    for (index, sweep) in result.by_angle.iter().enumerate() {
        let angles = against("Angle of incidence", "°", &sweep.angles);
        save(&numbered("angles", index, &result.band), table(angles, &sweep.shares, sweep.layered.as_ref()))?;
    }
    if result.orders.len() < 2 {
        return Ok(());
    }
    let orders = result.orders.iter().flat_map(|own| {
        let name = own.second_order.map_or(format!(" {}", own.order), |second| format!(" ({}, {second})", own.order));
        columns("orders", own, subject.plan).into_iter().map(move |column| column.suffixed(&name))
    });
    save("orders", subject.spectrum(&result.band).with_all(orders).sorted())
}

pub fn modes(subject: &Subject, result: &ModeResult, save: &mut Save) -> io::Result<()> {
    let [mut index, mut power, mut amplitude, mut phase] = [(); 4].map(|()| subject.spectrum(&result.band));
    for (number, mode) in result.modes.iter().enumerate() {
        let suffixed = |columns: Vec<Column>, suffix: String| columns.into_iter().map(move |own| own.suffixed(&suffix));
        index = index.with_all(suffixed(columns("effective-index", mode, subject.plan), format!(" of mode {number}")));
        for (carried, s) in
            columns("mode-power", mode, subject.plan).into_iter().zip([&mode.s_forward, &mode.s_backward])
        {
            let way = carried.label.clone();
            power = power.with_all([carried.prefixed(&format!("Mode {number} "))]);
            if let Some(s) = s {
                amplitude = amplitude.with(&format!("|S| of mode {number} {way}"), "", s.amplitude.clone());
                phase = phase.with_all(suffixed(columns("phase", s, subject.plan), format!(" of mode {number} {way}")));
            }
        }
    }
    let tables = [("mode-index", index), ("mode-power", power), ("s-amplitude", amplitude), ("s-phase", phase)];
    tables.into_iter().filter(|(_, table)| table.has_curves()).try_for_each(|(plot, table)| save(plot, table.sorted()))
}
