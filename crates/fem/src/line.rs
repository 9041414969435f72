//! A transmission line's constants, from the static field round its inner conductor.

use huygens_model::constants::{EPSILON_0, LIGHT_SPEED, MU_0};

use crate::Failure;
use crate::algebra::{Factor, Vector};
use crate::media::Media;
use crate::space::{Dofs, Integrand, Space};

/// One conductor against all the others, in the limit of low frequencies and without loss.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// F/m.
    pub capacitance: f64,
    /// H/m.
    pub inductance: f64,
}

impl Line {
    /// Ω.
    pub fn impedance(&self) -> f64 {
        (self.inductance / self.capacitance).sqrt()
    }

    /// The square of the speed of light over that of the wave.
    pub fn effective_permittivity(&self) -> f64 {
        self.inductance * self.capacitance * LIGHT_SPEED * LIGHT_SPEED
    }
}

/// For each electrode at 1 V with the rest at 0: the potential at all nodes, and the form's integral of it.
fn potentials(space: &Space, media: &Media, most: usize, form: Integrand) -> Result<Vec<(Vec<f64>, f64)>, Failure> {
    // A region without any conductor has no potential of its own; a trace of mass holds it at zero.
    let trace = if space.topology.floating_regions.is_empty() { 0.0 } else { 1e-7 };
    let matrix = space.matrix(Dofs::Nodes, media, &|place, i, j| form(place, i, j) + trace * place.axial(i, j));
    let factor = (space.node_count() > 0).then(|| Factor::new(&matrix)).transpose()?;
    // The form's matrix over all nodes, times a potential.
    let charges = |potential: &[f64]| {
        let mut charges = vec![0.0; potential.len()];
        for (element, patch) in space.patches() {
            let nodes = || element.nodes().iter().map(|&node| node as usize);
            if nodes().any(|node| potential[node] != 0.0) {
                for (node, row) in nodes().zip(Space::integrals(media, element.fill, &patch, 4, form)) {
                    charges[node] += nodes().zip(row).map(|(other, value)| value.re * potential[other]).sum::<f64>();
                }
            }
        }
        charges
    };
    let solve = |electrode: &Vec<u32>| {
        let mut potential = vec![0.0; space.mesh.nodes.len()];
        electrode.iter().for_each(|&node| potential[node as usize] = 1.0);
        if let Some(factor) = &factor {
            let (induced, free) = (charges(&potential), &space.topology.free_nodes);
            let solution = factor.solve(&Vector::real(free.iter().map(|&node| -induced[node as usize]).collect()));
            free.iter().zip(solution.re).for_each(|(&node, value)| potential[node as usize] = value);
        }
        let energy = charges(&potential).iter().zip(&potential).map(|(charge, volts)| charge * volts).sum();
        (potential, energy)
    };
    Ok(space.topology.electrodes.iter().take(most).map(solve).collect())
}

/// The line of each of the first `most` electrodes, with its E on the edges.
pub fn lines(space: &Space, media: &Media, most: usize) -> Result<Vec<(Line, Vec<f64>)>, Failure> {
    if space.topology.electrodes.is_empty() {
        return Ok(Vec::new());
    }
    let electric =
        potentials(space, media, most, &|at, i, j| at.local.product(at.basis.gradients[i], at.basis.gradients[j]))?;
    // The vector potential along the guide solves the same problem with 1/μ for ε.
    let magnetic =
        potentials(space, media, most, &|at, i, j| at.magnetic(at.basis.gradients[i], at.basis.gradients[j]))?;
    let line = |((potential, charge), (_, current)): ((Vec<f64>, f64), (Vec<f64>, f64))| {
        let field = space.gradient(&potential).into_iter().map(|rise| -rise).collect();
        (Line { capacitance: EPSILON_0 * charge, inductance: MU_0 / current }, field)
    };
    Ok(electric.into_iter().zip(magnetic).map(line).collect())
}
