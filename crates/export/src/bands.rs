//! The files of a band diagram.

use std::io;

use huygens_scenario::result::BandsResult;

use crate::Subject;
use crate::plots::{Save, against};
use crate::svg::{GRID, PEN, Svg, label, ticks};
use crate::table::{Column, titled};

/// The left, right, top and bottom of the plotting area.
const FRAME: [f64; 4] = [70.0, 570.0, 50.0, 440.0];
const BAND: &str = r##"stroke="#0b62b8" stroke-width="1.8" stroke-linejoin="round""##;
const GAP: &str = "#fdf0b8";

/// As books write a point of the Brillouin zone.
pub fn point_name(name: &str) -> &str {
    if name == "G" { "Γ" } else { name }
}

fn band(result: &BandsResult, index: usize) -> impl Iterator<Item = f64> {
    result.frequencies.iter().map(move |point| point[index])
}

pub fn tables(subject: &Subject, result: &BandsResult, save: &mut Save) -> io::Result<()> {
    let unit = &subject.plan.frequency_unit;
    let part = |axis: usize| Column::new(["kx", "ky"][axis], "2π/a", result.wave_vectors.iter().map(|own| own[axis]));
    let bands = (0..result.band_tops.len()).map(|at| Column::new(&format!("Band {}", at + 1), unit, band(result, at)));
    save("bands", against("Path", "2π/a", &result.distances).with_all([part(0), part(1)]).with_all(bands))?;
    let (from, to): (Vec<f64>, Vec<f64>) = result.gaps.iter().map(|gap| (gap.from, gap.to)).unzip();
    save(
        "gaps",
        against("From", unit, &from).with("To", unit, to).with("Width over middle", "", result.gap_ratios.clone()),
    )
}

/// The bands over shaded gaps, with the normalised frequency on the right.
pub fn svg(subject: &Subject, result: &BandsResult) -> String {
    let [left, right, top, bottom] = FRAME;
    let length = result.distances.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let highest = 1.04 * result.band_tops.iter().copied().fold(1e-3 * result.lattice_frequency, f64::max);
    let column = |distance: f64| left + (right - left) * distance / length;
    let row = |frequency: f64| bottom - (bottom - top) * frequency / highest;
    let mut svg = Svg::new(640.0, bottom + 55.0, &format!("{}, {}", subject.caption, subject.plan.components[0]));
    for gap in &result.gaps {
        let (y, width, height) = (row(gap.to), right - left, row(gap.from) - row(gap.to));
        svg.add(format!(r#"<rect x="{left}" y="{y:.1}" width="{width}" height="{height:.1}" fill="{GAP}"/>"#));
    }
    for corner in &result.corners {
        let x = column(result.distances[corner.point]);
        svg.line([[x, top], [x, bottom]], GRID);
        svg.text([x, bottom + 16.0], "middle", point_name(&corner.name));
    }
    ticks(0.0, highest, 8.0).into_iter().for_each(|tick| svg.tick_beside([left, row(tick)], tick));
    for tick in ticks(0.0, highest / result.lattice_frequency, 8.0) {
        let y = row(tick * result.lattice_frequency);
        svg.line([[right, y], [right + 5.0, y]], PEN);
        svg.text([right + 8.0, y], "start", &label(tick));
    }
    svg.line([[left, top], [right, top], [right, bottom], [left, bottom], [left, top]], PEN);
    svg.text([left - 50.0, top - 12.0], "start", &titled("Frequency", &subject.plan.frequency_unit));
    svg.text([right + 50.0, top - 12.0], "end", "ωa/2πc");
    svg.text([left.midpoint(right), bottom + 38.0], "middle", "Wave vector");
    for index in 0..result.band_tops.len() {
        svg.line(result.distances.iter().zip(band(result, index)).map(|(&x, y)| [column(x), row(y)]), BAND);
    }
    svg.finish()
}
