//! A square cut into parts, from what lies along its sides and one line across each surface.

use huygens_model::Point;

use super::{BIAS, Lines};

type Vertex = [f64; 2];

/// The most surfaces through a square.
const MAX_CHORDS: usize = 4;
/// How far a surface may lie from its chord's middle, over the chord's length. A right angle has a half.
const MAX_SAG: f64 = 0.75;

pub struct Part {
    pub fill: usize,
    pub area: f64,
    pub centroid: Vertex,
}

/// A stretch of a side that has one fill.
pub struct Arc {
    /// The low or the high one across the first axis, then those across the second.
    pub side: usize,
    /// Its place on the side, from the low end.
    pub number: usize,
    fill: usize,
    pub part: usize,
    /// Anticlockwise.
    pub ends: [Vertex; 2],
}

/// A surface from side to side.
#[derive(Clone)]
pub struct Chord {
    /// The middle one gives it the area of a parabola through the surface.
    pub points: [Vertex; 3],
    /// To its left and its right.
    pub parts: [usize; 2],
    /// The arcs at whose ends it begins and ends.
    arcs: [usize; 2],
}

pub struct Square {
    pub parts: Vec<Part>,
    pub arcs: Vec<Arc>,
    pub chords: Vec<Chord>,
}

/// How far along an axis, within `reach`, the nearest change between two fills lies from a point.
pub fn distance_to_surface(lines: &mut Lines, axis: usize, from: Point, reach: f64, fills: [usize; 2]) -> Option<f64> {
    let pieces = lines(axis, from, [from[axis] - reach, from[axis] + reach]);
    let changes = pieces.windows(2).filter(|pair| [pair[0].0, pair[1].0] == fills);
    changes.map(|pair| pair[0].1 - from[axis]).min_by(|a, b| a.abs().total_cmp(&b.abs()))
}

struct Cutter<'a, 'b> {
    lines: &'a mut Lines<'b>,
    centre: Point,
    axes: [usize; 2],
    arcs: Vec<Arc>,
}

impl Cutter<'_, '_> {
    fn place(&self, vertex: Vertex) -> Point {
        let mut point = self.centre;
        (0..2).for_each(|own| point[self.axes[own]] += vertex[own]);
        point
    }

    fn add_side(&mut self, side: usize, ascends: bool) {
        let (along, across) = (1 - side / 2, (side % 2) as f64 - 0.5);
        let at = |position: f64| if along == 0 { [position, across] } else { [across, position] };
        let (axis, through, first) = (self.axes[along], self.place(at(0.0)), self.arcs.len());
        let mut from = -0.5;
        for (number, (fill, end)) in
            (self.lines)(axis, through, [through[axis] - 0.5, through[axis] + 0.5]).into_iter().enumerate()
        {
            let to = end - through[axis];
            let ends = if ascends { [from, to] } else { [to, from] }.map(at);
            self.arcs.insert(if ascends { self.arcs.len() } else { first }, Arc { side, number, fill, part: 0, ends });
            from = to;
        }
    }

    fn after(&self, arc: usize) -> usize {
        (arc + 1) % self.arcs.len()
    }

    /// The surface between the ends of two arcs, with its sag, if one is there.
    fn chord(&mut self, arcs: [usize; 2]) -> Option<(f64, Chord)> {
        let [mut fills, back] = arcs.map(|arc| [arc, self.after(arc)].map(|arc| self.arcs[arc].fill));
        (fills == [back[1], back[0]]).then_some(())?;
        let [a, b] = arcs.map(|arc| self.arcs[arc].ends[1]);
        let (right, mut bend) = ([b[1] - a[1], a[0] - b[0]], [(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0]);
        let steepest = usize::from(right[1].abs() > BIAS * right[0].abs());
        if right[steepest] < 0.0 {
            fills = back;
        }
        let reach = MAX_SAG * (right[0] * right[0] + right[1] * right[1]) / right[steepest].abs();
        let middle = self.place(bend);
        let distance = distance_to_surface(self.lines, self.axes[steepest], middle, reach, fills)?;
        bend[steepest] += distance * 4.0 / 3.0;
        Some(((distance / reach).abs(), Chord { points: [a, bend, b], parts: [0; 2], arcs }))
    }

    /// The straightest surfaces that join the ends of these arcs in pairs without crossing, with their total sag.
    fn chords(&mut self, ends: &[usize]) -> Option<(f64, Vec<Chord>)> {
        let Some(&first) = ends.first() else { return Some((0.0, Vec::new())) };
        let joined = |other: usize| {
            let (sag, chord) = self.chord([first, ends[other]])?;
            let (within, beyond) = (self.chords(&ends[1..other])?, self.chords(&ends[other + 1..])?);
            Some((sag + within.0 + beyond.0, [vec![chord], within.1, beyond.1].concat()))
        };
        (1..ends.len()).step_by(2).filter_map(joined).min_by(|a, b| a.0.total_cmp(&b.0))
    }
}

impl Square {
    /// The unit square round a point, along two axes. `None` unless surfaces run through it without meeting.
    pub fn new(lines: &mut Lines, centre: Point, axes: [usize; 2]) -> Option<Self> {
        let mut cutter = Cutter { lines, centre, axes, arcs: Vec::new() };
        [(2, true), (1, true), (3, false), (0, false)].into_iter().for_each(|own| cutter.add_side(own.0, own.1));
        let pair = |arc: usize| [arc, cutter.after(arc)].map(|arc| &cutter.arcs[arc]);
        let ends: Vec<usize> = (0..cutter.arcs.len()).filter(|&arc| pair(arc)[0].fill != pair(arc)[1].fill).collect();
        if ends.len() > 2 * MAX_CHORDS || ends.iter().any(|&arc| pair(arc)[0].side != pair(arc)[1].side) {
            return None;
        }
        let mut chords = cutter.chords(&ends)?.1;

        let (mut parts, mut seen) = (Vec::new(), vec![false; cutter.arcs.len()]);
        while let Some(mut arc) = seen.iter().position(|seen| !seen) {
            // The shoelace formula, from a corner of the part itself, so that a small one keeps its digits.
            let (origin, mut area, mut moment) = (cutter.arcs[arc].ends[0], 0.0, [0.0; 2]);
            let mut last = [0.0; 2];
            let mut go_to = |vertex: Vertex| {
                let next = [vertex[0] - origin[0], vertex[1] - origin[1]];
                let swept = (last[0] * next[1] - last[1] * next[0]) / 2.0;
                area += swept;
                (0..2).for_each(|axis| moment[axis] += swept * (last[axis] + next[axis]) / 3.0);
                last = next;
            };
            while !std::mem::replace(&mut seen[arc], true) {
                cutter.arcs[arc].part = parts.len();
                cutter.arcs[arc].ends.into_iter().for_each(&mut go_to);
                if let Some(chord) = chords.iter_mut().find(|chord| chord.arcs.contains(&arc)) {
                    let end = usize::from(chord.arcs[1] == arc);
                    chord.parts[end] = parts.len();
                    go_to(chord.points[1]);
                    arc = chord.arcs[1 - end];
                }
                arc = cutter.after(arc);
            }
            let centroid = [0, 1].map(|axis| origin[axis] + moment[axis] / area);
            parts.push((area > 0.0).then_some(Part { fill: cutter.arcs[arc].fill, area, centroid })?);
        }
        Some(Self { parts, arcs: cutter.arcs, chords })
    }
}
