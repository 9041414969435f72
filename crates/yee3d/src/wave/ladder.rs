//! Flat layers across z, as the grid has them.
//!
//! For each polarization of a plane wave, the tangential E on the nodes and H between them obey the equations of a
//! ladder network, which is solved from the far side back to where the wave comes in.

use huygens_model::Boundary;
use huygens_model::Component::{self, Ex, Ey, Ez, Hx, Hy, Hz};
use num_complex::Complex64;

use crate::compile::Layout;
use crate::grid::Site;

/// A value for each component, as stored.
pub type Fields = [Complex64; 6];

/// A node along z, and the half plane after it.
#[derive(Clone, Copy)]
struct Rung {
    /// 1/ε of the tangential E and 1/μ of Hz on the node, then 1/μ of the tangential H and 1/ε of Ez. 0 in a conductor.
    inverses: [Complex64; 4],
    /// At the node and at the half plane.
    courants: [f64; 2],
}

pub struct Ladder {
    /// Along the wave, up to the first conductor.
    rungs: Vec<Rung>,
    /// The node at which the wave comes in.
    pub start: i32,
    /// 1 if it goes up, -1 if down.
    way: i32,
    ends_on_pmc: bool,
    /// Stored planes.
    count: usize,
    /// j times the grid's rate.
    rate: Complex64,
}

/// The factor from one node to the next of the wave that goes forwards, given a rung's impedance times admittance.
fn passage(product: Complex64) -> Complex64 {
    let middle = 1.0 + product / 2.0;
    let root = middle + (product * (1.0 + product / 4.0)).sqrt();
    let is_forward = if (root.norm() - 1.0).abs() < 1e-10 { root.im < 0.0 } else { root.norm() < 1.0 };
    if is_forward { root } else { root.inv() }
}

impl Ladder {
    /// For a wave of a frequency in Hz that comes in from below (`side` 0) or above. The nodes at `column` in x and y
    /// must have only layers round them. Every rank must call this.
    pub fn new(column: [i32; 2], side: usize, frequency: f64, layout: &Layout) -> Self {
        let (grid, axis, way) = (&layout.grid, &layout.grid.axes[2], [1, -1][side]);
        let start = axis.inner_cells()[side];
        let places = (0..=axis.cells).map(|rung| [start + way * rung, start + way * rung + way.min(0)]);
        let inverse = |components: &[Component], z: i32| {
            let mut sites = components.iter().map(|&own| Site::new(own, [column[0], column[1], z]));
            let stored = sites.find(|&site| grid.has(site) && layout.owns(z));
            stored.map(|site| layout.inverse(site, frequency)).unwrap_or_default()
        };
        let inverses = |[node, half]: [i32; 2]| {
            [inverse(&[Ex, Ey], node), inverse(&[Hz], node), inverse(&[Hx, Hy], half), inverse(&[Ez], half)]
        };
        let mut all: Vec<[Complex64; 4]> = places.clone().map(inverses).collect();
        layout.slab.ranks.sum_complex(all.as_flattened_mut());
        let conductor = all.iter().position(|own| own[0] == Complex64::ZERO || own[2] == Complex64::ZERO);
        all.truncate(conductor.map_or(all.len(), |last| last + 1));
        let rung = |(inverses, [node, half]): ([Complex64; 4], [i32; 2])| Rung {
            inverses,
            courants: [grid.courant(2, node.into()), grid.courant(2, f64::from(half) + 0.5)],
        };
        Self {
            ends_on_pmc: all.len() > axis.cells as usize && axis.sides[1 - side] == Boundary::Pmc,
            rungs: all.into_iter().zip(places).map(rung).collect(),
            start,
            way,
            count: axis.total() as usize + 1,
            rate: Complex64::new(0.0, grid.rate(frequency)),
        }
    }

    /// ε and μ at the first node, unless a conductor is there.
    pub fn entry(&self) -> Option<[Complex64; 2]> {
        let [electric, _, magnetic, _] = self.rungs[0].inverses;
        (self.rungs.len() > 1).then(|| [electric.inv(), magnetic.inv()])
    }

    /// Both polarizations on each stored plane, for a wave that slants towards +x: Ex, Hy and Ez are the TM wave, and
    /// the others the TE wave. Each comes in with a tangential E of 1 at the first node, through a medium with the ε
    /// and μ of `entry`. `across` is what the curl's differences make of the wave vector along the layers.
    pub fn planes(&self, across: Complex64, entry: [Complex64; 2]) -> Vec<Fields> {
        let (rungs, rate, last) = (&self.rungs, self.rate, self.rungs.len() - 1);
        let (slant, lift) = (across * across / rate, Complex64::I * across / rate);
        let outside = Rung { inverses: [entry[0], entry[1], entry[1], entry[0]].map(|own| own.inv()), ..rungs[0] };
        let mut planes = vec![[Complex64::ZERO; 6]; self.count];
        for is_te in [true, false] {
            let [on_node, between] = if is_te { [slant, Complex64::ZERO] } else { [Complex64::ZERO, slant] };
            let admittance = |own: &Rung| (rate / own.inverses[0] + on_node * own.inverses[1]) / own.courants[0];
            let impedance = |own: &Rung| (rate / own.inverses[2] + between * own.inverses[3]) / own.courants[1];
            // E on each node, and H before it.
            let (mut e, mut h, end) = (vec![Complex64::ZERO; last + 1], vec![Complex64::ZERO; last + 2], &rungs[last]);
            if end.inverses[0] == Complex64::ZERO {
                h[last] = Complex64::ONE;
            } else {
                e[last] = Complex64::ONE;
                if end.inverses[2] != Complex64::ZERO {
                    h[last + 1] = (1.0 - passage(impedance(end) * admittance(end))) / impedance(end);
                }
                // A magnetic wall runs through the middle of its node's cell.
                h[last] = h[last + 1] + admittance(end) * if self.ends_on_pmc { 0.5 } else { 1.0 };
            }
            for rung in (0..last).rev() {
                e[rung] = e[rung + 1] + impedance(&rungs[rung]) * h[rung + 1];
                h[rung] = h[rung + 1] + admittance(&rungs[rung]) * e[rung];
                // The field grows without bound on the way back through a thick metal.
                if e[rung].norm_sqr() > 1e100 {
                    e.iter_mut().chain(&mut h).for_each(|value| *value *= 1e-50);
                }
            }
            let turn = passage(impedance(&outside) * admittance(&outside));
            let factor = (turn.inv() - turn) / (h[0] * impedance(&outside) - e[0] * (turn - 1.0));
            for (rung, Rung { inverses, .. }) in rungs.iter().enumerate() {
                let [e, h] = [e[rung] * factor, h[rung + 1] * factor * f64::from(self.way)];
                let node = self.start + self.way * rung as i32;
                let half = node + self.way.min(0);
                let values = match is_te {
                    true => [(node, Ey, e), (node, Hz, lift * inverses[1] * e), (half, Hx, -h)],
                    false => [(node, Ex, e), (half, Hy, h), (half, Ez, -lift * inverses[3] * h)],
                };
                for (z, component, value) in values.into_iter().filter(|own| own.0 >= 0) {
                    planes[z as usize][component as usize] = value;
                }
            }
        }
        planes
    }
}
