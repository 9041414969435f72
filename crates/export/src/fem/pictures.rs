//! E across a guide as magnitude and arrows, and the mesh.

use std::io;

use huygens::plan::Plan;
use huygens_scenario::result::{MeshResult, MonitorResult, VectorMapResult};
use tiny_skia::{BlendMode, FillRule, Paint, Pixmap, PixmapPaint, Transform};

use super::mode_file;
use crate::map::{View, axis_labels, ink, pen, stroke};
use crate::plots::numbered;
use crate::svg::label;
use crate::{SaveFile, Subject};

/// From no field to the strongest; light enough throughout for dark arrows.
const COLORS: [u32; 5] = [0xfbfbfa, 0xfdf0b8, 0xfcc672, 0xf5904f, 0xe0524a];
/// Pixels between arrows, and between the samples of the colours.
const ARROW_PITCH: f64 = 30.0;
const SAMPLE_PITCH: f64 = 3.0;
/// The colours end where this share of the area is stronger, so that a corner does not take the whole scale.
const CLIPPED: f64 = 0.005;

/// Values by row and column at graded coordinates.
struct Graded<'a> {
    axes: [&'a [f64]; 2],
    /// Ex, Ey and the magnitude. Where that is 0 there is a conductor.
    at: &'a dyn Fn(usize, usize) -> [f64; 3],
}

impl Graded<'_> {
    /// Interpolates between the samples that lie in no conductor.
    fn read(&self, point: [f64; 2]) -> [f64; 3] {
        let [columns, rows] = [0, 1].map(|axis| {
            let places = self.axes[axis];
            let below = places.partition_point(|&x| x <= point[axis]).clamp(1, places.len() - 1) - 1;
            let share = ((point[axis] - places[below]) / (places[below + 1] - places[below])).clamp(0.0, 1.0);
            [(below, 1.0 - share), (below + 1, share)]
        });
        let (mut sum, mut total) = ([0.0; 3], f64::MIN_POSITIVE);
        for ((column, u), (row, v)) in rows.into_iter().flat_map(|row| columns.map(|column| (column, row))) {
            let sample = (self.at)(column, row);
            total += if sample[2] > 0.0 { u * v } else { 0.0 };
            (0..3).for_each(|part| sum[part] += u * v * sample[part]);
        }
        sum.map(|part| part / total)
    }
}

/// The centres of tiles about `pitch` pixels wide, row by row from the bottom, and how many there are in a row.
fn tiles(view: &View, pitch: f64) -> (Vec<[f64; 2]>, usize) {
    let (counts, area) = (view.size().map(|side| (side / pitch).round().max(1.0) as usize), view.area);
    let centre = |axis: usize, tile: usize| {
        area.min[axis] + (area.max[axis] - area.min[axis]) * (tile as f64 + 0.5) / counts[axis] as f64
    };
    (
        (0..counts[0] * counts[1]).map(|tile| [centre(0, tile % counts[0]), centre(1, tile / counts[0])]).collect(),
        counts[0],
    )
}

/// Adds the objects, conductors filled and the rest outlined, and frames the picture.
fn finish(mut picture: Pixmap, view: &View, plan: &Plan, title: &str, marks: &[f64]) -> io::Result<String> {
    let mut layer = Pixmap::new(picture.width(), picture.height()).ok_or_else(|| io::Error::other("it has no area"))?;
    for object in &plan.objects {
        let mut paint = Paint { blend_mode: BlendMode::Source, ..Paint::default() };
        paint.set_color_rgba8(0x39, 0x42, 0x4f, if object.index.is_none() { 255 } else { 0 });
        let pieces = object.loops.chunks(if object.even_odd { object.loops.len().max(1) } else { 1 });
        for outline in pieces.filter_map(|loops| view.path(loops, true)) {
            layer.fill_path(&outline, &paint, FillRule::EvenOdd, Transform::identity(), None);
            stroke(&mut layer, Some(outline), &ink(255), pen(if object.index.is_none() { 2.5 } else { 1.2 }));
        }
    }
    picture.draw_pixmap(0, 0, layer.as_ref(), &PixmapPaint::default(), Transform::identity(), None);
    let colors: &[u32] = if marks.is_empty() { &[0xffffff; 2] } else { &COLORS };
    Ok(view.framed(title, &picture.encode_png().map_err(io::Error::other)?, axis_labels(plan, 2), colors, marks))
}

fn pattern(plan: &Plan, title: &str, field: &Graded) -> io::Result<String> {
    let view = View::new(plan.domain);
    let (points, width) = tiles(&view, SAMPLE_PITCH);
    let sizes: Vec<f64> = points.iter().map(|&point| field.read(point)[2]).collect();
    let mut ranked: Vec<f64> = sizes.iter().copied().filter(|&size| size > 0.0).collect();
    ranked.sort_by(|a, b| b.total_cmp(a));
    let level = ranked.get((CLIPPED * ranked.len() as f64) as usize).copied().unwrap_or(1.0);
    let mut picture =
        view.painted(&sizes.iter().map(|size| (size / level) as f32).collect::<Vec<_>>(), width, &COLORS)?;

    let mut arrows = Vec::new();
    for point in tiles(&view, ARROW_PITCH).0 {
        let [x, y, _] = field.read(point);
        let half = 0.42 * ARROW_PITCH / view.scale * (x.hypot(y) / level).min(1.0).sqrt() / x.hypot(y);
        let at = |along: f64, across: f64| {
            [point[0] + half * (along * x - across * y), point[1] + half * (along * y + across * x)]
        };
        if x.hypot(y) > 0.03 * level {
            arrows.extend([vec![at(-1.0, 0.0), at(1.0, 0.0)], vec![at(0.4, 0.3), at(1.0, 0.0), at(0.4, -0.3)]]);
        }
    }
    stroke(&mut picture, view.path(&arrows, false), &ink(230), pen(1.3));
    finish(picture, &view, plan, title, &[0.0, level / 2.0, level])
}

fn mesh(subject: &Subject, mesh: &MeshResult) -> io::Result<String> {
    let view = View::new(subject.plan.domain);
    let (mut picture, area) = (view.painted(&[0.0], 1, &COLORS)?, view.area);
    let mut lines: Vec<[[f64; 2]; 2]> = mesh.x.iter().map(|&x| [[x, area.min[1]], [x, area.max[1]]]).collect();
    lines.extend(mesh.y.iter().map(|&y| [[area.min[0], y], [area.max[0], y]]));
    lines.extend(mesh.cuts.iter().map(|cut| [0, 2].map(|end| [cut[end].into(), cut[end + 1].into()])));
    stroke(&mut picture, view.path(&lines, false), &ink(170), pen(0.6));
    finish(picture, &view, subject.plan, &format!("{}, {} elements", subject.caption, mesh.elements), &[])
}

/// The arrows show the instant at which E is strongest over the whole map.
fn driven(subject: &Subject, map: &VectorMapResult, index: usize) -> io::Result<String> {
    let parts = |column: usize, row: usize| {
        [&map.ex, &map.ey].map(|own| [&own.amplitude, &own.phase].map(|planes| f64::from(planes[index][row][column])))
    };
    let all = (0..map.y.len()).flat_map(|row| (0..map.x.len()).flat_map(move |column| parts(column, row)));
    let (cos, sin) = all.fold((0.0, 0.0), |(cos, sin), [size, phase]| {
        (cos + size * size * (2.0 * phase).to_radians().cos(), sin + size * size * (2.0 * phase).to_radians().sin())
    });
    let instant = f64::atan2(sin, cos).to_degrees() / 2.0;
    let at = |column: usize, row: usize| {
        let [x, y] = parts(column, row);
        [x[0] * (x[1] - instant).to_radians().cos(), y[0] * (y[1] - instant).to_radians().cos(), x[0].hypot(y[0])]
    };
    let frequency = format!("{} {}", label(map.band.frequencies[index]), subject.plan.frequency_unit);
    let title = format!("{}, |E| in V/m at {frequency}", subject.caption);
    pattern(subject.plan, &title, &Graded { axes: [&map.x, &map.y], at: &at })
}

pub fn of_monitor(subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    let mut save_svg = |name: &str, svg: String| save(&format!("{name}.svg"), svg.as_bytes());
    match subject.monitor {
        MonitorResult::Modes(guide) => {
            for (index, mode) in guide.modes.iter().enumerate() {
                let at = |column: usize, row: usize| {
                    let [x, y] = [&mode.ex, &mode.ey].map(|rows| f64::from(rows[row][column]));
                    [x, y, x.hypot(y)]
                };
                let figure = match &mode.line {
                    Some(line) => format!("{} Ω", label(line.impedance)),
                    None => format!("cut-off {} {}", label(mode.cutoff_frequency), subject.plan.frequency_unit),
                };
                let title = format!("{}, E across the guide of {}, {figure}", subject.caption, mode.name);
                save_svg(
                    &mode_file(index),
                    pattern(subject.plan, &title, &Graded { axes: [&guide.x, &guide.y], at: &at })?,
                )?;
            }
            save_svg("mesh", mesh(subject, &guide.mesh)?)
        }
        MonitorResult::VectorMap(map) => {
            for index in 0..map.band.frequencies.len() {
                save_svg(&numbered("field", index, &map.band), driven(subject, map, index)?)?;
            }
            save_svg("mesh", mesh(subject, &map.mesh)?)
        }
        _ => Ok(()),
    }
}
