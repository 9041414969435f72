//! The tables of the monitors that measure power and resonance.

use std::io;

use huygens::plan::Plan;
use huygens_scenario::result::{
    Band, CrossSectionsResult, ModeResult, MonitorResult, PowerShares, ReflectionTransmissionResult, Widths,
};

use crate::plots::{Save, against, numbered};
use crate::svg::label;
use crate::table::Table;

/// Starts a table with a band's frequencies or wavelengths.
type Spectrum<'a> = dyn Fn(&Band) -> Table + 'a;

/// Each simulated column, followed by the exact one if there is any.
pub fn beside(
    table: Table,
    unit: &str,
    labels: [&str; 3],
    simulated: [&[f64]; 3],
    exact: Option<(&str, [&[f64]; 3])>,
) -> Table {
    (0..3)
        .fold(table, |table, index| {
            let table = table.with(labels[index], unit, simulated[index].to_vec());
            match exact {
                Some((method, values)) => {
                    table.with_reference(&format!("{}, {method}", labels[index]), unit, values[index].to_vec())
                }
                None => table,
            }
        })
        .sorted()
}

fn shares(table: Table, simulated: &PowerShares, layered: Option<&PowerShares>, only_layers: bool) -> Table {
    fn columns(shares: &PowerShares) -> [&[f64]; 3] {
        [&shares.reflectance, &shares.transmittance, &shares.absorptance]
    }
    let method = if only_layers { "transfer matrices" } else { "flat layers" };
    let exact = layered.map(|layered| (method, columns(layered)));
    beside(table, "", ["Reflectance", "Transmittance", "Absorptance"], columns(simulated), exact)
}

/// Spectra go `by_wavelength` where the scenario gave wavelengths.
pub fn of_monitor(monitor: &MonitorResult, plan: &Plan, by_wavelength: bool, save: &mut Save) -> io::Result<()> {
    let spectrum = &|band: &Band| {
        if by_wavelength {
            against("Wavelength", &plan.length_unit, &band.wavelengths)
        } else {
            against("Frequency", &plan.frequency_unit, &band.frequencies)
        }
    };
    match monitor {
        MonitorResult::CrossSections(result) => cross_sections(result, &plan.length_unit, spectrum, save),
        MonitorResult::ReflectionTransmission(result) => reflection_transmission(result, spectrum, save),
        MonitorResult::Mode(result) => modes(result, spectrum, save),
        MonitorResult::Flux(flux) => {
            save("flux-power", spectrum(&flux.band).with("Power", "W/m", flux.power.clone()).sorted())?;
            let Some(fraction) = flux.fraction.clone() else { return Ok(()) };
            save("flux", spectrum(&flux.band).with("Share of the sources' power", "", fraction).sorted())
        }
        MonitorResult::Resonances(found) => {
            let table = against("Frequency", &plan.frequency_unit, &found.band.frequencies)
                .with("Wavelength", &plan.length_unit, found.band.wavelengths.clone())
                .with("Q", "", found.q.clone())
                .with("Q is a lower bound", "", found.q_is_lower_bound.iter().map(|&bound| f64::from(bound)))
                .with("Amplitude", crate::plots::field_unit(&plan.components[0]), found.amplitude.clone())
                .with("Relative error", "", found.error.clone());
            save("resonances", table.without_chart())
        }
        _ => Ok(()),
    }
}

fn cross_sections(result: &CrossSectionsResult, unit: &str, spectrum: &Spectrum, save: &mut Save) -> io::Result<()> {
    fn columns(widths: &Widths) -> [&[f64]; 3] {
        [&widths.scattering, &widths.absorption, &widths.extinction]
    }
    let exact = result.series.as_ref().map(|series| ("series", columns(series)));
    let labels = ["Scattering", "Absorption", "Extinction"];
    save("widths", beside(spectrum(&result.band), unit, labels, columns(&result.widths), exact))?;
    let Some(patterns) = &result.bistatic else { return Ok(()) };
    let add = |table: Table, (&wavelength, pattern): (&f64, &Vec<f64>)| {
        table.with(&format!("Width at {} {unit}", label(wavelength)), unit, pattern.clone())
    };
    save("bistatic", result.band.wavelengths.iter().zip(patterns).fold(against("Angle", "°", &result.angles), add))
}

fn reflection_transmission(
    result: &ReflectionTransmissionResult,
    spectrum: &Spectrum,
    save: &mut Save,
) -> io::Result<()> {
    save("shares", shares(spectrum(&result.band), &result.shares, result.layered.as_ref(), result.only_layers))?;
    for (index, sweep) in result.by_angle.iter().enumerate() {
        let table = shares(
            against("Angle of incidence", "°", &sweep.angles),
            &sweep.shares,
            sweep.layered.as_ref(),
            result.only_layers,
        );
        save(&numbered("angles", index, &result.band), table)?;
    }
    if result.orders.len() < 2 {
        return Ok(());
    }
    let table = result.orders.iter().fold(spectrum(&result.band), |table, order| {
        let table = table.with(&format!("Reflected order {}", order.order), "", order.reflectance.clone());
        table.with(&format!("Transmitted order {}", order.order), "", order.transmittance.clone())
    });
    save("orders", table.sorted())
}

fn modes(result: &ModeResult, spectrum: &Spectrum, save: &mut Save) -> io::Result<()> {
    let [mut index, mut power, mut amplitude, mut phase] = [(); 4].map(|()| spectrum(&result.band));
    for (number, mode) in result.modes.iter().enumerate() {
        index = index.with(&format!("Effective index of mode {number}"), "", mode.effective_index.clone());
        for (way, carried, s) in
            [("forward", &mode.forward_power, &mode.s_forward), ("backward", &mode.backward_power, &mode.s_backward)]
        {
            power = power.with(&format!("Mode {number} {way}"), "W/m", carried.clone());
            if let Some(s) = s {
                amplitude = amplitude.with(&format!("|S| of mode {number} {way}"), "", s.amplitude.clone());
                phase = phase.with(&format!("Phase of mode {number} {way}"), "°", s.phase.clone());
            }
        }
    }
    let tables = [("mode-index", index), ("mode-power", power), ("s-amplitude", amplitude), ("s-phase", phase)];
    tables.into_iter().filter(|(_, table)| table.has_curves()).try_for_each(|(plot, table)| save(plot, table.sorted()))
}
