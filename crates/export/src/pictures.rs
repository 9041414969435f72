//! All files of a run, pictures included.

use std::io;

use huygens_scenario::result::MonitorResult;

use crate::plots::{self, numbered};
use crate::svg::label;
use crate::{Record, SaveFile, Subject, bands, field, map, pattern, screen, smith, vtk};

/// Hands each file to `save`, with a name that is safe on any system and differs from all the others.
pub fn export(record: &Record, mut save: impl FnMut(&str, &[u8]) -> io::Result<()>) -> io::Result<()> {
    let picture = field::png(record.plan, record.snapshot)?;
    save("field.png", &picture)?;
    save("field.svg", field::svg(record, &picture).as_bytes())?;
    if let Some(volume) = vtk::of_stack(record) {
        save("field.vtk", &volume)?;
    }
    for (name, table) in plots::of_run(record) {
        save(&format!("{name}.csv"), &table.csv()?)?;
    }
    for name in record.result.monitors.keys() {
        let subject = Subject::new(record.scenario, record.plan, record.result, name)?;
        let save = &mut |end: &str, content: &[u8]| save(&format!("{}-{end}", subject.stem), content);
        subject.data(save)?;
        subject.curves(&mut |plot, table| {
            table.svg(&subject.caption).map_or(Ok(()), |svg| save(&format!("{plot}.svg"), svg.as_bytes()))
        })?;
        of_monitor(record, name, &subject, save)?;
        crate::fem::pictures::of_monitor(&subject, save)?;
    }
    Ok(())
}

/// The pictures that are no plain charts.
fn of_monitor(record: &Record, name: &str, subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    let mut save_svg = |plot: String, svg: String| save(&format!("{plot}.svg"), svg.as_bytes());
    match subject.monitor {
        MonitorResult::FarField(far) => (0..far.band.frequencies.len()).try_for_each(|index| {
            save_svg(numbered("pattern", index, &far.band), pattern::svg(record, name, far, index))
        }),
        MonitorResult::FarField3d(far) => (0..far.band.frequencies.len()).try_for_each(|index| {
            save_svg(numbered("cuts", index, &far.band), pattern::cuts(record, name, far, index))?;
            save_svg(numbered("pattern", index, &far.band), map::pattern(subject, far, index)?)
        }),
        MonitorResult::PlaneMap(plane) => (0..plane.band.frequencies.len()).try_for_each(|index| {
            save_svg(numbered("intensity", index, &plane.band), map::intensity(subject, plane, index)?)
        }),
        MonitorResult::CurrentMap(map) => screen::sheets(map)
            .try_for_each(|(name, plane, index)| save_svg(name, map::current(subject, map, plane, index)?)),
        MonitorResult::Bands(result) => {
            for (mode, frame) in record.snapshot.modes.iter().filter(|own| own.0.monitor == name) {
                let Some(corner) = result.corners.iter().find(|corner| corner.point == mode.point) else { continue };
                let (number, frequency) = (mode.band + 1, label(result.frequencies[mode.point][mode.band]));
                let (place, plan) = (bands::point_name(&corner.name), subject.plan);
                let what =
                    format!("{} of band {number} at {place}, {frequency} {}", plan.components[0], plan.frequency_unit);
                let png = field::painted(plan, frame, frame.level, None)?.encode_png().map_err(io::Error::other)?;
                let (title, axes) = (format!("{}, {what}", subject.caption), map::axis_labels(plan, 2));
                let svg = map::View::new(frame.extent).framed(&title, &png, axes, &field::COLORS, &[-1.0, 0.0, 1.0]);
                save_svg(format!("mode-{}-{number}", corner.name.to_lowercase()), svg)?;
            }
            save_svg("bands".into(), bands::svg(subject, result))
        }
        MonitorResult::Port(port) => save_svg("smith".into(), smith::svg(subject, port)),
        _ => Ok(()),
    }
}
