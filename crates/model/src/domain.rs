//! The simulated region, its sides and the field components in it.

use crate::geometry::Outline;
use crate::{Material, Medium, Point, Shape};

/// The ways of solving a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Finite differences in time, in 2D or 3D.
    Fdtd,
    /// Integral equations for plane conducting screens.
    Screen,
    /// Edge elements in 2D.
    Fem,
    /// Plane waves, for the bands of a 2D crystal. A `bands` monitor chooses it.
    Bands,
}

impl Method {
    /// The name used in scenarios and plans.
    pub fn name(self) -> &'static str {
        ["fdtd", "screen", "fem", "bands"][self as usize]
    }
}

/// The simulated region, centred on the origin.
#[derive(Clone, Debug, PartialEq)]
pub struct Domain {
    /// Extent along each axis without absorbers, m. The z extent of a 2D domain is 0.
    pub size: Point,
    /// Cell size, m. `None` leaves the choice to the solver.
    pub cell: Option<f64>,
    /// In 3D, the cell's side along each axis over `cell`; the largest is 1.
    pub aspect: Point,
    /// In 3D, a grid whose cells follow the scene. `cell` is then only the size against which skins and walls are judged.
    pub graded: Option<Box<crate::GradedGrid>>,
    /// In 3D, by axis: what the plane through the origin acts as if the problem is symmetric about it, PEC or PMC.
    pub symmetry: [Option<Boundary>; 3],
    /// For screens: the layers from z = 0 downwards, each with its thickness in metres. The background is above them.
    pub layers: Vec<(Medium, f64)>,
    /// For screens: the half-space under the layers. `None` is the background.
    pub substrate: Option<Material>,
    /// The component out of the plane.
    pub polarization: Polarization,
    /// What fills the space between objects. It has no `variation`.
    pub background: Medium,
    /// Indexed by axis, then low side and high side.
    pub boundaries: [[Boundary; 2]; 3],
    /// How a crystal repeats.
    pub lattice: Lattice,
    /// Thickness of each absorber in cells, at least 1. `None` leaves the choice to the solver.
    pub pml_layers: Option<usize>,
    /// Whether each `Pml` side is a plain lossy layer, which reflects more but cannot amplify. Only the solver sets it.
    pub passive_layers: bool,
    /// Whether edges between nodes are averaged (`true`) or staircased.
    pub smoothing: bool,
}

impl Domain {
    /// Whether it has three dimensions.
    pub fn is_volume(&self) -> bool {
        self.size[2] > 0.0
    }

    /// Whether it has an open side of a kind that is not passive: some fields come back from it stronger.
    pub fn may_amplify(&self) -> bool {
        let sides = self.boundaries[..2 + usize::from(self.is_volume())].as_flattened();
        !self.passive_layers && sides.iter().any(|side| side.is_open())
    }

    /// Whether a ball, or in the plane a disc, lies within it. One that does not is cut off, and so is another shape.
    pub fn holds_ball(&self, center: Point, radius: f64) -> bool {
        self.size.into_iter().zip(center).all(|(size, x)| size == 0.0 || x.abs() + radius <= size / 2.0)
    }
}

impl Shape {
    /// [`Self::outline`] for a solver that sees only the domain and the periods next to it. Curves are coarse beyond.
    pub fn outline_in(&self, domain: &Domain, tolerance: f64, least_width: f64) -> Outline {
        self.polygons(tolerance, least_width, Some([0, 1].map(|axis| [-1.5, 1.5].map(|end| end * domain.size[axis]))))
    }
}

/// What lies beyond a side of the domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boundary {
    /// A perfectly matched layer: open space.
    Pml,
    /// A perfect electric conductor.
    Pec,
    /// A perfect magnetic conductor.
    Pmc,
    /// The opposite side, which must be periodic too.
    Periodic,
    /// Mur's second-order absorbing condition.
    Mur,
    /// Liao's absorbing condition.
    Liao,
}

impl Boundary {
    /// Whether it is a perfect conductor.
    pub fn is_wall(self) -> bool {
        matches!(self, Self::Pec | Self::Pmc)
    }

    /// Whether waves leave through it.
    pub fn is_open(self) -> bool {
        matches!(self, Self::Pml | Self::Mur | Self::Liao)
    }

    /// The name used in scenarios.
    pub fn name(self) -> &'static str {
        ["pml", "pec", "pmc", "periodic", "mur", "liao"][self as usize]
    }
}

/// The angle between the two lattice vectors, whose lengths are the domain's size. The first lies along x.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lattice {
    /// 90°. The lengths may differ.
    Square,
    /// 60°.
    Hexagonal,
}

/// Which of the two independent 2D problems is solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polarization {
    /// Ez, Hx and Hy.
    Ez,
    /// Hz, Ex and Ey.
    Hz,
}

impl Polarization {
    /// The component out of the plane, then the x and y components of the other field.
    pub fn components(self) -> [Component; 3] {
        match self {
            Self::Ez => [Component::Ez, Component::Hx, Component::Hy],
            Self::Hz => [Component::Hz, Component::Ex, Component::Ey],
        }
    }
}

/// One Cartesian component of the electric or the magnetic field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Component {
    Ex,
    Ey,
    Ez,
    Hx,
    Hy,
    Hz,
}

impl Component {
    /// Electric components first, each field in axis order.
    pub const ALL: [Self; 6] = [Self::Ex, Self::Ey, Self::Ez, Self::Hx, Self::Hy, Self::Hz];

    /// The component of E (`electric`) or H along `axis`.
    pub fn new(electric: bool, axis: usize) -> Self {
        Self::ALL[if electric { axis } else { axis + 3 }]
    }

    /// 0, 1 or 2 for x, y or z.
    pub fn axis(self) -> usize {
        self as usize % 3
    }

    /// Whether this is a component of E.
    pub fn is_electric(self) -> bool {
        (self as usize) < 3
    }

    /// The name used in scenarios and results.
    pub fn name(self) -> &'static str {
        ["Ex", "Ey", "Ez", "Hx", "Hy", "Hz"][self as usize]
    }
}
