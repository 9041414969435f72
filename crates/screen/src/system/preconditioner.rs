//! A Calderón preconditioner for one plane: the inverse for an endless sheet, written as a second integral equation.
//!
//! M = Λ·G₁·Λᵀ + G₂, where Λ takes loops to links. Loops carry no charge, so Λᵀ·Dᵀ is exactly zero on any outline, and
//! the count of iterations hardly grows as the cell or the frequency falls.

use num_complex::Complex64;

use super::rim::Loads;
use crate::layered::Stack;
use crate::mesh::Mesh;
use crate::numerics::fft::Fft;

pub struct Preconditioner {
    /// G₁ and G₂ on a quarter of the spectrum, column by column.
    spectra: Vec<[Complex64; 2]>,
    /// Loaded links and loops are scaled down to keep the product's diagonal near 1.
    link_scales: Vec<f64>,
    face_scales: Vec<f64>,
}

impl Preconditioner {
    pub fn new(mesh: &Mesh, loads: &Loads, stack: &Stack, level: usize, fft: &Fft) -> Self {
        let (radius, wavenumber) = (fft.counts[0].max(fft.counts[1]) as f64 / 2.0, stack.largest_wavenumber());
        // A finite screen does not resolve the sheet's poles and branch points, so they are damped: the second term is
        // that of Antoine and Darbas for on-surface radiation conditions.
        let damping = (1.0 / radius).max(0.4 * (wavenumber / (radius * radius)).cbrt());
        let shift = Complex64::new(damping * damping, 2.0 * wavenumber * damping);
        let halves = |axis: usize| fft.shifts(axis)[..=fft.padded[axis] / 2].iter().map(|shift| (1.0 - shift.re) / 2.0);
        let symbols = |x: f64, y: f64| {
            let square = shift + 4.0 * (x + y);
            let [vector, scalar] = Stack::potentials(&stack.lines(square), square, level, level);
            // Rooftops weigh the shortest loops by about a third.
            let te = vector * (1.0 - 0.64 * x * y);
            let tm = te + scalar * square;
            [scalar / (te * tm), tm.inv()]
        };
        let spectra = halves(0).flat_map(|x| halves(1).map(move |y| symbols(x, y))).collect();
        let link_scales = mesh.links.iter().map(|link| {
            let load: f64 = link.pieces.iter().map(|&piece| loads.pieces[piece]).sum();
            (1.0 + 0.6 * load).sqrt().recip()
        });
        let face_scales = mesh.faces.iter().map(|face| {
            let load: f64 = face.0.iter().map(|passage| loads.links[passage.link]).sum();
            let length = face.0.len() as f64;
            // Its strength is shared among the nodes of its passages.
            (1.0 + 2.0 * load / length).sqrt().recip() / length
        });
        Self { spectra, link_scales: link_scales.collect(), face_scales: face_scales.collect() }
    }

    pub fn apply(&self, mesh: &Mesh, voltages: &[Complex64], fft: &Fft) -> Vec<Complex64> {
        let index = |[column, row]: [usize; 2]| row * fft.counts[0] + column;
        let mut grids = [0, 1, 2].map(|_| vec![Complex64::ZERO; fft.points()]);
        for ((link, scale), voltage) in mesh.links.iter().zip(&self.link_scales).zip(voltages) {
            grids[link.axis][index(mesh.cell(link))] += voltage * scale;
        }
        for (face, scale) in mesh.faces.iter().zip(&self.face_scales) {
            let round: Complex64 = face.0.iter().map(|passage| voltages[passage.link] * passage.sign).sum();
            face.0.iter().for_each(|passage| grids[2][index(passage.node)] += round * scale);
        }
        for (grid, kind) in grids.iter_mut().zip([1, 1, 0]) {
            *grid = self.convolve(grid, kind, fft);
        }
        let links = mesh.links.iter().zip(&self.link_scales);
        let mut currents: Vec<_> =
            links.map(|(link, scale)| grids[link.axis][index(mesh.cell(link))] * scale).collect();
        for (face, scale) in mesh.faces.iter().zip(&self.face_scales) {
            let strength = face.0.iter().map(|passage| grids[2][index(passage.node)]).sum::<Complex64>() * scale;
            face.0.iter().for_each(|passage| currents[passage.link] += strength * passage.sign);
        }
        currents
    }

    fn convolve(&self, grid: &[Complex64], kind: usize, fft: &Fft) -> Vec<Complex64> {
        let [columns, rows] = fft.padded;
        let mut spectrum = fft.forward(grid);
        for (x, column) in spectrum.chunks_mut(rows).enumerate() {
            let symbols = &self.spectra[x.min(columns - x) * (rows / 2 + 1)..];
            column.iter_mut().enumerate().for_each(|(y, value)| *value *= symbols[y.min(rows - y)][kind]);
        }
        fft.inverse(spectrum)
    }
}
