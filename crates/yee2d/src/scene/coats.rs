//! Lossy coats on conductors; see [`huygens_fdtd::coat`].

use huygens_fdtd::Response;
use huygens_fdtd::coat::{Coat, REACH, Role, check_slanted};
use huygens_fdtd::smoothing::Branch;
use huygens_model::geometry::{Fill, Vertex};
use huygens_model::{Boundary, Material, Model, Polarization, Warning, has_all_solvers};

use super::Scene;
use crate::grid::{NODES, Plane, around};

fn is_lossy(material: &Material) -> bool {
    matches!(material, Material::Medium(medium) if medium.has_electric_loss())
}

/// Whether a model has both a lossy object and a conductor.
pub fn are_possible(model: &Model) -> bool {
    model.domain.smoothing
        && model.materials().any(is_lossy)
        && (model.materials().any(Material::is_pec)
            || model.domain.boundaries[..2].as_flattened().contains(&Boundary::Pec))
}

impl Scene {
    /// Whether it has this polarization, and lossy media that may meet a conductor.
    pub fn has_coats(&self, polarization: Polarization) -> bool {
        has_all_solvers() && self.may_have_coats && self.grid.polarization == polarization
    }

    fn role(&self, fill: usize) -> Role {
        match self.medium(fill as Fill, [0.0; 2]) {
            None if self.materials[fill].is_pec() => Role::Conductor,
            Some(open) if !open.is_turned() => [Role::Clear, Role::Lossy][usize::from(is_lossy(&self.materials[fill]))],
            _ => Role::Unsuited,
        }
    }

    fn layer(&self, fill: usize, plane: Plane, point: Vertex) -> Response {
        self.medium(fill as Fill, point).expect("a coat's layers are media").response(plane).clone()
    }

    /// For Ez: the response of a node near a coat, at any slant.
    pub(super) fn coated_node(&self, node: Vertex) -> Option<Response> {
        self.has_coats(Polarization::Ez).then_some(())?;
        let coat = Coat::near(&mut self.lines(), [node[0], node[1], 0.0], 2, &|fill| self.role(fill))?;
        Some(coat.tangential(&|fill| self.layer(fill, NODES, node)))
    }

    /// For Hz: the branches of a junction near a flat coat.
    pub fn coated_junction(&self, centre: Vertex) -> Option<Vec<Branch<4>>> {
        self.has_coats(Polarization::Hz).then_some(())?;
        let coat = Coat::flat(&mut self.lines(), [centre[0], centre[1], 0.0], 2, &|fill| self.role(fill))?;
        // A link carries the field across it.
        let (along, across, mut branches) = (coat.axis, 1 - coat.axis, Vec::new());
        let tangential = coat.tangential(&|fill| self.layer(fill, along, centre));
        for side in 0..2 {
            let half = |fill| Branch::half(self.layer(fill, across, centre), 2 * across + side);
            branches.extend(coat.normal(side).map(|(fill, share)| Branch { share, ..half(fill) }));
            branches.push(Branch::half(tangential.clone(), 2 * along + side));
        }
        Some(branches)
    }

    /// Warns of thin coats on slanted conductors in Hz.
    pub fn check_coats(&self, model: &Model, warnings: &mut Vec<Warning>) {
        if !self.has_coats(Polarization::Hz) {
            return;
        }
        let mut thicknesses = vec![Vec::new(); self.materials.len()];
        let is_wall = |fill: Fill| self.materials[fill as usize].is_pec();
        for point in self.touched(0.0, &self.grid).into_iter().map(|index| index.map(f64::from)) {
            let window = self.window(around(point, 0.5));
            if !window.areas().iter().any(|part| is_wall(part.0)) {
                continue;
            }
            let (normal, flatness) = window.normal(self.grid.spacings(point), |a, b| is_wall(a) != is_wall(b));
            if flatness < 0.9 || (normal[0] * normal[1]).abs() < 1e-6 {
                continue;
            }
            let axis = usize::from(normal[1].abs() > normal[0].abs());
            let (start, end) = (point[axis] - REACH - 1.0, point[axis] + REACH + 1.0);
            let pieces = self.line(axis, point[1 - axis], [start, end]);
            for (place, &(fill, to)) in pieces.iter().enumerate() {
                let before = place.checked_sub(1).map(|place| pieces[place]);
                if [before.as_ref(), pieces.get(place + 1)].into_iter().flatten().any(|other| is_wall(other.0)) {
                    let length = before.filter(|_| to < end).map_or(f64::INFINITY, |before| to - before.1);
                    thicknesses[fill as usize].push(length * normal[axis].abs());
                }
            }
        }
        for (material, own) in self.materials.iter().zip(thicknesses).filter(|own| is_lossy(own.0)) {
            let object = model.objects.iter().find(|object| object.material == *material);
            warnings.extend(object.and_then(|object| check_slanted(object.entry, own, self.grid.cell())));
        }
    }
}
