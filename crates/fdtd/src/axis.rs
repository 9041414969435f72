//! One direction of a grid.

use huygens_model::Boundary;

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
    /// Of every cell, m.
    spacing: f64,
}

impl Axis {
    /// Equal cells of `spacing` metres, with the coordinate `anchor[0]` at the position `anchor[1]`.
    pub fn uniform(spacing: f64, cells: i32, layers: [i32; 2], sides: [Boundary; 2], anchor: [f64; 2]) -> Self {
        Self { cells, layers, sides, mirrored: false, edge: 0.0, anchor, spacing }
    }

    /// Puts a CPML of so many cells at both ends, in place of what was there.
    pub fn open(&mut self, layers: i32) {
        self.anchor[0] += f64::from(layers - self.layers[0]);
        (self.sides, self.layers) = ([Boundary::Pml; 2], [layers; 2]);
    }

    /// The grid coordinate of a position in metres.
    #[inline]
    pub fn coordinate(&self, meters: f64) -> f64 {
        (meters - self.anchor[1]) / self.spacing + self.anchor[0]
    }

    /// The position of a grid coordinate.
    #[inline]
    pub fn meters(&self, coordinate: f64) -> f64 {
        self.anchor[1] + (coordinate - self.anchor[0]) * self.spacing
    }

    /// The cell size at a coordinate, m.
    #[inline]
    pub fn spacing(&self, _coordinate: f64) -> f64 {
        self.spacing
    }

    /// The least and the largest cell size, m.
    pub fn spacings(&self) -> [f64; 2] {
        [self.spacing; 2]
    }

    /// The one cell size, m, for a method that needs them all alike: those that rest on the grid's own plane waves.
    #[inline]
    pub fn uniform_spacing(&self) -> f64 {
        self.spacing
    }

    /// The distance between its ends, m.
    pub fn length(&self) -> f64 {
        f64::from(self.total()) * self.spacing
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
