//! The field with the scene drawn over it.

use std::io;

use huygens::live::{Frame, Slice};
use huygens::plan::{Plan, PlannedObject, Rectangle};
use tiny_skia::{FillRule, Paint, Path, PathBuilder, Pixmap, PixmapPaint, Stroke, StrokeDash, Transform};

use crate::map::{View, axis_labels, draw_section, ink, pen, stroke};
use crate::space::AXIS_NAMES;
use crate::svg::label;
use crate::{Record, Snapshot};

/// From the most negative value to the most positive. Blue and red stay apart for the common kinds of colour blindness.
pub const COLORS: [u32; 9] = [0x0b3d80, 0x2a71b8, 0x6aaad6, 0xbcd9ec, 0xfbfbfa, 0xfbcfb8, 0xee8e6c, 0xcc4238, 0x8a0f25];

fn outline(view: &View, Rectangle { min, max }: Rectangle) -> Option<Path> {
    view.path(&[[min, [max[0], min[1]], max, [min[0], max[1]]]], true)
}

pub fn png(plan: &Plan, Snapshot { frame, slice, .. }: &Snapshot) -> io::Result<Vec<u8>> {
    painted(plan, frame, frame.level, *slice)?.encode_png().map_err(io::Error::other)
}

/// A component's frame on a colour scale that ends at `level`, under the scene.
pub fn painted(plan: &Plan, frame: &Frame, level: f32, slice: Option<Slice>) -> io::Result<Pixmap> {
    let view = View::new(frame.extent);
    let shares: Vec<f32> = frame.values.iter().map(|value| (value / level + 1.0) / 2.0).collect();
    let mut picture = view.painted(&shares, frame.width, &COLORS)?;
    match slice {
        Some(slice) => draw_section(&mut picture, &view, plan, slice, &ink(220)),
        None => draw_scene(&mut picture, &view, plan),
    }
    Ok(picture)
}

fn draw_scene(picture: &mut Pixmap, view: &View, plan: &Plan) {
    let Some(mut objects) = Pixmap::new(picture.width(), picture.height()) else { return };
    let shifts = period_shifts(plan, view);
    plan.objects.iter().for_each(|object| draw_object(&mut objects, view, object, &shifts, plan.solver == "bands"));
    // The field of screens lies just above them, and must show through.
    let paint = PixmapPaint { opacity: if plan.screens.is_some() { 0.25 } else { 1.0 }, ..PixmapPaint::default() };
    picture.draw_pixmap(0, 0, objects.as_ref(), &paint, Transform::identity(), None);
    stroke(
        picture,
        outline(view, plan.domain),
        &ink(220),
        Stroke { dash: StrokeDash::new(vec![6.0, 4.0], 0.0), ..pen(1.0) },
    );
    for source in &plan.sources {
        if let [point] = source.points[..] {
            let [x, y] = view.pixel(point);
            stroke(picture, PathBuilder::from_circle(x as f32, y as f32, 3.5), &ink(220), pen(1.5));
        } else {
            stroke(picture, view.path(&[&source.points], true), &ink(220), pen(1.5));
        }
    }
    for position in plan.monitors.iter().filter_map(|monitor| monitor.position) {
        let reach = 4.0 / view.scale;
        let square = Rectangle { min: position.map(|at| at - reach), max: position.map(|at| at + reach) };
        stroke(picture, outline(view, square), &ink(220), pen(1.5));
    }
}

/// The moves in pixels that repeat the scene along its periodic axes, to one period beyond the picture.
fn period_shifts(plan: &Plan, view: &View) -> Vec<Transform> {
    let [along_x, along_y] = [0, 1].map(|axis| {
        let period = (plan.domain.max[axis] - plan.domain.min[axis]) * view.scale;
        let reach =
            if plan.boundaries[2 * axis] == "periodic" { (view.size()[axis] / period / 2.0).ceil() as i32 } else { 0 };
        (-reach..=reach).map(move |count| (f64::from(count) * period) as f32)
    });
    along_x.flat_map(|x| along_y.clone().map(move |y| Transform::from_translate(x, y))).collect()
}

/// Each object replaces what is under it in `layer`, as it does in the scene, so vacuum cuts holes.
fn draw_object(layer: &mut Pixmap, view: &View, object: &PlannedObject, shifts: &[Transform], is_outlined: bool) {
    let opacity = match object.index {
        None => 255,
        Some(_) if object.material == "lossy" => 50,
        Some(index) => (130.0 * index.ln().abs()).min(100.0) as u8,
    };
    // Soft edges would show as seams between periods.
    let paint = Paint { blend_mode: tiny_skia::BlendMode::Source, anti_alias: shifts.len() == 1, ..ink(opacity) };
    for loops in object.loops.chunks(if object.even_odd { object.loops.len().max(1) } else { 1 }) {
        let Some(path) = view.path(loops, true) else { continue };
        for path in shifts.iter().filter_map(|&shift| path.clone().transform(shift)) {
            layer.fill_path(&path, &paint, FillRule::EvenOdd, Transform::identity(), None);
            // A conducting sheet has no area to fill, and a hole in a crystal has no tint.
            stroke(layer, Some(path).filter(|_| is_outlined || object.index.is_none()), &ink(220), pen(2.0));
        }
    }
}

/// The picture `png` with axes and a colour bar.
pub fn svg(Record { title, plan, snapshot: Snapshot { frame, slice, .. }, .. }: &Record, png: &[u8]) -> String {
    let place = slice.map(|Slice { normal, at }| format!(" at {} = {}", AXIS_NAMES[normal], label(at)));
    let title = format!("{title}: {} ({}){}", plan.components[0], frame.unit, place.unwrap_or_default());
    let (axes, level) = (axis_labels(plan, slice.map_or(2, |slice| slice.normal)), f64::from(frame.level));
    View::new(frame.extent).framed(&title, png, axes, &COLORS, &[-level, 0.0, level])
}
