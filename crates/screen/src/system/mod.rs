//! The mixed-potential integral equation at one frequency, by Galerkin's method with rooftops.
//!
//! Z = A + Dᵀ·P·D, where D takes the links' currents to the pieces' charges. A and P are Toeplitz on the grid, plus
//! diagonal loads on the cells that the outline cuts. Currents are in units of η₀ times A/m.

mod couplings;
mod edge_loads;
mod preconditioner;

use std::sync::Arc;

use huygens_engine::ThreadPool;
use huygens_numerics::gmres::Operator;
use num_complex::Complex64;

use self::couplings::Couplings;
use self::edge_loads::EdgeLoads;
use self::preconditioner::Preconditioner;
use crate::layered::{Radii, Stack, potentials};
use crate::scene::Scene;

pub struct System {
    scene: Arc<Scene>,
    /// By pair of planes, in the order of [`pair`].
    couplings: Vec<Couplings>,
    /// Their spectra: of A along x, of A along y, and of P.
    spectra: Vec<[Vec<Complex64>; 3]>,
    /// By plane.
    loads: Vec<EdgeLoads>,
    preconditioners: Vec<Preconditioner>,
    pool: Arc<ThreadPool>,
}

/// The index of two planes in either order.
fn pair(a: usize, b: usize) -> usize {
    a.max(b) * (a.max(b) + 1) / 2 + a.min(b)
}

impl System {
    pub fn new(scene: Arc<Scene>, stack: &Stack, pool: Arc<ThreadPool>) -> Self {
        let (fft, levels) = (&scene.fft, scene.levels(stack));
        let pairs: Vec<_> = (0..levels.len()).flat_map(|a| (0..=a).map(move |b| [a, b])).collect();
        let pairs: Vec<_> = pairs.iter().map(|planes| planes.map(|plane| levels[plane])).collect();
        let reach = (fft.counts[0] as f64 + 2.0).hypot(fft.counts[1] as f64 + 2.0);
        let radii = Radii::new([couplings::MIN_RADIUS, reach], 0.0, stack.largest_wavenumber());
        let planes = scene.planes.iter().zip(&levels);
        let loads: Vec<_> = planes.map(|(plane, &level)| EdgeLoads::new(&plane.mesh, stack, level)).collect();
        let (couplings, preconditioners) = pool.join(
            || {
                let kernels = potentials(stack, &pairs, &radii);
                pool.map(kernels.len(), |pair| Couplings::new(&kernels[pair], &radii, fft.counts))
            },
            || {
                pool.map(loads.len(), |own| {
                    Preconditioner::new(&scene.planes[own], &loads[own], stack, levels[own], fft)
                })
            },
        );
        let spectra = couplings.iter().map(|own| [0, 1, 2].map(|kind| fft.even(|x, y| own.at(kind, [x, y])))).collect();
        Self { scene, couplings, spectra, loads, preconditioners, pool }
    }

    /// The whole matrix, from the couplings themselves and with no Fourier transform.
    pub fn dense(&self) -> Vec<Vec<Complex64>> {
        let planes = self.scene.planes.iter().enumerate();
        let links: Vec<_> =
            planes.flat_map(|(index, plane)| plane.mesh.links.iter().map(move |link| (index, link))).collect();
        let entry = |row: usize, column: usize| {
            let [(plane, link), (other_plane, other)] = [links[row], links[column]];
            let [mesh, other_mesh] = [plane, other_plane].map(|index| &self.scene.planes[index].mesh);
            let (couplings, loads) = (&self.couplings[pair(plane, other_plane)], &self.loads[plane]);
            let apart = |a: [usize; 2], b: [usize; 2]| [0, 1].map(|axis| a[axis].abs_diff(b[axis]));
            let mut sum = Complex64::ZERO;
            if link.axis == other.axis {
                sum += couplings.at(link.axis, apart(mesh.cell(link), other_mesh.cell(other)));
            }
            if row == column {
                sum += loads.link(row - self.scene.planes[plane].unknowns.start);
            }
            for (end, other_end) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                let (piece, other_piece) = (link.pieces[end], other.pieces[other_end]);
                let mut term = couplings.at(2, apart(mesh.pieces[piece].cell, other_mesh.pieces[other_piece].cell));
                if (plane, piece) == (other_plane, other_piece) {
                    term += loads.piece(piece);
                }
                sum += if end == other_end { term } else { -term };
            }
            sum
        };
        (0..links.len()).map(|row| (0..links.len()).map(|column| entry(row, column)).collect()).collect()
    }
}

impl Operator for System {
    fn apply(&self, currents: &[Complex64]) -> Vec<Complex64> {
        let (fft, planes) = (&self.scene.fft, &self.scene.planes);
        let sources: Vec<_> = planes
            .iter()
            .map(|plane| {
                self.pool.both(plane.spread(&currents[plane.unknowns.clone()], fft), |grid| fft.forward(&grid))
            })
            .collect();
        let mut voltages = Vec::with_capacity(currents.len());
        for (index, (plane, loads)) in planes.iter().zip(&self.loads).enumerate() {
            let mut fields = [0, 1].map(|_| vec![Complex64::ZERO; fft.bins()]);
            for (other, [along_x, along_y]) in sources.iter().enumerate() {
                let [vector_x, vector_y, scalar] = &self.spectra[pair(index, other)];
                for (column, shift_x) in fft.shifts(0).iter().enumerate() {
                    for (bin, shift_y) in (column * fft.padded[1]..).zip(fft.shifts(1)) {
                        let (dx, dy) = (1.0 - shift_x, 1.0 - shift_y);
                        let potential = scalar[bin] * (dx * along_x[bin] + dy * along_y[bin]);
                        fields[0][bin] += vector_x[bin] * along_x[bin] + dx.conj() * potential;
                        fields[1][bin] += vector_y[bin] * along_y[bin] + dy.conj() * potential;
                    }
                }
            }
            voltages.extend(plane.collect(&self.pool.both(fields, |field| fft.inverse(field)), fft));
            loads.add(&plane.mesh, &currents[plane.unknowns.clone()], &mut voltages[plane.unknowns.clone()]);
        }
        voltages
    }

    fn precondition(&self, voltages: &[Complex64]) -> Vec<Complex64> {
        let planes = self.scene.planes.iter().zip(&self.preconditioners);
        planes
            .flat_map(|(plane, own)| own.apply(plane, &voltages[plane.unknowns.clone()], &self.scene.fft, &self.pool))
            .collect()
    }
}
