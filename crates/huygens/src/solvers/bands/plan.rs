//! A checked crystal as a [`Plan`].

use huygens_bands::{Lattice, Setup};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::geometry::Bounds;
use huygens_model::{self as model, Object};
use huygens_scenario::Units;

use crate::describe::{self, rectangle};
use crate::plan::{Cost, Plan, PlannedObject, Rectangle};
use crate::report::tidy;

/// The sides of the least rectangle that tiles the crystal along x and y, m. It is two cells of a hexagonal lattice.
fn tile(setup: &Setup) -> [f64; 2] {
    let lattice = setup.lattice();
    let rows = if lattice.kind == model::Lattice::Hexagonal { 2.0 } else { 1.0 };
    [lattice.constant, rows * lattice.vectors[1][1] * lattice.constant]
}

/// Three periods of the longer side each way, but no more than eleven of the shorter one, m.
pub fn pictured(setup: &Setup) -> Bounds {
    let [a, b, _] = setup.model.domain.size;
    [a, b].map(|side| (1.5 * a.max(b)).min(5.5 * side)).map(|half| [-half, half])
}

/// An object, and then those of its copies that reach into the tile.
fn with_copies(object: PlannedObject, shifts: &[[f64; 2]], tile: Rectangle) -> Vec<PlannedObject> {
    let ends = [0, 1].map(|axis| {
        let all = object.loops.iter().flatten().map(|vertex| vertex[axis]);
        all.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)])
    });
    let reaches = |shift: &&[f64; 2]| {
        (0..2).all(|i| (ends[i][0] + shift[i]).max(-ends[i][1] - shift[i]) < (1.0 - 1e-6) * tile.max[i])
    };
    let copy = |shift: &[f64; 2]| {
        let mut copy = object.clone();
        let corners = copy.grading.iter_mut().flat_map(|own| [&mut own.region.min, &mut own.region.max]);
        copy.loops.iter_mut().flatten().chain(corners).for_each(|at| *at = [at[0] + shift[0], at[1] + shift[1]]);
        copy
    };
    [[0.0; 2]].iter().chain(shifts.iter().filter(reaches)).map(copy).collect()
}

pub fn plan(setup: &Setup, units: &Units) -> Plan {
    let (model, lattice, cell) = (&setup.model, setup.lattice(), setup.cell());
    let (frequency, tile) =
        (LIGHT_SPEED / lattice.constant, rectangle(tile(setup).map(|x| [-x / 2.0, x / 2.0]), units));
    let shifts: Vec<_> =
        Lattice::translations().map(|own| lattice.position(own).map(|x| x * lattice.constant / units.length)).collect();
    let objects =
        describe::objects(model, units, frequency, cell[0] / 50.0, &|own: &Object| own.shape.outline(cell[0], 0.0));
    let (cells, steps) = ((setup.counts[0] * setup.counts[1]) as u64, setup.steps() as u64);
    let cost = Cost { cells, passes: 1, expected_steps: steps, max_steps: steps, bytes: setup.bytes };
    Plan {
        domain: tile,
        grid: tile,
        pictured: rectangle(pictured(setup), units),
        cell: cell.map(|side| tidy(side / units.length)).into(),
        counts: setup.counts.into(),
        components: describe::names(&model.domain.polarization.components()[..1]),
        steps_per_period: 1.0,
        objects: objects.into_iter().flat_map(|object| with_copies(object, &shifts, tile)).collect(),
        monitors: model.monitors.iter().map(describe::monitor).collect(),
        ..describe::plan(model, units, frequency, cost, &setup.warnings)
    }
}
