//! The radiation pattern as a polar plot.

use huygens_scenario::result::{FarField3dResult, FarFieldResult};
use huygens_scenario::theory::{Axis, Comparison};

use crate::Record;
use crate::definitions::heading;
use crate::svg::{GRID, Svg, label, ticks};

const WIDTH: f64 = 560.0;
const CENTER: [f64; 2] = [WIDTH / 2.0, 290.0];
const RADIUS: f64 = 220.0;
const SIMULATION: &str = r##"stroke="#0b62b8" stroke-width="2" stroke-linejoin="round""##;
const SECOND_CUT: &str = r##"stroke="#009e73" stroke-width="2" stroke-linejoin="round""##;
const THEORY: &str = r##"stroke="#d55e00" stroke-width="1.5" stroke-dasharray="5 4""##;

fn polar(degrees: f64, radius: f64) -> [f64; 2] {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [CENTER[0] + radius * cos, CENTER[1] - radius * sin]
}

/// Directivity against degrees, with its style and its line in the legend.
struct Trace {
    style: &'static str,
    legend: String,
    points: Vec<(f64, f64)>,
}

impl Trace {
    /// From a value a degree.
    fn all_round(style: &'static str, legend: String, values: impl Iterator<Item = f64> + Clone) -> Self {
        Self { style, legend, points: (0..=360).map(f64::from).zip(values.cycle()).collect() }
    }
}

/// The predictions for any of the `fields` of the monitor `name` at its frequency number `index`.
fn theory(record: &Record, name: &str, fields: &[&str], index: usize) -> Vec<Trace> {
    let overlays = |comparison: &&Comparison| {
        (comparison.monitor.as_str(), comparison.axis, comparison.frequency_index)
            == (name, Some(Axis::Angle), Some(index))
            && fields.contains(&comparison.field.as_str())
    };
    let trace = |comparison: &Comparison| Trace {
        style: THEORY,
        legend: comparison.label.clone(),
        points: comparison.x.iter().copied().zip(comparison.expected.iter().copied()).collect(),
    };
    record.theory.iter().filter(overlays).map(trace).collect()
}

/// The pattern of the monitor `name` at its frequency number `index`, with any theory over it.
pub fn svg(record: &Record, name: &str, far: &FarFieldResult, index: usize) -> String {
    let legend = format!("Simulation: {} at {:.1}°", label(far.max_directivity[index]), far.main_lobe_direction[index]);
    let mut traces = vec![Trace::all_round(SIMULATION, legend, far.directivity[index].iter().copied())];
    traces.extend(theory(record, name, &["directivity"], index));
    plot(record, far.band.frequencies[index], &traces)
}

/// The same for the two principal cuts of a 3D pattern, each with the main lobe at 0°.
pub fn cuts(record: &Record, name: &str, far: &FarField3dResult, index: usize) -> String {
    let cuts =
        [(SIMULATION, "e_plane", &far.e_plane), (SECOND_CUT, "h_plane", &far.h_plane)].map(|(style, plane, cut)| {
            let legend =
                format!("{}: {:.1}° wide at half power", heading("cuts", plane)[0], cut.half_power_beamwidth[index]);
            Trace::all_round(style, legend, cut.directivity[index].iter().copied().map(f64::from))
        });
    let mut traces = Vec::from(cuts);
    traces.extend(theory(record, name, &["e_plane.directivity", "h_plane.directivity"], index));
    plot(record, far.band.frequencies[index], &traces)
}

/// On a linear scale.
fn plot(record: &Record, frequency: f64, traces: &[Trace]) -> String {
    let top = 1.05 * traces.iter().flat_map(|trace| &trace.points).fold(1.0, |top: f64, point| top.max(point.1));
    let frequency = format!("{} {}", label(frequency), record.plan.frequency_unit);
    let legend_top = CENTER[1] + RADIUS + 50.0;
    let height = legend_top + 20.0 * traces.len() as f64;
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
    for (row, Trace { style, legend, points }) in traces.iter().enumerate() {
        svg.line(points.iter().map(|&(angle, value)| polar(angle, RADIUS * value.max(0.0) / top)), style);
        let y = legend_top + 20.0 * row as f64;
        svg.line([[30.0, y], [60.0, y]], style);
        svg.text([68.0, y], "start", legend);
    }
    svg.finish()
}
