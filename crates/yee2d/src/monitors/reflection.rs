//! The share of the outgoing energy that the boundaries send back.
//!
//! A twin of the run has a thick CPML on every side. The difference between the two fields is the echo, and its
//! flow in through the domain's edge is set against the twin's flow out.

use std::io;
use std::sync::Arc;

use huygens_engine::{Assembler, BatchInputs, ThreadPool};
use huygens_fdtd::{Archive, Compiled, Failure, Field, Monitor, Observer, Outcome, Reading, Recorder, Snapshot};
use huygens_report::result::{BoundaryReflectionResult, MonitorResult};

use super::Context;
use crate::compile::{Layout, Measure};
use crate::excitation::compiled;
use crate::grid::{NODES, oriented};
use crate::setup::Setup;
use crate::stencil::{Interpolator, Stencil, Use};

/// A point on the domain's edge.
struct Element {
    /// Its length in metres, signed so that -u·p times it flows in.
    inward_length: f64,
    on_wall: bool,
    /// The echo's and the twin's u after the last step.
    last: [f64; 2],
    /// The echo's energy that has come in here, and the most that this has been.
    returned: f64,
    most_returned: f64,
}

pub struct BoundaryReflection {
    twin: Field,
    /// In the run and in its twin: u and p at each element.
    recorders: [Recorder; 2],
    elements: Vec<Element>,
    outgoing: f64,
}

/// The elements of the domain's edge, and the stencils of u and p for each.
fn edge(setup: &Setup) -> (Vec<Element>, Vec<Stencil>) {
    let (grid, mut elements, mut stencils) = (&setup.grid, Vec::new(), Vec::new());
    for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(|&(axis, _)| !grid.axes[axis].is_periodic())
    {
        let (inwards, ends) = (1.0 - 2.0 * side as f64, grid.inner()[1 - axis]);
        for index in grid.inner_range(NODES, 1 - axis) {
            // Just inside, where a wall's own rule for the field holds.
            let across = f64::from(index).clamp(ends[0] + 3e-5, ends[1] - 3e-5);
            let point = oriented(axis, grid.inner()[axis][side] + inwards * 3e-5, across);
            let at = |plane| Interpolator { scene: &setup.scene, grid, plane, purpose: Use::Read }.at(point, 2);
            stencils.extend([at(NODES), at(axis)]);
            let in_corner = ends.contains(&f64::from(index)) && !grid.axes[1 - axis].is_periodic();
            elements.push(Element {
                inward_length: inwards * grid.spacings(point)[1 - axis] * if in_corner { 0.5 } else { 1.0 },
                on_wall: grid.axes[axis].sides[side].is_wall(),
                last: [0.0; 2],
                returned: 0.0,
                most_returned: 0.0,
            });
        }
    }
    (elements, stencils)
}

fn recorder(stencils: &[Stencil], layout: &Layout, assembler: &mut Assembler) -> Recorder {
    Recorder::new(&mut stencils.iter().map(|stencil| layout.taps(stencil, Measure::Field)), assembler)
}

impl BoundaryReflection {
    pub fn new(Context { setup, layout }: Context, assembler: &mut Assembler) -> Result<Self, Failure> {
        let ((elements, stencils), open) = (edge(setup), setup.opened());
        let Compiled { assembler: mut twin, layout: twins, sources, .. } =
            compiled(&open, huygens_fdtd::Excitation::Own, None, &layout.slab.ranks);
        let recorders = [recorder(&stencils, layout, assembler), recorder(&edge(&open).1, &twins, &mut twin)];
        Ok(Self { twin: Field::new(twin, sources)?, recorders, elements, outgoing: 0.0 })
    }
}

impl Observer for BoundaryReflection {
    fn set_inputs(&self, inputs: &mut BatchInputs, place: usize) {
        self.recorders[0].set_inputs(inputs, place);
    }

    fn observe(&mut self, field: &Field, count: usize, pool: &ThreadPool) {
        let mut inputs = BatchInputs::new(&self.twin.program, count);
        (0..count).for_each(|place| self.recorders[1].set_inputs(&mut inputs, place));
        self.twin.advance(inputs, pool);
        let (own, twin) = (self.recorders[0].read(0..count, field), self.recorders[1].read(0..count, &self.twin));
        let each = (2 * self.elements.len()).max(1);
        for (own, twin) in own.chunks(each).zip(twin.chunks(each)) {
            for ((element, own), twin) in self.elements.iter_mut().zip(own.chunks(2)).zip(twin.chunks(2)) {
                let (u, p) = ([own[0] - twin[0], twin[0]], [own[1] - twin[1], twin[1]]);
                let [echo, free] =
                    [0, 1].map(|run| -(u[run] + element.last[run]) / 2.0 * p[run] * element.inward_length);
                element.last = u;
                element.returned += echo;
                element.most_returned = element.most_returned.max(element.returned);
                self.outgoing -= free;
            }
        }
    }

    fn checkpoint(&mut self, archive: &mut Archive, whole: bool) -> io::Result<()> {
        self.twin.checkpoint(archive, whole)?;
        for Element { last, returned, most_returned, .. } in &mut self.elements {
            archive.checkpoint(&mut [last, returned, most_returned])?;
        }
        archive.checkpoint(&mut [&mut self.outgoing])
    }
}

impl Monitor<Setup> for BoundaryReflection {
    fn read(&self, _: Snapshot, _: Context) -> Reading {
        // A CPML lets other sides' echoes out again, which must not cancel its own.
        let returned = |element: &Element| if element.on_wall { element.returned } else { element.most_returned };
        let total: f64 = self.elements.iter().map(returned).sum();
        Arc::new(if self.outgoing > 0.0 { (total / self.outgoing).max(0.0) } else { 0.0 })
    }

    fn report(&self, outcome: Outcome, _: &Setup) -> MonitorResult {
        MonitorResult::BoundaryReflection(BoundaryReflectionResult {
            energy_fraction: outcome.report.one(*outcome.first()),
        })
    }
}
