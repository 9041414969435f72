//! What the driver asks of a discretisation, and of a monitor on it.

use std::ops::DerefMut;
use std::sync::Arc;

use huygens_engine::{Address, Assembler, Ranks, ThreadPool};
use huygens_model::{Component, Material, Medium, Model, MonitorKind, Point, Refusal, Warning};
use huygens_report::elements::ShareQuery;
use huygens_report::result::MonitorResult;
use num_complex::Complex64;

use crate::{
    Element, EnergyMeters, Failure, Field, Memory, Observable, Observer, Outcome, Overlay, Pair, Picture, Reading,
    RunningDft, Sensitivity, Settings, Shown, Sources, Tap, Taps, WireTaps,
};

/// Larger monitors are read by one thread at the end. That is a run's peak of memory, and each thread would add to it.
const MAX_SHARED_TERMS: usize = 100_000;

/// One pass of a model on a Yee grid, checked but not allocated. Lengths are in metres and frequencies in Hz.
pub trait Discretisation: DerefMut<Target = Settings> + Sized + Send + Sync + 'static {
    /// Where a compiled pass has its field in the buffer.
    type Layout: Send + Sync;

    /// The checks that concern a model as a whole, however many passes it takes. Chooses its cell if it names none, and
    /// counts the memory that is known by then.
    fn survey(model: &mut Model, memory: &mut Memory, warnings: &mut Vec<Warning>) -> Result<(), Refusal>;

    /// Puts one pass of a surveyed model on its grid.
    fn new(model: Model, memory: Memory, warnings: &mut Vec<Warning>) -> Result<Self, Refusal>;

    /// The ports that a scattering matrix needs a further pass for.
    fn driven_ports(&self) -> Vec<usize> {
        Vec::new()
    }

    /// Compiles the field's updates and the sources, with a pattern in the design region if there is an `overlay`.
    fn compile(&self, excitation: Excitation, overlay: Option<&mut Overlay>, ranks: &Ranks) -> Compiled<Self::Layout>;

    /// The transpose of reading a slot on one rank: where a source goes, and its gain over its cell's volume.
    fn inlet(&self, layout: &Self::Layout, at: Address, assembler: &Assembler) -> Option<(Tap, f64)>;

    /// The longest of the mean sides along x and y of the cells within bounds, m.
    fn cell_in(&self, bounds: [[f64; 2]; 3]) -> f64;

    /// Whether waves can be bound to a period or a guide, so that their energy never decays.
    fn traps_waves(&self) -> bool;

    /// Values that are spread over the domain, about the square of `count`, for the stop rule.
    fn lattice(&self, layout: &Self::Layout, count: usize) -> Vec<Taps>;

    /// The field's components. First come E's three, or in 2D the one out of the plane.
    fn components(&self) -> Vec<Component>;

    /// The sum that gives a component at a point, in SI.
    fn interpolate(&self, layout: &Self::Layout, component: Component, position: Point) -> Taps;

    /// Where a map samples the field, and the sums that give it there, by point and component.
    fn map<'a>(
        &'a self,
        layout: &'a Self::Layout,
        kind: &MonitorKind,
    ) -> (MapGrid, Box<dyn Iterator<Item = Taps> + 'a>);

    /// Brings those sums to the total field in SI, where they are not that already.
    fn complete_map(&self, _: &Self::Layout, _: &MonitorKind, _frequency: f64, _values: &mut [Complex64]) {}

    /// The line between two points, or in 3D the rectangle that has them as opposite corners and lies across an axis.
    fn cut(&self, layout: &Self::Layout, ends: [Point; 2]) -> Vec<Element>;

    /// The power that the incident waves carry, counting of a plane wave what it would bring through that cut.
    fn carried_power(&self, ends: [Point; 2], frequency: f64) -> f64;

    /// The currents and generators that drive the field.
    fn feeds(&self, layout: &Self::Layout) -> Vec<Feed>;

    /// What fills a point, unless a conductor does.
    fn medium_at(&self, position: Point) -> Option<&Medium>;

    /// The thin wires.
    fn wires(&self, _: &Self::Layout) -> Vec<WireTaps> {
        Vec::new()
    }

    /// The cut through one period before (side 0) or behind (side 1) the structure that a lone plane wave meets, with
    /// forward away from it. Empty at a wall.
    fn period(&self, layout: &Self::Layout, side: usize) -> Vec<Element>;

    /// The power that the wave brings to one period.
    fn incident_power(&self, layout: &Self::Layout, frequency: f64) -> f64;

    /// The diffraction orders that travel on one side.
    fn orders(&self, side: usize, frequency: f64) -> Orders;

    /// How the undiffracted wave on one side is measured. `None` at a wall, and where it dies away.
    fn specular(&self, side: usize, frequency: f64) -> Option<Specular>;

    /// The objects that lie right across the domain, each with its ends along `normal`.
    fn layers(model: &Model, normal: usize) -> Vec<([f64; 2], &Material)>;

    /// A monitor of a kind that differs between dimensions.
    fn own_monitor(
        monitor: &huygens_model::Monitor,
        context: Context<Self>,
        assembler: &mut Assembler,
    ) -> Result<Box<dyn Monitor<Self>>, Failure>;

    /// The field now, with at most `most` samples each way. In 3D `plane` is an axis and a position along it.
    fn picture(&self, layout: &Self::Layout, field: &Field, shown: Shown, plane: (usize, f64), most: usize) -> Picture;
}

/// Which sources a pass has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Excitation {
    /// The model's.
    Own,
    /// Only the port with this number.
    Port(usize),
    Silent,
}

/// A time step to which monitors can still be added.
pub struct Compiled<L> {
    pub assembler: Assembler,
    pub layout: L,
    pub sources: Sources,
    pub meters: EnergyMeters,
}

/// The points of a map, row by row.
pub struct MapGrid {
    /// Of the columns and of the rows.
    pub coordinates: [Vec<f64>; 2],
    /// At each point: the mapped one alone, or E's three and then the mapped one if it is another.
    pub components: Vec<Component>,
    /// The amplitude of a plane wave that is the only source.
    pub incident: Option<f64>,
}

/// A source that delivers `Re(value · drive) − resistance · |value|² / 2`, where the value is that of its sum.
pub struct Feed {
    pub value: Taps,
    pub drive: Complex64,
    pub resistance: f64,
}

/// Diffraction orders, each with its wave vector along the structure, 1/m.
pub enum Orders {
    /// By their numbers along the two periodic axes, to be reported one by one. In 2D the second is 0.
    Listed(Vec<([i32; 2], Point)>),
    /// Order 0 carries all the power. The flux would also count what the CPML takes from the evanescent ones.
    Specular(Point),
    Unresolved,
}

/// Gives order 0's tangential E over the incident wave's, with both continued to the origin.
pub struct Specular {
    /// Its wave vector along the structure, 1/m.
    pub vector: Point,
    /// By polarization: the factors of the means of the elements' two fields.
    pub weights: [Pair; 3],
}

/// What a monitor is attached to.
pub struct Context<'a, D: Discretisation> {
    pub setup: &'a D,
    pub layout: &'a D::Layout,
}

impl<D: Discretisation> Clone for Context<'_, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D: Discretisation> Copy for Context<'_, D> {}

/// A pass at the moment when its monitors are read.
#[derive(Clone, Copy)]
pub struct Snapshot<'a> {
    pub field: &'a Field,
    pub pool: &'a ThreadPool,
    pub is_over: bool,
}

impl Snapshot<'_> {
    /// What `read` makes of the index of each of a DFT's frequencies, on several threads where that pays.
    pub fn each<T: Send + Sync>(&self, dft: &RunningDft, read: impl Fn(usize) -> T + Sync) -> Vec<T> {
        let count = dft.frequencies().len();
        // Ranks must make their sums in one order.
        let is_alone = self.field.ranks.count() > 1 || self.is_over && dft.terms() > MAX_SHARED_TERMS;
        if is_alone { (0..count).map(read).collect() } else { self.pool.map(count, read) }
    }
}

/// Each pass has monitors of its own, which are read when it ends. The first pass's then report on all readings.
pub trait Monitor<D: Discretisation>: Observer {
    fn read(&self, _: Snapshot, _: Context<D>) -> Reading {
        Arc::new(())
    }

    fn report(&self, outcome: Outcome, setup: &D) -> MonitorResult;

    /// One of its numbers at one of its frequencies, with the derivative by the field. `None` if it has no such number.
    fn sensitivity(&self, _: &Observable, _index: usize, _: Snapshot, _: Context<D>) -> Option<Sensitivity> {
        None
    }

    /// The pattern of some of a far field's elements, a value a degree, over the mean of that of all of them.
    fn element_share(&self, _: &Field, _: Context<D>, _: &ShareQuery) -> Option<Vec<f64>> {
        None
    }
}
