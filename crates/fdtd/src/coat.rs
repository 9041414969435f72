//! Lossy coats on conductors.
//!
//! The field along a conductor rises from zero within a cell or two, so a cell's mean of a thin coat absorbs far too
//! much or too little. Instead a sample at the height h takes the loss at each height x times φ(x)·x/h, where φ is its
//! hat function. The hats interpolate x, so the samples together absorb what a field that rises linearly does. The
//! field across the coat meets the media in series, over the open part of its edge.

use huygens_model::display::length;
use huygens_model::{Point, Warning, warning};

use crate::Response;
use crate::cut_cell::Lines;

/// A coat that is thicker, in cells, is left to the cells' means.
pub const REACH: f64 = 4.25;
/// A sample that is nearer to the conductor, in cells, takes no loss: the time step leaves its own field inexact.
const LEAST_HEIGHT: f64 = 0.5;
/// A slanted coat of fewer cells has a warning.
const ENOUGH_CELLS: f64 = 2.0;

/// What a fill is to a coat.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Conductor,
    Clear,
    Lossy,
    /// PMC, or a medium whose axes are not the grid's.
    Unsuited,
}

/// Each fill's role.
pub type Roles<'a> = &'a dyn Fn(usize) -> Role;

/// A fill and its ends.
type Layer = (usize, [f64; 2]);

/// The media on a line through a sample, near a coated conductor. Positions are in cells from the sample.
pub struct Coat {
    /// The axis of the line.
    pub axis: usize,
    /// The conductor's surface.
    pub wall: f64,
    /// Which way from there the coat lies: 1 or -1.
    pub way: f64,
    /// Conductors are left out.
    layers: Vec<Layer>,
}

fn overlap(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[1].min(b[1]) - a[0].max(b[0])).max(0.0)
}

impl Coat {
    /// The nearest one along any of so many axes.
    pub fn near(lines: &mut Lines, point: Point, dimensions: usize, role: Roles) -> Option<Self> {
        let found = (0..dimensions).filter_map(|axis| Self::along(lines, point, axis, role));
        found.min_by(|a, b| a.wall.abs().total_cmp(&b.wall.abs()))
    }

    /// The same, if its surfaces lie along the grid throughout the cell round the point.
    pub fn flat(lines: &mut Lines, point: Point, dimensions: usize, role: Roles) -> Option<Self> {
        let coat = Self::near(lines, point, dimensions, role)?;
        for corner in 0..1 << (dimensions - 1) {
            let mut beside = point;
            for by in 1..dimensions {
                beside[(coat.axis + by) % dimensions] += 0.9 * (f64::from(corner >> (by - 1) & 1) - 0.5);
            }
            let other = Self::along(lines, beside, coat.axis, role)?.layers;
            let is_alike =
                |(a, b): (&Layer, &Layer)| a.0 == b.0 && (0..2).all(|end| (a.1[end] - b.1[end]).abs() < 1e-5);
            (other.len() == coat.layers.len() && coat.layers.iter().zip(&other).all(is_alike)).then_some(())?;
        }
        Some(coat)
    }

    fn along(lines: &mut Lines, point: Point, axis: usize, role: Roles) -> Option<Self> {
        let mut from = -REACH - 1.0;
        let pieces = lines(axis, point, [point[axis] + from, point[axis] - from]);
        let placed = |(fill, end): (usize, f64)| (fill, [std::mem::replace(&mut from, end - point[axis]), from]);
        let mut layers: Vec<_> = pieces.into_iter().map(placed).collect();
        layers.iter().all(|layer| role(layer.0) != Role::Unsuited).then_some(())?;
        let is_open = |layer: &Layer| role(layer.0) != Role::Conductor;
        // The stretch between conductors that holds the sample, or else the nearest.
        let ends = |run: &[Layer]| [run[0].1[0], run[run.len() - 1].1[1]];
        let gap = |run: &[_]| ends(run)[0].max(-ends(run)[1]);
        let runs = layers.split(|layer| !is_open(layer)).filter(|run| !run.is_empty());
        let run = runs.min_by(|a, b| gap(a).total_cmp(&gap(b))).filter(|run| gap(run) < 1.0)?;
        let [low, high] = ends(run);
        let (wall, way) = if -low <= high { (low, 1.0) } else { (high, -1.0) };
        let interfaces = run.windows(2).filter(|pair| pair.iter().any(|layer| role(layer.0) == Role::Lossy));
        let (mut is_coated, mut is_beyond) = (false, false);
        for at in interfaces.map(|pair| pair[0].1[1]) {
            // Both samples beside an interface must take it alike.
            is_coated |= (at - wall).abs() < REACH;
            is_beyond |= (at - wall).abs() >= REACH && at.abs() < 1.0;
        }
        (is_coated && !is_beyond && wall.abs() < REACH + 1.0 - 1e-6).then_some(())?;
        layers.retain(is_open);
        Some(Self { axis, wall, way, layers })
    }

    /// What the field along the conductor meets at the sample.
    pub fn tangential(&self, response: &dyn Fn(usize) -> Response) -> Response {
        let height = -self.way * self.wall;
        let foot = if height < 1.0 + LEAST_HEIGHT { 0.0 } else { height - 1.0 };
        // The integral of φ(x)·x/h up to x.
        let ramp = |zero: f64, x: f64| (x / 3.0 - zero / 2.0) * x * x / ((height - zero) * height);
        let integral = |x: f64| ramp(foot, x.clamp(foot, height)) + ramp(height + 1.0, x.clamp(height, height + 1.0));
        let (mut sum, mut instant, mut open) = (Response::default(), 0.0, 0.0);
        for &(fill, ends) in &self.layers {
            let (own, share) = (response(fill), overlap(ends, [-0.5, 0.5]));
            (instant, open) = (instant + share * own.instant, open + share);
            if height >= LEAST_HEIGHT {
                let [from, to] = ends.map(|end| integral(self.way * (end - self.wall)));
                sum = sum.plus(&own, (to - from).abs());
            }
        }
        // The time step was chosen for the plain mean at high frequency.
        sum.with_instant(if open > 1e-9 { instant / open } else { response(self.layers[0].0).instant })
    }

    /// The fills in series on the half of the edge below or above the sample, with their shares of its open length.
    pub fn normal(&self, side: usize) -> impl Iterator<Item = (usize, f64)> {
        let [half, whole] = [0.5, 1.0].map(|reach| if side == 0 { [-reach, 0.0] } else { [0.0, reach] });
        let open: f64 = self.layers.iter().map(|layer| overlap(layer.1, whole)).sum();
        let parts = self.layers.iter().map(move |layer| (layer.0, overlap(layer.1, half)));
        parts.filter(|part| part.1 > 1e-9).map(move |(fill, length)| (fill, length / open))
    }
}

/// Warns if most of what lies on slanted conductors is a thin coat. `thicknesses` are the lossy object's there, in cells.
pub fn check_slanted(entry: usize, mut thicknesses: Vec<f64>, cell: f64) -> Option<Warning> {
    thicknesses.sort_by(f64::total_cmp);
    let typical = thicknesses.get(thicknesses.len() / 2).filter(|&&cells| cells < 0.95 * ENOUGH_CELLS)?;
    let cell = length(typical * cell / ENOUGH_CELLS);
    Some(warning!("thin_coat", format!("objects[{entry}]"), thin_coat, cell))
}
