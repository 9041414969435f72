//! A port's reflection on a Smith chart.

use huygens_scenario::result::PortResult;

use crate::Subject;
use crate::svg::{GRID, INK, Svg, label};
use crate::table::ascending;

const SIDE: f64 = 560.0;
const CENTER: [f64; 2] = [SIDE / 2.0, 290.0];
const RADIUS: f64 = 225.0;
/// Resistances and reactances of the grid, over the port's impedance.
const LEVELS: [f64; 5] = [0.2, 0.5, 1.0, 2.0, 5.0];
const CURVE: &str = r##"stroke="#0b62b8" stroke-width="2" stroke-linejoin="round""##;

fn pixel([real, imaginary]: [f64; 2]) -> [f64; 2] {
    [CENTER[0] + RADIUS * real, CENTER[1] - RADIUS * imaginary]
}

/// (z - 1)/(z + 1).
fn reflection(resistance: f64, reactance: f64) -> [f64; 2] {
    let divisor = (resistance + 1.0).powi(2) + reactance * reactance;
    [1.0 - 2.0 * (resistance + 1.0) / divisor, 2.0 * reactance / divisor]
}

pub fn svg(subject: &Subject, port: &PortResult) -> String {
    let mut svg =
        Svg::new(SIDE, SIDE, &format!("{}, S11 against {} Ω", subject.caption, label(port.reference_impedance)));
    // From 0 to far beyond the chart's last line, densest where the arcs bend.
    let rising = || (0..90).map(|degrees| f64::from(degrees).to_radians().tan()).chain([1e6]);
    svg.line([pixel([-1.0, 0.0]), pixel([1.0, 0.0])], GRID);
    for level in LEVELS {
        for sign in [1.0, -1.0] {
            svg.line(rising().map(|x| pixel(reflection(level, sign * x * (1.0 + level)))), GRID);
            svg.line(rising().map(|r| pixel(reflection(r, sign * level))), GRID);
            let name = format!("{}j{}", if sign > 0.0 { "+" } else { "−" }, label(level * port.reference_impedance));
            svg.text(pixel(reflection(0.0, sign * level).map(|part| 1.1 * part)), "middle", &name);
        }
        svg.text(pixel([reflection(level, 0.0)[0] + 0.01, 0.04]), "start", &label(level * port.reference_impedance));
    }
    svg.add(format!(r#"<circle cx="{}" cy="{}" r="{RADIUS}" fill="none" stroke="{INK}"/>"#, CENTER[0], CENTER[1]));

    let order = ascending(&port.band.frequencies);
    let point = |index: usize| {
        let (sin, cos) = port.s11.phase[index].to_radians().sin_cos();
        pixel([cos, sin].map(|part| part * port.s11.amplitude[index]))
    };
    svg.line(order.iter().map(|&index| point(index)), CURVE);
    // The two ends may meet, so one label goes above and one below.
    for (&end, shift) in [order.first(), order.last()].into_iter().flatten().zip([-14.0, 14.0]) {
        let [x, y] = point(end);
        svg.add(format!(r##"<circle cx="{x:.1}" cy="{y:.1}" r="4" fill="#0b62b8"/>"##));
        let text = format!("{} {}", label(port.band.frequencies[end]), subject.plan.frequency_unit);
        svg.text([x, y + shift], "middle", &text);
    }
    svg.finish()
}
