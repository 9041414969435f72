//! A preconditioner for one plane, which knows the waves that run along edges and strips.
//!
//! For an endless sheet Z = T⁻¹·S, with S = 1 - Dᵀ·D/k² and T smooth. S is a network of inductors and capacitors, and
//! is inverted exactly on the true outline, through a sparse Helmholtz equation. T is a convolution, cut off at the
//! outline. Convolutions alone, as in Calderón's identity, miss those waves, and stall on screens of many wavelengths.

use huygens_engine::ThreadPool;
use huygens_numerics::sparse::{Ldlt, nested_dissection};
use num_complex::Complex64;

use super::edge_loads::EdgeLoads;
use crate::convolution::PaddedFft;
use crate::layered::Stack;
use crate::scene::Plane;

pub struct Preconditioner {
    /// T on a quarter of the spectrum, column by column: its part for any current, and that for the curl.
    spectra: Vec<[Complex64; 2]>,
    /// One over each link's inductance.
    admittances: Vec<f64>,
    helmholtz: Ldlt<Complex64>,
    /// Sets of links that share a rooftop, as on the two sides of a slit. The grid sees only their sum.
    twins: Vec<Vec<usize>>,
    /// T for the differences within such a set.
    local: Complex64,
}

impl Preconditioner {
    pub fn new(plane: &Plane, loads: &EdgeLoads, stack: &Stack, level: usize, fft: &PaddedFft) -> Self {
        let (radius, largest) = (fft.counts[0].max(fft.counts[1]) as f64 / 2.0, stack.largest_wavenumber());
        let kernels = |square: Complex64| Stack::potentials(&stack.lines(square), square, level, level);
        // The wavenumber along an edge, from the ratio of the two potentials well away from their poles.
        let [vector, scalar] = kernels(Complex64::new(0.0, (2.0 * largest).powi(2)));
        let wavenumber = (vector / scalar).norm().sqrt();
        // A finite screen does not resolve the sheet's poles and branch points, so they are damped. The second term
        // is that of on-surface radiation conditions.
        let damping = (1.0 / radius).max(0.4 * (largest / (radius * radius)).cbrt());
        let shift = Complex64::new(damping * damping, 2.0 * largest * damping);
        let own = Complex64::new(wavenumber, -damping.min(0.3 * wavenumber)).powi(2);

        let halves = |axis: usize| fft.shifts(axis)[..=fft.padded[axis] / 2].iter().map(|shift| (1.0 - shift.re) / 2.0);
        let symbols = |x: f64, y: f64| {
            let square = shift + 4.0 * (x + y);
            let [vector, scalar] = kernels(square);
            // Rooftops weigh the shortest loops by about a third.
            let te = vector * (1.0 - 0.64 * x * y);
            let tm = (1.0 - square / (wavenumber * wavenumber)) / (vector + scalar * square);
            [tm, (te.inv() - tm) / square]
        };
        let spectra = halves(0).flat_map(|x| halves(1).map(move |y| symbols(x, y))).collect();

        let mesh = &plane.mesh;
        let admittances: Vec<f64> = loads.links.iter().map(|load| 1.0 / (1.0 + load)).collect();
        let mut diagonal: Vec<_> = loads.pieces.iter().map(|load| -own / (1.0 + load)).collect();
        let mut couplings = vec![Vec::new(); diagonal.len()];
        for (link, &admittance) in mesh.links.iter().zip(&admittances) {
            let [from, to] = link.pieces;
            for (end, other) in [(from, to), (to, from)] {
                diagonal[end] += admittance;
                couplings[end].push((other, -admittance));
            }
        }
        let row = |own: usize| {
            couplings[own].iter().map(|&(other, value)| (other, value.into())).chain([(own, diagonal[own])])
        };
        let cells: Vec<_> = mesh.pieces.iter().map(|piece| piece.cell).collect();
        let helmholtz = Ldlt::new(nested_dissection(&cells), row).expect("the setup has checked the memory");
        let rooftop = |&link: &usize| (mesh.links[link].axis, mesh.cell(&mesh.links[link]));
        let mut links: Vec<usize> = (0..mesh.links.len()).collect();
        links.sort_by_key(rooftop);
        let twins =
            links.chunk_by(|a, b| rooftop(a) == rooftop(b)).filter(|set| set.len() > 1).map(Vec::from).collect();
        Self { spectra, admittances, helmholtz, twins, local: loads.scales[0].inv() }
    }

    pub fn apply(&self, plane: &Plane, voltages: &[Complex64], fft: &PaddedFft, pool: &ThreadPool) -> Vec<Complex64> {
        let mut shares = voltages.to_vec();
        self.twins.iter().for_each(|set| set.iter().for_each(|&link| shares[link] /= set.len() as f64));
        let mut smoothed = self.convolve(plane, &shares, fft, pool);
        for set in &self.twins {
            let mean: Complex64 = set.iter().map(|&link| shares[link]).sum();
            for &link in set {
                smoothed[link] = smoothed[link] / set.len() as f64 + (voltages[link] - mean) * self.local;
            }
        }
        self.solve(plane, &smoothed)
    }

    /// T.
    fn convolve(&self, plane: &Plane, values: &[Complex64], fft: &PaddedFft, pool: &ThreadPool) -> Vec<Complex64> {
        let [columns, rows] = fft.padded;
        let [mut along_x, mut along_y] = pool.both(plane.spread(values, fft), |grid| fft.forward(&grid));
        for (column, shift_x) in fft.shifts(0).iter().enumerate() {
            let symbols = &self.spectra[column.min(columns - column) * (rows / 2 + 1)..];
            for (row, shift_y) in fft.shifts(1).iter().enumerate() {
                let (bin, [direct, turning]) = (column * rows + row, symbols[row.min(rows - row)]);
                let (dx, dy) = (1.0 - shift_x, 1.0 - shift_y);
                let curl = turning * (dy.conj() * along_x[bin] - dx.conj() * along_y[bin]);
                along_x[bin] = direct * along_x[bin] + dy * curl;
                along_y[bin] = direct * along_y[bin] - dx * curl;
            }
        }
        plane.collect(&pool.both([along_x, along_y], |spectrum| fft.inverse(spectrum)), fft)
    }

    /// S⁻¹.
    fn solve(&self, Plane { mesh, .. }: &Plane, values: &[Complex64]) -> Vec<Complex64> {
        let links = || mesh.links.iter().zip(&self.admittances).zip(values);
        let mut potentials = vec![Complex64::ZERO; mesh.pieces.len()];
        for ((link, admittance), value) in links() {
            potentials[link.pieces[0]] += value * admittance;
            potentials[link.pieces[1]] -= value * admittance;
        }
        let potentials = self.helmholtz.solve(&potentials);
        let drop = |[from, to]: [usize; 2]| potentials[from] - potentials[to];
        links().map(|((link, admittance), value)| (value - drop(link.pieces)) * admittance).collect()
    }
}
