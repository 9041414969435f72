//! The surfaces on which monitors measure.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Body, Boundary, Material, Medium, Monitor, MonitorKind, Point, Wave};

use super::Setup;
use crate::grid::{Bounds, with};
use crate::media::is_clear;
use crate::scene::{drawn_out, limits};
use crate::surface::Surface;
use crate::wave::is_layer;

/// Cells between an open side and the box. It lies outside a plane wave's region.
const BOX_INSET: i32 = 1;
/// Cells between a box that is chosen and what it holds.
const CLEARANCE: f64 = 3.0;
/// A body absorbs if a wave that crosses it loses this share of its power, unless its index is a metal's and reflects all.
const MIN_TAKEN: f64 = 0.02;
const METAL_INDEX: f64 = 1e3;

/// The nodes along an axis that just clear everything that radiates.
fn hugging(axis: usize, setup: &Setup) -> [i32; 2] {
    let own = &setup.grid.axes[axis];
    let bodies = setup.bodies(false).flat_map(|body| body.solid.bounds()[axis]);
    let meters = bodies.chain(setup.wiring.joints.iter().map(|joint| joint.at[axis])).map(|x| own.coordinate(x));
    let all = meters.chain(setup.dipoles.iter().flat_map(|dipole| &dipole.stencil).map(|own| own.0.position()[axis]));
    let [low, high] = all.map(|x| [x; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or(own.inner());
    [(low - CLEARANCE + 1e-6).floor() as i32, (high + CLEARANCE - 1e-6).ceil() as i32]
}

impl Setup {
    /// The flat layers across z that a far field takes for its background, or else the other bodies.
    pub(super) fn bodies(&self, layers: bool) -> impl Iterator<Item = &Body> {
        self.model.bodies.iter().filter(move |body| {
            let is_plain = body.material.medium().is_none_or(Medium::is_plain);
            layers == (is_plain && is_layer(body, 2, &self.model))
        })
    }

    pub(crate) fn has_layers(&self) -> bool {
        self.bodies(true).any(|body| drawn_out(body.solid.bounds(), &limits(&self.model)).is_some())
    }

    /// The largest wavenumber that a far field of a frequency in Hz can have below or above the layers, 1/m.
    pub(crate) fn outer_wavenumber(&self, frequency: f64) -> f64 {
        let is_outer = |body: &&Body| {
            drawn_out(body.solid.bounds(), &limits(&self.model))
                .is_some_and(|own| (own[2][1] - own[2][0]).is_infinite())
        };
        let media = self.bodies(true).filter(is_outer).filter_map(|body| body.material.medium());
        let indices = media.map(|medium| medium.complex_index(frequency)).filter(|&index| is_clear(index));
        indices
            .map(|index| TAU * frequency / LIGHT_SPEED * index.re)
            .fold(self.highest_wavenumber(&[frequency]), f64::max)
    }

    /// The box of a far-field monitor: the one asked for, or else a small one, since the far field costs with its size.
    /// With a plane wave or a beam it is always the largest.
    pub(crate) fn far_field_box(&self, center: Point, size: Option<Point>) -> Surface {
        let mut surface = Surface::closed(&self.grid, BOX_INSET);
        for (axis, (own, nodes)) in
            self.grid.axes.iter().zip(&mut surface.nodes).enumerate().filter(|_| self.model.waves.is_empty())
        {
            let given =
                size.map(|size| [-0.5, 0.5].map(|end| own.coordinate(center[axis] + end * size[axis]).round() as i32));
            let [low, high] = given.unwrap_or_else(|| hugging(axis, self));
            // What reaches a wall ends there.
            let [low, high] = [low.max(if own.mirrored { -own.total() } else { 0 }), high.min(own.total())];
            let asked = match own.sides.map(|side| side.is_wall()) {
                [true, _] => [-high.max(-low), high.max(-low)],
                [_, true] => [low, 2 * own.total() - low],
                _ => [low, high],
            };
            *nodes = [asked[0].clamp(nodes[0], nodes[1] - 1), asked[1].clamp(nodes[0] + 1, nodes[1])];
        }
        surface
    }

    /// Whether a box holds all dipoles and wires.
    pub(crate) fn holds_sources(&self, surface: &Surface) -> bool {
        let sites = self.dipoles.iter().flat_map(|dipole| &dipole.stencil).map(|own| own.0.position());
        let joints = self.wiring.joints.iter().map(|joint| self.grid.locate(joint.at));
        sites.chain(joints).all(|point| surface.holds(point, 0.0))
    }

    /// The bodies other than layers that a box cuts or leaves out, with their bounds as the grid has them.
    pub(crate) fn bodies_beyond(&self, surface: &Surface) -> impl Iterator<Item = (&Body, Bounds)> {
        let domain = &self.model.domain;
        self.bodies(false).filter_map(move |body| {
            let mut bounds = drawn_out(body.solid.bounds(), &limits(&self.model))?;
            // What reaches a wall ends there.
            for (axis, side) in (0..6).map(|number| (number / 2, number % 2)) {
                if domain.boundaries[axis][side].is_wall() {
                    bounds[axis][side] = bounds[axis][side].clamp(-domain.size[axis] / 2.0, domain.size[axis] / 2.0);
                }
            }
            let is_held = (0..2).all(|side| surface.holds(self.grid.locate(bounds.map(|ends| ends[side])), 0.0));
            (!is_held).then_some((body, bounds))
        })
    }

    /// One of those that takes much of the power which leaves the box, as soil does. A thin board or a metal does not.
    pub(crate) fn absorber_beyond(&self, surface: &Surface, frequencies: &[f64]) -> Option<&Body> {
        let absorbs = |(body, bounds): &(&Body, Bounds)| {
            let Material::Medium(medium) = &body.material else { return false };
            let thickness = bounds.iter().map(|[low, high]| high - low).fold(f64::INFINITY, f64::min);
            frequencies.iter().any(|&frequency| {
                let index = medium.complex_index(frequency);
                let taken = -2.0 * index.im * TAU * frequency / LIGHT_SPEED * thickness;
                taken > MIN_TAKEN && index.norm() < METAL_INDEX
            })
        };
        self.bodies_beyond(surface).find(absorbs).map(|own| own.0)
    }

    /// The plane before (side 0) or behind a periodic structure, unless there is a wall.
    pub(crate) fn period_plane(&self, side: usize) -> Option<Surface> {
        let (axes, normal) = (&self.grid.axes, self.normal?);
        let end = usize::from((self.incidences[0].wave.direction[normal] < 0.0) == (side == 0));
        let [low, high] = axes[normal].inner_cells();
        let nodes = with(axes.each_ref().map(|axis| [0, axis.total()]), normal, [low + BOX_INSET, high - BOX_INSET]);
        let faces = with([[false; 2]; 3], normal, [end == 0, end == 1]);
        (axes[normal].sides[end] == Boundary::Pml).then_some(Surface { nodes, faces })
    }

    /// Each plane wave with the part of the domain that holds it, then each beam with the rectangle that it starts from, m.
    pub fn wave_regions(&self) -> impl Iterator<Item = (&Wave, Bounds)> {
        let planes = self.incidences.iter().map(|own| (&own.wave, own.region.extent(&self.grid)));
        planes.chain(self.beams.iter().map(|own| (&own.wave, own.footprint(&self.grid))))
    }

    /// By wave port: the axis along which most of its E lies.
    pub fn wave_port_fields(&self) -> impl Iterator<Item = usize> {
        self.guides.ports.iter().map(|port| port.field_axis(self.frequency))
    }

    /// Where a monitor measures, m.
    pub fn monitor_region(&self, monitor: &Monitor) -> Option<Bounds> {
        Some(match monitor.kind {
            MonitorKind::Probe { position } | MonitorKind::Resonances { position } => position.map(|x| [x; 2]),
            MonitorKind::FarField { center, size } => self.far_field_box(center, size).extent(&self.grid),
            MonitorKind::Flux { from, to } | MonitorKind::Mode { from, to, .. } => {
                [0, 1, 2].map(|axis| [from[axis], to[axis]])
            }
            MonitorKind::CrossSections => self.far_field_box([0.0; 3], None).extent(&self.grid),
            MonitorKind::ReflectionTransmission { .. } => self.period_plane(0)?.extent(&self.grid),
            MonitorKind::PlaneMap { normal, at, .. } => {
                with(self.model.domain.size.map(|side| [-side / 2.0, side / 2.0]), normal, [at; 2])
            }
            _ => return None,
        })
    }
}
