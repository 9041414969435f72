//! The modes of a guide at cut-off. Nothing varies along the guide there, so they part into TE and TM whatever fills it.

use huygens_numerics::eigen::symmetric_eigenvectors;

use crate::Failure;
use crate::algebra::{Arnoldi, DEGENERACY, Factor, Vector};
use crate::media::Media;
use crate::space::{Dofs, Space};

/// More modes than this share a cut-off only in an array of equal guides.
const MAX_DEGENERACY: usize = 8;

/// Which field has a part along the guide at cut-off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Neither: the mode has no cut-off.
    Tem,
    /// H.
    Te,
    /// E.
    Tm,
}

#[derive(Clone)]
pub struct Cutoff {
    pub family: Family,
    /// Of the vacuum wavenumber.
    pub k_squared: f64,
    /// E across the guide, on the edges. For a TM mode it is the gradient of Ez, which is its shape just above cut-off.
    pub edges: Vec<f64>,
    /// Hz in each element of a TE mode, or Ez at each node of a TM mode.
    pub axial: Vec<f64>,
}

fn unit_vector(size: usize, entries: impl Iterator<Item = (usize, f64)>) -> Vector {
    let mut vector = Vector::zero(size);
    entries.for_each(|(index, value)| vector.re[index] = value);
    vector.scaled(1.0 / vector.norm())
}

/// Solves K·e = k²·M·e on the edges, where K = BᵀB and B takes each element's curl.
///
/// Every gradient solves that with k = 0 and would swamp the search. But h = B·e solves B·M⁻¹·Bᵀ·h = k²·h, which has
/// the same other eigenvalues and no such solutions, save a constant in each cavity. Shifted and inverted, its
/// operator is 1 − B·(K + shift·M)⁻¹·Bᵀ, with the eigenvalues shift/(k² + shift).
fn transverse_electric(space: &Space, media: &Media, shift: f64, count: usize) -> Result<Vec<Cutoff>, Failure> {
    if space.edge_count == 0 {
        return Ok(Vec::new());
    }
    let factor = Factor::new(&space.matrix(Dofs::Edges, media, &|place, i, j| place.wave(i, j, -shift)))?;
    let (mut rows, mut weights) = (Vec::new(), Vec::new());
    for (element, patch) in space.patches() {
        let weight = (media.at(element.fill, patch.centre()).mu.re * patch.area).sqrt().recip();
        rows.push((space.edges_of(element), patch.signs.map(|sign| sign * weight)));
        weights.push(weight);
    }
    let terms = |row: usize| rows[row].0.iter().zip(rows[row].1).filter_map(|(edge, b)| Some(((*edge)? as usize, b)));
    let field_of = |h: &Vector| {
        factor.solve(&h.map(|h| {
            let mut load = vec![0.0; space.edge_count];
            (0..h.len()).for_each(|row| terms(row).for_each(|(edge, b)| load[edge] += b * h[row]));
            load
        }))
    };
    let size = rows.len();
    let operator = |h: &Vector| {
        let mut next = field_of(h).map(|e| (0..size).map(|row| terms(row).map(|(i, b)| -b * e[i]).sum()).collect());
        next.add_scaled(1.0, h);
        next
    };
    let constant =
        |chamber: &Vec<u32>| unit_vector(size, chamber.iter().map(|&i| (i as usize, 1.0 / weights[i as usize])));
    let constants = space.topology.closed_chambers.iter().map(constant).collect();
    let pairs = Arnoldi { operator: &operator, size, count, floor: 0.0 }.run(constants)?;
    let mode = |(value, h): (num_complex::Complex64, Vector)| Cutoff {
        family: Family::Te,
        k_squared: shift * (1.0 / value.re - 1.0),
        edges: field_of(&h).re,
        axial: h.re.iter().zip(&weights).map(|(h, weight)| h * weight).collect(),
    };
    Ok(pairs.into_iter().map(mode).collect())
}

/// Solves S·z = k²·M·z on the nodes, up to the k² of `highest`. With S + shift·M = R·Rᵀ the operator is R⁻¹·M·R⁻ᵀ.
fn transverse_magnetic(
    space: &Space,
    media: &Media,
    shift: f64,
    count: usize,
    highest: f64,
) -> Result<Vec<Cutoff>, Failure> {
    let size = space.node_count();
    if size == 0 {
        return Ok(Vec::new());
    }
    let mass = space.matrix(Dofs::Nodes, media, &|place, i, j| place.axial(i, j));
    let factor = Factor::new(&space.matrix(Dofs::Nodes, media, &|place, i, j| {
        place.magnetic(place.basis.gradients[i], place.basis.gradients[j]) + shift * place.axial(i, j)
    }))?;
    let field_of = |vector: &Vector| vector.map(|part| factor.inverse_root_transposed(part));
    let operator = |vector: &Vector| mass.times(&field_of(vector)).map(|part| factor.inverse_root(part));
    let constant = |region: &Vec<u32>| {
        let unknowns = region.iter().filter_map(|node| space.topology.free_nodes.binary_search(node).ok());
        let vector = mass.times(&unit_vector(size, unknowns.map(|i| (i, 1.0)))).map(|part| factor.inverse_root(part));
        vector.scaled(1.0 / vector.norm())
    };
    let constants = space.topology.floating_regions.iter().map(constant).collect();
    let pairs = Arnoldi { operator: &operator, size, count, floor: 1.0 / (highest + shift) }.run(constants)?;
    let mode = |(value, vector): (num_complex::Complex64, Vector)| {
        let axial = space.on_all_nodes(&field_of(&vector).re);
        Cutoff { family: Family::Tm, k_squared: 1.0 / value.re - shift, edges: space.gradient(&axial), axial }
    };
    Ok(pairs.into_iter().map(mode).collect())
}

/// The integrals of the products of two fields' x parts and of their y parts.
pub fn overlaps(space: &Space, a: &[f64], b: &[f64]) -> [f64; 2] {
    let mut sums = [0.0; 2];
    for (element, patch) in space.patches() {
        let basis = patch.basis(patch.centre());
        let [a, b] = [a, b].map(|edges| space.field(element, &basis, edges));
        (0..2).for_each(|axis| sums[axis] += patch.area * a[axis] * b[axis]);
    }
    sums
}

/// Any mixture of modes with one cut-off is a mode. This picks those that textbooks draw, which part Ex from Ey.
fn resolve_degeneracy(space: &Space, modes: &mut [Cutoff]) {
    let row = |a: &Cutoff| modes.iter().map(|b| overlaps(space, &a.edges, &b.edges)[0]).collect();
    let mixed = |weights: &[f64], part: fn(&Cutoff) -> &[f64]| -> Vec<f64> {
        (0..part(&modes[0]).len()).map(|i| modes.iter().zip(weights).map(|(mode, w)| w * part(mode)[i]).sum()).collect()
    };
    let axes = symmetric_eigenvectors(modes.iter().map(row).collect());
    let fields: Vec<_> = axes.iter().map(|w| (mixed(w, |mode| &mode.edges), mixed(w, |mode| &mode.axial))).collect();
    for (mode, fields) in modes.iter_mut().zip(fields) {
        (mode.edges, mode.axial) = fields;
    }
}

/// The lowest `count` modes that have a cut-off, ascending; fewer if the mesh holds no more. `media` has no loss.
pub fn lowest(space: &Space, media: &Media, count: usize) -> Result<Vec<Cutoff>, Failure> {
    // Somewhat below the lowest eigenvalue of a compact guide.
    let optical_area = space.patches().map(|(element, patch)| {
        let local = media.at(element.fill, patch.centre());
        patch.area * (local.axial * local.mu).re
    });
    let shift = 1.0 / optical_area.sum::<f64>();
    let mut modes = transverse_electric(space, media, shift, count)?;
    let highest = modes.get(count - 1).map_or(f64::INFINITY, |mode| mode.k_squared);
    modes.extend(transverse_magnetic(space, media, shift, count, highest)?);
    let are_tied = |a: &Cutoff, b: &Cutoff| a.family == b.family && b.k_squared < a.k_squared * (1.0 + DEGENERACY);
    modes
        .chunk_by_mut(are_tied)
        .filter(|tied| (2..=MAX_DEGENERACY).contains(&tied.len()))
        .for_each(|tied| resolve_degeneracy(space, tied));
    // Of a TE and a TM mode that tie, TE comes first whatever the rounding.
    let rank = |mode: &Cutoff| mode.k_squared * if mode.family == Family::Tm { 1.0 + DEGENERACY / 10.0 } else { 1.0 };
    modes.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
    modes.truncate(count);
    for index in 1..modes.len() {
        modes[index].k_squared = modes[index].k_squared.max(modes[index - 1].k_squared);
    }
    Ok(modes)
}
