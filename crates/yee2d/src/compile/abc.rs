//! Mur's and Liao's absorbing boundary conditions (ABC), which set the outermost nodes from the ones further in.
//!
//! Mur, "Absorbing boundary conditions for the finite-difference approximation of the time-domain electromagnetic-field
//! equations", in the second-order form that takes the derivative along the side from the links. Liao, Wong, Yang and
//! Yuan, "A transmitting boundary for transient wave analyses", as a cascade of differences: its expanded coefficients
//! have a multiple root at zero frequency, which rounding to f32 would make unstable.

use std::f64::consts::TAU;

use huygens_model::Boundary;

use super::{Compiler, Cuts};
use crate::grid::{NODES, Site, oriented, shifted};
use huygens_engine::{Address, Stage, Term};

/// Without loss both conditions admit slow fields that drift or grow. This is Mur's per radian of the band's middle.
const MUR_LOSS: f64 = 0.02;
/// The same for each difference in Liao's cascade. In a domain under two wavelengths wide they count per twelfth of the
/// time that a wave takes across it, which is then the shorter.
const LIAO_LOSSES: [f64; 3] = [0.05, 0.25, 0.5];

/// An outermost node.
#[derive(Clone, Copy)]
struct BoundaryNode {
    site: Site,
    axis: usize,
    inwards: i32,
    /// Cells that a wave crosses in a step.
    speed: f64,
    /// Whether its surroundings are one plain medium. If not, only a first-order condition is safe.
    plain: bool,
}

fn term(from: Address, weight: f64) -> Term {
    Term { from, weight: weight as f32 }
}

impl Compiler<'_> {
    fn rim_sides(&self) -> Vec<(usize, usize, Boundary)> {
        // The y sides come first, so that a corner, which belongs to an x side, reads finished nodes.
        let sides = [(1, 0), (1, 1), (0, 0), (0, 1)].map(|(axis, side)| (axis, side, self.grid.axes[axis].sides[side]));
        sides.into_iter().filter(|side| matches!(side.2, Boundary::Mur | Boundary::Liao)).collect()
    }

    /// The links outside the outermost nodes, which have nothing to join.
    pub(super) fn beyond_abc(&self) -> Vec<Site> {
        let links = |(axis, side, _): (usize, usize, Boundary)| {
            let along = 1 + side as i32 * self.grid.axes[axis].nodes();
            self.grid.range(axis, 1 - axis).map(move |across| Site::new(axis, oriented(axis, along, across)))
        };
        self.rim_sides().into_iter().flat_map(links).collect()
    }

    pub(super) fn abc(&mut self, cuts: &Cuts) {
        let (grid, sides) = (self.grid, self.rim_sides());
        for &(axis, side, kind) in &sides {
            let end = |axis: usize, side: usize| if side == 0 { 1 } else { grid.axes[axis].nodes() };
            let is_corner = |across: i32| sides.iter().any(|other| other.0 != axis && end(other.0, other.1) == across);
            let own = grid.range(NODES, 1 - axis).filter(|&across| axis == 0 || !is_corner(across));
            let sites = own.map(|across| Site::new(NODES, oriented(axis, end(axis, side), across)));
            let boundary_nodes: Vec<_> =
                sites.filter_map(|site| self.boundary_node(site, axis, 1 - 2 * side as i32, cuts)).collect();
            let next = |a: &BoundaryNode, b: &BoundaryNode| {
                a.plain == b.plain && shifted(a.site.index(), 0, 1) == b.site.index()
            };
            for run in boundary_nodes.chunk_by(next) {
                if kind == Boundary::Liao && run[0].plain { self.liao(run) } else { self.mur(run) }
            }
        }
    }

    fn boundary_node(&self, site: Site, axis: usize, inwards: i32, cuts: &Cuts) -> Option<BoundaryNode> {
        let (grid, point) = (self.grid, site.position());
        (self.layout.gain(site, &self.assembler) > 0.0).then_some(())?;
        let [link, node] = [axis, NODES].map(|plane| self.scene.mean(point, plane));
        let (link, node, frequency) = (link?, node?, self.frequency);
        let index = (link.at(frequency, grid.time_step) * node.at(frequency, grid.time_step)).sqrt().re;
        let depth = 2.0 * LIAO_LOSSES.len() as f64 + 1.0;
        let mut near = point.map(|x| [x - 1.0, x + 1.0]);
        near[axis] = if inwards > 0 { [point[axis], point[axis] + depth] } else { [point[axis] - depth, point[axis]] };
        let one_medium = self.scene.window(near).areas().len() == 1
            && self.scene.medium_at(point).is_some_and(|open| open.is_isotropic());
        let plain = one_medium
            && link.is_lossless()
            && node.is_lossless()
            && !cuts.is_parted(site)
            && f64::from(grid.axes[axis].nodes()) > depth + 1.0
            && grid.inner_range(NODES, 1 - axis).contains(&site.index()[1 - axis]);
        let speed = grid.courant(axis, point[axis]) / index.max((link.instant * node.instant).sqrt());
        Some(BoundaryNode { site, axis, inwards, speed, plain })
    }

    /// The node `depth` cells in from a boundary node.
    fn inner(&self, boundary: &BoundaryNode, depth: usize) -> Address {
        self.layout
            .address(Site::new(NODES, shifted(boundary.site.index(), boundary.axis, boundary.inwards * depth as i32)))
    }

    /// Sets a slot for each of a run's boundary nodes. `terms` gets the node and its place in the run.
    fn assign(
        &mut self,
        at: Address,
        run: &[BoundaryNode],
        terms: impl Fn(&Self, &BoundaryNode, Address) -> Vec<Term>,
    ) {
        let rows: Vec<_> = run.iter().zip(0..).map(|(boundary, place)| terms(self, boundary, place)).collect();
        self.assembler.sums(self.grid.band(run[0].site.index()[1]), Stage::Boundary, at, &rows, false);
    }

    fn mur(&mut self, run: &[BoundaryNode]) {
        let (grid, memory) = (self.grid, self.assembler.allocate(run.len()));
        // Half the loss in a step. Without it a uniform field would stay and drift.
        let loss = MUR_LOSS / 2.0 * TAU * self.frequency * grid.time_step;
        let over = |boundary: &BoundaryNode, value: f64| value / (boundary.speed + 1.0 + loss);
        let band = grid.band(run[0].site.index()[1]);
        let mut rows = Vec::new();
        for (boundary, place) in run.iter().zip(0..) {
            let mut terms = vec![
                term(memory + place, 1.0),
                term(self.inner(boundary, 1), over(boundary, boundary.speed - 1.0 - loss)),
            ];
            let along = 1 - boundary.axis;
            let gain = self.layout.gain(boundary.site, &self.assembler);
            let weight = over(boundary, grid.courant(along, boundary.site.position()[along]) * gain / 2.0);
            for (depth, by) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(|_| boundary.plain) {
                let (index, turn) = grid.wrap(shifted(
                    shifted(boundary.site.index(), boundary.axis, boundary.inwards * depth),
                    along,
                    by,
                ));
                let from = self.assembler.with_bloch_phase(
                    band,
                    Stage::Boundary,
                    self.layout.address(Site::new(along, index)),
                    turn,
                );
                terms.push(term(from, weight * f64::from(2 * by - 1)));
            }
            rows.push(terms);
        }
        self.assembler.sums(band, Stage::Boundary, self.inner(&run[0], 0), &rows, false);
        self.assign(memory, run, |this, boundary, _| {
            [(1, boundary.speed), (0, -boundary.speed)]
                .map(|(depth, speed)| term(this.inner(boundary, depth), over(boundary, 1.0 + speed - loss)))
                .into()
        });
    }

    /// Each difference is its input less a forecast: the input one step ago and one step's travel further in.
    fn liao(&mut self, run: &[BoundaryNode]) {
        const ORDER: usize = LIAO_LOSSES.len();
        let len = run.len() as Address;
        let depths = |level: usize| 2 * (ORDER - 1 - level) + 1;
        // By level, then depth: the forecast of that level's input, and the input of the next level.
        let [forecasts, differences] = [(); 2]
            .map(|()| std::array::from_fn::<_, ORDER, _>(|level| self.assembler.allocate(depths(level) * run.len())));
        let input = |this: &Self, boundary: &BoundaryNode, place: Address, level: usize, depth: usize| match level {
            0 => this.inner(boundary, depth),
            _ => differences[level - 1] + depth as Address * len + place,
        };
        self.assign(self.inner(&run[0], 0), run, |_, _, place| forecasts.map(|first| term(first + place, 1.0)).into());
        let turn = TAU * self.frequency * self.grid.time_step;
        let open = self.grid.axes.iter().filter(|axis| !axis.is_periodic());
        let width = open.map(|axis| axis.cells as f64).fold(f64::INFINITY, f64::min);
        for (level, loss) in LIAO_LOSSES.into_iter().enumerate() {
            for depth in 0..depths(level) {
                let forecast = forecasts[level] + depth as Address * len;
                if level + 1 < ORDER {
                    self.assign(differences[level] + depth as Address * len, run, |this, boundary, place| {
                        vec![term(input(this, boundary, place, level, depth), 1.0), term(forecast + place, -1.0)]
                    });
                }
                self.assign(forecast, run, |this, boundary, place| {
                    let s = boundary.speed;
                    let parabola = [(2.0 - s) * (1.0 - s) / 2.0, s * (2.0 - s), s * (s - 1.0) / 2.0];
                    let kept = (-loss * turn.max(12.0 * s / width)).exp();
                    (0..3)
                        .map(|ahead| term(input(this, boundary, place, level, depth + ahead), kept * parabola[ahead]))
                        .collect()
                });
            }
        }
    }
}
