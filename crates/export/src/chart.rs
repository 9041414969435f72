//! Curves against one axis, as SVG.

use crate::svg::{GRID, Svg, label, ticks};

const WIDTH: f64 = 640.0;
/// The left, right, top and bottom of the plotting area.
const FRAME: [f64; 4] = [70.0, 615.0, 40.0, 340.0];
/// Told apart with any colour vision.
const COLORS: [&str; 6] = ["#0b62b8", "#d55e00", "#009e73", "#a8509a", "#b8860b", "#56b4e9"];
/// More curves than this make no readable picture.
pub const MAX_CURVES: usize = 18;

pub struct Curve<'a> {
    pub label: &'a str,
    pub x: &'a [f64],
    pub y: &'a [f64],
    /// A dashed curve takes the colour of the one before it, with which it is to be compared.
    pub is_reference: bool,
}

fn extent<'a>(values: impl Iterator<Item = &'a f64>) -> [f64; 2] {
    let [low, high] = values.fold([f64::MAX, f64::MIN], |[low, high], &value| [low.min(value), high.max(value)]);
    match high - low {
        ..0.0 => [0.0, 1.0],
        span if span <= 1e-9 * high.abs() => [low - 0.5 * low.abs().max(1.0), high + 0.5 * high.abs().max(1.0)],
        _ => [low, high],
    }
}

pub fn svg(title: &str, x_label: &str, curves: &[Curve]) -> String {
    let [left, right, top, bottom] = FRAME;
    let [x_low, x_high] = extent(curves.iter().flat_map(|curve| curve.x));
    let [low, high] = extent(curves.iter().flat_map(|curve| curve.y));
    let [y_low, y_high] = [low - 0.05 * (high - low), high + 0.05 * (high - low)];
    let column = |x: f64| left + (right - left) * (x - x_low) / (x_high - x_low);
    let row = |y: f64| bottom - (bottom - top) * (y - y_low) / (y_high - y_low);
    let legend_top = bottom + 62.0;
    let mut svg = Svg::new(WIDTH, legend_top + 20.0 * curves.len() as f64, title);
    for x in ticks(x_low, x_high, 8.0) {
        svg.line([[column(x), top], [column(x), bottom]], GRID);
        svg.text([column(x), bottom + 14.0], "middle", &label(x));
    }
    for y in ticks(y_low, y_high, 7.0) {
        svg.line([[left, row(y)], [right, row(y)]], GRID);
        svg.text([left - 6.0, row(y)], "end", &label(y));
    }
    svg.text([(left + right) / 2.0, bottom + 36.0], "middle", x_label);
    let (mut colors, mut color) = (COLORS.iter().cycle(), COLORS[0]);
    for (index, curve) in curves.iter().enumerate() {
        if !curve.is_reference {
            color = colors.next().unwrap_or(&color);
        }
        let stroke =
            if curve.is_reference { r#"stroke-width="3.5" stroke-dasharray="3 5""# } else { r#"stroke-width="1.6""# };
        let style = format!(r#"stroke="{color}" {stroke} stroke-linejoin="round""#);
        if let ([x], [y]) = (curve.x, curve.y) {
            svg.add(format!(r#"<circle cx="{:.1}" cy="{:.1}" r="4" fill="none" {style}/>"#, column(*x), row(*y)));
        }
        svg.line(curve.x.iter().zip(curve.y).map(|(&x, &y)| [column(x), row(y)]), &style);
        let y = legend_top + 20.0 * index as f64;
        svg.line([[left, y], [left + 30.0, y]], &style);
        svg.text([left + 38.0, y], "start", curve.label);
    }
    svg.finish()
}
