//! The electric energy of a cut cell's regions, and the inductance that its loops need.

use huygens_model::Point;
use huygens_model::vector::{self, cross, length, scale, sub, unit_along};

use super::{CutCell, MAX_LOOPS};
use crate::Response;
use crate::smoothing::{Matrix, add, dot, outwards, shared_curls, squares};

/// The flux densities through the six faces, and then the loops.
pub const UNKNOWNS: usize = 6 + MAX_LOOPS;
/// A linear function of them.
pub type Row = [f64; UNKNOWNS];

/// The weight of what a uniform flux leaves unexplained. In a whole cell this is Raviart and Thomas's; Yee's is 1.
const STABILISATION: f64 = 1.0 / 3.0;
/// A loop's inductance over what it would need alone: the least that holds is taken.
const MARGINS: [f64; 5] = [2.5, 4.0, 6.0, 10.0, 16.0];

/// What the grid asks of a cell.
pub struct Stepping {
    /// The cell's sides, and the Courant numbers along them. A plane has a third number of 0.
    pub spacings: Point,
    pub courants: Point,
    /// The smallest ε that the time step allows for.
    pub least: f64,
}

/// One side of a region.
struct Side {
    flux: Row,
    area: Point,
    centroid: Point,
}

fn combined(parts: impl Iterator<Item = (f64, Row)>) -> Row {
    let mut sum = [0.0; UNKNOWNS];
    for (factor, row) in parts {
        sum.iter_mut().zip(row).for_each(|(sum, own)| *sum += factor * own);
    }
    sum
}

impl CutCell {
    /// By region, twice its energy in vacuum over the cell's volume. `fluxes` are by opening, per area of a whole face.
    pub(super) fn energies(&self, fluxes: &[Row], spacings: Point) -> Vec<Matrix<UNKNOWNS>> {
        let unit = spacings[..self.dimensions].iter().product::<f64>().powf(1.0 / self.dimensions as f64);
        let placed = |point: Point| [0, 1, 2].map(|axis| point[axis] * spacings[axis] / unit);
        let spanned = |area: Point| [0, 1, 2].map(|axis| area[axis] * unit / spacings[axis]);
        let mut sides: Vec<Vec<Side>> = self.regions.iter().map(|_| Vec::new()).collect();
        for (opening, flux) in self.openings.iter().zip(fluxes) {
            let whole = spanned(scale(unit_along(opening.face / 2), outwards(opening.face)));
            let (flux, centroid) = (flux.map(|own| own * whole[opening.face / 2]), placed(opening.centroid));
            sides[opening.region].push(Side { flux, area: scale(whole, opening.area), centroid });
        }
        // A charge in the cell is spread evenly over it.
        let charge = combined(sides.iter().flatten().map(|side| (1.0, side.flux)));
        // A region with one patch left loses through that what it does not through its other sides.
        let mut left: Vec<_> = self.patches.iter().collect();
        while let Some((place, end)) = (0..2 * left.len()).map(|number| (number / 2, number % 2)).find(|&(place, end)| {
            left.iter().filter(|other| other.regions.contains(&left[place].regions[end])).count() == 1
        }) {
            let patch = left.remove(place);
            let region = patch.regions[end];
            let others = sides[region].iter().map(|side| (-1.0, side.flux));
            let flux = combined(others.chain([(self.regions[region].1, charge)]));
            for (own, region) in patch.regions.into_iter().enumerate() {
                let flux = if own == end { flux } else { flux.map(|part| -part) };
                let area = scale(spanned(patch.area), -outwards(own));
                sides[region].push(Side { flux, area, centroid: placed(patch.centroid) });
            }
        }
        sides.iter().zip(&self.regions).map(|(sides, region)| self.energy(sides, region.1)).collect()
    }

    fn energy(&self, sides: &[Side], volume: f64) -> Matrix<UNKNOWNS> {
        let surface: f64 = sides.iter().map(|side| length(side.area)).sum();
        let weighted = sides.iter().map(|side| scale(side.centroid, length(side.area) / surface));
        let centre = weighted.fold([0.0; 3], vector::add);
        let arm = |side: &Side| sub(side.centroid, centre);
        // The moment of a uniform flux is this tensor times it: the volume, but for the bulge of a curved patch.
        let tensor: Matrix<3> = [0, 1, 2].map(|a| {
            [0, 1, 2].map(|b| {
                let moments = sides.iter().map(|side| side.area[a] * arm(side)[b] + side.area[b] * arm(side)[a]);
                if a.max(b) < self.dimensions { moments.sum::<f64>() / (2.0 * volume) } else { unit_along(a)[b] }
            })
        });
        let is_firm = squares([0, 1, 2].map(|axis| sub(tensor[axis], scale(unit_along(axis), 0.5)))).is_some();
        let tensor = if is_firm { tensor } else { [0, 1, 2].map(unit_along) };
        let mean: [Row; 3] = [0, 1, 2].map(|axis| {
            let cofactors = cross(tensor[(axis + 1) % 3], tensor[(axis + 2) % 3]);
            let inverse = scale(cofactors, 1.0 / (volume * dot(cofactors, tensor[axis])));
            combined(sides.iter().map(|side| (dot(inverse, arm(side)), side.flux)))
        });

        let mut energy = [[0.0; UNKNOWNS]; UNKNOWNS];
        mean.into_iter().for_each(|row| add(&mut energy, volume, row));
        for side in sides {
            let rest = combined((0..3).map(|axis| (-side.area[axis], mean[axis])).chain([(1.0, side.flux)]));
            // As of a prism from the side to the centre; but flux spreads behind a small side of a large region.
            let (area, arm) = (length(side.area), arm(side));
            let depth = (dot(arm, side.area).abs() / area).max(volume / surface);
            add(&mut energy, STABILISATION * (depth / area).min(2.0 * (dot(arm, arm) + depth * depth) / volume), rest);
        }
        energy
    }

    /// The loops' inductances with which the cell is no stiffer than a whole one of the fastest medium. Where none will
    /// do, as in a film that grazes a face, the thinnest regions' ε is raised.
    pub(super) fn stabilise(&self, energies: &[Matrix<UNKNOWNS>], media: &mut [Response], grid: &Stepping) -> Row {
        let (curls, bound) = (shared_curls(grid.courants), 1.005 * dot(grid.courants, grid.courants) / grid.least);
        let mut raise = 1e-3;
        loop {
            let stiffness: Matrix<UNKNOWNS> = std::array::from_fn(|row| {
                combined(energies.iter().zip(&*media).map(|(energy, medium)| (1.0 / medium.instant, energy[row])))
            });
            // In terms of the magnetic field round the cell, and of loops with a stiffness of 1.
            let moved = |matrix: Matrix<UNKNOWNS>| -> Matrix<UNKNOWNS> {
                let row = |own: usize| match curls.get(own) {
                    Some(&curl) => combined(curl.into_iter().zip(matrix)),
                    None => matrix[own].map(|entry| entry / stiffness[own][own].max(f64::MIN_POSITIVE).sqrt()),
                };
                let rows: Matrix<UNKNOWNS> = std::array::from_fn(row);
                std::array::from_fn(|a| std::array::from_fn(|b| rows[b][a]))
            };
            let mut spare = moved(moved(stiffness)).map(|row| row.map(|entry| -entry));
            (0..36).for_each(|entry| spare[entry / 6][entry % 6] += bound * curls[entry / 6][entry % 6]);
            let holds = |margin: &f64| {
                let mut spare = spare;
                (6..UNKNOWNS).filter(|&own| stiffness[own][own] > 0.0).for_each(|own| spare[own][own] += margin);
                squares(spare).is_some()
            };
            if let Some(margin) = MARGINS.into_iter().find(holds).or((raise > 1e9).then_some(1e9)) {
                return std::array::from_fn(|own| margin * stiffness[own][own] / (4.0 * bound));
            }
            for (medium, region) in media.iter_mut().zip(&self.regions) {
                medium.instant += raise * grid.least / region.1.max(1e-3).sqrt();
            }
            raise *= 2.0;
        }
    }
}
