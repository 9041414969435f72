//! The files of the screen solver's cross-sections and current maps.

use std::io;

use huygens_scenario::result::{CurrentMapResult, MonitorResult, PlaneCurrent, ScreenCrossSectionsResult};

use crate::definitions::{columns, heading};
use crate::plots::{Save, against, numbered, widened};
use crate::table::Table;
use crate::vtk::Vtk;
use crate::{SaveFile, Subject};

/// Against frequency, and against angle at each frequency.
pub fn cross_sections(subject: &Subject, result: &ScreenCrossSectionsResult, save: &mut Save) -> io::Result<()> {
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
pub fn sheets(map: &CurrentMapResult) -> impl Iterator<Item = (String, &PlaneCurrent, usize)> {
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
            (heading("current", "magnitude"), "J", &plane.magnitude),
            (heading("current", "jx"), "Jx_amplitude", &plane.jx.amplitude),
            (heading("current-phase", "jx"), "Jx_phase", &plane.jx.phase),
            (heading("current", "jy"), "Jy_amplitude", &plane.jy.amplitude),
            (heading("current-phase", "jy"), "Jy_phase", &plane.jy.phase),
        ];
        let heights = vec![plane.z; map.x.len() * map.y.len()];
        let mut table = Table::lattice(unit, ("x", &map.x), ("y", &map.y)).with("z", unit, heights);
        let mut grid = Vtk::grid(&subject.caption, [&map.x, &map.y, &[plane.z]]);
        for ([label, unit], key, values) in columns {
            table = table.with(label, unit, values[index].iter().flatten().map(widened));
            grid = grid.with(key, values[index].concat());
        }
        save(&format!("{name}.csv"), &table.csv()?)?;
        save(&format!("{name}.vtk"), &grid.finish())?;
    }
    Ok(())
}
