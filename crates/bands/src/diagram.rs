//! A path through the Brillouin zone, and the bands and gaps along it.

use huygens_model::geometry::Vertex;
use huygens_model::{Refusal, refusal, refuse_if};

use crate::lattice::Lattice;

/// The most named points of a path.
const MAX_CORNERS: usize = 32;
/// A gap that is narrower, over its middle frequency, may be a degeneracy that the grid has split.
pub const NARROWEST_GAP: f64 = 2e-3;

/// What one monitor asks for.
#[derive(Clone, Debug)]
pub struct Path {
    /// How many bands.
    pub count: usize,
    /// Each named point with its index.
    pub corners: Vec<(&'static str, usize)>,
    /// Of every point.
    pub wave_vectors: Vec<Vertex>,
}

impl Path {
    /// No `names` stand for the usual path. `place` is that of the names.
    pub(crate) fn new(
        lattice: &Lattice,
        (names, place): (&[String], &str),
        count: usize,
        between: usize,
    ) -> Result<Self, Refusal> {
        refuse_if!(names.len() > MAX_CORNERS, place, bands_path_too_long, limit = MAX_CORNERS);
        let names = if names.is_empty() { &lattice.usual_path().map(String::from) } else { names };
        let mut path = Self { count, corners: Vec::new(), wave_vectors: Vec::new() };
        for (index, name) in names.iter().enumerate() {
            let name = if name == "Γ" { "G" } else { name };
            let (name, to) = lattice.named_points().find(|known| known.0 == name).ok_or_else(|| {
                let choices = lattice.named_points().map(|known| format!("\"{}\"", known.0)).collect::<Vec<_>>();
                refusal!(format!("{place}[{index}]"), bands_unknown_point, choices = choices.join(", "))
            })?;
            if let Some(&from) = path.wave_vectors.last() {
                let shares = (1..=between).map(|step| step as f64 / (between + 1) as f64);
                path.wave_vectors.extend(shares.map(|share| [0, 1].map(|i| from[i] + share * (to[i] - from[i]))));
            }
            path.corners.push((name, path.wave_vectors.len()));
            path.wave_vectors.push(to);
        }
        Ok(path)
    }

    /// The length of the path up to each point.
    pub fn distances(&self) -> Vec<f64> {
        let steps = self.wave_vectors.windows(2).map(|ends| (ends[1][0] - ends[0][0]).hypot(ends[1][1] - ends[0][1]));
        let sums = steps.scan(0.0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        [0.0].into_iter().chain(sums).collect()
    }
}

/// What has been solved along a path.
#[derive(Clone, Debug, Default)]
pub struct Diagram {
    /// By point and band.
    pub frequencies: Vec<Vec<f64>>,
    /// The lowest and the highest frequency of each band, also between the points where it was followed there.
    pub ranges: Vec<[f64; 2]>,
}

impl Diagram {
    /// Widens the ranges by the frequencies at one more wave vector.
    pub(crate) fn include(&mut self, frequencies: &[f64]) {
        self.ranges.resize(frequencies.len(), [f64::INFINITY, 0.0]);
        self.ranges.iter_mut().zip(frequencies).for_each(|(range, &f)| *range = [range[0].min(f), range[1].max(f)]);
    }

    /// Each gap's count of bands below it, and its edges.
    pub fn gaps(&self) -> impl Iterator<Item = (usize, [f64; 2])> {
        let spaces = (1..).zip(self.ranges.windows(2).map(|bands| [bands[0][1], bands[1][0]]));
        spaces.filter(|(_, [from, to])| to - from > NARROWEST_GAP * from.midpoint(*to))
    }
}
