//! A far field in three dimensions as a pattern, its cuts and its figures.

use std::f64::consts::{FRAC_PI_2, PI};

use huygens_model::Point;
use huygens_model::pattern::Lobes;
use huygens_model::vector::{add, cross, dot, scale, tangents, unit};
use huygens_scenario::result::{Band, FarField3dResult, PatternCut, PolarizationResult};
use num_complex::Complex64;

/// Lobes within this share of each other count as equal.
const RIPPLE: f64 = 2e-3;
/// The most samples in all frequencies' patterns together.
const MAX_SAMPLES: usize = 1_500_000;

/// The far field at one frequency.
pub struct Radiation<'a> {
    /// E's x, y and z part towards a unit vector, scaled so that its squared norm is W/sr. Zero behind a wall.
    pub field: Box<dyn Fn(Point) -> [Complex64; 3] + 'a>,
    /// The integral of that over all directions, W.
    pub power: f64,
    /// The wavenumber times the radius of what radiates, which tells how narrow a lobe can be.
    pub size: f64,
}

/// Angles are radians.
fn towards(theta: f64, phi: f64) -> Point {
    [theta.sin() * phi.cos(), theta.sin() * phi.sin(), theta.cos()]
}

impl Radiation<'_> {
    fn directivity(&self, direction: Point) -> f64 {
        let intensity: f64 = (self.field)(direction).iter().map(Complex64::norm_sqr).sum();
        if self.power > 0.0 { 4.0 * PI * intensity / self.power } else { 0.0 }
    }

    /// Climbs from a sample to the summit next to it. Ripple must not carry it along a ridge.
    fn summit(&self, mut best: Point, step: f64) -> Point {
        let mut highest = self.directivity(best);
        for reach in (1..7).flat_map(|halving| [step / f64::from(1 << halving); 3]) {
            let phi = best[1].atan2(best[0]);
            let east = [-phi.sin(), phi.cos(), 0.0];
            for way in [east, cross(east, best)].into_iter().flat_map(|way| [way, scale(way, -1.0)]) {
                let next = unit(add(best, scale(way, reach)));
                let value = self.directivity(next);
                if value > highest * (1.0 + 2e-3 * reach) {
                    (best, highest) = (next, value);
                }
            }
        }
        best
    }

    /// The highest summit on a lobe's meridian. An antenna high above the ground has lobes that samples `step` apart miss.
    fn highest_on_meridian(&self, lobe: Point, step: f64) -> Point {
        let (phi, count) = (lobe[1].atan2(lobe[0]), (8.0 * self.size) as u32);
        if f64::from(count) * step < PI {
            return lobe;
        }
        let samples = Vec::from_iter((0..=count).map(|number| towards(PI * f64::from(number) / f64::from(count), phi)));
        let values = Vec::from_iter(samples.iter().map(|&sample| self.directivity(sample)));
        let highest = values.iter().copied().fold(0.0, f64::max);
        let is_near_summit = |&at: &usize| values[at] > values[at - 1].max(values[at + 1]).max(0.8 * highest);
        let summits =
            (1..count as usize).filter(is_near_summit).map(|at| self.summit(samples[at], PI / f64::from(count)));
        summits.fold(
            lobe,
            |best, own| if self.directivity(own) > self.directivity(best) * (1.0 + RIPPLE) { own } else { best },
        )
    }

    /// The ellipse towards a direction, and its major axis.
    fn polarization(&self, theta: f64, phi: f64) -> (PolarizationResult, Point) {
        let field = (self.field)(towards(theta, phi));
        let frame = [towards(theta + FRAC_PI_2, phi), [-phi.sin(), phi.cos(), 0.0]];
        let [a, b] = frame.map(|axis| (0..3).map(|own| field[own] * axis[own]).sum::<Complex64>());
        let tilt = (2.0 * (a * b.conj()).re).atan2(a.norm_sqr() - b.norm_sqr()) / 2.0;
        let [right, left] = [a + Complex64::I * b, a - Complex64::I * b].map(Complex64::norm);
        let ratio = if right == left { 1e3 } else { ((right + left) / (right - left).abs()).min(1e3) };
        let axial_ratio_db = 20.0 * ratio.log10();
        let sense = match axial_ratio_db {
            30.0.. => "linear",
            _ if right > left => "right",
            _ => "left",
        };
        let major = add(scale(frame[0], tilt.cos()), scale(frame[1], tilt.sin()));
        let major = if dot(major, major) > 0.5 { major } else { tangents(towards(theta, phi))[0] };
        (PolarizationResult { axial_ratio_db, tilt: tilt.to_degrees(), sense: sense.into() }, major)
    }

    /// Adds the great circle that starts at `first` and goes through `second`.
    fn cut(&self, first: Point, second: Point, cut: &mut PatternCut) {
        let at = |angle: f64| self.directivity(add(scale(first, angle.cos()), scale(second, angle.sin())));
        let values: Vec<f64> = (0..360).map(|degree| at(f64::from(degree).to_radians())).collect();
        let lobes = Lobes::of(&values);
        cut.half_power_beamwidth.push(lobes.beamwidth.to_degrees());
        cut.side_lobe_level_db.push(lobes.side_lobe_db);
        cut.directivity.push(values.iter().map(|&value| value as f32).collect());
    }
}

/// The pattern at each of a band's frequencies. What depends on the sources, such as the gain, is left absent.
pub fn far_field(band: Band, all: &[Radiation]) -> FarField3dResult {
    let size = all.iter().map(|own| own.size).fold(0.0, f64::max);
    let fits = |&step: &usize| (180 / step + 1) * (360 / step) * all.len() <= MAX_SAMPLES;
    let needed = [5, 3, 2].into_iter().find(|&step| step as f64 * size <= 80.0).unwrap_or(1);
    let step = [1, 2, 3, 5].into_iter().filter(|&step| step >= needed).find(fits).unwrap_or(10);
    let no_cut = || PatternCut { directivity: vec![], half_power_beamwidth: vec![], side_lobe_level_db: vec![] };
    let mut result = FarField3dResult {
        band,
        theta: (0..=180).step_by(step).map(f64::from).collect(),
        phi: (0..360).step_by(step).map(f64::from).collect(),
        directivity: vec![],
        max_directivity: vec![],
        main_lobe_theta: vec![],
        main_lobe_phi: vec![],
        front_to_back_db: vec![],
        radiated_power: all.iter().map(|own| own.power).collect(),
        efficiency: None,
        max_gain: None,
        max_realized_gain: None,
        polarization: vec![],
        e_plane: no_cut(),
        h_plane: no_cut(),
        horizontal: no_cut(),
        vertical: no_cut(),
        radar_cross_section: None,
        bistatic_scale: None,
    };
    for own in all {
        let sample =
            |row: usize, column: usize| towards(result.theta[row].to_radians(), result.phi[column].to_radians());
        let (rows, columns) = (result.theta.len(), result.phi.len());
        let line = |row: usize| (0..columns).map(|column| own.directivity(sample(row, column)) as f32).collect();
        let grid: Vec<Vec<f32>> = (0..rows).map(line).collect();
        // Of equal lobes: the first in phi, then in theta.
        let highest = grid.iter().flatten().copied().fold(0.0, f32::max);
        let is_summit = |&(row, column): &(usize, usize)| {
            let value = grid[row][column];
            value >= highest * (1.0 - RIPPLE as f32)
                && grid.get(row + 1).is_none_or(|next| next[column] <= value * 1.00002)
        };
        let (row, column) = (0..rows * columns).map(|at| (at % rows, at / rows)).find(is_summit).unwrap_or_default();
        let lobe = own.summit(sample(row, column), (step as f64).to_radians());
        let lobe = own.highest_on_meridian(lobe, (step as f64).to_radians());
        let theta = lobe[2].clamp(-1.0, 1.0).acos();
        let phi = if theta.sin() < 1e-6 { 0.0 } else { lobe[1].atan2(lobe[0]) };
        let peak = own.directivity(lobe).max(highest.into());
        let (polarization, major) = own.polarization(theta, phi);

        own.cut(lobe, major, &mut result.e_plane);
        own.cut(lobe, cross(lobe, major), &mut result.h_plane);
        own.cut([1.0, 0.0, 0.0], [0.0, 1.0, 0.0], &mut result.horizontal);
        own.cut(towards(FRAC_PI_2, phi), [0.0, 0.0, -1.0], &mut result.vertical);
        let back = own.directivity(scale(lobe, -1.0));
        result.front_to_back_db.push(if peak > 0.0 { (10.0 * (peak / back).log10()).min(100.0) } else { 0.0 });
        result.max_directivity.push(peak);
        result.main_lobe_theta.push((theta.to_degrees() * 100.0).round() / 100.0);
        result.main_lobe_phi.push(((phi.to_degrees() * 100.0).round() / 100.0 + 360.0) % 360.0);
        result.polarization.push(polarization);
        result.directivity.push(grid);
    }
    result
}
