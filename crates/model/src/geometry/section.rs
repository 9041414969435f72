//! What is visible of overlapping polygons, cut into trapezoids.

use super::sweep::{Edge, LAYERS, Stretch, Sums, sweep};
use super::window::{Piece, Window};
use super::{Bounds, Fill, NEGLIGIBLE, Outline, Vertex, sort_indices};
use crate::box_tree::{BoxTree, enclosing};

/// With its share of the edges and of the tree, in lists that grow by doubling.
const PEAK_BYTES_PER_TRAPEZOID: usize = 200;

/// A partition of the plane by fill. Its size is that of the visible edges.
#[derive(Clone, Debug)]
pub struct Section {
    borders: Vec<Edge>,
    /// They cover the plane, and each lasts as long as its two borders are neighbours.
    trapezoids: Vec<Trapezoid>,
    tree: BoxTree<2>,
}

#[derive(Clone, Copy, Debug)]
struct Trapezoid {
    y: [f64; 2],
    /// The left and the right one.
    borders: [u32; 2],
    fill: Fill,
}

/// Loops that are filled by the even-odd rule, and their fill plus one: 0 lets what is under them show.
type Part<'a> = (&'a [Vec<Vertex>], i32);

/// The visible edges of parts that lie over one another, with steps that add up to what shows. Groups of parts are
/// merged first, so that hidden edges drop out before they have crossed many others.
/// `None` if there are more than `most` at some stage.
fn overlay(parts: &[Part], most: usize) -> Option<Vec<Edge>> {
    let (mut edges, mut values) = (Vec::new(), [None; LAYERS]);
    for (group, layer) in parts.chunks(parts.len().div_ceil(LAYERS).max(1)).zip(0..) {
        if let [(loops, value)] = *group {
            values[layer as usize] = Some(value);
            let sides = loops.iter().flat_map(|ring| super::edges(ring));
            edges.extend(sides.filter(|(from, to)| from[1] != to[1]).map(|(from, to)| {
                let (low, high, step) = if from[1] < to[1] { (from, to, 1) } else { (to, from, -1) };
                Edge { low, high, layer, step }
            }));
        } else {
            edges
                .extend(overlay(group, most.checked_sub(edges.len())?)?.into_iter().map(|edge| Edge { layer, ..edge }));
        }
    }
    let shown = |sums: &Sums| {
        let layers = sums.iter().zip(&values).map(|(&sum, value)| value.map_or(sum, |value| (sum & 1) * value));
        layers.rev().find(|&value| value != 0).unwrap_or(0)
    };
    let stretches = sweep(&mut edges, &shown, false, most)?;
    let visible = |Stretch { edges: [own, _], values, y }| {
        let [low, high] = y.map(|y| [edges[own as usize].x(y), y]);
        Edge { low, high, layer: 0, step: values[1].wrapping_sub(values[0]) }
    };
    Some(stretches.into_iter().map(visible).collect())
}

impl Trapezoid {
    /// Its left and right end at a height.
    fn ends(&self, borders: &[Edge], y: f64) -> [f64; 2] {
        self.borders.map(|border| borders[border as usize].x(y))
    }

    fn corners(&self, borders: &[Edge]) -> [Vertex; 4] {
        let [bottom, top] = self.y.map(|y| self.ends(borders, y).map(|x| [x, y]));
        [bottom[0], bottom[1], top[1], top[0]]
    }
}

impl Section {
    /// Later regions cover earlier ones.
    pub fn new(regions: &[(Outline, Fill)]) -> Self {
        Self::within(regions, usize::MAX).expect("memory ends before that")
    }

    /// `None` if edges cross so often that making it would take more than about `most_bytes`.
    pub fn within(regions: &[(Outline, Fill)], most_bytes: usize) -> Option<Self> {
        let most = most_bytes / PEAK_BYTES_PER_TRAPEZOID;
        let (mut parts, mut highest) = (Vec::new(), 0);
        for (outline, fill) in regions {
            let each = if outline.even_odd { outline.loops.len().max(1) } else { 1 };
            parts.extend(outline.loops.chunks(each).map(|loops| (loops, *fill as i32 + 1)));
            highest = highest.max(*fill as i32);
        }
        let mut borders = overlay(&parts, most / 2)?;
        // Between edges that rounding has swapped, in a sliver of no area, the sum can be anything.
        let fill = |value: i32| if (1..=highest + 1).contains(&value) { value as Fill - 1 } else { 0 };
        let trapezoid = |Stretch { edges, values, y }| Trapezoid { y, borders: edges, fill: fill(values[1]) };
        let trapezoids: Vec<_> = sweep(&mut borders, &|sums| sums[0], true, most)?.into_iter().map(trapezoid).collect();
        let tree = BoxTree::new(trapezoids.iter().map(|own| enclosing(&own.corners(&borders))));
        Some(Self { borders, trapezoids, tree })
    }

    /// The corners of the trapezoids that are not background, anticlockwise.
    pub fn filled(&self) -> impl Iterator<Item = [Vertex; 4]> {
        self.trapezoids.iter().filter(|own| own.fill != 0).map(|own| own.corners(&self.borders))
    }

    /// About the memory that it holds.
    pub fn bytes(&self) -> usize {
        self.borders.len() * size_of::<Edge>() + self.trapezoids.len() * (size_of::<Trapezoid>() + 16)
    }

    /// Visits the ends and the fill of the stretches of the line at height `y` that may reach into a range of x.
    fn along(&self, range: [f64; 2], y: f64, visit: &mut dyn FnMut([f64; 2], Fill)) {
        self.tree.near(&[[range[0] - NEGLIGIBLE, range[1] + NEGLIGIBLE], [y; 2]], &mut |index| {
            let own = &self.trapezoids[index];
            if own.y[0] <= y && y < own.y[1] {
                visit(own.ends(&self.borders, y), own.fill);
            }
        });
    }

    /// The fill at a point. On a boundary it is that above or to the right.
    pub fn fill(&self, [x, y]: Vertex) -> Fill {
        let mut found = 0;
        self.along([x; 2], y, &mut |[left, right], fill| found = if left <= x && x < right { fill } else { found });
        found
    }

    /// Where the fill changes along the line at height `y`, from left to right, each with the fill that starts there.
    pub fn changes(&self, y: f64) -> impl Iterator<Item = (f64, Fill)> + use<> {
        let mut starts = Vec::new();
        self.along([f64::NEG_INFINITY, f64::INFINITY], y, &mut |[left, right], fill| {
            starts.extend((left < right).then_some((left, fill)));
        });
        let mut order: Vec<usize> = (0..starts.len()).collect();
        sort_indices(&mut order, &|index| [starts[index].0, 0.0]);
        order.dedup_by_key(|index| starts[*index].1);
        order.into_iter().skip(1).map(move |index| starts[index])
    }

    /// The exact content of a rectangle.
    pub fn window(&self, bounds: Bounds) -> Window {
        let ([[left, right], [bottom, top]], mut pieces) = (bounds, Vec::new());
        self.tree.near(&bounds, &mut |index| {
            let own = &self.trapezoids[index];
            let span = [own.y[0].max(bottom), own.y[1].min(top)];
            if span[0] >= span[1] {
                return;
            }
            let [below, above] = span.map(|y| own.ends(&self.borders, y));
            if below[0].min(above[0]) >= right || below[1].max(above[1]) <= left {
                return;
            }
            // Pieces stay trapezoids if a new one starts wherever a border passes through a side.
            let mut levels = [span[1]; 5];
            for (level, (end, side)) in levels.iter_mut().zip([(0, left), (0, right), (1, left), (1, right)]) {
                if (below[end] < side) != (above[end] < side) {
                    *level = span[0] + (span[1] - span[0]) * (side - below[end]) / (above[end] - below[end]);
                }
            }
            let mut start = span[0];
            while start < span[1] {
                let y = [start, levels.into_iter().filter(|&level| level > start).fold(span[1], f64::min)];
                let [bottom, top] = y.map(|y| own.ends(&self.borders, y).map(|x| x.clamp(left, right)));
                if bottom[1] - bottom[0] + top[1] - top[0] > NEGLIGIBLE {
                    pieces.push(Piece { fill: own.fill, y, bottom, top, borders: own.borders });
                }
                start = y[1];
            }
        });
        Window { bounds, pieces }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::Shape;

    fn disc(x: f64, radius: f64) -> Outline {
        Shape::Ellipse { center: [x, 0.3, 0.0], radii: [radius; 2], rotation: 0.2 }.outline(1e-5, 0.0)
    }

    fn area(section: &Section, fill: Fill) -> f64 {
        let cells = (-6..6).flat_map(|i| (-6..6).map(move |j| [i, j].map(|n| [f64::from(n), f64::from(n + 1)])));
        cells.flat_map(|cell| section.window(cell).areas()).filter(|part| part.0 == fill).map(|part| part.1).sum()
    }

    #[test]
    fn a_later_disc_hides_the_lens_that_it_shares_with_an_earlier_one() {
        let section = Section::new(&[(disc(-1.0, 2.0), 1), (disc(1.0, 2.0), 2)]);
        let lens = 8.0 * (PI / 3.0) - 12f64.sqrt();
        assert!((area(&section, 2) - 4.0 * PI).abs() < 1e-6);
        assert!((area(&section, 1) - (4.0 * PI - lens)).abs() < 1e-5);
    }

    #[test]
    fn a_bow_tie_is_filled_by_the_even_odd_rule() {
        let loops = vec![vec![[-2.5, -1.5], [2.5, 1.5], [2.5, -1.5], [-2.5, 1.5]]];
        let section = Section::new(&[(Shape::Polygon { loops }.outline(1.0, 0.0), 1)]);
        assert!((area(&section, 1) - 7.5).abs() < 1e-9);
        assert_eq!([section.fill([2.0, 0.0]), section.fill([0.0, 1.0])], [1, 0]);
    }

    #[test]
    fn a_sheet_parts_a_window_only_if_it_goes_right_across() {
        let chambers = |end: f64| {
            let sheet = Shape::Line { points: vec![[-1.0, -0.2], [end, 0.6]], width: 0.0 }.outline(0.01, 1e-4);
            Section::new(&[(sheet, 1)]).window([[0.0, 1.0], [0.0, 1.0]]).chambers(|fill| fill == 0).len()
        };
        assert_eq!([chambers(2.0), chambers(0.8)], [2, 1]);
    }

    #[test]
    fn the_normal_of_a_thin_film_is_across_it() {
        for rotation in [0.0, 0.4, PI / 2.0, 2.5] {
            let film = Shape::Box { center: [0.1, 0.0, 0.0], size: [0.2, 9.0, 0.0], rotation }.outline(0.01, 0.0);
            let (normal, _) = Section::new(&[(film, 1)]).window([[-0.5, 0.5]; 2]).normal([1.0; 2], |a, b| a != b);
            assert!((normal[0] * rotation.sin() - normal[1] * rotation.cos()).abs() < 1e-9, "{rotation}");
        }
    }

    /// Numbers from 0 to below `count`, the same in every run.
    fn draws() -> impl FnMut(u64) -> f64 {
        let mut state = 1u64;
        move |count| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            ((state >> 33) % count) as f64
        }
    }

    #[test]
    fn polygons_that_share_corners_and_edges_show_the_last_that_holds_a_point() {
        let mut draw = draws();
        for round in 0..300 {
            // On a coarse lattice, turned a little or not at all, so that much coincides exactly or but for rounding.
            let (sin, cos) = [0.0f64, 1e-13, 0.3, PI / 2.0][round % 4].sin_cos();
            let mut regions = Vec::new();
            for _ in 0..1 + round % 40 {
                let corners = (0..3 + round % 5).map(|_| [draw(7) - 3.0, draw(7) - 3.0]).collect();
                let outline = Outline { loops: vec![corners], even_odd: true };
                regions.push((outline.map(|[x, y]| [x * cos - y * sin, x * sin + y * cos]), draw(4) as Fill));
            }
            let section = Section::new(&regions);
            assert!(((0..4).map(|fill| area(&section, fill)).sum::<f64>() - 144.0).abs() < 1e-6, "{round}");
            for _ in 0..200 {
                let [x, y] = [0.123_456_7, 0.765_432_1].map(|offset| (draw(1000) + offset) / 125.0 - 4.0);
                let is_left = |(a, b): &(Vertex, Vertex)| {
                    (a[1] < y) != (b[1] < y) && a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) < x
                };
                let holder = regions.iter().rfind(|region| region.0.edges().filter(is_left).count() % 2 == 1);
                let expected = holder.map_or(0, |region| region.1);
                assert_eq!(section.fill([x, y]), expected, "{round}");
                assert_eq!(section.changes(y).take_while(|own| own.0 <= x).last().map_or(0, |own| own.1), expected);
            }
            assert_eq!(section.window([[-1.3, 2.0], [-2.0, 1.7]]).chambers(|_| true).len(), 1, "{round}");
        }
    }

    #[test]
    fn its_size_is_that_of_the_visible_edges() {
        let circle = |center: [f64; 2], radius: f64| {
            Shape::Ellipse { center: [center[0], center[1], 0.0], radii: [radius; 2], rotation: 0.0 }
                .outline(0.004, 0.0)
        };
        let size = |regions: &[(Outline, Fill)]| Section::new(regions).trapezoids.len();
        let edges = |regions: &[(Outline, Fill)]| regions.iter().map(|own| own.0.edges().count()).sum::<usize>();
        let mut draw = draws();
        let mut scattered = |radius| [0; 500].map(|_| (circle([draw(999), draw(999)].map(|x| x / 40.0), radius), 1));
        let (small, large) = (scattered(0.25), scattered(20.0));
        let concentric: Vec<_> = (1..500).map(|fill| (circle([0.0; 2], 5.0 - f64::from(fill) / 100.0), fill)).collect();
        assert!(size(&small) < 3 * edges(&small) && size(&concentric) < 3 * edges(&concentric));
        assert!(size(&large) < edges(&large) / 50);
    }
}
