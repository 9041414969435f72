//! Wires that touch where NEC does not join them.

use huygens_model::box_tree::{BoxTree, enclosing};
use huygens_model::vector::{dot, length, sub};
use huygens_model::{Point, Warning, warning};

use super::structure::{Segment, TOUCH};

/// The point of a segment that is nearest to another point.
fn nearest(segment: &Segment, to: Point) -> Point {
    let way = sub(segment.ends[1], segment.ends[0]);
    segment.at((dot(sub(to, segment.ends[0]), way) / dot(way, way)).clamp(0.0, 1.0))
}

fn meet_in_passing(a: &Segment, b: &Segment) -> bool {
    let shares_end =
        a.ends.iter().any(|&own| b.ends.iter().any(|&other| length(sub(own, other)) <= TOUCH * a.length()));
    // Projecting to and fro converges on the nearest points.
    let on_a = (0..30).fold(a.at(0.5), |point, _| nearest(a, nearest(b, point)));
    !shares_end && length(sub(on_a, nearest(b, on_a))) < a.radius.min(b.radius)
}

/// NEC joins segments only at their ends, and the solver wherever they touch.
pub fn crossing(segments: &[&Segment]) -> Option<Warning> {
    let bounds = |own: &Segment| enclosing(&own.ends).map(|[low, high]| [low - own.radius, high + own.radius]);
    let tree = BoxTree::new(segments.iter().map(|own| bounds(own)));
    segments.iter().find_map(|own| {
        let mut met = None;
        tree.near(&bounds(own), &mut |index| {
            let other = segments[index];
            if met.is_none() && other.origin.line > own.origin.line && meet_in_passing(own, other) {
                met = Some(other.origin);
            }
        });
        met.map(|other| {
            warning!("wires_joined", other.place(), wires_cross, card = other.card(), line = own.origin.line)
        })
    })
}
