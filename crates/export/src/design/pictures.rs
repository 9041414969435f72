//! Curves and heat maps of sweeps, and the course of a search.

use std::collections::BTreeSet;
use std::io;

use huygens::design::{Point, Search, Sweep};

use super::{found, reading, titled};
use crate::chart::{self, Curve};
use crate::map::{HEAT, color};
use crate::svg::{Svg, label, ticks};
use crate::unique_stem;

/// The left, right, top and bottom of a heat map.
const FRAME: [f64; 4] = [80.0, 560.0, 50.0, 410.0];
const MISSING: &str = "#d5d9e0";

/// Hands `save` a curve or a heat map of each number that some point has. `points` is the whole sweep, in order.
pub fn sweep_pictures(
    sweep: &Sweep,
    points: &[Point],
    mut save: impl FnMut(&str, &[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let study = sweep.study();
    let axes: Vec<String> = study.variables().iter().map(|variable| titled(&variable.label, &variable.unit)).collect();
    let mut stems = BTreeSet::new();
    for at in found(study, points) {
        let measure = &study.measures()[at];
        let title = titled(&measure.label, &measure.unit);
        let values: Vec<Option<f64>> = points.iter().map(|point| reading(point, at)).collect();
        let svg = match sweep.axes() {
            [columns, rows] => heat_map(&title, &axes, [columns, rows], &values),
            _ => {
                let (x, y): (Vec<f64>, Vec<f64>) =
                    points.iter().zip(&values).filter_map(|(point, value)| Some((point.values[0], (*value)?))).unzip();
                let legend = match points.len() - x.len() {
                    0 => title,
                    lacking => format!("{title}, drawn across {lacking} points that lack it"),
                };
                let curve = Curve { label: &legend, x: &x, y: &y, is_reference: false };
                chart::svg(study.scenario().title().unwrap_or("Sweep"), &axes[0], &[curve])
            }
        };
        save(&format!("sweep-{}.svg", unique_stem(&measure.name, &mut stems)), svg.as_bytes())?;
    }
    Ok(())
}

/// Hands `save` the best number so far against the count of runs.
pub fn search_pictures(
    search: &Search,
    points: &[Point],
    mut save: impl FnMut(&str, &[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let (mut x, mut y, mut best) = (Vec::new(), Vec::new(), (f64::INFINITY, 0.0));
    for point in points {
        let Some(found) = search.cost(point).zip(reading(point, 0)) else { continue };
        best = if found.0 < best.0 { found } else { best };
        x.push(point.index as f64 + 1.0);
        y.push(best.1);
    }
    let measure = &search.study().measures()[0];
    let curve = Curve { label: "Best so far", x: &x, y: &y, is_reference: false };
    save("search.svg", chart::svg(&titled(&measure.label, &measure.unit), "Runs", &[curve]).as_bytes())
}

/// Where the cells of two or more ascending values meet.
fn edges(values: &[f64]) -> Vec<f64> {
    let inner: Vec<f64> = values.windows(2).map(|pair| pair[0].midpoint(pair[1])).collect();
    let (first, last) = (2.0 * values[0] - inner[0], 2.0 * values[inner.len()] - inner[inner.len() - 1]);
    [&[first], &inner[..], &[last]].concat()
}

/// A plain cell for each point, since nothing is known between them. One without the number is grey.
fn heat_map(title: &str, names: &[String], axes: [&[f64]; 2], values: &[Option<f64>]) -> String {
    let [left, right, top, bottom] = FRAME;
    let [across, up] = axes.map(edges);
    let [[x_low, x_high], [y_low, y_high]] = [&across, &up].map(|edges| [edges[0], edges[edges.len() - 1]]);
    let column = |x: f64| left + (right - left) * (x - x_low) / (x_high - x_low);
    let row = |y: f64| bottom - (bottom - top) * (y - y_low) / (y_high - y_low);
    let [low, high] = values.iter().flatten().fold([f64::MAX, f64::MIN], |[low, high], &v| [low.min(v), high.max(v)]);
    let mut svg = Svg::new(right + 110.0, bottom + 55.0, title);
    let mut fill = |[x, x_end, y, y_end]: [f64; 4], share: Option<f64>| {
        let shade = share.map(|share| color(share as f32, &HEAT));
        let paint = shade.map_or(MISSING.into(), |c| format!("#{:02x}{:02x}{:02x}", c.red(), c.green(), c.blue()));
        let path = format!("M{x:.1} {y:.1}H{x_end:.1}V{y_end:.1}H{x:.1}z");
        svg.add(format!(r#"<path d="{path}" fill="{paint}" shape-rendering="crispEdges"/>"#));
    };
    for (index, value) in values.iter().enumerate() {
        let (i, j) = (index % axes[0].len(), index / axes[0].len());
        let cell = [column(across[i]), column(across[i + 1]), row(up[j]), row(up[j + 1])];
        fill(cell, value.map(|value| (value - low) / (high - low)));
    }
    let level = |share: f64| bottom - (bottom - top) * share;
    for shade in (0..100).map(f64::from) {
        fill([right + 16.0, right + 30.0, level(shade / 100.0), level((shade + 1.0) / 100.0)], Some(shade / 99.0));
    }
    for share in [0.0, 0.25, 0.5, 0.75, 1.0] {
        svg.text([right + 36.0, level(share)], "start", &label(low + share * (high - low)));
    }
    ticks(x_low, x_high, 7.0).into_iter().for_each(|x| svg.tick_below([column(x), bottom], x));
    ticks(y_low, y_high, 7.0).into_iter().for_each(|y| svg.tick_beside([left, row(y)], y));
    svg.text([left.midpoint(right), bottom + 38.0], "middle", &names[0]);
    svg.text([8.0, top - 12.0], "start", &names[1]);
    svg.finish()
}
