//! The files of the screen solver's cross-sections and current maps.

use std::io;

use huygens_scenario::result::{CurrentMapResult, MonitorResult, PlaneCurrent};

use crate::definitions::columns;
use crate::plots::{Save, against, numbered, widened};
use crate::table::Table;
use crate::vtk::Vtk;
use crate::{SaveFile, Subject};

/// Against frequency, and against angle at each frequency.
pub fn curves(subject: &Subject, save: &mut Save) -> io::Result<()> {
    let MonitorResult::ScreenCrossSections(result) = subject.monitor else { return Ok(()) };
    const TABLES: [&str; 3] = ["areas", "radar", "balance"];
    subject.spectra(&TABLES, &result.band, &result.areas, save)?;
    for (index, sweep) in result.by_angle.iter().enumerate() {
        for name in TABLES {
            let table = against("Angle of incidence", "°", &sweep.angles).with_all(columns(name, sweep, subject.plan));
            save(&numbered(&format!("{name}-angles"), index, &result.band), table.sorted())?;
        }
    }
    Ok(())
}

/// Each plane at each frequency's index, with the name of its files.
fn sheets(map: &CurrentMapResult) -> impl Iterator<Item = (String, &PlaneCurrent, usize)> {
    map.planes.iter().enumerate().flat_map(move |(number, plane)| {
        let plot = if map.planes.len() > 1 { format!("current-plane{number}") } else { "current".into() };
        (0..map.band.frequencies.len()).map(move |index| (numbered(&plot, index, &map.band), plane, index))
    })
}

/// The current as CSV and as VTK.
pub fn data(subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    let MonitorResult::CurrentMap(map) = subject.monitor else { return Ok(()) };
    let unit = &subject.plan.length_unit;
    for (name, plane, index) in sheets(map) {
        let columns = [
            ("|J|", "J", "A/m", &plane.magnitude),
            ("|Jx|", "Jx_amplitude", "A/m", &plane.jx.amplitude),
            ("Phase of Jx", "Jx_phase", "°", &plane.jx.phase),
            ("|Jy|", "Jy_amplitude", "A/m", &plane.jy.amplitude),
            ("Phase of Jy", "Jy_phase", "°", &plane.jy.phase),
        ];
        let mut table = Table::lattice(unit, ("x", &map.x), ("y", &map.y)).with(
            "z",
            unit,
            vec![plane.z; map.x.len() * map.y.len()],
        );
        let mut grid = Vtk::grid(&subject.caption, [&map.x, &map.y, &[plane.z]]);
        for (label, key, unit, values) in columns {
            table = table.with(label, unit, values[index].iter().flatten().map(widened));
            grid = grid.with(key, values[index].concat());
        }
        save(&format!("{name}.csv"), &table.csv()?)?;
        save(&format!("{name}.vtk"), &grid.finish())?;
    }
    Ok(())
}

/// The current's magnitude, as a picture for each plane and frequency.
#[cfg(feature = "pictures")]
pub fn pictures(
    subject: &Subject,
    map: &CurrentMapResult,
    save: &mut dyn FnMut(String, String) -> io::Result<()>,
) -> io::Result<()> {
    use huygens::plan::Rectangle;

    use crate::map::{HEAT, View, axis_labels};
    use crate::svg::label;

    let longer = if map.x.len() > map.y.len() { &map.x } else { &map.y };
    let half = longer.get(1).map_or(subject.plan.cell[0], |second| second - longer[0]) / 2.0;
    let (min, max) = ([&map.x, &map.y].map(|own| own[0] - half), [&map.x, &map.y].map(|own| own[own.len() - 1] + half));
    let view = View::new(Rectangle { min, max });
    sheets(map).try_for_each(|(name, plane, index)| {
        let peak = map.max_current[index].max(f32::MIN_POSITIVE.into());
        let shares: Vec<f32> = plane.magnitude[index].iter().flatten().map(|value| value / peak as f32).collect();
        let png = view.painted(&shares, map.x.len(), &HEAT)?.encode_png().map_err(io::Error::other)?;
        let (frequency, unit) = (label(map.band.frequencies[index]), &subject.plan.frequency_unit);
        let title = format!("{}, |J| in A/m at {frequency} {unit}, z = {}", subject.caption, label(plane.z));
        let marks = [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| share * peak);
        save(name, view.framed(&title, &png, axis_labels(subject.plan, 2), &HEAT, &marks))
    })
}
