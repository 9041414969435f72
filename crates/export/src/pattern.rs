//! The radiation pattern as a polar plot.

use huygens_scenario::result::FarFieldResult;
use huygens_scenario::theory::{Axis, Comparison};

use crate::Record;
use crate::svg::{Svg, label, ticks};

const WIDTH: f64 = 560.0;
const CENTER: [f64; 2] = [WIDTH / 2.0, 290.0];
const RADIUS: f64 = 220.0;
const GRID: &str = r##"stroke="#d5d9e0""##;
const SIMULATION: &str = r##"stroke="#0b62b8" stroke-width="2" stroke-linejoin="round""##;
const THEORY: &str = r##"stroke="#d55e00" stroke-width="1.5" stroke-dasharray="5 4""##;

fn polar(degrees: f64, radius: f64) -> [f64; 2] {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [CENTER[0] + radius * cos, CENTER[1] - radius * sin]
}

/// The pattern of the monitor `name` at its frequency number `index`, on a linear scale, with any theory over it.
pub fn svg(record: &Record, name: &str, far: &FarFieldResult, index: usize) -> String {
    let overlays = |comparison: &&Comparison| {
        (comparison.monitor.as_str(), comparison.field.as_str(), comparison.axis, comparison.frequency_index)
            == (name, "directivity", Some(Axis::Angle), Some(index))
    };
    let theory: Vec<&Comparison> = record.theory.iter().filter(overlays).collect();
    let values = far.directivity[index].iter().chain(theory.iter().flat_map(|comparison| &comparison.expected));
    let top = 1.05 * values.fold(1.0, |top: f64, value| top.max(*value));

    let frequency = format!("{} {}", label(far.band.frequencies[index]), record.plan.frequency_unit);
    let legend_top = CENTER[1] + RADIUS + 50.0;
    let height = legend_top + 20.0 * (theory.len() + 1) as f64;
    let mut svg = Svg::new(WIDTH, height, &format!("{}: directivity at {frequency}", record.title));
    for angle in (0..12).map(|spoke| f64::from(spoke * 30)) {
        svg.line([CENTER, polar(angle, RADIUS)], GRID);
        svg.text(polar(angle, RADIUS + 20.0), "middle", &format!("{angle}°"));
    }
    for ring in ticks(0.0, top, 6.0).into_iter().skip(1) {
        let radius = RADIUS * ring / top;
        svg.add(format!(r#"<circle cx="{}" cy="{}" r="{radius:.1}" fill="none" {GRID}/>"#, CENTER[0], CENTER[1]));
        svg.text(polar(255.0, radius), "middle", &label(ring));
    }

    let point = |(angle, value): (&f64, &f64)| polar(*angle, RADIUS * value.max(0.0) / top);
    let all_round = far.angles.iter().zip(&far.directivity[index]).cycle().take(far.angles.len() + 1);
    svg.line(all_round.map(point), SIMULATION);
    let peak = format!("{} at {:.1}°", label(far.max_directivity[index]), far.main_lobe_direction[index]);
    let mut legend = vec![(SIMULATION, format!("Simulation: {peak}"))];
    for comparison in theory {
        svg.line(comparison.x.iter().zip(&comparison.expected).map(point), THEORY);
        legend.push((THEORY, comparison.label.clone()));
    }
    for (row, (style, text)) in legend.iter().enumerate() {
        let y = legend_top + 20.0 * row as f64;
        svg.line([[30.0, y], [60.0, y]], style);
        svg.text([68.0, y], "start", text);
    }
    svg.finish()
}
