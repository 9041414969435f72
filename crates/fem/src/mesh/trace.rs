//! Follows the outlines across the mesh lines, and replaces each by a chord in every cell that it passes through.

use std::collections::BTreeMap;

use huygens_model::geometry::Vertex;

use crate::cross_section::{COINCIDENT, CrossSection, Path};

/// A crossing this close to a node, over the side's length, is that node.
const SNAP: f64 = 1e-3;

/// A side of a cell: the axis along which it runs, and the node at its low end.
type Side = (usize, u32);

/// A straight piece of an outline, between two nodes on the boundary of one cell.
#[derive(Clone, Copy)]
pub struct Chord {
    pub ends: [u32; 2],
    pub is_sheet: bool,
}

/// The nodes and chords of a mesh.
pub struct Tracing<'a> {
    lines: &'a [Vec<f64>; 2],
    /// The crossings of the lines, row by row, and then those of the outlines with the lines.
    pub nodes: Vec<Vertex>,
    /// The added nodes within each side, ascending.
    added: BTreeMap<Side, Vec<u32>>,
    /// By column and row of the cell.
    pub chords: BTreeMap<[usize; 2], Vec<Chord>>,
    /// The stretches of sheets that run along a line, each within one side.
    along_lines: Vec<(Side, [u32; 2])>,
}

/// The index of the interval between two lines that holds `x`.
pub fn interval(lines: &[f64], x: f64) -> usize {
    lines.partition_point(|&line| line <= x).clamp(1, lines.len() - 1) - 1
}

impl<'a> Tracing<'a> {
    pub fn new(cross_section: &CrossSection, lines: &'a [Vec<f64>; 2]) -> Self {
        let nodes = lines[1].iter().flat_map(|&y| lines[0].iter().map(move |&x| [x, y])).collect();
        let mut tracing =
            Self { lines, nodes, added: BTreeMap::new(), chords: BTreeMap::new(), along_lines: Vec::new() };
        cross_section.paths.iter().for_each(|path| tracing.follow(cross_section, path));
        tracing
    }

    fn corner(&self, [column, row]: [usize; 2]) -> u32 {
        (row * self.lines[0].len() + column) as u32
    }

    /// The index of the line of `axis` that is within `tolerance` of `x`.
    fn line_at(&self, axis: usize, x: f64, tolerance: impl Fn(f64) -> f64) -> Option<usize> {
        let (lines, low) = (&self.lines[axis], interval(&self.lines[axis], x));
        let nearest = if x - lines[low] < lines[low + 1] - x { low } else { low + 1 };
        ((x - lines[nearest]).abs() <= tolerance(lines[low + 1] - lines[low])).then_some(nearest)
    }

    fn snapped(&self, point: Vertex, tolerance: impl Fn(f64) -> f64) -> Vertex {
        [0, 1].map(|axis| self.line_at(axis, point[axis], &tolerance).map_or(point[axis], |i| self.lines[axis][i]))
    }

    /// The points of a segment that lie on lines, each with its share of the way. Its start is left out.
    fn crossings(&self, from: Vertex, to: Vertex) -> Vec<(f64, Vertex)> {
        let mut crossings = Vec::new();
        for (axis, lines) in self.lines.iter().enumerate() {
            let first = lines.partition_point(|&line| line <= from[axis].min(to[axis]));
            for &line in lines[first..].iter().take_while(|&&line| line < from[axis].max(to[axis])) {
                let share = (line - from[axis]) / (to[axis] - from[axis]);
                let mut point = [line; 2];
                point[1 - axis] = from[1 - axis] + share * (to[1 - axis] - from[1 - axis]);
                crossings.push((share, point));
            }
        }
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        crossings.extend(self.is_on_line(to).then_some((1.0, to)));
        crossings
    }

    fn is_on_line(&self, point: Vertex) -> bool {
        (0..2).any(|axis| self.line_at(axis, point[axis], |_| 0.0).is_some())
    }

    fn follow(&mut self, cross_section: &CrossSection, path: &Path) {
        // Marks within SAME of each other became one line; but the finest graded elements are smaller still.
        let moved: Vec<Vertex> =
            path.points.iter().map(|&p| self.snapped(p, |width| COINCIDENT.min(width / 2.0))).collect();
        let is_closed = path.points.first() == path.points.last();
        let segments = moved.len() - 1;
        let mut last = self.is_on_line(moved[0]).then_some((0.0, moved[0]));
        let mut is_round = false;
        // A closed path goes on past its start to the first crossing.
        for index in 0..if is_closed { 2 * segments } else { segments } {
            for (share, point) in self.crossings(moved[index % segments], moved[index % segments + 1]) {
                let next = (index as f64 + share, self.snapped(point, |width| SNAP * width));
                if let Some(last) = last.filter(|last| last.1 != next.1) {
                    let middle = (last.0 + next.0) / 2.0;
                    let [from, to] = [0, 1].map(|end| path.points[middle as usize % segments + end]);
                    let at = |share: f64| [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
                    if cross_section.shows(path, at(middle.fract() - 0.01), at(middle.fract() + 0.01)) {
                        self.join(last.1, next.1, path.is_sheet);
                    }
                }
                last = Some(next);
                is_round = index >= segments;
            }
            if is_round {
                break;
            }
        }
    }

    fn join(&mut self, from: Vertex, to: Vertex, is_sheet: bool) {
        let within =
            |axis: usize, x: f64| (self.lines[axis][0]..=self.lines[axis][self.lines[axis].len() - 1]).contains(&x);
        if !(0..2).all(|axis| within(axis, from[axis]) && within(axis, to[axis])) {
            return;
        }
        let mut cell = [0, 1].map(|axis| interval(&self.lines[axis], (from[axis] + to[axis]) / 2.0));
        let shared = |axis: usize| self.line_at(axis, from[axis], |_| 0.0).filter(|_| from[axis] == to[axis]);
        match (0..2).find_map(|axis| Some((axis, shared(axis)?))) {
            None => {
                let chord = Chord { ends: [self.node(from), self.node(to)], is_sheet };
                self.chords.entry(cell).or_default().push(chord);
            }
            Some((across, line)) if is_sheet => {
                cell[across] = line;
                let ends = [self.node(from), self.node(to)];
                self.along_lines.push(((1 - across, self.corner(cell)), ends));
            }
            Some(_) => {}
        }
    }

    /// The node at a point on a line, added if there is none.
    fn node(&mut self, point: Vertex) -> u32 {
        let on = [0, 1].map(|axis| self.line_at(axis, point[axis], |_| 0.0));
        let low = self.corner([0, 1].map(|axis| on[axis].unwrap_or_else(|| interval(&self.lines[axis], point[axis]))));
        let Some(along) = on.iter().position(Option::is_none) else { return low };
        let (nodes, added) = (&mut self.nodes, self.added.entry((along, low)).or_default());
        let offset = |node: u32| nodes[node as usize][along] - point[along];
        added.iter().copied().find(|&node| offset(node).abs() < COINCIDENT / 10.0).unwrap_or_else(|| {
            let place = added.partition_point(|&node| nodes[node as usize][along] < point[along]);
            added.insert(place, nodes.len() as u32);
            nodes.push(point);
            added[place]
        })
    }

    fn within(&self, side: Side) -> impl DoubleEndedIterator<Item = u32> + '_ {
        self.added.get(&side).into_iter().flatten().copied()
    }

    /// The nodes round a cell, anticlockwise from its lower left corner.
    pub fn boundary(&self, [column, row]: [usize; 2]) -> Vec<u32> {
        let [a, b, c, d] = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[x, y]| self.corner([column + x, row + y]));
        let rising = [a].into_iter().chain(self.within((0, a))).chain([b]).chain(self.within((1, b)));
        rising.chain([c]).chain(self.within((0, d)).rev()).chain([d]).chain(self.within((1, a)).rev()).collect()
    }

    /// Each pair of neighbouring nodes that a sheet joins.
    pub fn sheet_edges(&self) -> Vec<[u32; 2]> {
        let mut edges: Vec<_> = self.chords.values().flatten().filter(|c| c.is_sheet).map(|chord| chord.ends).collect();
        for &((along, low), ends) in &self.along_lines {
            let high = low + if along == 0 { 1 } else { self.lines[0].len() as u32 };
            let side: Vec<u32> = [low].into_iter().chain(self.within((along, low))).chain([high]).collect();
            if let [Some(from), Some(to)] = ends.map(|end| side.iter().position(|&node| node == end)) {
                edges.extend(side[from.min(to)..=from.max(to)].windows(2).map(|pair| [pair[0], pair[1]]));
            }
        }
        edges
    }
}
