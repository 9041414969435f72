//! One direction of a grid.

use std::sync::Arc;

use huygens_model::{Boundary, has_all_solvers};
use num_complex::Complex64;

/// Nepers. A wave that has lost more is not followed back.
const MAX_DECAY: f64 = 5.0;
/// See [`Axis::even_cells`].
const MAX_OVERSAMPLING: usize = 3;

/// The nodes of a graded axis, with as many again beyond each end: their image in a wall, the next period, or more of the
/// outermost cell.
#[derive(Debug)]
struct Nodes {
    /// Metres.
    positions: Vec<f64>,
    /// From each to the next. They are rounded, so that cells which are meant to be equal are.
    steps: Vec<f64>,
    /// The coordinate of the first.
    first: f64,
    /// The least and the largest step.
    range: [f64; 2],
}

impl Nodes {
    /// The cell that holds a coordinate, or else the outermost, and how far along it that lies.
    fn cell(&self, coordinate: f64) -> (usize, f64) {
        let number = ((coordinate - self.first) as usize).min(self.steps.len() - 1);
        (number, coordinate - self.first - number as f64)
    }
}

/// Maps grid coordinates, in which nodes lie at whole numbers, to metres. It alone knows how the nodes are spaced.
#[derive(Clone, Debug)]
pub struct Axis {
    /// Stored cells without the CPML.
    pub cells: i32,
    /// Cells of CPML, or of another absorbing boundary, below and above them.
    pub layers: [i32; 2],
    /// What lies beyond each end.
    pub sides: [Boundary; 2],
    /// Whether the low end is a plane of symmetry.
    pub mirrored: bool,
    /// The coordinate of the low end.
    pub edge: f64,
    /// A coordinate and its position, m.
    anchor: [f64; 2],
    /// Of every cell, m, unless it has `nodes`.
    spacing: f64,
    nodes: Option<Arc<Nodes>>,
}

impl Axis {
    /// Equal cells of `spacing` metres, with the coordinate `anchor[0]` at the position `anchor[1]`.
    pub fn uniform(spacing: f64, cells: i32, layers: [i32; 2], sides: [Boundary; 2], anchor: [f64; 2]) -> Self {
        Self { cells, layers, sides, mirrored: false, edge: 0.0, anchor, spacing, nodes: None }
    }

    /// Cells between `planes`, m, ascending. The layers' cells are like the outermost.
    pub fn graded(planes: &[f64], layers: [i32; 2], sides: [Boundary; 2]) -> Self {
        let inner: Vec<f64> = planes.windows(2).map(|ends| ends[1] - ends[0]).collect();
        let outermost = [inner[0], inner[inner.len() - 1]];
        let [below, above] = [0, 1].map(|side| vec![outermost[side]; layers[side] as usize]);
        let stored = [&below[..], &inner, &above].concat();
        let beyond = |side: usize| match sides[side] {
            Boundary::Periodic => stored.clone(),
            kind if kind.is_wall() => stored.iter().rev().copied().collect(),
            _ => vec![outermost[side]; stored.len()],
        };
        let outwards = |from: f64, way: f64, steps: &mut dyn Iterator<Item = f64>| -> Vec<f64> {
            steps.scan(from, |x, step| Some(*x + way * step).inspect(|&next| *x = next)).collect()
        };
        let mut positions = outwards(planes[0], -1.0, &mut beyond(0).into_iter().chain(below).rev());
        positions.reverse();
        positions.extend(planes);
        positions.extend(outwards(planes[inner.len()], 1.0, &mut above.into_iter().chain(beyond(1))));
        let steps: Vec<f64> = positions.windows(2).map(|ends| f64::from((ends[1] - ends[0]) as f32)).collect();
        let range = [f64::min, f64::max].map(|pick| steps.iter().copied().fold(steps[0], pick));
        let nodes = Nodes { positions, steps, first: -(stored.len() as f64), range };
        Self { nodes: Some(nodes.into()), ..Self::uniform(f64::NAN, inner.len() as i32, layers, sides, [0.0; 2]) }
    }

    #[inline]
    fn graded_nodes(&self) -> Option<&Nodes> {
        self.nodes.as_deref().filter(|_| has_all_solvers())
    }

    #[inline]
    pub fn is_graded(&self) -> bool {
        self.graded_nodes().is_some()
    }

    /// Puts a CPML of so many cells at both ends, in place of what was there.
    pub fn open(&mut self, layers: i32) {
        self.anchor[0] += f64::from(layers - self.layers[0]);
        (self.sides, self.layers) = ([Boundary::Pml; 2], [layers; 2]);
    }

    /// The grid coordinate of a position in metres.
    #[inline]
    pub fn coordinate(&self, meters: f64) -> f64 {
        if let Some(Nodes { positions, steps, first, .. }) = self.graded_nodes() {
            let number = positions.partition_point(|&own| own <= meters).clamp(1, steps.len()) - 1;
            return first + number as f64 + (meters - positions[number]) / (positions[number + 1] - positions[number]);
        }
        (meters - self.anchor[1]) / self.spacing + self.anchor[0]
    }

    /// The position of a grid coordinate.
    #[inline]
    pub fn meters(&self, coordinate: f64) -> f64 {
        if let Some(nodes) = self.graded_nodes() {
            let (number, share) = nodes.cell(coordinate);
            return nodes.positions[number] + share * (nodes.positions[number + 1] - nodes.positions[number]);
        }
        self.anchor[1] + (coordinate - self.anchor[0]) * self.spacing
    }

    /// The length of the cell round a coordinate, m. Round a node it is the mean of the two cells that meet there.
    #[inline]
    pub fn spacing(&self, coordinate: f64) -> f64 {
        let Some(nodes) = self.graded_nodes() else { return self.spacing };
        let (number, share) = nodes.cell(coordinate - 0.5);
        let [low, high] = [number, (number + 1).min(nodes.steps.len() - 1)].map(|own| nodes.steps[own]);
        low + share.clamp(0.0, 1.0) * (high - low)
    }

    /// The share of the cell round `centre` that lies between two coordinates.
    pub fn share(&self, [from, to]: [f64; 2], centre: f64) -> f64 {
        if self.is_graded() { (self.meters(to) - self.meters(from)) / self.spacing(centre) } else { to - from }
    }

    /// How many equal cells show what the cells between two nodes hold: as many as of the finest, within reason.
    pub fn even_cells(&self, [low, high]: [i32; 2]) -> usize {
        let finest = (self.meters(high.into()) - self.meters(low.into())) / self.spacings()[0];
        (finest.round() as usize).min(MAX_OVERSAMPLING * (high - low) as usize)
    }

    /// The mean size of the cells between two positions, as far as they lie in the domain, m.
    pub fn mean_spacing(&self, meters: [f64; 2]) -> f64 {
        let inner = self.unfolded(self.inner_cells()).map(f64::from);
        match meters.map(|end| self.coordinate(end).clamp(inner[0], inner[1])) {
            [low, high] if self.is_graded() && high - low > 1.0 => {
                (self.meters(high) - self.meters(low)) / (high - low)
            }
            [low, high] => self.spacing(low.midpoint(high)),
        }
    }

    /// The factor that takes a wave at a coordinate back to the origin. It travels along the axis or, with `way` = -1,
    /// against it, and `wavenumber` is what the grid's differences make of its own, 1/m. `None` if it dies away too much.
    pub fn back_to_origin(&self, wavenumber: Complex64, coordinate: f64, way: f64) -> Option<Complex64> {
        let origin = self.coordinate(0.0);
        let (count, mut phase) = ((coordinate - origin).abs().ceil(), Complex64::ZERO);
        for step in 0..count as u32 {
            let spacing = self.spacing(origin + (coordinate - origin) * (f64::from(step) + 0.5) / count);
            phase += (wavenumber * spacing / 2.0).asin() * (2.0 * way * (coordinate - origin) / count);
        }
        (wavenumber.re > -wavenumber.im && phase.im.abs() < MAX_DECAY).then(|| (Complex64::I * phase).exp())
    }

    /// The least and the largest cell size, m.
    pub fn spacings(&self) -> [f64; 2] {
        self.graded_nodes().map_or([self.spacing; 2], |nodes| nodes.range)
    }

    /// The one cell size, m, for the 2D methods that rest on the grid's own plane waves.
    #[inline]
    pub fn uniform_spacing(&self) -> f64 {
        self.spacing
    }

    /// The distance between its ends, m.
    pub fn length(&self) -> f64 {
        let [low, high] = self.outer().map(|end| self.meters(end));
        if self.is_graded() { high - low } else { f64::from(self.total()) * self.spacing }
    }

    /// Cells with the absorbing layers.
    #[inline]
    pub fn total(&self) -> i32 {
        self.cells + self.layers[0] + self.layers[1]
    }

    #[inline]
    pub fn is_periodic(&self) -> bool {
        self.sides[0] == Boundary::Periodic
    }

    pub fn has_cpml(&self) -> bool {
        self.sides.contains(&Boundary::Pml)
    }

    /// The stored nodes, where they are counted from 1.
    pub fn nodes(&self) -> i32 {
        self.total() + i32::from(self.edge == 1.0 && !self.is_periodic())
    }

    /// The coordinates of its ends.
    pub fn outer(&self) -> [f64; 2] {
        [self.edge, self.edge + f64::from(self.total())]
    }

    /// The cells from the low end to where the domain begins and ends.
    #[inline]
    pub fn inner_cells(&self) -> [i32; 2] {
        [self.layers[0], self.layers[0] + self.cells]
    }

    /// The coordinates of the domain's ends.
    #[inline]
    pub fn inner(&self) -> [f64; 2] {
        self.inner_cells().map(|cells| self.edge + f64::from(cells))
    }

    /// A range of nodes together with its image in the plane of symmetry.
    pub fn unfolded(&self, [low, high]: [i32; 2]) -> [i32; 2] {
        [if self.mirrored { -high } else { low }, high]
    }

    /// Its ends, image included, m.
    pub fn extent(&self) -> [f64; 2] {
        self.unfolded([0, self.total()]).map(|cells| self.meters(self.edge + f64::from(cells)))
    }
}
