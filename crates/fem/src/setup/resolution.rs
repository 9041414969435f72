//! How fine the mesh is, and what it costs.

use std::f64::consts::{PI, TAU};

use huygens_model::display::{byte_size, length, short};
use huygens_model::{Refusal, message, refusal};

use crate::cross_section::CrossSection;
use crate::mesh::Spacing;

/// Elements in the shortest wavelength of a chosen mesh. A cut-off is then off by (2π/72)²/24, or 0.03 %.
const PER_WAVELENGTH: f64 = 72.0;
/// And at least this many along the side of a square with the field's area.
const ACROSS: f64 = 48.0;
/// A chosen mesh is coarsened to its budget, but not below this many elements in a wavelength.
const MIN_PER_WAVELENGTH: f64 = 16.0;
/// The factors' indices are 32 bits wide.
const MAX_CELLS: f64 = 2e6;

/// What will be solved on a mesh.
pub struct Workload {
    pub mode_count: usize,
    pub hybrid_solves: usize,
    pub driven_solves: usize,
    pub is_lossy: bool,
}

impl Workload {
    /// The most cells of a chosen mesh: a few seconds' work.
    fn budget(&self) -> f64 {
        let complex = if self.is_lossy { 4.0 } else { 1.0 };
        let solves = complex * (3 * self.hybrid_solves + self.driven_solves / 2) as f64;
        (3e5 / (solves + self.mode_count as f64 / 4.0)).clamp(2500.0, 40_000.0)
    }

    /// A tenth to a third above the peak memory that meshes of 100² to 400² cells took.
    pub fn bytes(&self, cells: f64) -> f64 {
        let factor = 45.0 * cells.max(256.0).log2();
        let complex = if self.is_lossy { 4.0 } else { 1.0 };
        let vectors = (3 * self.mode_count + 40) as f64 * 8.0;
        let modes = factor + vectors + 24.0 * self.mode_count as f64;
        let hybrid = f64::from(self.hybrid_solves > 0) * (complex * (4.0 * factor + 800.0) + 4.0 * vectors);
        let driven = f64::from(self.driven_solves > 0) * complex * (factor + 200.0);
        8e6 + cells * (700.0 + modes.max(hybrid).max(driven))
    }
}

fn open_area(cross_section: &CrossSection) -> f64 {
    cross_section.media().map(|(fill, _)| cross_section.areas[fill]).sum()
}

/// Estimates of the first and the last of `count` cut-offs, in hertz. The last follows Weyl's law, by which a guide
/// has k²·area/2π modes below k.
pub fn cutoff_range(cross_section: &CrossSection, count: usize) -> [f64; 2] {
    let area = open_area(cross_section);
    let width = (area / (4.0 * cross_section.bounds[0][1] * cross_section.bounds[1][1])).sqrt();
    let in_vacuum = [PI / width, (TAU * (count + 1) as f64 / area).sqrt()];
    in_vacuum.map(|wavenumber| {
        let in_vacuum = cross_section.frequency(wavenumber);
        (0..3).fold(in_vacuum, |frequency, _| {
            let squares = cross_section
                .media()
                .map(|(fill, m)| cross_section.areas[fill] * m.permittivity(frequency).re.max(0.1) * m.mu);
            in_vacuum / (squares.sum::<f64>() / area).sqrt()
        })
    })
}

/// The shortest wavelength, or 2π times the shortest depth of decay, in any medium at these frequencies.
pub fn shortest_wavelength(cross_section: &CrossSection, frequencies: impl Iterator<Item = f64>) -> f64 {
    let wavenumbers = frequencies.flat_map(|frequency| {
        cross_section
            .media()
            .map(move |(_, medium)| medium.complex_index(frequency).norm() * cross_section.wavenumber(frequency))
    });
    TAU / wavenumbers.fold(f64::MIN_POSITIVE, f64::max)
}

pub fn cells(spacings: &[Spacing; 2], cell: f64) -> f64 {
    spacings[0].count(cell) * spacings[1].count(cell)
}

/// The cell size where the scenario gives none.
pub fn choose_cell(cross_section: &CrossSection, spacings: &[Spacing; 2], wavelength: f64, workload: &Workload) -> f64 {
    let side = open_area(cross_section).sqrt();
    let mut cell = (wavelength / PER_WAVELENGTH).min(side / ACROSS);
    let coarsest = (wavelength / MIN_PER_WAVELENGTH).min(4.0 * side / ACROSS);
    while cells(spacings, cell) > workload.budget() && cell * 1.05 < coarsest {
        cell *= 1.05;
    }
    cell
}

pub fn check_size(
    cross_section: &CrossSection,
    spacings: &[Spacing; 2],
    cell: f64,
    workload: &Workload,
    limit: u64,
) -> Result<(), Refusal> {
    let fits = |cell: f64| cells(spacings, cell) <= MAX_CELLS && workload.bytes(cells(spacings, cell)) <= limit as f64;
    if fits(cell) {
        return Ok(());
    }
    let (count, [columns, rows]) = (cells(spacings, cell), spacings.each_ref().map(|axis| short(axis.count(cell))));
    let cause = if workload.bytes(count) > limit as f64 {
        let (needed, limit) = (byte_size(workload.bytes(count)), byte_size(limit as f64));
        message!(fem_mesh_exceeds_memory, columns, rows, needed, limit)
    } else {
        message!(fem_mesh_exceeds_count, columns, rows, limit = MAX_CELLS)
    };
    let larger = std::iter::successors(Some(cell.max(1e-5)), |cell| Some(cell * 1.1)).take_while(|&cell| cell < 1.0);
    Err(match larger.into_iter().find(|&cell| fits(cell)).map(|cell| length(1.01 * cell * cross_section.unit)) {
        Some(least_cell) => refusal!("domain.cell", fem_cell_too_small, cause, least_cell),
        None => refusal!("objects", fem_too_many_objects, cause),
    })
}
