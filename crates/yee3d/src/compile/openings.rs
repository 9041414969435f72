//! What one kind of conductor leaves open of the grid's edges and faces.

use huygens_fdtd::wedge::OpenLine;
use huygens_model::Point;
use huygens_model::vector::add;

use super::survey::beside;
use crate::grid::{Site, with};
use crate::media::Fill;
use crate::scene::sheets::THICKNESS;
use crate::scene::{Scene, Tracer};

/// Lines are cast this far to each side of an edge, so that one on a conductor's surface is in it.
pub const GRAZE: f64 = THICKNESS / 5.0;
/// Lines through each strip of a face.
const LINES: u32 = 4;

pub struct Openings<'a> {
    pub tracer: Tracer<'a>,
    /// Whether the conductor is PEC, or else PMC.
    pub electric: bool,
}

/// The open share of a face that these lines cover.
pub fn area(lines: &[(f64, OpenLine)]) -> f64 {
    lines.iter().map(|(share, line)| share * line.length()).sum()
}

impl<'a> Openings<'a> {
    pub fn new(scene: &'a Scene, electric: bool) -> Self {
        Self { tracer: Tracer::new(scene), electric }
    }

    /// Whether a site is an edge for this conductor, or else a face.
    pub fn is_edge(&self, site: Site) -> bool {
        site.component.is_electric() == self.electric
    }

    pub fn conducts_at(&mut self, point: Point) -> bool {
        self.tracer.scene.conducts(self.tracer.fill(point), self.electric)
    }

    /// A line of one cell round a point, and the fill of its longest open piece.
    fn line(&mut self, axis: usize, middle: Point) -> (OpenLine, Fill) {
        let (scene, electric) = (self.tracer.scene, self.electric);
        let pieces = self.tracer.line(axis, middle, [middle[axis] - 0.5, middle[axis] + 0.5]);
        let open = pieces.iter().filter(|piece| !scene.conducts(piece.fill, electric));
        let longest = open.clone().max_by(|a, b| (a.to - a.from).total_cmp(&(b.to - b.from)));
        let pieces = open.map(|piece| [piece.from - middle[axis], piece.to - middle[axis]]).collect();
        (OpenLine { axis, middle, pieces }, longest.map_or(0, |piece| piece.fill))
    }

    pub fn edge(&mut self, edge: Site) -> (OpenLine, Fill) {
        let (axis, middle) = (edge.component.axis(), edge.position());
        self.tracer.focus(middle, [0.6; 3]);
        let grazing = [[-GRAZE; 2], [-GRAZE, GRAZE], [GRAZE, -GRAZE], [GRAZE; 2]];
        let lines = grazing.map(|offsets| self.line(axis, beside(middle, axis, offsets)));
        lines.into_iter().min_by(|a, b| a.0.length().total_cmp(&b.0.length())).unwrap_or_default()
    }

    /// The open lengths from an edge's two ends, unless it is whole.
    pub fn runs(&mut self, edge: Site) -> Option<[f64; 2]> {
        // All edges are moved alike, off the diagonals, so that those that meet at a node agree on its side of a sheet.
        let middle = add(edge.position(), [1.3e-6, 3.1e-6, 0.7e-6]);
        let is_closed = self.edge(edge).0.length() == 0.0;
        let (OpenLine { pieces, .. }, _) = self.line(edge.component.axis(), middle);
        let run = |end: usize| {
            let piece = pieces.iter().find(|own| (own[end] + 0.5 - end as f64).abs() < 1e-9 && !is_closed);
            piece.map_or(0.0, |[from, to]| to - from)
        };
        (run(0) < 1.0 - 1e-9).then(|| [run(0), run(1)])
    }

    /// Lines along an axis that cover a face, each with its share of it.
    pub fn face(&mut self, face: Site, along: usize) -> Vec<(f64, OpenLine)> {
        let (normal, middle) = (face.component.axis(), face.position());
        self.tracer.focus(middle, [0.6; 3]);
        let [below, above] =
            [-GRAZE, GRAZE].map(|by| self.lines(with(middle, normal, middle[normal] + by), along, 3 - normal - along));
        if area(&below) < area(&above) { below } else { above }
    }

    /// The face is cut into strips where a surface crosses its sides, so that the sum moves smoothly with that surface.
    fn lines(&mut self, middle: Point, along: usize, across: usize) -> Vec<(f64, OpenLine)> {
        let mut ends = vec![-0.5, 0.5];
        for by in [GRAZE - 0.5, 0.0, 0.5 - GRAZE] {
            ends.extend(self.line(across, with(middle, along, middle[along] + by)).0.pieces.into_iter().flatten());
        }
        ends.sort_by(f64::total_cmp);
        ends.dedup_by(|a, b| *a - *b < 1e-9);
        let strips = ends.windows(2).flat_map(|ends| (0..LINES).map(move |number| (ends, number)));
        let line = |(ends, number): (&[f64], u32)| {
            let share = (ends[1] - ends[0]) / f64::from(LINES);
            let at = middle[across] + ends[0] + share * (f64::from(number) + 0.5);
            (share, self.line(along, with(middle, across, at)).0)
        };
        strips.map(line).collect()
    }
}
