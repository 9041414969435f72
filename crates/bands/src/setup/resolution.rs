//! How fine the grid is, and what it costs.

use huygens_model::display::{byte_size, length};
use huygens_model::{Model, Polarization, Refusal, refuse_if};
use huygens_numerics::davidson::MAX_BLOCKS;
use huygens_numerics::fft::fast_length;

use crate::crystal::Crystal;
use crate::grid::pixel_centers;
use crate::maxwell::block_size;

/// A chosen grid has at least so many pixels for each vector of the search: 48² for six bands.
const PIXELS_PER_BAND: f64 = 250.0;
/// It is made finer until a surface cuts only this share of its pixels, and any object is so many pixels thick.
const MIXED_SHARE: f64 = 0.07;
const PIXELS_ACROSS: f64 = 8.0;
/// But it gets no more pixels than the first of these, which is two seconds' work for six bands, unless the bands
/// themselves ask for up to the second.
const BUDGET: [f64; 2] = [4096.0, 6400.0];
/// With fewer pixels for each vector, the grid of half the size could not hold the search.
const FEWEST_PER_BAND: f64 = 16.0;
/// Of the grid on which surfaces are counted, along each lattice vector.
const TRIAL_PIXELS: usize = 32;

/// The pixel's side that the geometry asks for.
fn side_for_geometry(model: &Model, crystal: &Crystal) -> f64 {
    let half = 0.5 / TRIAL_PIXELS as f64;
    let is_mixed = |center: &[f64; 2]| crystal.section.window(center.map(|x| [x - half, x + half])).areas().len() > 1;
    let mixed = pixel_centers([TRIAL_PIXELS; 2]).filter(is_mixed).count() as f64 / TRIAL_PIXELS.pow(2) as f64;
    let [a, b] = crystal.lattice.lengths();
    let thicknesses = model.objects.iter().map(|object| object.shape.thickness()).filter(|&own| own > 0.0);
    let thinnest = thicknesses.fold(f64::INFINITY, f64::min) / crystal.lattice.constant;
    // E along the surfaces is smooth across them, and needs fewer pixels.
    let ease = if model.domain.polarization == Polarization::Ez { 1.5 } else { 1.0 };
    ease * (a.max(b) / TRIAL_PIXELS as f64 * MIXED_SHARE / mixed).min(thinnest / PIXELS_ACROSS)
}

/// The pixels along each lattice vector for `count` bands, and the bytes that they take.
pub fn choose(model: &Model, crystal: &Crystal, count: usize, limit: u64) -> Result<([usize; 2], u64), Refusal> {
    let (lengths, block, unit) = (crystal.lattice.lengths(), block_size(count) as f64, crystal.lattice.constant);
    let side_for = |pixels: f64| (lengths[0] * lengths[1] / pixels).sqrt();
    let side = model.domain.cell.map(|cell| cell / unit).unwrap_or_else(|| {
        let for_bands = (PIXELS_PER_BAND * block).min(BUDGET[1]);
        side_for_geometry(model, crystal).max(side_for(BUDGET[0])).min(side_for(for_bands))
    });
    // The subspace with its two images, the corrections, and the modes kept while an interval is halved.
    let per_pixel = 16.0 * block * (3 * MAX_BLOCKS + 15) as f64 + 300.0;
    let halves = lengths.map(|own| (own / side / 2.0 - 1e-6).ceil().max(2.0));
    // Lengths that the FFT takes are up to a fifth apart.
    let (pixels, most) = (4.0 * halves[0] * halves[1], limit as f64 / per_pixel / 1.45);
    let (needed, cell) = (byte_size(pixels * per_pixel * 1.45), length(1.2 * unit * side_for(most.max(1.0))));
    refuse_if!(pixels > most, "domain.cell", bands_exceeds_memory, needed, limit = byte_size(limit as f64), cell);
    let counts = halves.map(|half| 2 * fast_length(half as usize));
    let (pixels, fewest) = ((counts[0] * counts[1]) as f64, FEWEST_PER_BAND * block);
    refuse_if!(pixels < fewest, "domain.cell", bands_too_few_cells, cell = length(0.99 * unit * side_for(fewest)));
    Ok((counts, (pixels * per_pixel) as u64))
}
