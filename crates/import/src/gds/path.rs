//! The outline of a path of some width, with mitred bends.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::Polygon;

/// The pieces of a round end.
const CAP_PIECES: u32 = 12;
/// A sharper bend, in radians, is cut off square, as its mitre would reach far out.
const MAX_MITRE: f64 = 0.51 * PI;

pub struct Path {
    /// Two or more, each different from the one before.
    pub points: Polygon,
    pub half_width: f64,
    /// How far it goes on beyond its first and its last point.
    pub extensions: [f64; 2],
    pub is_round: bool,
}

impl Path {
    /// Several that abut or overlap, each turning by half a circle at most: a polygon that crossed itself would get a hole.
    pub fn outlines(&self) -> Vec<Polygon> {
        let points = Vec::from_iter(self.points.iter().map(|&[x, y]| Complex64::new(x, y)));
        let ways =
            Vec::from_iter(points.windows(2).map(|ends| (ends[1] - ends[0]).unscale((ends[1] - ends[0]).norm())));
        // The points on the left and on the right of a place, across a way whose length scales the width.
        let rib =
            |at: Complex64, way: Complex64| [1.0, -1.0].map(|side| at + way * Complex64::I * side * self.half_width);
        let mut ribs = self.cap(points[0] - ways[0] * self.extensions[0], -ways[0]);
        ribs.iter_mut().for_each(|own| own.reverse());
        ribs.reverse();
        let (mut outlines, mut turned) = (Vec::new(), 0.0);
        for (&at, pair) in points[1..].iter().zip(ways.windows(2)) {
            let bend = (pair[1] / pair[0]).arg().abs();
            turned += bend;
            let [end, start] = match bend > MAX_MITRE {
                true => [rib(at + pair[0] * self.half_width, pair[0]), rib(at - pair[1] * self.half_width, pair[1])],
                false => [rib(at, (pair[0] + pair[1]) / (1.0 + bend.cos())); 2],
            };
            ribs.push(end);
            if bend > MAX_MITRE || turned > PI {
                outlines.push(outline(&ribs));
                (ribs, turned) = (vec![start], 0.0);
            }
        }
        let (last, way) = (points[points.len() - 1], ways[ways.len() - 1]);
        ribs.extend(self.cap(last + way * self.extensions[1], way));
        outlines.push(outline(&ribs));
        outlines
    }

    /// The pairs of points on the left and on the right of an end, outwards along `way`.
    fn cap(&self, end: Complex64, way: Complex64) -> Vec<[Complex64; 2]> {
        let angles = (0..=if self.is_round { CAP_PIECES / 2 } else { 0 })
            .map(|at| PI * (0.5 - f64::from(at) / f64::from(CAP_PIECES)));
        angles.map(|angle| [angle, -angle].map(|own| end + way * Complex64::from_polar(self.half_width, own))).collect()
    }
}

/// Along the left side, and back along the right.
fn outline(ribs: &[[Complex64; 2]]) -> Polygon {
    let round = ribs.iter().map(|own| own[0]).chain(ribs.iter().rev().map(|own| own[1]));
    let mut points = Vec::from_iter(round.map(|point| [point.re, point.im]));
    points.dedup();
    points.truncate(points.len() - usize::from(points.first() == points.last()));
    points
}
