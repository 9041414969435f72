//! One period of a structure that a plane wave meets: the cuts through it, and the orders that leave it.

use std::f64::consts::TAU;

use huygens_fdtd::{Element, Orders, Specular};
use huygens_model::Boundary;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::vector::length;
use num_complex::Complex64;

use crate::compile::Layout;
use crate::grid::{Site, others, with};
use crate::scene::Tracer;
use crate::setup::Setup;
use crate::surface::Patch;
use crate::wave::is_layer;

/// Each order is a sum over the whole cut, so many more would take longer than the run.
const MAX_LISTED: usize = 50;

/// A patch's pairs, each with its weight. Sites on the rim are shared with the next period, or with the image in a wall.
fn pairs(patch: &Patch, setup: &Setup) -> impl Iterator<Item = ([Site; 2], f64)> {
    let across = others(patch.normal);
    patch.pairs().map(move |sites| {
        let on_rim = |&&axis: &&usize| [0, 2 * setup.grid.axes[axis].total()].contains(&sites[0].doubled(axis));
        (sites, patch.weight(sites[0], &setup.grid) / f64::from(1 << across.iter().filter(on_rim).count()))
    })
}

fn patches(setup: &Setup, side: usize) -> Vec<Patch> {
    setup.period_plane(side).map_or(Vec::new(), |plane| plane.patches(&setup.grid))
}

pub fn elements(setup: &Setup, layout: &Layout, side: usize) -> Vec<Element> {
    let element = |normal: usize, (sites, weight): ([Site; 2], f64)| {
        let is_even = |&axis: &usize| {
            let own = &setup.grid.axes[axis];
            own.is_periodic() || (own.sides[0] == Boundary::Pec) == (sites[0].component.axis() == axis)
        };
        let element = layout.element(sites, weight);
        Element { polarization: element.polarization.filter(|_| others(normal).iter().all(is_even)), ..element }
    };
    patches(setup, side).iter().flat_map(|patch| pairs(patch, setup).map(|pair| element(patch.normal, pair))).collect()
}

/// W.
pub fn incident_power(setup: &Setup, layout: &Layout, frequency: f64) -> f64 {
    let incident = setup.incidences[0].field(frequency, &setup.scene, layout);
    let outflow = |([e, h], weight): ([Site; 2], f64)| weight * (incident(e) * incident(h).conj()).re;
    -patches(setup, 0).iter().flat_map(|patch| pairs(patch, setup)).map(outflow).sum::<f64>()
}

/// The part of order 0's tangential E that has the incident wave's polarization.
pub fn specular(setup: &Setup, side: usize, frequency: f64) -> Option<Specular> {
    let (grid, scene, normal, incidence) = (&setup.grid, &setup.scene, setup.normal?, &setup.incidences[0]);
    let (axis, vector) = (&grid.axes[normal], incidence.wave_vector(frequency, scene));
    let sideways = |own: usize| {
        let spacing = grid.axes[own].spacings()[1];
        (2.0 / spacing * (vector[own] * spacing / 2.0).sin()).powi(2)
    };
    // A plane's position in m, and the factor back to the origin of a wave that travels out through it, or else in.
    let back = |side: usize, outwards: f64| {
        let plane = setup.period_plane(side)?;
        let end = usize::from(plane.faces[normal][1]);
        let level = f64::from(plane.nodes[normal][end]);
        let medium = scene
            .open(Tracer::new(scene).fill(with([0.25; 3], normal, level)))
            .filter(|own| own.medium.variation.is_none())?;
        let [epsilon, mu] = medium.constants(frequency, grid.time_step);
        let square = epsilon * mu * (grid.rate(frequency) / grid.light_step()).powi(2)
            - others(normal).map(sideways).iter().sum::<f64>();
        Some((axis.meters(level), axis.back_to_origin(square.sqrt(), level, outwards * (2.0 * end as f64 - 1.0))?))
    };
    let ((entry, inwards), wave) = (back(0, -1.0)?, &incidence.wave);
    let incident = Complex64::from_polar(wave.amplitude, wave.phase - vector[normal] * entry) * inwards;
    let tangential = with(
        [0, 1, 2].map(|own| Complex64::new(wave.polarization[0][own], wave.polarization[1][own])),
        normal,
        Complex64::ZERO,
    );
    let factor = back(side, 1.0)?.1 / (incident * tangential.iter().map(Complex64::norm_sqr).sum::<f64>());
    Some(Specular {
        vector: with(vector, normal, 0.0),
        weights: tangential.map(|own| [own.conj() * factor, Complex64::ZERO]),
    })
}

/// The orders that travel beyond a plane, if only layers lie there. Between walls there is no order but 0 to list.
pub fn orders(setup: &Setup, side: usize, frequency: f64) -> Orders {
    let Some((plane, normal)) = setup.period_plane(side).zip(setup.normal) else { return Orders::Unresolved };
    let (model, grid, scene, end) = (&setup.model, &setup.grid, &setup.scene, usize::from(plane.faces[normal][1]));
    let level = f64::from(plane.nodes[normal][end]);
    let is_beyond = |bounds: [f64; 2]| {
        let [low, high] = bounds.map(|own| grid.axes[normal].coordinate(own) - level);
        if end == 0 { low < 1.0 } else { high > -1.0 }
    };
    let mut beyond = model.bodies.iter().filter(|body| is_beyond(body.solid.bounds()[normal]));
    let index = scene.medium(Tracer::new(scene).fill(with([0.25; 3], normal, level))).medium.complex_index(frequency);
    let is_short = |&axis: &usize| {
        let period = model.domain.size[axis] * if model.domain.boundaries[axis][0].is_wall() { 2.0 } else { 1.0 };
        period * index.re * frequency / LIGHT_SPEED + grid.bloch[axis].abs() / TAU < 0.98
    };
    let (specular, mut axes) = ([0, 1, 2].map(|axis| -grid.bloch[axis] / model.domain.size[axis]), others(normal));
    if !beyond.all(|body| is_layer(body, normal, model)) {
        return Orders::Unresolved;
    } else if index.im > -1e-6 && axes.iter().all(is_short) {
        return Orders::Specular(specular);
    } else if axes.iter().any(|axis| !grid.axes[*axis].is_periodic() && !is_short(axis)) {
        return Orders::Unresolved;
    }
    axes.sort_unstable();
    // A little beyond the medium's wavenumber, since the grid's own is larger.
    let reach = 1.02 * TAU * index.re * frequency / LIGHT_SPEED;
    let [first, second] = axes.map(|axis| {
        let most = if grid.axes[axis].is_periodic() { grid.axes[axis].cells / 2 } else { 0 };
        let most = most.min((2.0 * reach * model.domain.size[axis] / TAU) as i32);
        -most..=most
    });
    let order = |numbers: [i32; 2]| {
        let mut vector = specular;
        (0..2).for_each(|own| vector[axes[own]] += TAU * f64::from(numbers[own]) / model.domain.size[axes[own]]);
        (numbers == [0, 0] || length(vector) < reach).then_some((numbers, vector))
    };
    let all = first.flat_map(|m| second.clone().map(move |n| [m, n])).filter_map(order);
    let listed = Vec::from_iter(all.take(MAX_LISTED + 1));
    if listed.len() > MAX_LISTED { Orders::Unresolved } else { Orders::Listed(listed) }
}
