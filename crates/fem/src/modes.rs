//! A guide's modes as they are reported: named, with their patterns.

use std::f64::consts::PI;

use huygens_model::{Boundary, Model};

use crate::Failure;
use crate::cutoff::{Cutoff, Family, overlaps};
use crate::dispersive;
use crate::line::{self, Line};
use crate::media::Media;
use crate::sampling::{Interpolant, Raster};
use crate::setup::Setup;
use crate::space::Space;

/// The most modes without a cut-off that get a pattern.
const MAX_LINES: usize = 16;

/// One mode, with its pattern at cut-off.
#[derive(Clone, Debug)]
pub struct Mode {
    /// Such as `TE10` in a plain rectangle, and otherwise `TE 1` for the first of its family.
    pub name: String,
    /// Which field has a part along the guide.
    pub family: Family,
    /// Hz; 0 for a TEM mode.
    pub cutoff: f64,
    /// The constants of a TEM mode's line.
    pub line: Option<Line>,
    /// Ex and Ey at the picture's points, scaled so that the largest |E| is 1.
    pub transverse: [Vec<f64>; 2],
    /// Hz of a TE mode or Ez of a TM mode in the same way. Empty for a TEM mode.
    pub longitudinal: Vec<f64>,
}

/// Scales a field so that its largest size is 1, and so that the first sample of about that size is positive.
fn normalize(parts: &mut [Vec<f64>], keep_sign: bool) {
    let size = |index: usize| parts.iter().map(|part| part[index] * part[index]).sum::<f64>().sqrt();
    let largest = (0..parts[0].len()).map(size).fold(f64::MIN_POSITIVE, f64::max);
    let samples = (0..parts[0].len()).flat_map(|index| parts.iter().map(move |part| part[index]));
    let leading = samples.into_iter().find(|value| value.abs() > 0.6 * largest && !keep_sign).unwrap_or(1.0);
    parts.iter_mut().flatten().for_each(|value| *value *= leading.signum() / largest);
}

fn transverse(raster: &Raster, edges: &[f64], keep_sign: bool) -> [Vec<f64>; 2] {
    let mut parts =
        [0, 1].map(|axis| raster.interpolants.iter().map(|interpolant| interpolant.of_edges(edges, axis)).collect());
    normalize(&mut parts, keep_sign);
    parts
}

/// The counts of half waves along x and y, where the guide is a plain rectangle.
fn half_waves(model: &Model, setup: &Setup, space: &Space, mode: &Cutoff) -> Option<[usize; 2]> {
    let is_plain = model.objects.is_empty() && setup.cross_section.walls == [[Boundary::Pec; 2]; 2];
    let medium = setup.cross_section.only_medium().filter(|_| is_plain)?;
    let k_squared =
        mode.k_squared * medium.permittivity(setup.cross_section.frequency(mode.k_squared.sqrt())).re * medium.mu;
    // A TM mode's E points along its wave vector, and a TE mode's across it.
    let squares = overlaps(space, &mode.edges, &mode.edges);
    Some([0, 1].map(|axis| {
        let share = squares[if mode.family == Family::Tm { axis } else { 1 - axis }] / (squares[0] + squares[1]);
        ((k_squared * share).sqrt() * 2.0 * setup.cross_section.bounds[axis][1] / PI).round() as usize
    }))
}

/// The TEM modes of the inner conductors, and then the lowest of those with a cut-off.
pub fn solve(setup: &Setup, space: &Space, raster: &Raster) -> Result<Vec<Mode>, Failure> {
    let (model, cross_section) = (&setup.model, &setup.cross_section);
    let cutoffs = dispersive::lowest(space, cross_section, setup.mode_count, setup.cutoff_range[0])?;
    let first = cutoffs.first().map_or(setup.cutoff_range[0], |mode| cross_section.frequency(mode.k_squared.sqrt()));
    let lowest = setup.dispersion_frequencies.iter().copied().fold(first, f64::min);
    let lines = line::lines(space, &Media::lossless(cross_section, lowest), MAX_LINES)?;

    let mut modes = Vec::new();
    for (index, (line, edges)) in lines.iter().enumerate() {
        modes.push(Mode {
            name: if lines.len() == 1 { "TEM".into() } else { format!("TEM {}", index + 1) },
            family: Family::Tem,
            cutoff: 0.0,
            line: Some(*line),
            transverse: transverse(raster, edges, true),
            longitudinal: Vec::new(),
        });
    }
    for mode in &cutoffs {
        let is_te = mode.family == Family::Te;
        let (family, read) =
            if is_te { ("TE", Interpolant::of_elements as Read) } else { ("TM", Interpolant::of_nodes as Read) };
        let name = match half_waves(model, setup, space, mode) {
            Some([m, n]) => format!("{family}{m}{}{n}", if m.max(n) > 9 { "," } else { "" }),
            None => format!("{family} {}", 1 + modes.iter().filter(|other| other.family == mode.family).count()),
        };
        let mut longitudinal = [raster.interpolants.iter().map(|interpolant| read(interpolant, &mode.axial)).collect()];
        normalize(&mut longitudinal, false);
        let [longitudinal] = longitudinal;
        let (cutoff, transverse) =
            (cross_section.frequency(mode.k_squared.sqrt()), transverse(raster, &mode.edges, false));
        modes.push(Mode { name, family: mode.family, cutoff, line: None, transverse, longitudinal });
    }
    Ok(modes)
}

type Read = fn(&Interpolant, &[f64]) -> f64;
