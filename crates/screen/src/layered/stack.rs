//! A stack of layers as two transmission lines along z, one for each polarization.
//!
//! For a field that goes as exp(-jλu) along the layers, the voltage is the tangential E: along u for TM and across it
//! for TE. A surface current J is a shunt source of strength -J. See Michalski and Mosig, "Multilayered media Green's
//! functions in integral equation formulations".

use huygens_numerics::scalar::upper_sqrt;
use num_complex::Complex64;

/// Index of the polarization with no Hz.
pub const TM: usize = 0;
/// Index of the one with no Ez.
pub const TE: usize = 1;

/// Relative ε and μ at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LayerMedium {
    pub epsilon: Complex64,
    pub mu: Complex64,
}

impl LayerMedium {
    pub fn index(&self) -> Complex64 {
        upper_sqrt((self.epsilon * self.mu).conj()).conj()
    }

    pub fn is_lossless(&self) -> bool {
        self.epsilon.im == 0.0 && self.mu.im == 0.0
    }

    /// Whether a wave goes further than a radian or two in it.
    pub fn carries_waves(&self) -> bool {
        -self.index().im < 0.5 * self.index().re
    }
}

/// What lies under the lowest level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floor {
    Open,
    Pec,
    Pmc,
}

/// The layers at one frequency, cut at every height that matters.
#[derive(Clone, Debug)]
pub struct Stack {
    /// In vacuum.
    pub wavenumber: f64,
    /// Descending: interfaces, screens and heights of observation.
    pub levels: Vec<f64>,
    /// What lies above each level, and then below the last. On a wall that is a copy of the one before.
    pub media: Vec<LayerMedium>,
    pub floor: Floor,
    /// Whether it is one medium, with no layers named.
    pub is_free: bool,
}

/// One polarization's line at one λ, level by level.
pub struct TransmissionLine {
    nodes: Vec<Node>,
    /// The admittance of the half-space above, and of that below.
    pub ends: [Complex64; 2],
}

#[derive(Clone, Copy, Default)]
struct Node {
    /// The admittance seen upwards, and downwards.
    seen: [Complex64; 2],
    /// The voltage here over that at the level before, for a wave on its way up, and on its way down.
    ratio: [Complex64; 2],
}

impl Stack {
    /// The same with more levels. Those under a wall are left out.
    pub fn with_levels(&self, heights: &[f64]) -> Self {
        let mut stack = self.clone();
        for &height in heights.iter().filter(|&&height| !self.is_under_floor(height)) {
            let index = stack.level(height);
            if stack.levels.get(index).is_none_or(|level| *level < height - SAME_HEIGHT) {
                stack.levels.insert(index, height);
                stack.media.insert(index, stack.media[index]);
            }
        }
        stack
    }

    pub fn is_under_floor(&self, height: f64) -> bool {
        self.floor != Floor::Open && self.level(height) == self.levels.len()
    }

    /// The index of the first level at or below a height.
    pub fn level(&self, height: f64) -> usize {
        self.levels.partition_point(|level| *level > height + SAME_HEIGHT)
    }

    /// The half-space above (`side` 0) or below (1), and the level that bounds it.
    pub fn end(&self, side: usize) -> (LayerMedium, usize) {
        (self.media[side * self.levels.len()], side * (self.levels.len() - 1))
    }

    /// Whether waves reach infinity on that side.
    pub fn radiates(&self, side: usize) -> bool {
        self.end(side).0.is_lossless() && (side == 0 || self.floor == Floor::Open)
    }

    pub fn is_lossless(&self) -> bool {
        self.media.iter().all(LayerMedium::is_lossless)
    }

    /// From the highest level to the lowest.
    pub fn depth(&self) -> f64 {
        self.levels[0] - self.levels[self.levels.len() - 1]
    }

    /// The largest wavenumber of a medium that carries waves.
    pub fn largest_wavenumber(&self) -> f64 {
        let indices = self.media.iter().filter(|medium| medium.carries_waves()).map(|medium| medium.index().re);
        self.wavenumber * indices.fold(0.0, f64::max)
    }

    /// γ = √(λ² - k²), which decays or leaves. At grazing it is kept just off zero, where the lines have no solution.
    pub fn decay(&self, medium: &LayerMedium, lambda_squared: Complex64) -> Complex64 {
        let own = medium.epsilon * medium.mu * (self.wavenumber * self.wavenumber);
        let (square, least) = (lambda_squared - own, 1e-12 * own.l1_norm());
        upper_sqrt(if square.l1_norm() < least { (-least).into() } else { square })
    }

    /// Both lines, for a λ in the first quadrant.
    pub fn lines(&self, lambda_squared: Complex64) -> [TransmissionLine; 2] {
        let (count, jk) = (self.levels.len(), Complex64::new(0.0, self.wavenumber));
        let section = |(index, medium): (usize, &LayerMedium)| {
            let gamma = self.decay(medium, lambda_squared);
            let inner = (1..count).contains(&index);
            let passed = inner.then(|| (gamma * (self.levels[index] - self.levels[index - 1])).exp());
            ([jk * medium.epsilon / gamma, gamma / (jk * medium.mu)], passed.unwrap_or_default())
        };
        let sections: Vec<_> = self.media.iter().enumerate().map(section).collect();
        [TM, TE].map(|polarization| {
            let ends = [0, count].map(|index| sections[index].0[polarization]);
            let mut nodes = vec![Node::default(); count];
            nodes[0].seen[0] = ends[0];
            nodes[count - 1].seen[1] = match self.floor {
                Floor::Open => ends[1],
                Floor::Pec => ends[1] * 1e30,
                Floor::Pmc => Complex64::ZERO,
            };
            for step in 1..count {
                for (side, far, near) in [(0, step - 1, step), (1, count - step, count - step - 1)] {
                    let (admittances, passed) = sections[far.max(near)];
                    let (own, load) = (admittances[polarization], nodes[far].seen[side]);
                    let (out, back) = (own + load, (own - load) * passed * passed);
                    let scale = own / (out + back);
                    nodes[near].seen[side] = (out - back) * scale;
                    nodes[far].ratio[side] = 2.0 * passed * scale;
                }
            }
            TransmissionLine { nodes, ends }
        })
    }

    /// The spectra of the vector and the scalar potential's kernels: E = -vector∗J + scalar∗∇(∇·J).
    pub fn potentials(
        lines: &[TransmissionLine; 2],
        lambda_squared: Complex64,
        at: usize,
        source: usize,
    ) -> [Complex64; 2] {
        let [tm, te] = [TM, TE].map(|polarization| lines[polarization].voltage(at, source));
        [te, (tm - te) / lambda_squared]
    }
}

/// Heights closer than this are one.
const SAME_HEIGHT: f64 = 1e-6;

impl TransmissionLine {
    /// The voltage at one level from a unit source at another. By reciprocity their order does not matter.
    pub fn voltage(&self, at: usize, source: usize) -> Complex64 {
        let (upper, lower) = (at.min(source), at.max(source));
        let own = (self.nodes[upper].seen[0] + self.nodes[upper].seen[1]).inv();
        self.nodes[upper + 1..=lower].iter().fold(own, |voltage, node| voltage * node.ratio[1])
    }

    /// The voltage and the upward current just above every level, from a unit source at one.
    pub fn response(&self, source: usize) -> Vec<[Complex64; 2]> {
        let own = self.voltage(source, source);
        let mut values = vec![[own, own * self.nodes[source].seen[0]]; self.nodes.len()];
        for level in (0..source).rev() {
            let voltage = values[level + 1][0] * self.nodes[level].ratio[0];
            values[level] = [voltage, voltage * self.nodes[level].seen[0]];
        }
        for level in source + 1..self.nodes.len() {
            let voltage = values[level - 1][0] * self.nodes[level].ratio[1];
            values[level] = [voltage, -voltage * self.nodes[level].seen[1]];
        }
        values
    }

    /// The same from a wave that comes in from above (`side` 0) or below (1) with unit voltage.
    pub fn incident_response(&self, side: usize) -> Vec<[Complex64; 2]> {
        let mut values = self.response(side * (self.nodes.len() - 1));
        if side == 0 {
            // The source stands for the incident wave, so the true current is that below it.
            values[0][1] -= 1.0;
        }
        values.iter().map(|pair| pair.map(|value| value * 2.0 * self.ends[side])).collect()
    }
}
