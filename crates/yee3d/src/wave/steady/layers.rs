//! A plane wave in flat layers across z, as the grid has it.
//!
//! For each polarization the tangential E on the nodes and H between them obey the equations of a ladder network,
//! which is solved from the far side back to where the wave comes in.

use huygens_model::{Boundary, Component};
use num_complex::Complex64;

use super::{Fields, GridPlaneWave, Incidence};
use crate::compile::Layout;
use crate::grid::Site;

/// The factor from one node to the next of the wave that goes forwards, given a rung's impedance times admittance.
fn passage(product: Complex64) -> Complex64 {
    let middle = 1.0 + product / 2.0;
    let root = middle + (product * (1.0 + product / 4.0)).sqrt();
    let is_forward = if (root.norm() - 1.0).abs() < 1e-10 { root.im < 0.0 } else { root.norm() < 1.0 };
    if is_forward { root } else { root.inv() }
}

/// The field on each stored plane. `entry` holds ε and μ where the wave comes from.
pub fn planes(
    wave: &GridPlaneWave,
    incidence: &Incidence,
    entry: [Complex64; 2],
    frequency: f64,
    layout: &Layout,
) -> Vec<Fields> {
    let (grid, axis) = (&layout.grid, &layout.grid.axes[2]);
    let rate = Complex64::new(0.0, grid.rate(frequency));
    let across = (wave.vector[0].powi(2) + wave.vector[1].powi(2)).sqrt();
    let along = if across.norm() < 1e-9 * rate.im {
        [Complex64::ONE, Complex64::ZERO]
    } else {
        [0, 1].map(|own| wave.vector[own] / across)
    };
    let sideways = [-along[1], along[0]];

    // Rungs are counted along the wave. Each has a node, and the half plane after it.
    let way = if incidence.wave.direction[2] < 0.0 { -1 } else { 1 };
    let (start, far_side) = (axis.inner_cells()[usize::from(way < 0)], axis.sides[usize::from(way > 0)]);
    let (node, half) = (|rung: usize| start + way * rung as i32, |rung: usize| start + way * rung as i32 + way.min(0));
    let inverse = |components: &[Component], z: i32| {
        let sites =
            components.iter().map(|&own| Site::new(own, [incidence.column[0] as i32, incidence.column[1] as i32, z]));
        sites
            .filter(|&site| grid.has(site) && layout.owns(z))
            .map(|site| layout.inverse(site, frequency))
            .next()
            .unwrap_or_default()
    };
    let rung = |rung: usize| {
        use Component::{Ex, Ey, Ez, Hx, Hy, Hz};
        [
            inverse(&[Ex, Ey], node(rung)),
            inverse(&[Hz], node(rung)),
            inverse(&[Hx, Hy], half(rung)),
            inverse(&[Ez], half(rung)),
        ]
    };
    let mut rungs: Vec<[Complex64; 4]> = (0..=axis.cells as usize).map(rung).collect();
    layout.slab.ranks.sum_complex(rungs.as_flattened_mut());
    let last =
        rungs.iter().position(|own| own[0] == Complex64::ZERO || own[2] == Complex64::ZERO).unwrap_or(rungs.len() - 1);

    let mut planes = vec![[Complex64::ZERO; 6]; axis.total() as usize + 1];
    for (is_te, direction) in [(true, sideways), (false, along)] {
        let slant = across * across / rate;
        let admittance_of = |own: &[Complex64; 4], rung: usize| {
            (rate / own[0] + if is_te { slant * own[1] } else { Complex64::ZERO }) / grid.courant(2, node(rung).into())
        };
        let impedance_of = |own: &[Complex64; 4], rung: usize| {
            let courant = grid.courant(2, f64::from(half(rung)) + 0.5);
            (rate / own[2] + if is_te { Complex64::ZERO } else { slant * own[3] }) / courant
        };
        let (admittance, impedance) =
            (|rung: usize| admittance_of(&rungs[rung], rung), |rung: usize| impedance_of(&rungs[rung], rung));
        // E on each node, and H before it.
        let (mut e, mut h, end) = (vec![Complex64::ZERO; last + 1], vec![Complex64::ZERO; last + 2], &rungs[last]);
        if end[0] == Complex64::ZERO {
            h[last] = Complex64::ONE;
        } else {
            e[last] = Complex64::ONE;
            if end[2] != Complex64::ZERO {
                h[last + 1] = (1.0 - passage(impedance(last) * admittance(last))) / impedance(last);
            }
            // A magnetic wall runs through the middle of its node's cell.
            let is_on_wall = last + 1 == rungs.len() && far_side == Boundary::Pmc;
            h[last] = h[last + 1] + admittance(last) * if is_on_wall { 0.5 } else { 1.0 };
        }
        for rung in (0..last).rev() {
            e[rung] = e[rung + 1] + impedance(rung) * h[rung + 1];
            h[rung] = h[rung + 1] + admittance(rung) * e[rung];
            // The field grows without bound on the way back through a thick metal.
            if e[rung].norm() > 1e50 {
                e.iter_mut().chain(&mut h).for_each(|value| *value *= 1e-50);
            }
        }
        let outside = [entry[0].inv(), entry[1].inv(), entry[1].inv(), entry[0].inv()];
        let turn = passage(impedance_of(&outside, 0) * admittance_of(&outside, 0));
        let found = (h[0] * impedance_of(&outside, 0) - e[0] * (turn - 1.0)) / (turn.inv() - turn);
        let wanted = (0..2).map(|own| wave.incoming[own] * direction[own]).sum::<Complex64>()
            * wave.delay(incidence.wave.direction[2] * axis.meters(start.into()));
        for rung in 0..=last {
            let [e, h] = [e[rung], h[rung + 1] * f64::from(way)].map(|value| value * wanted / found);
            let lift = Complex64::I * across / rate;
            let on_node = &mut planes[node(rung) as usize];
            (0..2).for_each(|own| on_node[own] += e * direction[own]);
            on_node[5] += if is_te { lift * rungs[rung][1] * e } else { Complex64::ZERO };
            let Some(between) = usize::try_from(half(rung)).ok().map(|z| &mut planes[z]) else { continue };
            (0..2).for_each(|own| between[3 + own] += h * if is_te { -along[own] } else { sideways[own] });
            between[2] -= if is_te { Complex64::ZERO } else { lift * rungs[rung][3] * h };
        }
    }
    planes
}
