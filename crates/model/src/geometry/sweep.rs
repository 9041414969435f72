//! Sweeps a horizontal line up through a few layers of edges, and notes what shows between neighbouring edges.
//!
//! After Bentley and Ottmann, "Algorithms for reporting and counting geometric intersections". Edges change places only
//! with their neighbours, by a rule that depends on the pair alone, so rounding cannot keep the sweep from ending.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{NEGLIGIBLE, Vertex, sort_indices};

/// The most layers in one sweep.
pub const LAYERS: usize = 16;
/// Stands for infinity, with which no edge could be interpolated.
const FAR: f64 = 1e150;

/// By layer: the sum of the steps of all edges to the left of a point.
pub type Sums = [i32; LAYERS];

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub low: Vertex,
    /// Strictly above `low`.
    pub high: Vertex,
    pub layer: u32,
    /// What it adds to its layer's sum, from left to right.
    pub step: i32,
}

impl Edge {
    pub fn x(&self, y: f64) -> f64 {
        self.low[0] + (self.high[0] - self.low[0]) * ((y - self.low[1]) / (self.high[1] - self.low[1]))
    }
}

/// A stretch of an edge along which nothing changes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stretch {
    /// Its own edge and, if that was asked for, the next one to the right.
    pub edges: [u32; 2],
    /// What shows to its left and to its right.
    pub values: [i32; 2],
    pub y: [f64; 2],
}

/// An edge that the line cuts, in a list from left to right.
#[derive(Clone, Copy, Default)]
struct Node {
    /// The one that is under way.
    stretch: Stretch,
    before: usize,
    after: usize,
    /// To its right.
    sums: Sums,
    /// The height at which it will cross the next edge, if it does.
    crossing: f64,
    /// Whether the next edge lies on it.
    is_doubled: bool,
    is_touched: bool,
    is_active: bool,
}

/// The nodes of the two edges at infinity.
const FIRST: usize = 0;
const LAST: usize = 1;

/// An integer that sorts as the number does. It is its own inverse.
fn sortable(bits: i64) -> i64 {
    bits ^ ((bits >> 63) as u64 >> 1) as i64
}

struct Sweep<'a> {
    edges: &'a [Edge],
    shown: &'a dyn Fn(&Sums) -> i32,
    with_neighbours: bool,
    y: f64,
    nodes: Vec<Node>,
    free: Vec<usize>,
    /// The nodes that have got a new edge to their right at this height.
    touched: Vec<usize>,
    /// Heights at which a node's edge ends or crosses the next, lowest first.
    events: BinaryHeap<Reverse<(i64, usize)>>,
    stretches: Vec<Stretch>,
}

/// Sorts the edges, adds one at each infinity, and cuts them into stretches. `shown` tells what shows at a point. Of
/// edges that coincide, only the last changes that. Without `with_neighbours`, those that do not are left out.
/// `None` if there are more than `most`.
pub fn sweep(
    edges: &mut Vec<Edge>,
    shown: &dyn Fn(&Sums) -> i32,
    with_neighbours: bool,
    most: usize,
) -> Option<Vec<Stretch>> {
    edges.extend([-FAR, FAR].map(|x| Edge { low: [x, -FAR], high: [x, FAR], layer: 0, step: 0 }));
    edges.sort_by(|a, b| a.low[1].total_cmp(&b.low[1]).then(a.low[0].total_cmp(&b.low[0])));
    let end = |own: u32| {
        let stretch = Stretch { edges: [own, 1], values: [0; 2], y: [-FAR; 2] };
        Node { stretch, before: FIRST, after: LAST, is_active: true, ..Node::default() }
    };
    let mut sweep = Sweep {
        edges,
        shown,
        with_neighbours,
        y: -FAR,
        nodes: vec![end(0), end(1)],
        free: Vec::new(),
        touched: Vec::new(),
        events: BinaryHeap::new(),
        stretches: Vec::new(),
    };
    let mut waiting = 2;
    while sweep.y < FAR {
        let event = sweep.events.peek().map_or(FAR, |event| f64::from_bits(sortable(event.0.0) as u64));
        sweep.y = edges.get(waiting).map_or(event, |edge| edge.low[1].min(event));
        sweep.take_events();
        let ended = sweep.touched.len();
        while edges.get(waiting).is_some_and(|edge| edge.low[1] <= sweep.y) {
            sweep.insert(waiting, ended);
            waiting += 1;
        }
        sweep.reorder();
        sweep.refresh();
        if sweep.stretches.len() > most {
            return None;
        }
    }
    sweep.close(FIRST);
    Some(sweep.stretches)
}

impl Sweep<'_> {
    fn edge(&self, node: usize) -> &Edge {
        &self.edges[self.nodes[node].stretch.edges[0] as usize]
    }

    fn x(&self, node: usize) -> f64 {
        self.edge(node).x(self.y)
    }

    fn schedule(&mut self, y: f64, node: usize) {
        self.events.push(Reverse((sortable(y.to_bits() as i64), node)));
    }

    fn link(&mut self, left: usize, right: usize) {
        (self.nodes[left].after, self.nodes[right].before) = (right, left);
        self.touched.push(left);
    }

    /// Ends a node's stretch at this height.
    fn close(&mut self, node: usize) {
        let stretch = &mut self.nodes[node].stretch;
        if stretch.y[0] < self.y && (self.with_neighbours || stretch.values[0] != stretch.values[1]) {
            self.stretches.push(Stretch { y: [stretch.y[0], self.y], ..*stretch });
        }
        stretch.y[0] = self.y;
    }

    /// Drops the edges that end at this height, and touches those that cross.
    fn take_events(&mut self) {
        while let Some(&Reverse((y, node))) = self.events.peek()
            && f64::from_bits(sortable(y) as u64) <= self.y
        {
            self.events.pop();
            let Node { before, after, crossing, is_active, .. } = self.nodes[node];
            if is_active && self.edge(node).high[1] <= self.y {
                self.close(node);
                self.link(before, after);
                self.nodes[node].is_active = false;
                self.free.push(node);
            } else if is_active && crossing == self.y {
                self.touched.push(node);
            }
        }
    }

    /// Puts an edge where it starts. Mostly another has just ended there, by one of the first `ended` touched nodes.
    fn insert(&mut self, edge: usize, ended: usize) {
        let Edge { low: [x, _], high: [_, top], .. } = self.edges[edge];
        let is_left = |node: &usize| self.nodes[*node].is_active && self.x(*node) <= x;
        let likely = self.touched[..ended].iter().take(4).chain(self.touched.iter().rev().nth(1)).copied();
        let fits = likely.filter(is_left).find(|&node| x <= self.x(self.nodes[node].after));
        let mut before = fits.unwrap_or_else(|| {
            // The nearest of √n nodes is about √n nodes away.
            let samples = (0..self.nodes.len()).step_by(self.nodes.len().isqrt()).filter(is_left);
            samples.fold(FIRST, |best, node| if self.x(node) > self.x(best) { node } else { best })
        });
        while self.x(self.nodes[before].after) < x {
            before = self.nodes[before].after;
        }
        let (node, after) = (self.free.pop().unwrap_or(self.nodes.len()), self.nodes[before].after);
        self.nodes.resize(self.nodes.len().max(node + 1), Node::default());
        let stretch = Stretch { edges: [edge as u32, 1], values: [0; 2], y: [self.y; 2] };
        self.nodes[node] = Node { stretch, crossing: -FAR, is_active: true, ..Node::default() };
        self.link(node, after);
        self.link(before, node);
        self.schedule(top, node);
    }

    /// Swaps neighbours until all are in their order just above this height, and schedules their crossings.
    fn reorder(&mut self) {
        let mut done = 0;
        while let Some(&node) = self.touched.get(done) {
            done += 1;
            let Node { before, after, is_active, .. } = self.nodes[node];
            if !is_active {
                continue;
            }
            let (left, right) = (self.edge(node), self.edge(after));
            let y = [left.low[1].max(right.low[1]), left.high[1].min(right.high[1])];
            let [below, above] = y.map(|y| right.x(y) - left.x(y));
            let is_doubled = below.abs().max(above.abs()) < NEGLIGIBLE;
            let crosses = below.min(above) < -NEGLIGIBLE && below.max(above) > NEGLIGIBLE;
            let crossing = if crosses { y[0] + (y[1] - y[0]) * (below / (below - above)) } else { -FAR };
            let gap = match crosses {
                true if self.y < crossing => below,
                true => above,
                false => below + above,
            };
            if gap < 0.0 && !is_doubled {
                self.link(node, self.nodes[after].after);
                self.link(after, node);
                self.link(before, after);
            } else {
                if crossing > self.y && crossing != self.nodes[node].crossing {
                    self.schedule(crossing, node);
                }
                let own = &mut self.nodes[node];
                (own.crossing, own.is_doubled, own.is_touched) = (crossing, is_doubled, true);
            }
        }
    }

    /// Works out what shows beside the touched nodes, and on to the right for as long as that changes anything.
    fn refresh(&mut self) {
        let mut touched = std::mem::take(&mut self.touched);
        touched.retain(|&node| self.nodes[node].is_active);
        // From left to right, so that a change goes no further than the next one that undoes it.
        sort_indices(&mut touched, &|node| [self.x(node), 0.0]);
        for mut node in touched.drain(..) {
            if !self.nodes[node].is_touched {
                continue;
            }
            while node != FIRST && self.nodes[self.nodes[node].before].is_touched {
                node = self.nodes[node].before;
            }
            while node != LAST && self.update(node) {
                node = self.nodes[node].after;
            }
        }
        self.touched = touched;
    }

    /// Returns whether the next node may need it too.
    fn update(&mut self, node: usize) -> bool {
        let (own, Edge { layer, step, .. }) = (&self.nodes[node], *self.edge(node));
        let (mut sums, left) = match node {
            FIRST => ([0; LAYERS], 0),
            _ => (self.nodes[own.before].sums, self.nodes[own.before].stretch.values[1]),
        };
        sums[layer as usize] = sums[layer as usize].wrapping_add(step);
        let values = [left, if own.is_doubled { left } else { (self.shown)(&sums) }];
        let neighbour = if self.with_neighbours { self.nodes[own.after].stretch.edges[0] } else { 1 };
        let goes_on = own.is_touched || sums != own.sums || values[1] != own.stretch.values[1];
        if (values, neighbour) != (own.stretch.values, own.stretch.edges[1]) {
            self.close(node);
        }
        let own = &mut self.nodes[node];
        (own.sums, own.stretch.values, own.stretch.edges[1], own.is_touched) = (sums, values, neighbour, false);
        goes_on
    }
}
