//! The tables of a run as a whole, and of probes, far fields and field maps in the plane.

use std::io;

use huygens::plan::Plan;
use huygens_model::constants::ETA_0;
use huygens_scenario::result::{ArrayResult, Band, FarFieldResult, FieldMapResult, Phasors, ProbeResult};
use huygens_scenario::theory::Axis;

use crate::Record;
use crate::definitions::{columns, heading};
use crate::table::{Column, Table};

/// Takes a plot's name and numbers. Tables are handed over one at a time, since a field map's are large.
pub type Save<'a> = dyn FnMut(&str, Table) -> io::Result<()> + 'a;

/// The name of a plot for one frequency: numbered from 0, as in the result, if there are several.
pub fn numbered(plot: &str, index: usize, band: &Band) -> String {
    if band.frequencies.len() > 1 { format!("{plot}-{index}") } else { plot.into() }
}

pub fn field_unit(component: &str) -> &'static str {
    if component.starts_with('E') { "V/m" } else { "A/m" }
}

/// By way of text, so that a value has the digits that the result's JSON gives it and no more.
pub fn widened(value: &f32) -> f64 {
    value.to_string().parse().unwrap_or(f64::from(*value))
}

/// The amplitude and the phase of a map of one component, at the frequency number `index`.
pub fn phasor(component: &str, field: &Phasors<Vec<Vec<f32>>>, index: usize) -> [Column; 2] {
    [("amplitude", field_unit(component), &field.amplitude), ("phase", "°", &field.phase)].map(|(part, unit, maps)| {
        Column::new(&format!("{component} {part}"), unit, maps[index].iter().flatten().map(widened))
    })
}

pub fn against(label: &str, unit: &str, values: &[f64]) -> Table {
    Table::default().with(label, unit, values.to_vec())
}

/// The plots that belong to no monitor.
pub fn of_run(Record { plan, traces, theory, .. }: &Record) -> Vec<(String, Table)> {
    let signal = against("Time", "s", &traces.signal_time).with_all(columns("signal", traces, plan));
    let energy = columns(if plan.continuous { "continuous_energy" } else { "pulse_energy" }, &traces.energy, plan);
    let energy = against("Time", "s", &traces.energy.time).with_all(energy);
    let mut tables = vec![("signal".into(), signal), ("energy".into(), energy)];
    tables.retain(|_| plan.solver == "fdtd");
    if !traces.residual_db.is_empty() {
        let steps = Table::default().with("Step", "", (1..=traces.residual_db.len()).map(|step| step as f64));
        tables.push(("residual".into(), steps.with_all(columns("residual", traces, plan))));
    }
    for (index, comparison) in theory.iter().enumerate() {
        let table = match comparison.axis {
            Some(Axis::Angle) => against("Angle", "°", &comparison.x),
            Some(Axis::Incidence) => against("Angle of incidence", "°", &comparison.x),
            Some(_) => against("Frequency", &plan.frequency_unit, &comparison.x),
            None => Table::default(),
        };
        let table =
            table.with("Simulation", "", comparison.simulated.clone()).with("Theory", "", comparison.expected.clone());
        tables.push((format!("theory-{index}"), table));
    }
    tables
}

pub fn probe(probe: &ProbeResult, plan: &Plan, save: &mut Save) -> io::Result<()> {
    let spectrum = || against("Frequency", &plan.frequency_unit, &probe.band.frequencies);
    for field in ["E", "H"] {
        let unit = field_unit(field);
        let signals = probe.fields.iter().filter(|(component, _)| component.starts_with(field));
        let start = against("Time", "s", &probe.time);
        // A solver in the frequency domain has no record in time.
        if !probe.time.is_empty() {
            save(field, signals.fold(start, |table, (component, values)| table.with(component, unit, values.clone())))?;
        }
        let spectra = probe.spectrum.iter().filter(|(component, _)| component.starts_with(field));
        let table =
            spectra.fold(spectrum(), |table, (component, at)| table.with(component, unit, at.amplitude.clone()));
        save(&format!("spectrum-{field}"), table.sorted())?;
    }
    let phases =
        probe.spectrum.iter().fold(spectrum(), |table, (component, at)| table.with(component, "°", at.phase.clone()));
    save("phase", phases.sorted())
}

pub fn far_field(far: &FarFieldResult, plan: &Plan, save: &mut Save) -> io::Result<()> {
    for index in 0..far.band.frequencies.len() {
        let mut pattern = against("Angle", "°", &far.angles);
        for (field, values) in [("directivity", &far.directivity), ("outward_only", &far.outward_only)] {
            pattern = pattern.with(heading("pattern", field)[0], "", values[index].clone());
        }
        for array in &far.arrays {
            let label = format!("{} {:.0} %", heading("sides", &array.side)[0], 100.0 * array.power_share[index]);
            pattern = pattern.with(&label, "", array.pattern[index].clone());
        }
        save(&numbered("pattern", index, &far.band), pattern)?;

        let along =
            |part: fn(&ArrayResult) -> &[Vec<f64>]| far.arrays.iter().flat_map(move |array| part(array)[index].clone());
        let numbers = || (1..=along(|array| &array.e.phase).count()).map(|number| number as f64);
        let elements = || Table::default().with("Element, anticlockwise", "", numbers());
        let scaled_h = along(|array| &array.h.amplitude).map(|h| h * ETA_0);
        let amplitude = elements().with("E", "V/m", along(|array| &array.e.amplitude)).with("η₀H", "V/m", scaled_h);
        save(&numbered("array-amplitude", index, &far.band), amplitude)?;
        let phase =
            elements().with("E", "°", along(|array| &array.e.phase)).with("H", "°", along(|array| &array.h.phase));
        save(&numbered("array-phase", index, &far.band), phase)?;
    }
    if far.band.frequencies.len() > 1 {
        let sweep = against("Frequency", &plan.frequency_unit, &far.band.frequencies);
        save("sweep", sweep.with_all(columns("directivity", far, plan)).sorted())?;
    }
    Ok(())
}

pub fn field_map(map: &FieldMapResult, plan: &Plan, save: &mut Save) -> io::Result<()> {
    let amplitude = [heading("amplitude", "amplitude")[0], field_unit(&map.component)];
    for ([label, unit], planes) in [(amplitude, &map.amplitude), (heading("phase", "phase"), &map.phase)] {
        for (index, rows) in planes.iter().enumerate() {
            let lattice = Table::lattice(&plan.length_unit, ("x", &map.x), ("y", &map.y));
            let table = lattice.with(label, unit, rows.iter().flatten().map(widened));
            save(&numbered(&label.to_lowercase(), index, &map.band), table)?;
        }
    }
    Ok(())
}
