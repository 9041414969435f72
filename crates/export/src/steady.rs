//! Pictures of a steady state with its overlays: PNG, SVG, and one period as an animated PNG.

use std::io;

use huygens::live::{Frame, Quantity, Slice};
use huygens::plan::Plan;
use huygens::steady::{Drawing, Mark, Overlay, SteadyField, Strokes};
use tiny_skia::{Color, LineCap, Paint, PathBuilder, Pixmap, Shader, Stroke, StrokeDash};

use crate::field::{COLORS, painted};
use crate::map::{View, axis_labels, pen, stroke};
use crate::space::{AXIS_NAMES, plane_axes};
use crate::svg::label;

/// Samples along the picture's longer side.
const SIDE: usize = 900;
/// The pictures in an animation's period, and those in a second.
const FRAMES: u16 = 24;
const FRAMES_PER_SECOND: u16 = 16;
/// The longest head of an arrow, in pixels.
const HEAD: f64 = 9.0;

/// What to picture of a steady state, at its first frequency.
pub struct SteadyPicture<'a> {
    /// The scenario's title.
    pub title: &'a str,
    /// What the colours show. It must be a component.
    pub component: Quantity,
    /// In 3D, the plane.
    pub slice: Option<Slice>,
    /// What is drawn over them.
    pub overlays: &'a [Overlay],
    /// Of the still pictures, in degrees.
    pub phase: f64,
}

struct Look {
    color: u32,
    width: f32,
    /// What the strokes are, and the unit of their scale.
    legend: [&'static str; 2],
}

fn look(mark: Mark) -> Look {
    let (color, width, legend) = match mark {
        Mark::ElectricLines => (0x22262e, 1.4, ["E lines", ""]),
        Mark::MagneticLines => (0x22262e, 1.4, ["H lines", ""]),
        Mark::Poynting => (0x0a6c3c, 2.0, ["Mean power flow", "W/m²"]),
        Mark::WireEnvelope => (0x7a1fa2, 1.2, ["", ""]),
        Mark::WireCurrent => (0x7a1fa2, 2.4, ["Wire current", "A"]),
        Mark::SurfaceCurrent => (0x7a1fa2, 2.0, ["Surface current", "A/m"]),
    };
    Look { color, width, legend }
}

/// The strokes as lines through pixels, heads included.
fn pixel_lines(strokes: &Strokes, view: &View, normal: usize) -> Vec<Vec<[f64; 2]>> {
    let seen = |piece: &[[f64; 3]; 2]| piece.map(|end| view.pixel(plane_axes(normal).map(|axis| end[axis])));
    let mut lines: Vec<Vec<[f64; 2]>> = Vec::new();
    for [from, to] in strokes.lines.iter().map(seen) {
        match lines.last_mut().filter(|line| line.last() == Some(&from)) {
            Some(line) => line.push(to),
            None => lines.push(vec![from, to]),
        }
    }
    for [from, to] in strokes.arrows.iter().map(seen) {
        let [x, y] = [to[0] - from[0], to[1] - from[1]];
        let share = (HEAD / x.hypot(y)).min(0.45);
        let barb = |side: f64| [to[0] - share * (x + side * y), to[1] - share * (y - side * x)];
        lines.extend([vec![from, to], vec![barb(0.5), to, barb(-0.5)]]);
    }
    lines
}

fn draw(picture: &mut Pixmap, lines: &[Vec<[f64; 2]>], mark: Mark) {
    let (Look { color, width, .. }, mut path) = (look(mark), PathBuilder::new());
    for (index, [x, y]) in lines.iter().flat_map(|line| line.iter().map(|own| own.map(|at| at as f32)).enumerate()) {
        if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
    }
    let [_, red, green, blue] = color.to_be_bytes();
    let paint = Paint { shader: Shader::SolidColor(Color::from_rgba8(red, green, blue, 255)), ..Paint::default() };
    let dash = StrokeDash::new(vec![5.0, 5.0], 0.0).filter(|_| mark == Mark::WireEnvelope);
    stroke(picture, path.finish(), &paint, Stroke { dash, line_cap: LineCap::Round, ..pen(width) });
}

fn svg_path(lines: &[Vec<[f64; 2]>], mark: Mark) -> String {
    let step = |(index, [x, y]): (usize, &[f64; 2])| format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
    let (steps, Look { color, width, .. }) =
        (String::from_iter(lines.iter().flat_map(|own| own.iter().enumerate().map(step))), look(mark));
    let dash = if mark == Mark::WireEnvelope { r#" stroke-dasharray="5 5""# } else { "" };
    format!(
        r##"<path d="{steps}" fill="none" stroke="#{color:06x}" stroke-width="{width}" stroke-linecap="round"{dash}/>"##
    )
}

impl SteadyPicture<'_> {
    fn caption(&self, field: &SteadyField, frame: &Frame, all: &[Strokes]) -> String {
        let (plan, frequency): (&Plan, _) = (field.plan(), label(field.band().frequencies[0]));
        let mut parts = vec![format!(
            "{}: {:?} ({}) at {frequency} {}",
            self.title, self.component, frame.unit, plan.frequency_unit
        )];
        parts.extend(self.slice.map(|Slice { normal, at }| format!("{} = {}", AXIS_NAMES[normal], label(at))));
        for own in all.iter().filter(|own| !own.lines.is_empty() || !own.arrows.is_empty()) {
            match look(own.mark).legend {
                ["", _] => {}
                [name, ""] => parts.push(name.into()),
                [name, unit] => parts.push(format!("{name} to {} {unit}", label(own.scale))),
            }
        }
        parts.join("; ")
    }

    /// Hands `save` steady.png, steady.svg and steady-animated.png of a field whose run is over.
    pub fn export(
        &self,
        field: &mut SteadyField,
        mut save: impl FnMut(&str, &[u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        let drawing = Drawing::new(field, 0, self.overlays, self.slice.as_slice(), true);
        let (plan, normal) = (field.plan().clone(), self.slice.map_or(2, |slice| slice.normal));
        let mut frame_at = |periods: f64| {
            field.seek(0, periods);
            field.frame(self.component, self.slice, SIDE)
        };
        let level = [0.0, 0.125, 0.25, 0.375].map(|periods| frame_at(periods).level).into_iter().fold(0.0, f32::max);
        let (still, periods) = (frame_at(self.phase / 360.0), self.phase / 360.0);
        let view = View::new(still.extent);
        let drawn = |frame: &Frame, periods: f64| {
            let mut picture = painted(&plan, frame, level, self.slice)?;
            drawing.at(periods).iter().for_each(|own| draw(&mut picture, &pixel_lines(own, &view, normal), own.mark));
            io::Result::Ok(picture)
        };
        let picture = drawn(&still, periods)?;
        save("steady.png", &picture.encode_png().map_err(io::Error::other)?)?;

        let mut animation = Vec::new();
        let mut encoder = png::Encoder::new(&mut animation, picture.width(), picture.height());
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_animated(FRAMES.into(), 0)?;
        encoder.set_frame_delay(1, FRAMES_PER_SECOND)?;
        let mut writer = encoder.write_header()?;
        for periods in (0..FRAMES).map(|number| periods + f64::from(number) / f64::from(FRAMES)) {
            writer.write_image_data(drawn(&frame_at(periods), periods)?.data())?;
        }
        writer.finish()?;
        save("steady-animated.png", &animation)?;

        let (all, bare) =
            (drawing.at(periods), painted(&plan, &still, level, self.slice)?.encode_png().map_err(io::Error::other)?);
        let paths: String = all.iter().map(|own| svg_path(&pixel_lines(own, &view, normal), own.mark)).collect();
        let (title, marks) = (self.caption(field, &still, &all), [-level, 0.0, level].map(f64::from));
        save(
            "steady.svg",
            view.framed_under(&title, (&bare, &paths), axis_labels(&plan, normal), &COLORS, &marks).as_bytes(),
        )
    }
}
