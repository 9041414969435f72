//! Subpixel smoothing of slanted surfaces whose media have loss or poles.
//!
//! No mean of the media, with weights that are fixed, is right at every frequency. So the cell is cut into regions of one
//! medium each. Every region has the energy of a mimetic finite difference (Brezzi, Lipnikov and Simoncini, "A family
//! of mimetic finite difference methods on polygonal and polyhedral meshes") in the fluxes through its own faces, which
//! is passive, and exact for flat layers of any media at any angle.
//!
//! How the flux through a cut face divides between its parts is a further unknown: a loop of flux that goes out through
//! one part and back through another. It is given just enough inductance to be stepped like the magnetic field.

mod energy;
mod loops;
mod polyhedra;
mod square;

use huygens_model::Point;

pub use self::energy::Stepping;
pub use self::loops::{Beyond, FaceKey, Loops};
use self::square::Square;
use crate::Response;

/// The fills on the line along an axis through a point, between two coordinates: each with where it ends.
pub type Lines<'a> = dyn FnMut(usize, Point, [f64; 2]) -> Vec<(usize, f64)> + 'a;

/// Cells are looked at this far off their place, so that a surface does not go exactly through a corner.
const OFFSET: Point = [3.1e-6, 7.3e-6, 1.29e-5];
/// Of two axes that are nearly as steep the first is taken, so that mirror images choose alike in spite of that offset.
const BIAS: f64 = 1.001;
/// The most loops of one cell.
const MAX_LOOPS: usize = 12;

/// A region's medium, as it is stepped.
pub struct RegionMedium {
    pub response: Response,
    /// By what factor its ε at high frequency has been raised, so that its loops need less inductance.
    densified: f64,
    /// |ε| at the top of the band.
    magnitude: f64,
}

impl RegionMedium {
    /// `highest` is the top of the band, Hz.
    pub fn new(plain: &Response, highest: f64, time_step: f64) -> Self {
        let response = plain.densified(highest, time_step).unwrap_or(plain.clone());
        Self { densified: response.instant / plain.instant, magnitude: plain.at(highest, time_step).norm(), response }
    }
}

/// The part of a cell's face that belongs to one region.
struct Opening {
    /// The low or the high one along x, y or z.
    face: usize,
    region: usize,
    area: f64,
    centroid: Point,
}

/// The surface between two regions.
struct Patch {
    regions: [usize; 2],
    /// Towards the second.
    area: Point,
    centroid: Point,
}

/// A cell cut into regions of one medium each. Positions are in cells from its centre.
pub struct CutCell {
    dimensions: usize,
    /// Each one's fill and volume.
    pub regions: Vec<(usize, f64)>,
    /// By face, and in an order that the cell beyond shares.
    openings: Vec<Opening>,
    patches: Vec<Patch>,
}

impl CutCell {
    /// The square round a point in the xy plane. `None` unless surfaces run through it without meeting.
    pub fn in_plane(lines: &mut Lines, centre: Point) -> Option<Self> {
        let Square { parts, mut arcs, chords } =
            Square::new(lines, huygens_model::vector::add(centre, OFFSET), [0, 1])?;
        arcs.sort_by_key(|arc| (arc.side, arc.number));
        let middle = |[a, b]: [[f64; 2]; 2]| [(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0, 0.0];
        let opening = |arc: &square::Arc| {
            let [a, b] = arc.ends;
            let area = (a[0] - b[0] + a[1] - b[1]).abs();
            Opening { face: arc.side, region: arc.part, area, centroid: middle(arc.ends) }
        };
        let patch = |chord: &square::Chord| {
            let ([a, bend, b], [x, y, _]) = (chord.points, middle([chord.points[0], chord.points[2]]));
            Patch { regions: chord.parts, area: [b[1] - a[1], a[0] - b[0], 0.0], centroid: middle([bend, [x, y]]) }
        };
        Self {
            dimensions: 2,
            regions: parts.iter().map(|part| (part.fill, part.area)).collect(),
            openings: arcs.iter().map(opening).collect(),
            patches: chords.iter().map(patch).collect(),
        }
        .checked()
    }

    /// The fluxes through the patches follow from those through the faces only if the regions form a tree.
    fn checked(self) -> Option<Self> {
        let is_sound = self.patches.len() + 1 == self.regions.len()
            && self.openings.len() <= 2 * self.dimensions + MAX_LOOPS
            && self.regions.iter().all(|region| region.1 > 0.0);
        is_sound.then_some(self)
    }

    /// The share of the cell that a fill takes.
    pub fn volume(&self, fill: usize) -> f64 {
        self.regions.iter().filter(|region| region.0 == fill).map(|region| region.1).sum()
    }

    /// Whether some surface is not square to an axis.
    pub fn is_slanted(&self) -> bool {
        self.patches.iter().any(|patch| patch.area.iter().filter(|part| part.abs() > 1e-6).count() > 1)
    }

    /// Whether a surface runs on through a face.
    pub fn is_cut(&self, face: usize) -> bool {
        self.openings(face).count() > 1
    }

    fn openings(&self, face: usize) -> impl Iterator<Item = &Opening> {
        self.openings.iter().filter(move |opening| opening.face == face)
    }
}
