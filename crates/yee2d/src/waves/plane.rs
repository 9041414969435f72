//! A plane wave, in a uniform medium or on flat layers.
//!
//! The field that is fed in solves the grid's own equations for the layers alone, frequency by frequency, so that
//! nothing leaks from the total-field region at any angle.

use huygens_model::constants::ETA_0;
use huygens_model::geometry::{Bounds, Fill, Vertex};
use huygens_model::{Polarization, Refusal, Wave, refuse, refuse_if};
use num_complex::Complex64;

use super::line::{Line, advance, link_value};
use crate::array_box::ArrayBox;
use crate::compile::Cuts;
use crate::crossing::Crossing;
use crate::grid::{Grid, NODES, Site, around, oriented};
use crate::scene::Scene;
use crate::substance::{GridMedium, Substance};

/// Cells between an open side and the total-field region. The monitors' box lies in between.
const MARGIN: f64 = 3.5;
/// The least cosine between the wave's direction and the layers' normal.
const GRAZING: f64 = 0.017;

pub struct PlaneWave {
    pub direction: Vertex,
    /// The axis across the layers.
    pub normal: usize,
    /// Whether anything but the incidence medium reaches the open sides.
    pub layered: bool,
    /// The medium that it comes through.
    pub medium: GridMedium,
    /// The total-field region.
    pub region: ArrayBox,
    line: Line,
}

/// Whether waves along the other axis pass the sides of this one undisturbed.
fn is_closed(axis: usize, scene: &Scene, grid: &Grid) -> bool {
    let beyond = |side: usize| {
        let across = (grid.inner()[1 - axis][0] + grid.inner()[1 - axis][1]) / 2.0;
        scene.substance(scene.fill(oriented(axis, grid.inner()[axis][side] + side as f64 - 0.5, across)))
    };
    grid.axes[axis].is_periodic()
        || (0..2).all(|side| grid.axes[axis].sides[side].is_wall() && *beyond(side) == Substance::Neumann)
}

/// Whether, in the margins, the scene varies only along `normal`. `far_too` includes the side where the wave leaves.
fn is_flat(normal: usize, near: usize, far_too: bool, scene: &Scene, grid: &Grid) -> bool {
    let (along, inner) = (1 - normal, grid.inner());
    let content = |point: Vertex| -> Vec<(Fill, i64)> {
        let bounds: Bounds =
            [0, 1].map(|axis| around(point, 0.5)[axis].map(|end| end.clamp(inner[axis][0], inner[axis][1])));
        scene.window(bounds).areas().into_iter().map(|(fill, area)| (fill, (area * 1e5).round() as i64)).collect()
    };
    let centres = |axis: usize| (0..grid.axes[axis].cells).map(move |cell| inner[axis][0] + 0.5 + cell as f64);
    let in_margin = |axis: usize, side: usize, at: f64| {
        grid.axes[axis].sides[side].is_open() && (at - inner[axis][side]).abs() < MARGIN + 1.5
    };
    let beside: Vec<f64> = centres(along).filter(|&at| (0..2).any(|side| in_margin(along, side, at))).collect();
    centres(normal).all(|depth| {
        let whole = in_margin(normal, near, depth) || far_too && in_margin(normal, 1 - near, depth);
        let places: Vec<f64> = if whole { centres(along).collect() } else { beside.clone() };
        let contents: Vec<_> = places.iter().map(|&at| content(oriented(normal, depth, at))).collect();
        let is_simple = |&(fill, _): &(Fill, i64)| {
            !matches!(scene.substance(fill), Substance::Medium(open) if open.is_graded() || open.is_turned() || open.kerr > 0.0)
        };
        contents.windows(2).all(|pair| pair[0] == pair[1]) && contents.iter().flatten().all(is_simple)
    })
}

impl PlaneWave {
    pub fn new(wave: &Wave, cuts: &Cuts, scene: &Scene, grid: &Grid) -> Result<Self, Refusal> {
        let place = format!("sources[{}]", wave.entry);
        let direction = [wave.direction[0], wave.direction[1]];
        let steepest = usize::from(direction[1].abs() > direction[0].abs());
        let near = |normal: usize| usize::from(direction[normal] < 0.0);
        let suits = |&normal: &usize| {
            let (along, sides) = (1 - normal, grid.axes[1 - normal].sides);
            let passes = if is_closed(along, scene, grid) {
                grid.axes[along].is_periodic() || direction[along].abs() < 1e-9
            } else {
                sides.iter().all(|side| side.is_open())
            };
            passes && grid.axes[normal].sides[near(normal)].is_open() && direction[normal].abs() > GRAZING
        };
        let normals: Vec<usize> = [steepest, 1 - steepest].into_iter().filter(suits).collect();
        refuse_if!(normals.is_empty(), place, wave_does_not_fit_sides);
        let flat = |&normal: &usize| is_flat(normal, near(normal), !is_closed(1 - normal, scene, grid), scene, grid);
        let Some(normal) = normals.into_iter().find(flat) else {
            refuse!(place, object_near_wave_entry);
        };

        let (along, closed) = (1 - normal, is_closed(1 - normal, scene, grid));
        let mut region = ArrayBox::within(grid, MARGIN);
        if closed {
            region.open(normal, 1 - near(normal), grid);
        }
        refuse_if!(region.is_empty(), place, too_few_cells_for_wave);
        let inner = grid.inner_range(NODES, along);
        let at = if closed { (inner.start() + inner.end()) / 2 } else { inner.start() + 2 };
        // Between closed sides the wave is only fed in: the layers are objects like any other.
        let range = match (closed, near(normal)) {
            (false, _) => grid.inner_range(NODES, normal),
            (true, 0) => *grid.inner_range(NODES, normal).start()..=region.nodes()[normal][0],
            (true, _) => region.nodes()[normal][1]..=*grid.inner_range(NODES, normal).end(),
        };
        let position = |index: i32| oriented(normal, index, at).map(f64::from);
        let entry = [*range.start() + 1, *range.end() - 1][near(normal)];
        let first = scene.fill(position(entry));
        let Some(medium) = scene.medium_at(position(entry)).filter(|medium| medium.is_isotropic()) else {
            refuse!(place, wave_start_blocked);
        };
        if range.clone().any(|index| cuts.is_parted(Site::new(NODES, oriented(normal, index, at)))) {
            refuse!(place, sheet_too_thin_for_wave);
        }
        let layered = !closed
            && (grid.axes[normal].sides.iter().any(|side| side.is_wall())
                || range.clone().any(|index| {
                    scene
                        .window(around(position(index), 0.5))
                        .areas()
                        .iter()
                        .any(|part| part.0 != first && range.contains(&(index - 1)) && range.contains(&(index + 1)))
                }));
        let line = Line::new(normal, at, range, cuts, scene, grid);
        Ok(Self { direction, normal, layered, medium: medium.into_owned(), region, line })
    }

    /// The links into the total-field region.
    pub fn entrance(&self) -> Vec<Crossing> {
        let sides = self.region.sides();
        sides.iter().flat_map(|side| side.crossings()).map(|out| Crossing { way: -out.way, ..out }).collect()
    }

    /// In the incidence medium, 1/m.
    pub fn wave_vector(&self, frequency: f64, grid: &Grid) -> Vertex {
        grid.wave_vector(self.medium.wavenumber(frequency, grid), self.direction)
    }

    /// u of a wave of 1 V/m.
    fn unit(&self, frequency: f64, grid: &Grid) -> f64 {
        if grid.polarization == Polarization::Ez { 1.0 } else { self.medium.impedance(frequency, grid) }
    }

    /// The grid's own Poynting vector of a wave of 1 V/m, W/m².
    pub fn intensity(&self, frequency: f64, grid: &Grid) -> Vertex {
        let (vector, wavenumber) = (self.wave_vector(frequency, grid), self.medium.wavenumber(frequency, grid));
        let free = self.unit(frequency, grid).powi(2) / (2.0 * ETA_0 * self.medium.impedance(frequency, grid));
        [0, 1].map(|axis| {
            free * (vector[axis] * grid.uniform_spacings()[axis]).sin() / (wavenumber * grid.uniform_spacings()[axis])
        })
    }

    /// The field of a wave of 1 V/m on the layers alone.
    pub fn values(&self, frequency: f64, sites: &[Site], grid: &Grid) -> Vec<Complex64> {
        let (normal, along) = (self.normal, 1 - self.normal);
        let sideways = self.wave_vector(frequency, grid)[along];
        let turn = sideways * grid.uniform_spacings()[along];
        let line = self.line.at(frequency, grid);
        let bend = (2.0 * grid.uniform_courant(along) * (turn / 2.0).sin()).powi(2);

        // Places count from the side where the wave comes in.
        let (count, forwards) = (self.line.nodes(), self.direction[normal] > 0.0);
        let node = |place: usize| if forwards { place } else { count - 1 - place };
        let link_behind = |place: usize| line.along[if forwards { place } else { count - place }];
        let own = |place: usize| line.mass[node(place)] - bend * line.across[node(place)];
        let is_live = |place: usize| line.mass[node(place)] != Complex64::ZERO;
        let step = |place: usize| advance(own(place) / link_behind(place.max(1)));
        // The ratio of each node's value to that of the one before, from the far end, where the wave only leaves.
        let mut ratios = vec![Complex64::ZERO; count + 1];
        if grid.axes[normal].sides[usize::from(forwards)].is_open() || count < grid.axes[normal].cells as usize {
            let leaves = is_live(count - 1) && link_behind(count - 1) != Complex64::ZERO;
            ratios[count] = if leaves { (-Complex64::I * step(count - 1)).exp() } else { Complex64::ZERO };
        }
        for place in (1..count).rev().filter(|&place| is_live(place)) {
            let (behind, ahead) = (link_behind(place), link_behind(place + 1));
            ratios[place] = behind / (behind + ahead * (1.0 - ratios[place + 1]) - own(place));
        }
        // Splitting the first two nodes into the two waves sets the incident one.
        let phase = (-Complex64::I * step(0)).exp();
        let depth =
            grid.axes[normal].meters(f64::from(self.line.first + node(0) as i32)) * self.direction[normal].signum();
        let incident =
            Complex64::from_polar(self.unit(frequency, grid), -step(0).re * depth / grid.uniform_spacings()[normal]);
        let mut u = vec![Complex64::ZERO; count];
        let mut value = incident * (phase - phase.inv()) / (ratios[1] - phase.inv());
        for place in 0..count {
            u[node(place)] = value;
            value *= ratios[place + 1];
        }

        let at = |index: i32| u.get((index - self.line.first) as usize).copied().unwrap_or_default();
        let value = |site: &Site| {
            let index = site.index()[normal];
            let place = ((index - self.line.first) as usize).min(count);
            let profile = match site.plane {
                NODES => at(index),
                plane if plane == normal => link_value(
                    at(index) - at(index - 1),
                    line.along[place] / grid.uniform_courant(normal).powi(2),
                    normal,
                    frequency,
                    grid,
                ),
                _ => link_value(
                    at(index) * Complex64::new(0.0, -2.0 * (turn / 2.0).sin()),
                    line.across[place],
                    along,
                    frequency,
                    grid,
                ),
            };
            profile * Complex64::cis(-sideways * grid.axes[along].meters(site.position()[along]))
        };
        sites.iter().map(value).collect()
    }
}
