//! Where a map samples a plane, and the incident waves that the grid lacks there.

use huygens_fdtd::MapGrid;
use huygens_model::{Component, MonitorKind, Point};
use num_complex::Complex64;

use crate::compile::{Layout, to_si};
use crate::picture::in_plane;
use crate::setup::Setup;
use crate::sources::stencil;

/// The most samples along a side.
const MAX_SAMPLES: usize = 400;

/// With its points in grid coordinates.
pub fn map_grid(setup: &Setup, kind: &MonitorKind) -> (MapGrid, Vec<Point>) {
    let MonitorKind::PlaneMap { normal, at, component } = *kind else { unreachable!("the set-up refuses other maps") };
    let (grid, axes) = (&setup.grid, in_plane(normal));
    let nodes = axes.map(|axis| {
        let own = &grid.axes[axis];
        let [low, high] = own.unfolded(own.inner_cells());
        if own.is_graded() {
            let (count, [from, to]) =
                (own.even_cells([low, high]).min(MAX_SAMPLES), [low, high].map(|end| own.meters(end.into())));
            return (0..=count)
                .map(|number| own.coordinate(from + (to - from) * number as f64 / count as f64))
                .collect();
        }
        Vec::from_iter((low..=high).step_by(((high - low) as usize).div_ceil(MAX_SAMPLES)).map(f64::from))
    });
    let point = |column: f64, row: f64| {
        let mut point = [grid.axes[normal].coordinate(at); 3];
        (point[axes[0]], point[axes[1]]) = (column, row);
        point
    };
    let map = MapGrid {
        coordinates: [0, 1].map(|own| nodes[own].iter().map(|&node| grid.axes[axes[own]].meters(node)).collect()),
        components: Component::ALL.into_iter().filter(|&own| own.is_electric() || Some(own) == component).collect(),
        incident: setup.lone_wave().map(|incidence| incidence.wave.amplitude),
    };
    (map, nodes[1].iter().flat_map(|&row| nodes[0].iter().map(move |&column| point(column, row))).collect())
}

/// Adds each plane wave outside its total-field region, and brings H to A/m.
pub fn complete(setup: &Setup, layout: &Layout, kind: &MonitorKind, frequency: f64, values: &mut [Complex64]) {
    let (grid, (MapGrid { components, .. }, points)) = (&setup.grid, map_grid(setup, kind));
    for incidence in &setup.incidences {
        let mut lacked = vec![Complex64::ZERO; values.len()];
        let incident = incidence.field(frequency, &setup.scene, layout);
        let lacking = |(site, weight)| {
            let outside = grid
                .fold(site)
                .filter(|own| layout.owns(own.0.index()[2]) && !incidence.region.holds(own.0.position(), 0.0))?;
            Some(incident(site) * weight * layout.field(outside.0)?.1)
        };
        for (&point, values) in points.iter().zip(lacked.chunks_mut(components.len())) {
            let folded = [0, 1, 2].map(|axis| if grid.axes[axis].mirrored { point[axis].abs() } else { point[axis] });
            for (&component, value) in components.iter().zip(values).filter(|_| !incidence.region.holds(folded, 1.5)) {
                *value += stencil(component, point, 2, grid).filter_map(lacking).sum::<Complex64>();
            }
        }
        layout.slab.ranks.sum_complex(&mut lacked);
        values.iter_mut().zip(lacked).for_each(|(value, lacked)| *value += lacked);
    }
    values.iter_mut().zip(components.iter().cycle()).for_each(|(value, &component)| *value *= to_si(component));
}
