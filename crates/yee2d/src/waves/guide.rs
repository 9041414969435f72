//! The modes of a waveguide, from the grid's own equations on a line across it.
//!
//! They are the eigenvectors of a symmetric tridiagonal matrix. Sturm's bisection finds each eigenvalue of its real
//! part, and inverse iteration takes the loss in. Where the guide crosses the line at a slant, the line is a stretched
//! cut across it, along which the phase moves on.

use std::f64::consts::TAU;

use huygens_fdtd::Pair;
use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::display::hertz;
use huygens_model::{Point, Polarization, Refusal, Warning, refuse, refuse_if, warning};
use num_complex::Complex64;

use super::line::{Line, advance, link_value};
use super::walls;
use crate::compile::Cuts;
use crate::crossing::{Crossing, Edge, crossings, pairs};
use crate::grid::{Grid, NODES, Site, contains, oriented};
use crate::scene::Scene;

/// A mode is clipped if its slope at an end of the cut, times the cut's length, is more than this share of its peak.
const SPILL: f64 = 0.5;

/// Ten times the error in the power of a mode that crosses at a slant.
const TELLING_LOSS: f64 = 0.1;

/// Twice the least slope that is not rounding.
const MIN_SLOPE: f64 = 1e-3;

/// A cut across a guide.
pub struct Guide {
    /// In order along the cut. Forward is to the right of the way from its start to its end.
    pub crossings: Vec<Crossing>,
    /// The axis along which the guide runs.
    axis: usize,
    /// The grid coordinate on that axis where the cut was asked for, and where phases are counted from.
    reference: f64,
    line: Line,
    /// Whether the field could go on beyond each end of the cut.
    open_ends: [bool; 2],
    /// The coordinate and the slope of each wall that it meets.
    walls: Vec<[f64; 2]>,
    /// The slope of the graded media that it meets.
    graded_slope: f64,
}

/// One mode at one frequency, scaled so that its largest E across the guide is 1 V/m.
pub struct Mode {
    /// u on the cut's nodes.
    pub profile: Vec<Complex64>,
    /// The same a cell back along the axis, but for the phase.
    behind: Vec<Complex64>,
    /// The guide's slope in cells per cell, and the coordinate of the mode's centre on the cut.
    slope: f64,
    centre: f64,
    /// 1/a of the links along the guide.
    pub compliance: Vec<Complex64>,
    /// Phase advance per cell, along the axis and along the cut.
    advances: [Complex64; 2],
    /// Over vacuum's wavenumber; 0 below its cut-off.
    pub effective_index: f64,
    /// W/m.
    pub power: f64,
}

impl Guide {
    pub fn new(from: Point, to: Point, place: &str, cuts: &Cuts, scene: &Scene, grid: &Grid) -> Result<Self, Refusal> {
        let (start, end) = (grid.locate(from), grid.locate(to));
        let Some(axis) = (0..2).find(|&axis| (start[axis] - end[axis]).abs() < 1e-6) else {
            refuse!(place, mode_line_slanted);
        };
        let mut crossings = crossings(start, end, Edge::Sharp, grid);
        crossings.retain(|crossing| crossing.link.plane == axis && grid.has(crossing.link));
        let is_inside = contains(grid.inner(), start) || contains(grid.inner(), end);
        refuse_if!(crossings.is_empty() || !is_inside, place, mode_line_outside);
        if crossings.iter().flat_map(Crossing::ends).any(|node| cuts.is_parted(node)) {
            let Some(kept) = walls::between_sheets(&crossings, cuts, grid) else {
                refuse!(place, mode_line_meets_sheet)
            };
            crossings = kept;
        }
        let (first, at) = (crossings[0], crossings[0].link.index()[axis]);
        let [low, high] = [first, crossings[crossings.len() - 1]].map(|crossing| crossing.link.index()[1 - axis]);
        let chambers = |index: i32| crossings.get((index - low) as usize).map_or([0; 2], |own| own.chambers);
        let line = Line::in_chambers(1 - axis, at, low..=high, &chambers, (cuts, scene, grid));
        let open_ends = [low - 1, high + 1].map(|index| {
            let node = Site::new(NODES, oriented(axis, at, index));
            grid.has(node) && !cuts.compliance(node, scene, grid).is_empty()
        });
        let walls = walls::slopes(axis, at, [low, high], scene);
        let graded_slope = walls::graded_slope(axis, at, [low, high], scene);
        Ok(Self { crossings, axis, reference: start[axis], line, open_ends, walls, graded_slope })
    }

    /// Refuses a mode that does not exist or does not travel at one of the frequencies.
    pub fn check(
        &self,
        number: usize,
        frequencies: &[f64],
        must_travel: bool,
        place: &str,
        grid: &Grid,
    ) -> Result<(), Refusal> {
        for &frequency in frequencies {
            let coefficients = self.line.at(frequency, grid);
            refuse_if!(coefficients.across.iter().any(|link| link.re < 0.0), place, mode_line_cuts_metal);
            if self.mode(number, frequency, grid).is_none_or(|mode| must_travel && mode.effective_index == 0.0) {
                refuse!(place, mode_not_guided, number, frequency = hertz(frequency));
            }
        }
        Ok(())
    }

    /// Warns if the cut's ends, where the mode solver puts walls, clip a mode.
    pub fn spill(&self, number: usize, frequencies: &[f64], place: &str, grid: &Grid) -> Option<Warning> {
        let is_clipped = |&frequency: &f64| {
            let (line, count) = (self.line.at(frequency, grid), self.line.nodes());
            let Some(Mode { profile, .. }) = self.mode(number, frequency, grid) else { return false };
            let peak = profile.iter().map(|u| u.norm()).fold(0.0, f64::max);
            // The slope at a made-up wall tells how much of the mode it pushes back.
            [(0, 0), (count - 1, count)].iter().enumerate().any(|(end, &(node, link))| {
                self.open_ends[end]
                    && line.along[link] != Complex64::ZERO
                    && profile[node].norm() * count as f64 > SPILL * peak
            })
        };
        frequencies
            .iter()
            .copied()
            .find(is_clipped)
            .map(|frequency| warning!("mode_clipped", place, mode_clipped, frequency = hertz(frequency), number))
    }

    /// Whether the lowest mode crosses at a slant, and loses less in the domain than its powers are then exact to.
    pub fn hides_its_loss(&self, frequency: f64, grid: &Grid) -> bool {
        let lost = |mode: &Mode| 2.0 * mode.advances[0].im.abs() * f64::from(grid.axes[self.axis].cells);
        self.mode(0, frequency, grid).is_some_and(|mode| mode.slope != 0.0 && lost(&mode) < TELLING_LOSS)
    }

    /// `None` if the cut has too few nodes for it.
    pub fn mode(&self, number: usize, frequency: f64, grid: &Grid) -> Option<Mode> {
        let square = self.solve(number, 0.0, frequency, grid)?;
        // The guide runs as the walls on the mode's two sides do.
        let above = self.walls.partition_point(|wall| wall[0] < square.centre);
        let slope = match self.walls.get(above.saturating_sub(1)..=above) {
            Some([[_, a], [_, b]]) if (a + b).abs() > MIN_SLOPE => (a + b) / 2.0,
            _ => self.graded_slope,
        };
        if 2.0 * slope.abs() > MIN_SLOPE { self.solve(number, slope, frequency, grid) } else { Some(square) }
    }

    fn solve(&self, number: usize, slope: f64, frequency: f64, grid: &Grid) -> Option<Mode> {
        let (mut line, count) = (self.line.at(frequency, grid), self.line.nodes());
        // A slanted wall may leave a node no way on along the guide. It is then part of its neighbour.
        for at in 0..count {
            if line.across[at] == Complex64::ZERO && line.mass[at].re > 0.0 {
                let other = if line.along[at] == Complex64::ZERO { at + 1 } else { at.saturating_sub(1) };
                let mass = std::mem::take(&mut line.mass[at]);
                line.mass[other] += mass;
                line.along[at..=at + 1].fill(Complex64::ZERO);
            }
        }
        let aspect = grid.uniform_spacings()[1 - self.axis] / grid.uniform_spacings()[self.axis];
        let stretch = 1.0 + (slope * aspect).powi(2);
        let live: Vec<usize> =
            (0..count).filter(|&at| line.mass[at] != Complex64::ZERO && line.across[at] != Complex64::ZERO).collect();
        (number < live.len()).then_some(())?;
        let roots: Vec<_> = live.iter().map(|&at| line.across[at].sqrt() * grid.uniform_courant(self.axis)).collect();
        // A cut over a whole period has no ends: taking their links away leaves the modes that are even about them.
        let whole = grid.axes[1 - self.axis].is_periodic() && count == grid.axes[1 - self.axis].cells as usize;
        let link =
            |at: usize| if whole && (at == 0 || at == count) { Complex64::ZERO } else { line.along[at] * stretch };
        let diagonal: Vec<_> = live
            .iter()
            .zip(&roots)
            .map(|(&at, root)| (line.mass[at] - link(at) - link(at + 1)) / (root * root))
            .collect();
        let coupling = |index: usize| {
            let joined = index > 0 && live[index - 1] + 1 == live[index];
            if joined { link(live[index]) / (roots[index - 1] * roots[index]) } else { Complex64::ZERO }
        };
        let (value, vector) = eigenpair(&diagonal, &(0..live.len()).map(coupling).collect::<Vec<_>>(), number);

        let mut profile = vec![Complex64::ZERO; count];
        live.iter().zip(vector.iter().zip(&roots)).for_each(|(&at, (entry, root))| profile[at] = entry / root);
        let (advance, compliance) = (advance(value), line.across[..count].to_vec());
        let admittance = 2.0 * grid.uniform_courant(self.axis) * (advance / 2.0).sin() / grid.rate(frequency);
        let electric = |at: usize| match grid.polarization {
            Polarization::Ez => profile[at],
            Polarization::Hz => profile[at] * compliance[at] * admittance,
        };
        // The first large lobe is the positive one, so that the sign does not jump with the frequency.
        let largest = (0..count).map(|at| electric(at).norm()).fold(f64::MIN_POSITIVE, f64::max);
        let leading = profile[(0..count).find(|&at| electric(at).norm() > 0.3 * largest)?];
        let factor = leading.conj() / (leading.norm() * largest);
        profile.iter_mut().for_each(|u| *u *= factor);

        let overlap: Complex64 = profile.iter().zip(&compliance).map(|(u, link)| link * u.norm_sqr()).sum();
        let flow = (advance / 2.0).cos() * (overlap * admittance).conj() * grid.uniform_spacings()[1 - self.axis]
            / (2.0 * ETA_0 * stretch.sqrt());
        let travels = value.re > 0.0 && value.re < 4.0;
        let effective_index = advance.re * LIGHT_SPEED / (TAU * frequency * grid.uniform_spacings()[self.axis]);
        let [effective_index, power] = if travels { [effective_index, flow.re] } else { [0.0; 2] };

        let (mut sums, mut behind) = ([0.0; 2], Vec::new());
        for (at, &u) in profile.iter().enumerate() {
            sums = [sums[0] + u.norm_sqr(), sums[1] + u.norm_sqr() * at as f64];
            // A parabola through the neighbours. The field is level towards a closed link.
            let [below, above] = [(at.wrapping_sub(1), at), (at + 1, at + 1)].map(|(node, own)| {
                if link(own) == Complex64::ZERO { u } else { profile.get(node).copied().unwrap_or_default() }
            });
            behind.push(u + (above - below + (above + below - 2.0 * u) * slope) * (slope / 2.0));
        }
        let centre = f64::from(self.line.first) + sums[1] / sums[0];
        let advances = [1.0, slope * aspect * aspect].map(|share| advance * (share / stretch.sqrt()));
        Some(Mode { profile, behind, slope, centre, compliance, advances, effective_index, power })
    }

    /// The field of a mode that goes forwards (`way` 1) or backwards (-1), on the cut's links and their ends.
    pub fn values(&self, mode: &Mode, way: f64, frequency: f64, sites: &[Site], grid: &Grid) -> Vec<Complex64> {
        let (turn, line) = (-Complex64::I * way * self.crossings[0].way, self.crossings[0].link.index()[self.axis]);
        // Phases count from where the mode's centre crosses the cut that was asked for.
        let centre = mode.centre + mode.slope * (self.reference - f64::from(line));
        let value = |site: &Site| {
            let across = site.index()[1 - self.axis];
            let place = (across - self.line.first) as usize;
            let u = |at: i32| {
                let phase = mode.advances[0] * (f64::from(at) - self.reference)
                    + mode.advances[1] * (f64::from(across) - centre);
                (if at == line { &mode.profile } else { &mode.behind })[place] * (turn * phase).exp()
            };
            if site.plane == NODES {
                u(site.index()[self.axis])
            } else {
                link_value(u(line) - u(line - 1), mode.compliance[place], self.axis, frequency, grid)
            }
        };
        sites.iter().map(value).collect()
    }

    /// u and the forward p on each crossing, of a mode that goes forwards and of one that goes backwards.
    fn both_ways(&self, mode: &Mode, frequency: f64, grid: &Grid) -> [Vec<Pair>; 2] {
        [1.0, -1.0].map(|way| pairs(&self.crossings, &|sites| self.values(mode, way, frequency, sites, grid)))
    }

    /// How much of a mode goes forwards and backwards, from u and the forward p on each crossing. By Lorentz's
    /// reciprocity each is told by the one that goes the other way.
    pub fn amplitudes(&self, mode: &Mode, fields: &[Pair], frequency: f64, grid: &Grid) -> [Complex64; 2] {
        let [forward, backward] = self.both_ways(mode, frequency, grid);
        [reaction(fields, &backward), reaction(&forward, fields)].map(|own| own / reaction(&forward, &backward))
    }

    /// The weights of those fields in one of the two amplitudes.
    pub fn weights(&self, mode: &Mode, way: usize, frequency: f64, grid: &Grid) -> Vec<Pair> {
        let waves = self.both_ways(mode, frequency, grid);
        let whole = reaction(&waves[way], &waves[1 - way]);
        waves[1 - way].iter().map(|[u, p]| [p / whole, -u / whole]).collect()
    }
}

fn reaction(a: &[Pair], b: &[Pair]) -> Complex64 {
    a.iter().zip(b).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum()
}

/// The eigenvalue with `number` others above it, and its vector. `coupling[i]` joins entries i - 1 and i.
fn eigenpair(diagonal: &[Complex64], coupling: &[Complex64], number: usize) -> (Complex64, Vec<Complex64>) {
    let above = |level: f64| {
        let mut pivot = 1.0;
        let positive = diagonal.iter().zip(coupling).filter(|(own, joint)| {
            pivot = own.re - level - joint.re * joint.re / if pivot == 0.0 { f64::EPSILON } else { pivot };
            pivot > 0.0
        });
        positive.count()
    };
    let reach = diagonal.iter().zip(coupling).map(|(own, joint)| own.norm() + 4.0 * joint.norm()).fold(1e-9, f64::max);
    let mut range = [-2.0 * reach, 2.0 * reach];
    for _ in 0..64 {
        let middle = (range[0] + range[1]) / 2.0;
        range[usize::from(above(middle) <= number)] = middle;
    }

    let mut value = Complex64::from(range[0]);
    // Any start will do that is not orthogonal to a smooth vector.
    let mut vector: Vec<Complex64> =
        (0..diagonal.len()).map(|at| (1.3 + (0.7 * (at * at + number) as f64).sin()).into()).collect();
    let lossy = diagonal.iter().chain(coupling).any(|entry| entry.im != 0.0);
    let mut real = true;
    for round in 0..if lossy { 7 } else { 2 } {
        let entry = |entry: Complex64| if real { entry.re.into() } else { entry };
        let mut pivots: Vec<Complex64> = Vec::with_capacity(diagonal.len());
        for at in 0..diagonal.len() {
            let factor = pivots.last().map_or(Complex64::ZERO, |pivot| entry(coupling[at]) / pivot);
            let pivot = entry(diagonal[at]) - value - factor * entry(coupling[at]);
            pivots.push(if pivot.norm() < 1e-18 * reach { (1e-18 * reach).into() } else { pivot });
            vector[at] = vector[at] - factor * vector[at.saturating_sub(1)];
        }
        for at in (0..diagonal.len()).rev() {
            let next = vector.get(at + 1).map_or(Complex64::ZERO, |next| next * entry(coupling[at + 1]));
            vector[at] = (vector[at] - next) / pivots[at];
        }
        let size = vector.iter().map(|entry| entry.norm()).fold(f64::MIN_POSITIVE, f64::max);
        vector.iter_mut().for_each(|entry| *entry /= size);
        if lossy && round > 0 {
            let product = |at: usize| {
                vector[at] * (diagonal[at] * vector[at] + 2.0 * coupling[at] * vector[at.saturating_sub(1)])
            };
            value = (0..vector.len()).map(product).sum::<Complex64>()
                / vector.iter().map(|entry| entry * entry).sum::<Complex64>();
            real = false;
        }
    }
    (value, vector)
}
