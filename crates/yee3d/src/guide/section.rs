//! The cross-section of a guide, as the grid has it: its unknowns, their curls, and its conductors.
//!
//! The unknowns are H across the guide (h) and along it (ζ). Each h is signed so that it goes with the E at its place:
//! their product is the flow of power along the axis.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::Cpml;
use huygens_model::{Boundary, Component};
use num_complex::Complex64;

use crate::compile::Coefficients;
use crate::grid::{Grid, Index, Site, block, is_half, others, with};
use crate::scene::Scene;

/// Unknowns or rows, each with a factor.
pub type Sum = Vec<(usize, f64)>;

/// An edge with the faces in its curl, and whether it ends on an open rim.
type OpenEdge = (Site, Vec<(Site, f64)>, bool);

/// An open edge.
pub struct Row {
    pub site: Site,
    /// m².
    pub area: f64,
    /// Its curl, with 1 for the difference along the guide.
    pub curl: Sum,
    /// The rows whose flux gives its field, each with the number of a medium and a factor.
    pub ties: Vec<(usize, u32, f64)>,
}

pub struct Unknown {
    pub site: Site,
    pub area: f64,
    /// The number of its medium, and the factor of that medium's 1/μ.
    pub medium: (u32, f64),
}

/// A conductor that is not the ground.
pub struct Conductor {
    /// The current along it, times η0 and the way that light goes in a step, from the unknowns.
    pub current: Sum,
}

pub struct Section {
    pub normal: usize,
    pub scene: Scene,
    pub coefficients: Coefficients,
    /// The first and the last node along each axis.
    pub nodes: [[i32; 2]; 3],
    /// First those across the guide, which are `across` and begin their curls with their own h.
    pub rows: Vec<Row>,
    pub across: usize,
    /// First all h, which are `transverse`.
    pub unknowns: Vec<Unknown>,
    pub transverse: usize,
    /// The rows that end on the rectangle's rim where it cuts through open space. Empty for a closed guide.
    pub at_rim: Vec<usize>,
    pub conductors: Vec<Conductor>,
}

/// Sets that are joined one by one.
struct Groups<T>(BTreeMap<T, T>);

impl<T: Ord + Copy> Groups<T> {
    fn find(&mut self, member: T) -> T {
        let mut root = member;
        while let Some(&next) = self.0.get(&root) {
            root = next;
        }
        if root != member {
            self.0.insert(member, root);
        }
        root
    }

    fn join(&mut self, a: T, b: T) {
        let [a, b] = [a, b].map(|own| self.find(own));
        if a != b {
            self.0.insert(a.max(b), a.min(b));
        }
    }
}

/// What is known while a section is put together.
struct Rectangle<'a> {
    grid: &'a Grid,
    coefficients: &'a Coefficients,
    normal: usize,
    nodes: [[i32; 2]; 3],
}

impl Rectangle<'_> {
    /// Its edges along an axis, rim included.
    fn edges(&self, along: usize) -> impl Iterator<Item = Site> + use<> {
        let range = |axis: usize| self.nodes[axis][0]..self.nodes[axis][1] + i32::from(axis != along);
        block(with([0, 1, 2].map(range), self.normal, 0..1)).map(move |index| Site::edge(along, index))
    }

    /// Whether an edge lies on a side of the rectangle that is no side of the domain.
    fn is_on_rim(&self, edge: Site) -> bool {
        others(self.normal).into_iter().any(|axis| {
            let (own, [low, high]) = (&self.grid.axes[axis], self.nodes[axis]);
            let is_side =
                |end: i32| if own.is_periodic() { high - low == own.total() } else { [0, own.total()].contains(&end) };
            !is_half(edge.component, axis)
                && [low, high].into_iter().any(|end| end == edge.index()[axis] && !is_side(end))
        })
    }

    fn conducts(&self, edge: Site) -> bool {
        self.grid.fold(edge).is_none_or(|(home, _)| self.coefficients.ties(home).is_empty())
    }

    fn area(&self, site: Site) -> f64 {
        let sides = others(self.normal).map(|axis| self.grid.axes[axis].spacing(site.position()[axis]));
        sides[0] * sides[1] / self.grid.crowding(site)
    }

    /// The stored faces in an edge's curl.
    fn curl(&self, edge: Site) -> Vec<(Site, f64)> {
        let (mut terms, along) = (Vec::new(), edge.component.axis());
        if along != self.normal {
            terms.push((Site::face(3 - self.normal - along, edge.index()), 1.0));
        }
        for axis in others(along).into_iter().filter(|&axis| axis != self.normal) {
            let (faces, sign) = edge.drivers(axis);
            let paired = if along == self.normal { pairing(axis, self.normal) } else { 1.0 };
            let scale = sign * paired * self.grid.courant(axis, edge.position()[axis]);
            let stored = |(face, way): (Site, f64)| self.grid.fold(face).map(|(home, sign)| (home, scale * way * sign));
            terms.extend(faces.into_iter().zip([1.0, -1.0]).filter_map(stored));
        }
        terms.retain(|own| !self.coefficients.ties(own.0).is_empty());
        terms
    }

    /// The open edges, those across the guide first, with their curls. Where conductors close off some of the rectangle
    /// from its rim, the guide is there.
    fn open_edges(&self) -> Vec<OpenEdge> {
        let all = others(self.normal).into_iter().chain([self.normal]).flat_map(|along| self.edges(along));
        let (rim, inner): (Vec<_>, Vec<_>) =
            all.filter(|&edge| self.grid.has(edge) && !self.conducts(edge)).partition(|&edge| self.is_on_rim(edge));
        let by_rim: BTreeSet<Site> = rim.into_iter().flat_map(|edge| self.curl(edge)).map(|own| own.0).collect();
        let mut edges: Vec<_> = inner.into_iter().map(|edge| (edge, self.curl(edge), false)).collect();
        // An edge whose own h a magnetic conductor holds carries no power.
        edges.retain(|(edge, curl, _)| {
            let is_own = |first: &(Site, f64)| first.0.component.axis() != self.normal;
            curl.first().is_some_and(|first| edge.component.axis() == self.normal || is_own(first))
        });
        let mut groups = Groups(BTreeMap::new());
        for (_, curl, is_at_rim) in &mut edges {
            curl.iter().for_each(|own| groups.join(curl[0].0, own.0));
            *is_at_rim = by_rim.contains(&curl[0].0);
        }
        let open: BTreeSet<Site> = by_rim.iter().map(|&face| groups.find(face)).collect();
        let mut is_closed = |own: &OpenEdge| !open.contains(&groups.find(own.1[0].0));
        if edges.iter().any(&mut is_closed) {
            edges.retain(is_closed);
        }
        edges
    }

    /// The nodes of each conductor but the ground, which is a plane of symmetry that conducts, or else the largest.
    fn conductors(&self) -> Vec<Vec<Index>> {
        let is_closed = |edge: Site| self.conducts(edge) || self.is_on_rim(edge);
        let wrapped = |node: Index| {
            let own = &self.grid.axes;
            [0, 1, 2]
                .map(|axis| if own[axis].is_periodic() { node[axis].rem_euclid(own[axis].total()) } else { node[axis] })
        };
        let mut groups = Groups(BTreeMap::new());
        for along in others(self.normal) {
            for edge in self.edges(along).filter(|&edge| is_closed(edge)) {
                groups.join(wrapped(edge.index()), wrapped(edge.moved(along, 1).index()));
            }
        }
        let mut all = BTreeMap::<Index, Vec<Index>>::new();
        for node in self.edges(self.normal).filter(|&edge| is_closed(edge)).map(Site::index) {
            all.entry(groups.find(wrapped(node))).or_default().extend((wrapped(node) == node).then_some(node));
        }
        let on_mirror = |node: &Index| {
            self.grid.axes.iter().zip(node).any(|(axis, &x)| axis.mirrored && axis.sides[0] == Boundary::Pec && x == 0)
        };
        let mut all: Vec<_> = all.into_values().collect();
        all.sort_by_key(|nodes| (nodes.iter().any(on_mirror), nodes.len()));
        all.pop();
        all
    }
}

/// The H across the guide that goes with E along an axis, over its h.
pub fn pairing(along: usize, normal: usize) -> f64 {
    -Site::edge(along, [0; 3]).drivers(normal).1
}

impl Section {
    /// That between these nodes, on the plane that they share along `normal`.
    pub fn new(scene: &Scene, cpml: Cpml, normal: usize, nodes: [[i32; 2]; 3]) -> Self {
        let scene = scene.extruded(normal, nodes[normal][0].into());
        let coefficients = Coefficients::new(&scene, cpml);
        let rectangle = Rectangle { grid: &scene.grid, coefficients: &coefficients, normal, nodes };
        let edges = rectangle.open_edges();
        let is_along = |site: Site| site.component.axis() == normal;
        let faces: BTreeSet<_> = edges.iter().flat_map(|own| &own.1).map(|own| (is_along(own.0), own.0)).collect();
        let numbers: BTreeMap<Site, usize> = faces
            .iter()
            .map(|own| own.1)
            .chain(edges.iter().map(|own| own.0))
            .zip((0..faces.len()).chain(0..))
            .collect();
        let numbered =
            |terms: &[(Site, f64)]| Sum::from_iter(terms.iter().filter_map(|own| Some((*numbers.get(&own.0)?, own.1))));
        let row = |(site, curl, _): &OpenEdge| {
            // Ties between edges across and along the guide would be an artefact of the cell's tangents.
            let ties = coefficients.ties(*site).into_iter().filter(|own| is_along(own.0) == is_along(*site));
            let ties = ties.filter_map(|(other, ade, factor)| Some((*numbers.get(&other)?, ade, factor))).collect();
            Row { site: *site, area: rectangle.area(*site), curl: numbered(curl), ties }
        };
        let unknown = |&(_, site): &(bool, Site)| {
            let (_, ade, factor) = coefficients.ties(site)[0];
            Unknown { site, area: rectangle.area(site), medium: (ade, factor) }
        };
        let conductor = |nodes: Vec<Index>| {
            let edges = nodes.into_iter().map(|node| Site::edge(normal, node));
            let round = |edge: Site| {
                let area = rectangle.area(edge);
                numbered(&rectangle.curl(edge)).into_iter().map(move |(own, factor)| (own, factor * area))
            };
            Conductor { current: edges.flat_map(round).collect() }
        };
        let across = edges.iter().filter(|own| !is_along(own.0)).count();
        let (rows, unknowns) = (edges.iter().map(row).collect(), faces.iter().map(unknown).collect());
        let conductors = rectangle.conductors().into_iter().map(conductor).collect();
        Self {
            at_rim: (0..across).filter(|&number| edges[number].2).collect(),
            transverse: faces.iter().filter(|own| !own.0).count(),
            normal,
            scene,
            coefficients,
            nodes,
            rows,
            across,
            unknowns,
            conductors,
        }
    }

    /// Whether a thin slanted wall parts any of its cells.
    pub fn is_split(&self) -> bool {
        let holds = |site: &Site| {
            let is_within =
                |axis: usize| (2 * self.nodes[axis][0]..=2 * self.nodes[axis][1]).contains(&site.doubled(axis));
            others(self.normal).into_iter().all(is_within)
        };
        self.coefficients.split.iter().any(holds)
    }

    /// The current in amperes that a mode sends along its conductors and takes back through the ground, images included.
    pub fn current(&self, h: &[Complex64]) -> f64 {
        let grid = &self.scene.grid;
        let currents = Vec::from_iter(self.conductors.iter().map(|own| apply(&own.current, h)));
        let largest = currents.iter().copied().max_by(|a, b| a.norm().total_cmp(&b.norm())).unwrap_or_default();
        let [out, back] = [true, false].map(|goes_out| {
            let own = currents.iter().filter(|own| ((*own * largest.conj()).re > 0.0) == goes_out);
            own.map(|own| own.norm()).sum::<f64>()
        });
        // In a plane that conducts, the images carry the current back.
        let is_odd = grid.axes.iter().any(|axis| axis.mirrored && axis.sides[0] == Boundary::Pec);
        let stored = if is_odd { out.midpoint(back) } else { out.max(back) };
        stored * grid.copies() * crate::compile::to_si(Component::Hx) / grid.light_step()
    }
}

pub fn apply(sum: &Sum, values: &[Complex64]) -> Complex64 {
    sum.iter().map(|&(number, factor)| values.get(number).copied().unwrap_or_default() * factor).sum()
}
