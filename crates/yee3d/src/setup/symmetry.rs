//! Refuses a plane of symmetry that the scene does not have: the run would silently solve another problem.

use std::collections::BTreeMap;

use huygens_model::box_tree::{BoxTree, enclosing};
use huygens_model::vector::{add, between, length, scale, sub};
use huygens_model::{Boundary, Point, Refusal, Solid, Variation, refuse};
use num_complex::Complex64;

use super::Setup;
use crate::grid::{Site, block, is_half, others, with};
use crate::scene::Tracer;
use crate::wires::{Segment, spread};

/// Lines each way through each body.
const LINES: i32 = 7;

fn image(point: Point, axis: usize) -> Point {
    with(point, axis, -point[axis])
}

/// The entry of a body that lacks its image.
fn lone_body(setup: &Setup, axis: usize) -> Option<usize> {
    let (grid, scene, mut tracer) = (&setup.grid, &setup.scene, Tracer::new(&setup.scene));
    let reach = f64::from(grid.axes[axis].total());
    let mut is_even = |through: Point| {
        tracer.focus(through, with([0.0; 3], axis, f64::INFINITY));
        let pieces = tracer.line(axis, through, [-reach, reach]);
        pieces.iter().zip(pieces.iter().rev()).all(|(own, other)| {
            let at = grid.meters(with(through, axis, 0.3 * own.from + 0.7 * own.to));
            let is_alike = scene.open(own.fill).zip(scene.open(other.fill)).map_or(own.fill == other.fill, |(a, b)| {
                match (&a.medium.variation, &b.medium.variation) {
                    (Some(Variation::Graded(a)), Some(Variation::Graded(b))) => {
                        (a.at(at) / b.at(image(at, axis)) - 1.0).abs() < 1e-6
                    }
                    _ => own.fill == other.fill && (axis == 2 || a.turned_axis().is_none()),
                }
            });
            is_alike && (own.from + other.to).abs() < 0.02
        })
    };
    let mut solids = setup
        .model
        .bodies
        .iter()
        .filter(|body| !matches!(body.solid, Solid::Wire { radius, .. } if radius < grid.cell()));
    let lone = solids.find(|body| {
        let bounds = body.solid.bounds();
        !block(with([0..LINES, 0..LINES, 0..LINES], axis, 0..1)).all(|line| {
            let mut through = [0.0; 3];
            for own in others(axis) {
                let half = setup.model.domain.size[own] / 2.0;
                let [low, high] = bounds[own].map(|end| grid.axes[own].coordinate(end.clamp(-half, half)));
                let x = low + (high - low) * (f64::from(line[own]) + 0.4817) / f64::from(LINES);
                // A sheet has been moved onto a plane of the grid.
                through[own] = if high - low < 1.0 { x.round() } else { x };
            }
            is_even(through)
        })
    });
    lone.map(|body| body.entry)
}

/// Whether every piece of wire has its image, with the same lumped element.
fn are_wires_even(setup: &Setup, axis: usize) -> bool {
    let (segments, near) = (&setup.wiring.segments, 0.05 * setup.grid.cell());
    let lumped = &setup.model.lumped;
    let tree = BoxTree::new(segments.iter().map(|own| own.path.bounds(near)));
    let per_meter =
        |own: &Segment| [own.line.inductance.instant, own.line.inductance.loss].map(|x| x / own.path.length());
    segments.iter().all(|own| {
        let (middle, mut found) = (image(own.path.at(own.path.length() / 2.0), axis), false);
        tree.near(&enclosing(&[middle]), &mut |index| {
            let other = &segments[index];
            found |= other.path.nearest(middle).1 < near
                && per_meter(own).into_iter().zip(per_meter(other)).all(|(a, b)| (a - b).abs() <= 0.1 * a);
        });
        found
    }) && lumped.iter().all(|own| {
        lumped.iter().any(|other| {
            length(sub(image(between(own.from, own.to, 0.5), axis), between(other.from, other.to, 0.5))) < near
                && (own.resistance, own.inductance, own.capacitance)
                    == (other.resistance, other.inductance, other.capacitance)
        })
    })
}

/// Whether the currents of one pass are their own image.
fn are_sources_even(setup: &Setup, axis: usize, driven: Option<usize>) -> bool {
    let (grid, mut all) = (&setup.grid, [(); 2].map(|()| BTreeMap::<Site, Complex64>::new()));
    for dipole in setup.dipoles.iter().filter(|_| driven.is_none()) {
        dipole.stencil.iter().for_each(|&(site, weight)| *all[0].entry(site).or_default() += dipole.current * weight);
    }
    for (lumped, voltage) in setup.model.lumped.iter().zip(setup.voltages(driven)) {
        let mut weights = BTreeMap::new();
        let sides = lumped.width.map_or(vec![[0.0; 3]], |width| vec![scale(width, -0.5), scale(width, 0.5)]);
        for side in sides {
            spread([lumped.from, lumped.to].map(|end| grid.locate(add(end, side))), &mut weights);
        }
        weights.into_iter().for_each(|(site, weight)| *all[1].entry(site).or_default() += voltage * weight);
    }
    all.iter().all(|currents| {
        let largest = currents.values().map(|current| current.norm()).fold(0.0, f64::max);
        currents.iter().all(|(site, &current)| {
            let half = is_half(site.component, axis);
            let other = currents.get(&site.moved(axis, -site.doubled(axis))).copied().unwrap_or_default();
            let sign = if (grid.axes[axis].sides[0] == Boundary::Pec) == half { 1.0 } else { -1.0 };
            (current - other * sign).norm() <= 1e-3 * largest
        })
    })
}

pub fn check(setup: &Setup) -> Result<(), Refusal> {
    for axis in (0..3).filter(|&axis| setup.grid.axes[axis].mirrored) {
        let name = ["x", "y", "z"][axis];
        let place = format!("domain.symmetry.{name}");
        if let Some(entry) = lone_body(setup, axis) {
            refuse!(place, bodies_not_symmetric, entry, axis = name);
        } else if !are_wires_even(setup, axis) {
            refuse!(place, wires_not_symmetric, axis = name);
        } else if !are_sources_even(setup, axis, None) {
            refuse!(place, sources_not_symmetric, axis = name);
        } else if !setup.ports_with_passes().into_iter().all(|port| are_sources_even(setup, axis, Some(port))) {
            refuse!(place, matrix_breaks_symmetry);
        }
    }
    Ok(())
}
