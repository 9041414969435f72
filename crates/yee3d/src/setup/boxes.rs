//! The surfaces on which monitors measure.

use huygens_model::{Boundary, Monitor, MonitorKind, Point};

use super::Setup;
use crate::grid::{Bounds, with};
use crate::surface::Surface;

/// Cells between an open side and the box. It lies outside a plane wave's region.
const BOX_INSET: i32 = 1;
/// Cells between a box that is chosen and what it holds.
const CLEARANCE: f64 = 3.0;

/// The nodes along an axis that just clear everything that radiates.
fn hugging(axis: usize, setup: &Setup) -> [i32; 2] {
    let own = &setup.grid.axes[axis];
    let bodies = setup.model.bodies.iter().flat_map(|body| body.solid.bounds()[axis]);
    let meters = bodies.chain(setup.wiring.joints.iter().map(|joint| joint.at[axis])).map(|x| own.coordinate(x));
    let all = meters.chain(setup.dipoles.iter().flat_map(|dipole| &dipole.stencil).map(|own| own.0.position()[axis]));
    let [low, high] = all.map(|x| [x; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or(own.inner());
    [(low - CLEARANCE + 1e-6).floor() as i32, (high + CLEARANCE - 1e-6).ceil() as i32]
}

impl Setup {
    /// The box of a far-field monitor: the one asked for, or else a small one, since the far field costs with its size.
    /// With a plane wave it is always the largest.
    pub(crate) fn far_field_box(&self, center: Point, size: Option<Point>) -> Surface {
        let mut surface = Surface::closed(&self.grid, BOX_INSET);
        for (axis, (own, nodes)) in
            self.grid.axes.iter().zip(&mut surface.nodes).enumerate().filter(|_| self.incidences.is_empty())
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

    /// The plane before (side 0) or behind a periodic structure, unless there is a wall.
    pub(crate) fn period_plane(&self, side: usize) -> Option<Surface> {
        let (axes, normal) = (&self.grid.axes, self.normal?);
        let end = usize::from((self.incidences[0].wave.direction[normal] < 0.0) == (side == 0));
        let [low, high] = axes[normal].inner_cells();
        let nodes = with(axes.each_ref().map(|axis| [0, axis.total()]), normal, [low + BOX_INSET, high - BOX_INSET]);
        let faces = with([[false; 2]; 3], normal, [end == 0, end == 1]);
        (axes[normal].sides[end] == Boundary::Pml).then_some(Surface { nodes, faces })
    }

    /// The part of the domain that holds one of the plane waves, m.
    pub fn wave_region(&self, wave: usize) -> Bounds {
        self.incidences[wave].region.extent(&self.grid)
    }

    /// Where a monitor measures, m.
    pub fn monitor_region(&self, monitor: &Monitor) -> Option<Bounds> {
        Some(match monitor.kind {
            MonitorKind::Probe { position } | MonitorKind::Resonances { position } => position.map(|x| [x; 2]),
            MonitorKind::FarField { center, size } => self.far_field_box(center, size).extent(&self.grid),
            MonitorKind::CrossSections => self.far_field_box([0.0; 3], None).extent(&self.grid),
            MonitorKind::ReflectionTransmission { .. } => self.period_plane(0)?.extent(&self.grid),
            MonitorKind::PlaneMap { normal, at, .. } => {
                with(self.model.domain.size.map(|side| [-side / 2.0, side / 2.0]), normal, [at; 2])
            }
            _ => return None,
        })
    }
}
