//! What is visible of overlapping polygons, cut into horizontal slabs of trapezoids.

use super::window::{Layer, Piece, Window};
use super::{Bounds, Outline};

/// Says what fills a region. The caller gives the numbers their meaning; 0 is the background.
pub type Fill = u32;

/// Lengths below this count as zero. Coordinates are expected to be in units near the size of a grid cell.
pub(super) const NEGLIGIBLE: f64 = 1e-9;

/// A partition of the plane by fill.
#[derive(Clone, Debug)]
pub struct Section {
    /// Ascending and without gaps; the first and the last are empty and reach to infinity.
    slabs: Vec<Slab>,
}

/// A horizontal strip in which no boundary ends or meets another.
#[derive(Clone, Debug)]
struct Slab {
    y: [f64; 2],
    /// From left to right.
    borders: Vec<Border>,
}

#[derive(Clone, Copy, Debug)]
struct Border {
    /// At the slab's bottom and top.
    x: [f64; 2],
    /// What lies to the right.
    fill: Fill,
}

struct Edge {
    low: [f64; 2],
    high: [f64; 2],
    region: usize,
    winding: i32,
}

impl Edge {
    fn x(&self, y: f64) -> f64 {
        self.low[0] + (self.high[0] - self.low[0]) * ((y - self.low[1]) / (self.high[1] - self.low[1]))
    }
}

impl Slab {
    fn x(&self, border: &Border, y: f64) -> f64 {
        border.x[0] + (border.x[1] - border.x[0]) * ((y - self.y[0]) / (self.y[1] - self.y[0]))
    }

    fn fill_before(&self, index: usize) -> Fill {
        index.checked_sub(1).map_or(0, |before| self.borders[before].fill)
    }
}

impl Section {
    /// Later regions cover earlier ones.
    pub fn new(regions: &[(Outline, Fill)]) -> Self {
        let mut edges = Vec::new();
        for (region, (outline, _)) in regions.iter().enumerate() {
            edges.extend(outline.edges().filter(|(from, to)| from[1] != to[1]).map(|(from, to)| {
                let (low, high, winding) = if from[1] < to[1] { (from, to, 1) } else { (to, from, -1) };
                Edge { low, high, region, winding }
            }));
        }
        edges.sort_by(|a, b| a.low[1].total_cmp(&b.low[1]));
        let mut levels: Vec<f64> = edges.iter().flat_map(|edge| [edge.low[1], edge.high[1]]).collect();
        levels.sort_by(f64::total_cmp);
        levels.dedup();

        let mut bottom = levels.first().copied().unwrap_or(0.0);
        let mut slabs = vec![Slab { y: [f64::NEG_INFINITY, bottom], borders: Vec::new() }];
        let mut waiting = edges.iter().peekable();
        let mut active: Vec<&Edge> = Vec::new();
        let mut windings = vec![0; regions.len()];
        for &level in levels.iter().skip(1) {
            active.retain(|edge| edge.high[1] > bottom);
            active.extend(std::iter::from_fn(|| waiting.next_if(|edge| edge.low[1] <= bottom)));
            while bottom < level {
                let y = [bottom, sort_up_to_first_crossing(&mut active, bottom, level)];
                slabs.push(Slab { y, borders: visible_borders(&active, y, regions, &mut windings) });
                bottom = y[1];
            }
        }
        slabs.push(Slab { y: [bottom, f64::INFINITY], borders: Vec::new() });
        Self { slabs }
    }

    fn slabs_from(&self, y: f64) -> &[Slab] {
        &self.slabs[self.slabs.partition_point(|slab| slab.y[1] <= y)..]
    }

    /// The fill at a point. On a boundary it is that above or to the right.
    pub fn fill(&self, [x, y]: [f64; 2]) -> Fill {
        let slab = &self.slabs_from(y)[0];
        slab.fill_before(slab.borders.partition_point(|border| slab.x(border, y) <= x))
    }

    /// Where the fill changes along the line at height `y`, from left to right, each with the fill that starts there.
    pub fn changes(&self, y: f64) -> impl Iterator<Item = (f64, Fill)> + '_ {
        let slab = &self.slabs_from(y)[0];
        slab.borders.iter().map(move |border| (slab.x(border, y), border.fill))
    }

    /// The exact content of a rectangle.
    pub fn window(&self, bounds: Bounds) -> Window {
        let [[left, right], [bottom, top]] = bounds;
        let mut layers = Vec::new();
        for slab in self.slabs_from(bottom).iter().take_while(|slab| slab.y[0] < top) {
            let span = [slab.y[0].max(bottom), slab.y[1].min(top)];
            let ends = |border: &Border| span.map(|y| slab.x(border, y));
            let first = slab.borders.partition_point(|border| ends(border).iter().all(|&x| x <= left));
            let count = slab.borders[first..].partition_point(|border| ends(border).iter().any(|&x| x < right));
            let borders = &slab.borders[first..first + count];

            // Pieces stay trapezoids if a new layer starts wherever a border passes through a side.
            let mut levels = span.to_vec();
            for [from, to] in borders.iter().map(ends) {
                let sides = [left, right].into_iter().filter(|side| (from - side) * (to - side) < 0.0);
                levels.extend(sides.map(|side| span[0] + (span[1] - span[0]) * (side - from) / (to - from)));
            }
            levels.sort_by(f64::total_cmp);
            for y in levels.windows(2).map(|pair| [pair[0], pair[1]]).filter(|y| y[1] - y[0] > NEGLIGIBLE) {
                let stops = borders.iter().map(|border| (y.map(|y| slab.x(border, y).clamp(left, right)), border.fill));
                let (mut start, mut fill) = ([left; 2], slab.fill_before(first));
                let mut pieces = Vec::new();
                for (stop, next) in stops.chain([([right; 2], 0)]) {
                    if stop[0] - start[0] + stop[1] - start[1] > NEGLIGIBLE {
                        pieces.push(Piece { fill, bottom: [start[0], stop[0]], top: [start[1], stop[1]] });
                    }
                    (start, fill) = (stop, next);
                }
                layers.push(Layer { y, pieces });
            }
        }
        Window { bounds, layers }
    }
}

/// Finds how far up from `bottom`, at most to `top`, no two edges cross, and sorts them from left to right there.
fn sort_up_to_first_crossing(active: &mut [&Edge], bottom: f64, mut top: f64) -> f64 {
    loop {
        let middle = (bottom + top) / 2.0;
        active.sort_by(|a, b| a.x(middle).total_cmp(&b.x(middle)));
        let crossings = active.windows(2).filter_map(|pair| {
            let [below, above] = [bottom, top].map(|y| pair[1].x(y) - pair[0].x(y));
            let y = bottom + (top - bottom) * below / (below - above);
            (below.min(above) < -NEGLIGIBLE && y > bottom + NEGLIGIBLE && y < top - NEGLIGIBLE).then_some(y)
        });
        match crossings.reduce(f64::min) {
            Some(y) => top = y,
            None => return top,
        }
    }
}

/// `windings` is scratch space: all zero before and after, since every loop is closed.
fn visible_borders(active: &[&Edge], y: [f64; 2], regions: &[(Outline, Fill)], windings: &mut [i32]) -> Vec<Border> {
    let mut borders: Vec<Border> = Vec::new();
    let mut inside = std::collections::BTreeSet::new();
    for edge in active {
        windings[edge.region] += edge.winding;
        let winding = windings[edge.region];
        if if regions[edge.region].0.even_odd { winding % 2 != 0 } else { winding != 0 } {
            inside.insert(edge.region);
        } else {
            inside.remove(&edge.region);
        }
        let border = Border { x: y.map(|y| edge.x(y)), fill: inside.last().map_or(0, |&top| regions[top].1) };
        borders.pop_if(|last| (0..2).all(|end| border.x[end] - last.x[end] < NEGLIGIBLE));
        if borders.last().map_or(0, |last| last.fill) != border.fill {
            borders.push(border);
        }
    }
    borders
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
}
