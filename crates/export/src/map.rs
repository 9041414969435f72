//! Values on a plane as a coloured picture with axes and a colour bar.

use std::io;

use base64::Engine;
use huygens::live::Slice;
use huygens::plan::{Plan, Rectangle};
use huygens_model::vector::between;
use huygens_scenario::result::{Band, CurrentMapResult, FarField3dResult, PlaneCurrent, PlaneMapResult};
use tiny_skia::{
    Color, ColorU8, FilterQuality, Paint, Path, PathBuilder, Pixmap, PixmapPaint, Shader, Stroke, Transform,
};

use crate::Subject;
use crate::space::{AXIS_NAMES, intensity_label, normal_of, plane_axes};
use crate::svg::{PEN, Svg, label, ticks};
use crate::table::decibels;

/// Pixels along the picture's longer side.
const SIDE: f64 = 900.0;
/// From the least value to the greatest, with rising lightness.
pub const HEAT: [u32; 7] = [0x0a0722, 0x3b1268, 0x7f2677, 0xc23e5c, 0xef7232, 0xfbb83a, 0xfdf7c0];
/// A logarithmic scale reaches no further below its top, dB.
const RANGE_DB: f64 = 40.0;

/// Maps the scenario's coordinates to pixels.
pub struct View {
    pub area: Rectangle,
    pub scale: f64,
}

impl View {
    pub fn new(area: Rectangle) -> Self {
        Self { area, scale: SIDE / (area.max[0] - area.min[0]).max(area.max[1] - area.min[1]) }
    }

    pub fn pixel(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [(x - self.area.min[0]) * self.scale, (self.area.max[1] - y) * self.scale]
    }

    pub fn size(&self) -> [f64; 2] {
        self.pixel([self.area.max[0], self.area.min[1]]).map(|side| side.round().max(1.0))
    }

    pub fn path<Line: AsRef<[[f64; 2]]>>(&self, lines: &[Line], is_closed: bool) -> Option<Path> {
        let mut path = PathBuilder::new();
        for line in lines {
            for (index, [x, y]) in line.as_ref().iter().map(|&point| self.pixel(point).map(|at| at as f32)).enumerate()
            {
                if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
            }
            if is_closed {
                path.close();
            }
        }
        path.finish()
    }

    /// `shares` from 0 to 1 of `colors`, in rows of `width` from the bottom, stretched over the view.
    pub fn painted(&self, shares: &[f32], width: usize, colors: &[u32]) -> io::Result<Pixmap> {
        let blank = |[x, y]: [u32; 2]| Pixmap::new(x, y).ok_or_else(|| io::Error::other("the field has no area"));
        let counts = [width, shares.len() / width.max(1)];
        let mut samples = blank(counts.map(|count| count as u32))?;
        for (pixel, &share) in samples.pixels_mut().iter_mut().zip(shares.chunks(width).rev().flatten()) {
            *pixel = color(share, colors).premultiply();
        }
        let mut picture = blank(self.size().map(|side| side as u32))?;
        picture.fill(Color::WHITE);
        let smooth = PixmapPaint { quality: FilterQuality::Bilinear, ..PixmapPaint::default() };
        let [x, y] = [0, 1].map(|axis| self.size()[axis] as f32 / counts[axis] as f32);
        picture.draw_pixmap(0, 0, samples.as_ref(), &smooth, Transform::from_scale(x, y), None);
        Ok(picture)
    }

    /// The picture `png` with axes, and a bar of `colors` that has `marks` evenly spaced from its bottom to its top.
    pub fn framed(&self, title: &str, png: &[u8], axes: [String; 2], colors: &[u32], marks: &[f64]) -> String {
        self.framed_under(title, (png, ""), axes, colors, marks)
    }

    /// The same under some markup, which is in the picture's pixels.
    pub fn framed_under(
        &self,
        title: &str,
        (png, markup): (&[u8], &str),
        axes: [String; 2],
        colors: &[u32],
        marks: &[f64],
    ) -> String {
        const LEFT: f64 = 80.0;
        const TOP: f64 = 50.0;
        let [width, height] = self.size();
        let (right, bottom) = (LEFT + width, TOP + height);
        let mut svg = Svg::new((right + 110.0).max(640.0), bottom + 55.0, title);
        let data = base64::engine::general_purpose::STANDARD.encode(png);
        svg.add(format!(
            r#"<image x="{LEFT}" y="{TOP}" width="{width}" height="{height}" href="data:image/png;base64,{data}"/>"#
        ));
        if !markup.is_empty() {
            svg.add(format!(r#"<svg x="{LEFT}" y="{TOP}" width="{width}" height="{height}">{markup}</svg>"#));
        }
        svg.line([[LEFT, TOP], [right, TOP], [right, bottom], [LEFT, bottom], [LEFT, TOP]], PEN);

        let Rectangle { min, max } = self.area;
        for tick in ticks(min[0], max[0], (width / 80.0).max(2.0)) {
            svg.tick_below([LEFT + self.pixel([tick, 0.0])[0], bottom], tick);
        }
        for tick in ticks(min[1], max[1], (height / 80.0).max(2.0)) {
            svg.tick_beside([LEFT, TOP + self.pixel([0.0, tick])[1]], tick);
        }
        svg.text([LEFT + width / 2.0, bottom + 38.0], "middle", &axes[0]);
        svg.text([LEFT - 8.0, TOP - 14.0], "end", &axes[1]);

        let stop = |(index, color): (usize, &u32)| {
            format!(r##"<stop offset="{}" stop-color="#{color:06x}"/>"##, index as f64 / (colors.len() - 1) as f64)
        };
        let stops: String = colors.iter().enumerate().map(stop).collect();
        svg.add(format!(r#"<linearGradient id="scale" x1="0" y1="1" x2="0" y2="0">{stops}</linearGradient>"#));
        svg.add(format!(r#"<rect x="{}" y="{TOP}" width="14" height="{height}" fill="url(#scale)"/>"#, right + 16.0));
        for (index, &mark) in marks.iter().enumerate() {
            svg.text([right + 36.0, bottom - height * index as f64 / (marks.len() - 1) as f64], "start", &label(mark));
        }
        svg.finish()
    }
}

pub fn ink(opacity: u8) -> Paint<'static> {
    Paint { shader: Shader::SolidColor(Color::from_rgba8(0x22, 0x26, 0x2e, opacity)), ..Paint::default() }
}

pub fn pen(width: f32) -> Stroke {
    Stroke { width, ..Stroke::default() }
}

pub fn stroke(picture: &mut Pixmap, path: Option<Path>, paint: &Paint, pen: Stroke) {
    path.inspect(|path| picture.stroke_path(path, paint, &pen, Transform::identity(), None));
}

/// The colour that lies `share` of the way through `colors`.
pub fn color(share: f32, colors: &[u32]) -> ColorU8 {
    let position = if share.is_nan() { 0.5 } else { share.clamp(0.0, 1.0) } * (colors.len() - 1) as f32;
    let low = (position as usize).min(colors.len() - 2);
    let [from, to] = [colors[low], colors[low + 1]].map(|stop| stop.to_be_bytes().map(f32::from));
    let [red, green, blue] =
        [1, 2, 3].map(|at| (from[at] + (to[at] - from[at]) * (position - low as f32)).round() as u8);
    ColorU8::from_rgba(red, green, blue, 255)
}

/// The names of a plane's axes, with their unit.
pub fn axis_labels(plan: &Plan, normal: usize) -> [String; 2] {
    plane_axes(normal).map(|axis| format!("{} ({})", AXIS_NAMES[axis], plan.length_unit))
}

/// Powers on evenly spaced `coordinates`, on a logarithmic scale, with five of that scale's levels in dB.
fn logarithmic(coordinates: [&[f64]; 2], powers: &[Vec<f32>]) -> io::Result<(View, Pixmap, [f64; 5])> {
    let ends = coordinates.map(|values| match values {
        [first, .., last] => [-0.5, 0.5]
            .map(|end| first.midpoint(*last) + end * (last - first) * (1.0 + 1.0 / (values.len() - 1) as f64)),
        _ => [-0.5, 0.5].map(|end| values.first().unwrap_or(&0.0) + end),
    });
    let view = View::new(Rectangle { min: ends.map(|ends| ends[0]), max: ends.map(|ends| ends[1]) });
    let levels: Vec<f64> = powers.iter().flatten().map(|&power| decibels(power.into())).collect();
    let top = levels.iter().copied().fold(f64::MIN, f64::max);
    let range = levels.iter().fold(1.0, |range: f64, level| range.max(top - level)).min(RANGE_DB);
    let shares: Vec<f32> = levels.iter().map(|level| (1.0 + (level - top) / range) as f32).collect();
    let picture = view.painted(&shares, coordinates[0].len(), &HEAT)?;
    Ok((view, picture, [1.0, 0.75, 0.5, 0.25, 0.0].map(|below| top - below * range)))
}

fn at(subject: &Subject, band: &Band, index: usize) -> String {
    if subject.by_wavelength {
        format!("{} {}", label(band.wavelengths[index]), subject.plan.length_unit)
    } else {
        format!("{} {}", label(band.frequencies[index]), subject.plan.frequency_unit)
    }
}

/// The intensity on a plane at its frequency number `index`, with the outlines of what the plane cuts.
pub fn intensity(subject: &Subject, plane: &PlaneMapResult, index: usize) -> io::Result<String> {
    let (view, mut picture, levels) = logarithmic([&plane.columns, &plane.rows], &plane.intensity[index])?;
    let slice = Slice { normal: normal_of(plane), at: plane.at };
    let white = Paint { shader: Shader::SolidColor(Color::from_rgba8(255, 255, 255, 140)), ..Paint::default() };
    draw_section(&mut picture, &view, subject.plan, slice, &white);
    let (quantity, place) = (intensity_label(plane).join(" "), format!("{} = {}", plane.normal, label(plane.at)));
    let title = format!("{}, {} at {}, {place}", subject.caption, quantity.trim_end(), at(subject, &plane.band, index));
    let (png, marks) = (picture.encode_png().map_err(io::Error::other)?, levels.map(|level| 10f64.powf(level / 10.0)));
    Ok(view.framed(&title, &png, axis_labels(subject.plan, slice.normal), &HEAT, &marks))
}

/// The directivity in every direction at the frequency number `index`.
pub fn pattern(subject: &Subject, far: &FarField3dResult, index: usize) -> io::Result<String> {
    let (view, picture, levels) = logarithmic([&far.phi, &far.theta], &far.directivity[index])?;
    let title = format!("{}, directivity in dBi at {}", subject.caption, at(subject, &far.band, index));
    let png = picture.encode_png().map_err(io::Error::other)?;
    Ok(view.framed(&title, &png, ["Phi (°)".into(), "Theta (°)".into()], &HEAT, &levels))
}

/// The current's magnitude on one plane at the frequency number `index`.
pub fn current(subject: &Subject, map: &CurrentMapResult, plane: &PlaneCurrent, index: usize) -> io::Result<String> {
    let longer = if map.x.len() > map.y.len() { &map.x } else { &map.y };
    let half = longer.get(1).map_or(subject.plan.cell[0], |second| second - longer[0]) / 2.0;
    let (min, max) = ([&map.x, &map.y].map(|own| own[0] - half), [&map.x, &map.y].map(|own| own[own.len() - 1] + half));
    let (view, peak) = (View::new(Rectangle { min, max }), map.max_current[index].max(f32::MIN_POSITIVE.into()));
    let shares: Vec<f32> = plane.magnitude[index].iter().flatten().map(|value| value / peak as f32).collect();
    let png = view.painted(&shares, map.x.len(), &HEAT)?.encode_png().map_err(io::Error::other)?;
    let (frequency, unit) = (label(map.band.frequencies[index]), &subject.plan.frequency_unit);
    let title = format!("{}, |J| in A/m at {frequency} {unit}, z = {}", subject.caption, label(plane.z));
    let marks = [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| share * peak);
    Ok(view.framed(&title, &png, axis_labels(subject.plan, 2), &HEAT, &marks))
}

/// Draws where a plane cuts the bodies of a 3D scene, and the wires as they are seen along its normal.
pub fn draw_section(picture: &mut Pixmap, view: &View, plan: &Plan, Slice { normal, at }: Slice, paint: &Paint) {
    let mut lines: Vec<Vec<[f64; 2]>> = Vec::new();
    let seen = |point: [f64; 3]| plane_axes(normal).map(|axis| point[axis]);
    for body in plan.space.iter().flat_map(|space| &space.bodies) {
        lines.push(body.path.iter().copied().map(seen).collect());
        for triangle in body.triangles.as_chunks::<3>().0.as_chunks::<3>().0 {
            let [a, b, c] = triangle.map(|corner| corner.map(f64::from));
            let crossing = |[from, to]: [[f64; 3]; 2]| {
                let is_cut = (from[normal] > at) != (to[normal] > at);
                is_cut.then(|| between(from, to, (at - from[normal]) / (to[normal] - from[normal])))
            };
            lines.push([[a, b], [b, c], [c, a]].into_iter().filter_map(crossing).map(seen).collect());
        }
    }
    stroke(picture, view.path(&lines, false), paint, pen(1.5));
}
