//! The total field on a plane, at any height in the stack.
//!
//! Each component is a sum of convolutions of a source with a radial kernel. The kernels are blurred to a pixel along
//! the layers, so that they have no singularity, and a map may lie on a screen.

use std::f64::consts::PI;

use huygens_model::Component;
use huygens_model::constants::ETA_0;
use huygens_numerics::bessel::j0;
use num_complex::Complex64;

use super::pixel_grid::{Cut, PixelGrid, Source};
use crate::Solution;
use crate::convolution::PaddedFft;
use crate::layered::{Floor, Radii, Stack, TE, TM, smoothed_path};

/// A component on a [`Cut`].
#[derive(Clone, Debug)]
pub struct FieldMap {
    /// The centres of the columns and of the rows, ascending, m.
    pub centres: [Vec<f64>; 2],
    /// The side of a pixel, m.
    pub pitch: f64,
    /// For each component asked for, row by row: V/m or A/m. On an interface or a screen, the value just above it.
    pub values: Vec<Vec<Complex64>>,
}

/// Three kernels give E, and three more H: each term is a kernel's index among its three, a source and a sign.
fn terms(component: Component) -> Vec<(usize, Source, f64)> {
    let (current, gradient) = (Source::Current, Source::Gradient);
    match component {
        Component::Ex => vec![(0, current(0), -1.0), (1, gradient(0), 1.0)],
        Component::Ey => vec![(0, current(1), -1.0), (1, gradient(1), 1.0)],
        Component::Ez => vec![(2, Source::Divergence, -1.0)],
        Component::Hx => vec![(0, current(1), 1.0), (1, gradient(1), -1.0)],
        Component::Hy => vec![(0, current(0), -1.0), (1, gradient(0), 1.0)],
        Component::Hz => vec![(2, Source::Curl, 1.0)],
    }
}

/// The rows of a map, or its one plane.
struct Heights {
    stack: Stack,
    /// The level of each in that stack.
    levels: Vec<usize>,
    radii: Radii,
}

/// By height, then kernel, then radius.
type Tables = Vec<[Vec<Complex64>; 3]>;

impl Heights {
    fn tables(&self, source: usize, electric: bool, pitch: f64) -> Tables {
        let (stack, radii) = (&self.stack, &self.radii.values);
        let jk = Complex64::new(0.0, stack.wavenumber);
        let mut tables = vec![[0, 1, 2].map(|_| vec![Complex64::ZERO; radii.len()]); self.levels.len()];
        for (lambda, weight) in smoothed_path(stack, radii[radii.len() - 1], 0.9 * PI / pitch) {
            let bessels: Vec<_> = radii.iter().map(|radius| j0(lambda * radius)).collect();
            let (lines, square) = (stack.lines(lambda * lambda), lambda * lambda);
            let [tm, te] = [TM, TE].map(|polarization| lines[polarization].response(source));
            for (tables, &level) in tables.iter_mut().zip(&self.levels) {
                let (tm, te, medium) = (tm[level], te[level], stack.media[level]);
                let spectra = match electric {
                    true => [te[0], (tm[0] - te[0]) / square, tm[1] / (jk * medium.epsilon)],
                    false => [te[1], (tm[1] - te[1]) / square, te[0] / (jk * medium.mu)],
                };
                for (table, spectrum) in tables.iter_mut().zip(spectra.map(|spectrum| spectrum * weight)) {
                    table.iter_mut().zip(&bessels).for_each(|(value, bessel)| *value += spectrum * bessel);
                }
            }
        }
        tables
    }
}

impl Solution {
    /// Whether a map's pixels resolve the wave. For the frequencies of a monitor that maps the field they do.
    pub fn can_map_field(&self) -> bool {
        PixelGrid::new(&self.scene, self.scene.mapped_wavenumber).pitch * self.stack.largest_wavenumber() < PI / 2.0
    }

    /// Components of the total field over the domain. An upright cut is three quarters as high as the domain is wide,
    /// plus the depth of the screens, and ends at a wall.
    pub fn field_map(&self, cut: Cut, components: &[Component]) -> FieldMap {
        let (pixel_grid, at) = (PixelGrid::new(&self.scene, self.scene.mapped_wavenumber), cut.at / self.scene.cell);
        let shown = |axis: usize| pixel_grid.shown[axis].clone().map(|index| pixel_grid.centre(axis, index)).collect();
        let centres: [Vec<f64>; 2] = match cut.normal {
            2 => [shown(0), shown(1)],
            normal => [shown(1 - normal), self.row_heights(&pixel_grid)],
        };
        let mut values = vec![vec![Complex64::ZERO; centres[0].len() * centres[1].len()]; components.len()];
        let heights = if cut.normal == 2 { vec![at] } else { centres[1].clone() };
        if !self.stack.is_under_floor(heights[0]) {
            let stack = self.stack.with_levels(&heights);
            let diagonal = pixel_grid.pitch * (pixel_grid.counts[0] as f64).hypot(pixel_grid.counts[1] as f64);
            let reach = diagonal + if cut.normal == 2 { 0.0 } else { at.abs() };
            let heights = Heights {
                levels: heights.iter().map(|&height| stack.level(height)).collect(),
                radii: Radii::new([0.0, reach], 2.0 * pixel_grid.pitch, stack.largest_wavenumber()),
                stack,
            };
            self.add_scattered(&mut values, components, (cut.normal, at), &pixel_grid, &heights);
            let background = self.incidence.background(&heights.stack);
            for (values, &component) in values.iter_mut().zip(components) {
                let scale = self.strength / if component.is_electric() { 1.0 } else { ETA_0 };
                for (index, value) in values.iter_mut().enumerate() {
                    let (column, row) = (centres[0][index % centres[0].len()], index / centres[0].len());
                    let (position, level) = match cut.normal {
                        0 => ([at, column], heights.levels[row]),
                        1 => ([column, at], heights.levels[row]),
                        _ => ([column, centres[1][row]], heights.levels[0]),
                    };
                    *value =
                        (*value + background.fields[level][component as usize] * background.phase(position)) * scale;
                }
            }
        }
        let centres = centres.map(|own| own.iter().map(|centre| centre * self.scene.cell).collect());
        FieldMap { centres, pitch: pixel_grid.pitch * self.scene.cell, values }
    }

    /// Ascending, with the highest screen between two rows.
    fn row_heights(&self, pixel_grid: &PixelGrid) -> Vec<f64> {
        let planes = &self.scene.planes;
        let margin = (3 * pixel_grid.shown[0].len().max(pixel_grid.shown[1].len())).div_ceil(8);
        let depth = ((planes[0].height - planes[planes.len() - 1].height) / pixel_grid.pitch).ceil() as usize;
        let below = margin + depth.min(4 * margin);
        let above = if self.stack.floor == Floor::Open { margin } else { 3 * margin / 2 };
        let rows =
            (0..below + above).map(|row| planes[0].height + (row as f64 - below as f64 + 0.5) * pixel_grid.pitch);
        rows.filter(|&height| !self.stack.is_under_floor(height)).collect()
    }

    fn add_scattered(
        &self,
        maps: &mut [Vec<Complex64>],
        components: &[Component],
        (normal, at): (usize, f64),
        pixel_grid: &PixelGrid,
        heights: &Heights,
    ) {
        for (plane, level) in self.scene.planes.iter().zip(self.scene.levels(&heights.stack)) {
            let mut by_field = [None, None];
            for (map, &component) in maps.iter_mut().zip(components) {
                let electric = component.is_electric();
                let tables: &Tables = by_field[usize::from(electric)]
                    .get_or_insert_with(|| heights.tables(level, electric, pixel_grid.pitch));
                for (kernel, source, sign) in terms(component) {
                    let strengths = pixel_grid.gather(self, plane, source);
                    let rows: Vec<&[Complex64]> = tables.iter().map(|own| &own[kernel][..]).collect();
                    let field = match normal {
                        2 => level_field(&strengths, rows[0], &heights.radii, pixel_grid),
                        _ => upright_field(&strengths, &rows, &heights.radii, pixel_grid, normal, at),
                    };
                    map.iter_mut().zip(field).for_each(|(value, term)| *value += term * sign);
                }
            }
        }
    }
}

fn level_field(strengths: &[Complex64], kernel: &[Complex64], radii: &Radii, pixel_grid: &PixelGrid) -> Vec<Complex64> {
    let fft = PaddedFft::new(pixel_grid.counts);
    let kernel = fft.even(|x, y| Radii::read(kernel, &radii.weights(pixel_grid.pitch * (x as f64).hypot(y as f64))));
    let field = fft.inverse(fft.forward(strengths).iter().zip(kernel).map(|(a, b)| a * b).collect());
    let rows = field.chunks(pixel_grid.counts[0]).take(pixel_grid.shown[1].end).skip(pixel_grid.shown[1].start);
    rows.flat_map(|row| &row[pixel_grid.shown[0].clone()]).copied().collect()
}

/// A column's pixels all have the same distances to the sources, so those are sorted by radius once for the column.
fn upright_field(
    strengths: &[Complex64],
    kernels: &[&[Complex64]],
    radii: &Radii,
    pixel_grid: &PixelGrid,
    normal: usize,
    at: f64,
) -> Vec<Complex64> {
    let (along, shown) = (1 - normal, pixel_grid.shown[1 - normal].clone());
    let mut by_radius = vec![vec![Complex64::ZERO; radii.values.len()]; shown.len()];
    let strides = [1, pixel_grid.counts[0]];
    for line in 0..pixel_grid.counts[normal] {
        let distance = |steps: usize| (pixel_grid.centre(normal, line) - at).hypot(steps as f64 * pixel_grid.pitch);
        let places: Vec<_> = (0..pixel_grid.counts[along]).map(|steps| radii.weights(distance(steps))).collect();
        let sources =
            (0..pixel_grid.counts[along]).map(|own| (own, strengths[line * strides[normal] + own * strides[along]]));
        for (source, strength) in sources.filter(|source| source.1 != Complex64::ZERO) {
            for (column, sums) in shown.clone().zip(&mut by_radius) {
                let (start, weights) = &places[column.abs_diff(source)];
                sums[*start..].iter_mut().zip(weights).for_each(|(sum, weight)| *sum += strength * weight);
            }
        }
    }
    let value = |kernel: &[Complex64], sums: &[Complex64]| kernel.iter().zip(sums).map(|(a, b)| a * b).sum();
    kernels.iter().flat_map(|kernel| by_radius.iter().map(move |sums| value(kernel, sums))).collect()
}
