//! How a wire's current and charge are spread over the grid.
//!
//! Charge is spread by quadratic B-splines. Current is spread by linear ones along each edge, so that its divergence
//! on the grid is exactly the charge at its ends. Points are in grid coordinates.

use std::collections::BTreeMap;

use huygens_model::Point;
use huygens_model::vector::{between, sub};

use crate::grid::{Index, Site, block, with};

/// The share of a current that goes through each edge.
pub type Weights = BTreeMap<Site, f64>;

fn quadratic(offset: f64) -> f64 {
    if offset.abs() < 0.5 { 0.75 - offset * offset } else { (1.5 - offset.abs()).max(0.0).powi(2) / 2.0 }
}

fn nodes_near(point: Point) -> [std::ops::Range<i32>; 3] {
    point.map(|x| x.round() as i32 - 1..x.round() as i32 + 2)
}

/// Adds a unit current along a straight line.
pub fn spread([from, to]: [Point; 2], weights: &mut Weights) {
    // Between the splines' knots the weights are polynomials, which Gauss's three points sum exactly.
    let (way, mut knots) = (sub(to, from), vec![0.0, 1.0]);
    for axis in 0..3 {
        let between = from[axis].min(to[axis]).round() as i32..from[axis].max(to[axis]).round() as i32;
        knots.extend(between.map(|node| ((f64::from(node) + 0.5 - from[axis]) / way[axis]).clamp(0.0, 1.0)));
    }
    knots.sort_by(f64::total_cmp);
    let gauss = [(0.5 - 0.15f64.sqrt(), 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.5 + 0.15f64.sqrt(), 5.0 / 18.0)];
    for (ends, (place, weight)) in knots.windows(2).flat_map(|ends| gauss.map(|point| (ends, point))) {
        let point = between(from, to, ends[0] + place * (ends[1] - ends[0]));
        for axis in (0..3).filter(|&axis| way[axis].abs() > 1e-9) {
            for index in block(nodes_near(point)) {
                let offsets = sub(point, Site::edge(axis, index).position());
                let shares = with(offsets.map(quadratic), axis, (1.0 - offsets[axis].abs()).max(0.0));
                let share = shares.iter().product::<f64>() * way[axis] * weight * (ends[1] - ends[0]);
                if share.abs() > 1e-12 {
                    *weights.entry(Site::edge(axis, index)).or_default() += share;
                }
            }
        }
    }
}

/// Adds the currents that take a charge at a point on into a conductor's node: first along `main`, then across it.
pub fn ground(point: Point, anchor: Index, main: usize, charge: f64, weights: &mut Weights) {
    for node in block(nodes_near(point)) {
        let share = charge * sub(point, node.map(f64::from)).map(quadratic).iter().product::<f64>();
        // Half goes each way round, so that neither of the other axes is favoured.
        for order in [[main, (main + 1) % 3, (main + 2) % 3], [main, (main + 2) % 3, (main + 1) % 3]] {
            let mut at = node;
            for axis in order {
                let way = f64::from((anchor[axis] - at[axis]).signum());
                for index in at[axis].min(anchor[axis])..at[axis].max(anchor[axis]) {
                    *weights.entry(Site::edge(axis, with(at, axis, index))).or_default() += way * share / 2.0;
                }
                at[axis] = anchor[axis];
            }
        }
    }
}
