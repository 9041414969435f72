//! The field with the scene drawn over it.

use std::io;

use base64::Engine;
use huygens::live::Frame;
use huygens::plan::{Plan, PlannedObject, Rectangle};
use tiny_skia::{
    Color, ColorU8, FillRule, FilterQuality, Paint, Path, PathBuilder, Pixmap, PixmapPaint, Stroke, StrokeDash,
    Transform,
};

use crate::Record;
use crate::svg::{INK, Svg, label, ticks};

/// Pixels along the picture's longer side.
const SIDE: f64 = 900.0;
/// From the most negative value to the most positive. Blue and red stay apart for the common kinds of colour blindness.
const COLORS: [u32; 9] = [0x0b3d80, 0x2a71b8, 0x6aaad6, 0xbcd9ec, 0xfbfbfa, 0xfbcfb8, 0xee8e6c, 0xcc4238, 0x8a0f25];

/// The colour of a value from -1 to 1.
fn color(share: f32) -> ColorU8 {
    let share = if share.is_nan() { 0.0 } else { share.clamp(-1.0, 1.0) };
    let position = (share + 1.0) / 2.0 * (COLORS.len() - 1) as f32;
    let low = (position as usize).min(COLORS.len() - 2);
    let [from, to] = [COLORS[low], COLORS[low + 1]].map(|stop| stop.to_be_bytes().map(f32::from));
    let [red, green, blue] =
        [1, 2, 3].map(|at| (from[at] + (to[at] - from[at]) * (position - low as f32)).round() as u8);
    ColorU8::from_rgba(red, green, blue, 255)
}

/// Maps the scenario's coordinates to pixels.
struct View {
    area: Rectangle,
    scale: f64,
}

impl View {
    fn new(area: Rectangle) -> Self {
        Self { area, scale: SIDE / (area.max[0] - area.min[0]).max(area.max[1] - area.min[1]) }
    }

    fn pixel(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [(x - self.area.min[0]) * self.scale, (self.area.max[1] - y) * self.scale]
    }

    fn size(&self) -> [f64; 2] {
        self.pixel([self.area.max[0], self.area.min[1]]).map(|side| side.round().max(1.0))
    }

    fn path(&self, loops: &[Vec<[f64; 2]>]) -> Option<Path> {
        let mut path = PathBuilder::new();
        for points in loops {
            for (index, [x, y]) in points.iter().map(|&point| self.pixel(point).map(|at| at as f32)).enumerate() {
                if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
            }
            path.close();
        }
        path.finish()
    }

    fn outline(&self, Rectangle { min, max }: Rectangle) -> Option<Path> {
        self.path(&[vec![min, [max[0], min[1]], max, [min[0], max[1]]]])
    }
}

fn ink(opacity: u8) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(0x22, 0x26, 0x2e, opacity);
    paint
}

fn stroke(picture: &mut Pixmap, path: Option<Path>, width: f32, dash: Option<StrokeDash>) {
    if let Some(path) = path {
        picture.stroke_path(
            &path,
            &ink(220),
            &Stroke { width, dash, ..Stroke::default() },
            Transform::identity(),
            None,
        );
    }
}

pub fn png(plan: &Plan, frame: &Frame) -> io::Result<Vec<u8>> {
    let view = View::new(frame.extent);
    let [width, height] = view.size().map(|side| side as u32);
    let blank = |width, height| Pixmap::new(width, height).ok_or_else(|| io::Error::other("the field has no area"));
    let mut samples = blank(frame.width as u32, frame.height as u32)?;
    let from_the_top = frame.values.chunks(frame.width).rev().flatten();
    for (pixel, value) in samples.pixels_mut().iter_mut().zip(from_the_top) {
        *pixel = color(value / frame.level).premultiply();
    }
    let mut picture = blank(width, height)?;
    picture.fill(Color::WHITE);
    let smooth = PixmapPaint { quality: FilterQuality::Bilinear, ..PixmapPaint::default() };
    let stretch = Transform::from_scale(width as f32 / frame.width as f32, height as f32 / frame.height as f32);
    picture.draw_pixmap(0, 0, samples.as_ref(), &smooth, stretch, None);

    let mut objects = blank(width, height)?;
    let shifts = period_shifts(plan, &view);
    plan.objects.iter().for_each(|object| draw_object(&mut objects, &view, object, &shifts));
    picture.draw_pixmap(0, 0, objects.as_ref(), &PixmapPaint::default(), Transform::identity(), None);
    stroke(&mut picture, view.outline(plan.domain), 1.0, StrokeDash::new(vec![6.0, 4.0], 0.0));
    for source in &plan.sources {
        if let [point] = source.points[..] {
            let [x, y] = view.pixel(point);
            stroke(&mut picture, PathBuilder::from_circle(x as f32, y as f32, 3.5), 1.5, None);
        } else {
            stroke(&mut picture, view.path(std::slice::from_ref(&source.points)), 1.5, None);
        }
    }
    for position in plan.monitors.iter().filter_map(|monitor| monitor.position) {
        let reach = 4.0 / view.scale;
        let square = Rectangle { min: position.map(|at| at - reach), max: position.map(|at| at + reach) };
        stroke(&mut picture, view.outline(square), 1.5, None);
    }
    picture.encode_png().map_err(io::Error::other)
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
fn draw_object(layer: &mut Pixmap, view: &View, object: &PlannedObject, shifts: &[Transform]) {
    let opacity = match object.index {
        None => 255,
        Some(_) if object.material == "lossy" => 50,
        Some(index) => (130.0 * index.ln().abs()).min(100.0) as u8,
    };
    // Soft edges would show as seams between periods.
    let paint = Paint { blend_mode: tiny_skia::BlendMode::Source, anti_alias: shifts.len() == 1, ..ink(opacity) };
    for loops in object.loops.chunks(if object.even_odd { object.loops.len().max(1) } else { 1 }) {
        let Some(path) = view.path(loops) else { continue };
        for path in shifts.iter().filter_map(|&shift| path.clone().transform(shift)) {
            layer.fill_path(&path, &paint, FillRule::EvenOdd, Transform::identity(), None);
            // A conducting sheet has no area to fill.
            stroke(layer, Some(path).filter(|_| object.index.is_none()), 2.0, None);
        }
    }
}

/// The picture `png` with axes and a colour bar.
pub fn svg(Record { title, plan, frame, .. }: &Record, png: &[u8]) -> String {
    const LEFT: f64 = 80.0;
    const TOP: f64 = 40.0;
    let view = View::new(frame.extent);
    let [width, height] = view.size();
    let (right, bottom) = (LEFT + width, TOP + height);
    let mut svg = Svg::new(right + 110.0, bottom + 55.0, &format!("{title}: {} ({})", plan.components[0], frame.unit));
    let data = base64::engine::general_purpose::STANDARD.encode(png);
    svg.add(format!(
        r#"<image x="{LEFT}" y="{TOP}" width="{width}" height="{height}" href="data:image/png;base64,{data}"/>"#
    ));
    let pen = format!(r#"stroke="{INK}""#);
    svg.line([[LEFT, TOP], [right, TOP], [right, bottom], [LEFT, bottom], [LEFT, TOP]], &pen);

    let Rectangle { min, max } = frame.extent;
    for tick in ticks(min[0], max[0], (width / 80.0).max(2.0)) {
        let x = LEFT + view.pixel([tick, 0.0])[0];
        svg.line([[x, bottom], [x, bottom + 5.0]], &pen);
        svg.text([x, bottom + 16.0], "middle", &label(tick));
    }
    for tick in ticks(min[1], max[1], (height / 80.0).max(2.0)) {
        let y = TOP + view.pixel([0.0, tick])[1];
        svg.line([[LEFT - 5.0, y], [LEFT, y]], &pen);
        svg.text([LEFT - 8.0, y], "end", &label(tick));
    }
    svg.text([LEFT + width / 2.0, bottom + 38.0], "middle", &format!("x ({})", plan.length_unit));
    svg.text([LEFT - 8.0, TOP - 14.0], "end", &format!("y ({})", plan.length_unit));

    let stop = |(index, color): (usize, &u32)| {
        format!(r##"<stop offset="{}" stop-color="#{color:06x}"/>"##, index as f64 / (COLORS.len() - 1) as f64)
    };
    let stops: String = COLORS.iter().enumerate().map(stop).collect();
    svg.add(format!(r#"<linearGradient id="scale" x1="0" y1="1" x2="0" y2="0">{stops}</linearGradient>"#));
    svg.add(format!(r#"<rect x="{}" y="{TOP}" width="14" height="{height}" fill="url(#scale)"/>"#, right + 16.0));
    for share in [-1.0, 0.0, 1.0] {
        svg.text([right + 36.0, TOP + height * (1.0 - share) / 2.0], "start", &label(share * f64::from(frame.level)));
    }
    svg.finish()
}
