//! Lays a design's pattern over the cells of its region, and keeps how each cell's gain depends on it.
//!
//! The region is compiled with the lighter of its media. A cell then takes the pattern's pixels side by side across its
//! field and in series along it. Cells with loss, poles or ties to their neighbours keep the lighter medium.

use huygens_model::{Boundary, DesignRegion, Domain, Model, Point};

use crate::{Cell, Tap};

/// The shares of a design's second material in equal pixels that tile its region, row by row from the lowest y.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Density {
    pub counts: [usize; 2],
    pub values: Vec<f64>,
}

/// One stored value, as the overlay needs to know it.
pub struct Sample {
    pub tap: Tap,
    /// The ends of its cell along each axis, m.
    pub cell: [[f64; 2]; 3],
    /// The axis of its field.
    pub axis: usize,
    /// What its energy counts for, over that of a unit cell.
    pub volume: f64,
    /// Its ε or μ in the region's lighter and denser medium, as the time stepping has them.
    pub constants: [f64; 2],
}

/// A value whose gain depends on the pattern.
pub(crate) struct DesignSite {
    pub tap: Tap,
    pub volume: f64,
    /// By pixel: the change of 1/gain with its density.
    pub slopes: Vec<(u32, f64)>,
}

pub struct Overlay {
    pub region: DesignRegion,
    domain: Domain,
    density: Density,
    /// Whether a later object may cover a part of the region.
    may_be_covered: bool,
    pub(crate) sites: Vec<DesignSite>,
}

impl Overlay {
    pub(crate) fn new(model: &Model, region: &DesignRegion, density: &Density) -> Self {
        let mut entries = model.objects.iter().map(|own| own.entry).chain(model.bodies.iter().map(|own| own.entry));
        Self {
            region: region.clone(),
            domain: model.domain.clone(),
            density: density.clone(),
            may_be_covered: entries.any(|entry| entry > region.entry),
            sites: Vec::new(),
        }
    }

    /// The pixels along an axis that lie between two positions, each with its share of that span.
    fn overlaps(&self, axis: usize, mut ends: [f64; 2]) -> Vec<(usize, f64)> {
        let (size, [low, high]) = (self.domain.size[axis], self.region.bounds[axis]);
        if size == 0.0 {
            return vec![(0, 1.0)];
        }
        let is_periodic = self.domain.boundaries[axis][0] == Boundary::Periodic;
        if !is_periodic {
            // What lies beyond a wall is the image of what lies before it.
            ends = ends.map(|end| end.clamp(-size / 2.0, size / 2.0));
        }
        let (count, mut found) = (self.density.counts.get(axis).copied().unwrap_or(1), Vec::new());
        let pitch = (high - low) / count as f64;
        for periods in -i32::from(is_periodic)..=i32::from(is_periodic) {
            let [from, to] = ends.map(|end| ((end + f64::from(periods) * size - low) / pitch).clamp(0.0, count as f64));
            let share =
                |pixel: usize| (to.min(pixel as f64 + 1.0) - from.max(pixel as f64)) * pitch / (ends[1] - ends[0]);
            found.extend(
                (from as usize..to.ceil() as usize).map(|pixel| (pixel, share(pixel))).filter(|own| own.1 > 1e-6),
            );
        }
        found
    }

    /// Whether the region lies between two positions along an axis.
    pub fn reaches(&self, axis: usize, ends: [f64; 2]) -> bool {
        !self.overlaps(axis, ends).is_empty()
    }

    /// Changes a cell's gain. `is_bare` tells whether no later object covers the region at a point in metres.
    pub fn apply(&mut self, sample: Sample, cell: &mut Cell, is_bare: &mut dyn FnMut(Point) -> bool) {
        if cell.ade != Cell::LOSSLESS || cell.gain == 0.0 || !self.reaches(0, sample.cell[0]) {
            return;
        }
        let mut centre = sample.cell.map(|[low, high]| low.midpoint(high));
        for (axis, x) in centre.iter_mut().enumerate().filter(|own| !self.holds_part(own.0, sample.cell[own.0])) {
            *x -= self.domain.size[axis].copysign(*x);
        }
        if self.may_be_covered && !is_bare(self.region.nearest(centre)) {
            return;
        }
        let overlaps = [0, 1, 2].map(|axis| self.overlaps(axis, sample.cell[axis]));
        let ([light, dense], base) = (sample.constants, 1.0 / f64::from(cell.gain));
        let along: f64 = overlaps[sample.axis].iter().map(|own| own.1).sum();
        let inside = if along > 1.0 - 1e-5 { base } else { light.max(along * base) };
        // A cell that a conductor cuts may have less to give.
        let contrast = (dense - light) * if dense < light { (base / light).min(1.0) } else { 1.0 };
        let is_inverted = self.region.epsilons[0] > self.region.epsilons[1];
        let (mut gain, mut slopes, [b, c]) = (1.0 / base, Vec::new(), [1, 2].map(|by| (sample.axis + by) % 3));
        for &(slice, length) in &overlaps[sample.axis] {
            let (first, mut constant) = (slopes.len(), inside);
            for (one, other) in overlaps[b].iter().flat_map(|one| overlaps[c].iter().map(move |other| (one, other))) {
                let mut index = [slice; 3];
                (index[b], index[c]) = (one.0, other.0);
                let (pixel, part) = (index[1] * self.density.counts[0] + index[0], one.1 * other.1 * contrast);
                let density = self.density.values[pixel];
                constant += part * if is_inverted { 1.0 - density } else { density };
                slopes.push((pixel as u32, if is_inverted { -part } else { part }));
            }
            gain += length * (1.0 / constant - 1.0 / inside);
            slopes[first..].iter_mut().for_each(|own| own.1 *= length / (constant * constant));
        }
        slopes.iter_mut().for_each(|own| own.1 /= gain * gain);
        cell.gain = gain as f32;
        self.sites.push(DesignSite { tap: sample.tap, volume: sample.volume, slopes });
    }

    /// Whether a span meets the region itself, and not only its copy in the next period.
    fn holds_part(&self, axis: usize, [from, to]: [f64; 2]) -> bool {
        from <= self.region.bounds[axis][1] && to >= self.region.bounds[axis][0]
    }
}
