//! A scene's coefficients as a sparse matrix, for solvers in the frequency domain.

use std::collections::{BTreeMap, BTreeSet};

use huygens_engine::Ranks;
use huygens_fdtd::{Cell, Cpml};
use num_complex::Complex64;

use super::ties::Network;
use super::{Compiler, Layout};
use crate::grid::{Site, edge_of};
use crate::scene::Scene;

/// A site whose flux counts, with the number of a medium that it is divided by, and a factor.
pub type Tie = (Site, u32, f64);

/// What each stored site's value is made of. The loops of cut cells are left out.
pub struct Coefficients {
    layout: Layout,
    mixed: BTreeMap<Site, Vec<Tie>>,
    /// The sites that a thin wall parts, which have none.
    pub split: BTreeSet<Site>,
}

impl Coefficients {
    pub fn new(scene: &Scene, cpml: Cpml) -> Self {
        let mut compiler = Compiler::new(scene, cpml, 0, &Ranks::default());
        let (conductors, Network { edges, joints }) = compiler.arrays(&[]);
        let (grid, mut mixed) = (&scene.grid, BTreeMap::<Site, Vec<Tie>>::new());
        let home = |site: Site| grid.fold(site).map_or(site, |own| own.0);
        // As `Compiler::network` has it.
        let mut add = |site: Site, other: Site, ade: u32, weight: f64| {
            let [own, beside] = [site, other].map(|site| edges[&site].weight);
            let roots = (own * beside * grid.volume_share(other) / grid.volume_share(site)).sqrt();
            let ties = mixed.entry(site).or_default();
            match ties.iter_mut().find(|known| (known.0, known.1) == (other, ade)) {
                Some(known) => known.2 += grid.crowding(site) * roots * weight,
                None => ties.push((other, ade, grid.crowding(site) * roots * weight)),
            }
        };
        for (&site, edge) in &edges {
            add(site, site, Cell::LOSSLESS, edge.own);
            edge.series.iter().for_each(|&(ade, share)| add(site, site, ade, share));
            for (number, &weight) in edge.ties.as_flattened().iter().enumerate().filter(|own| *own.1 != 0.0) {
                let other = edge_of(site.moved(site.component.axis(), number as i32 / 6).index(), number % 6);
                add(site, home(other), Cell::LOSSLESS, weight.into());
            }
        }
        for joint in &joints {
            let tied = || (0..6).filter(|&number| joint.weights[number] != 0.0);
            for [a, b] in tied().flat_map(|a| tied().map(move |b| [a, b])) {
                let [site, other] = [a, b].map(|number| home(edge_of(joint.node, number)));
                add(site, other, joint.ade, (joint.share * joint.weights[a] * joint.weights[b]).into());
            }
        }
        Self { layout: compiler.layout, mixed, split: conductors.splits.keys().map(|part| part.site).collect() }
    }

    /// Of a stored site. Empty in a conductor.
    pub fn ties(&self, site: Site) -> Vec<Tie> {
        let mut ties = match self.layout.cell(site) {
            Cell::MIXED => self.mixed[&site].clone(),
            Cell { gain, ade } => vec![(site, ade, f64::from(gain) / self.layout.responses[ade as usize].gain())],
        };
        ties.retain(|own| own.2 != 0.0);
        ties
    }

    /// By number: each medium's 1/ε or 1/μ at a frequency in Hz.
    pub fn inverses(&self, frequency: f64) -> Vec<Complex64> {
        self.layout.responses.iter().map(|own| own.at(frequency, self.layout.grid.time_step).inv()).collect()
    }
}
