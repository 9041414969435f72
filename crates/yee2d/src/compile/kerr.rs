//! The Kerr effect: after the linear update, each electric value is solved for anew with its cubic term.

use std::collections::BTreeSet;

use huygens_model::Polarization;

use super::{Layout, junctions};
use crate::grid::{NODES, Site, around, shifted};
use crate::scene::Scene;
use crate::substance::Substance;
use huygens_engine::{Address, Assembler, Op, Stage};

/// To be called after the sources are in, whose share of a step it must see. The buffer holds the field over `scale`.
pub fn add_kerr(scene: &Scene, layout: &Layout, scale: f64, assembler: &mut Assembler) {
    let grid = &layout.grid;
    let nonlinear: Vec<bool> = scene
        .substances()
        .iter()
        .map(|substance| matches!(substance, Substance::Medium(open) if open.kerr > 0.0))
        .collect();
    if !nonlinear.contains(&true) {
        return;
    }
    let planes = if grid.polarization == Polarization::Ez { NODES..NODES + 1 } else { 0..2 };
    let mut sites: BTreeSet<Site> = planes.clone().flat_map(|plane| scene.sites(plane, &nonlinear)).collect();
    for index in scene.touched(0.0, grid) {
        let near = planes
            .clone()
            .flat_map(|plane| [0, 1].map(|by| Site::new(plane, grid.wrap(shifted(index, plane % 2, by)).0)));
        sites.extend(near.filter(|&site| grid.has(site)));
    }

    // The strength at each site, and the addresses of its value and of the other component's four round it.
    let mut cells: Vec<(Site, f32, [Address; 5])> = Vec::new();
    sites.retain(|site| layout.slab.holds(grid.band(site.index()[1])) && !layout.mixed.contains(site));
    for site in sites {
        let mean: f64 = scene.media(around(site.position(), 0.5)).iter().map(|(open, area)| open.kerr * area).sum();
        let strength = (mean * scale * scale * layout.gain(site, assembler)).min(1e12) as f32;
        let mut addresses = [layout.address(site); 5];
        if site.plane != NODES {
            let others = junctions::beside(site).into_iter().flat_map(|(index, _)| junctions::links(index));
            for (address, other) in addresses[1..].iter_mut().zip(others.filter(|other| other.plane != site.plane)) {
                *address = layout.address(Site::new(other.plane, grid.wrap(other.index()).0));
            }
        }
        cells.extend((strength > 0.0).then_some((site, strength, addresses)));
    }
    for run in cells.chunk_by(|a, b| a.2.map(|address| address + 1) == b.2) {
        let (site, _, [at, from @ ..]) = run[0];
        let (band, len) = (grid.band(site.index()[1]), run.len() as u32);
        let [held, across] = [(); 2].map(|()| assembler.allocate(run.len()));
        let strength = assembler.gain(&run.iter().map(|cell| cell.1).collect::<Vec<_>>());
        if site.plane != NODES {
            assembler.push(band, Stage::Branch, Op::MeanSquare { at: across, len, from });
        }
        let stage = if site.plane == NODES { Stage::Node } else { Stage::Gather };
        assembler.push(band, stage, Op::Kerr { at, len, held, across, strength });
    }
}
