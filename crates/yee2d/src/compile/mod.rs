//! Turns a scene into the operations of a time step.

mod abc;
mod corners;
mod curls;
mod cut_cells;
mod cuts;
mod damping;
mod design;
mod flat;
mod junctions;
mod kerr;
mod metals;
mod network;
mod rows;
mod splits;
mod taps;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

use huygens_engine::{Address, Assembler, Gain, Ranks, Slab, Stage};
use huygens_fdtd::cut_cell::Loops;
use huygens_fdtd::{
    AdeMedia, Cell, Cpml, DispersionCorrection, EnergyMeters, Overlay, Response, Settings, Storage, Tap,
};
use huygens_model::has_all_solvers;
use num_complex::Complex64;

pub use self::cuts::Cuts;
pub use self::kerr::add_kerr;
pub use self::taps::Measure;
use crate::grid::{Grid, NODES, Plane, Site};
use crate::scene::Scene;

/// The columns of a row that are updated, with their gains.
type Runs = Vec<(Range<i32>, Gain)>;

/// Where the field lies in the buffer.
pub struct Layout {
    pub grid: Grid,
    pub slab: Slab,
    storage: Storage,
    planes: [Address; 3],
    /// By plane and row.
    runs: [Vec<Runs>; 3],
    /// Links that a conductor narrows store the field times this.
    widths: HashMap<Site, f64>,
    /// Links whose value comes from the junctions' branches.
    mixed: HashSet<Site>,
    /// The values outside the arrays, in cells that a sheet parts.
    extras: Vec<splits::Extra>,
    pub meters: EnergyMeters,
}

impl Layout {
    pub fn address(&self, site: Site) -> Address {
        let [column, row] = site.index();
        self.planes[site.plane] + (self.storage.place(row as usize) * self.grid.stride()) as Address + column as Address
    }

    /// The site at an address in the arrays, on a rank that holds them all.
    pub fn site_at(&self, at: Address) -> Option<Site> {
        let (plane, stride) = (self.planes.iter().rposition(|&first| first <= at)?, self.grid.stride() as Address);
        let offset = at - self.planes[plane];
        Some(Site::new(plane, [offset % stride, offset / stride].map(|own| own as i32)))
            .filter(|&own| self.grid.has(own))
    }

    /// The site's stand-in in the first period, and the factor from its stored value to the field at `site`.
    pub fn resolve(&self, site: Site) -> Option<(Site, Complex64)> {
        let (index, turn) = self.grid.wrap(site.index());
        let home = Site::new(site.plane, index);
        self.grid.has(home).then(|| (home, turn / self.width(home).max(0.25)))
    }

    /// The share of a link's width that no conductor takes.
    pub fn width(&self, link: Site) -> f64 {
        self.widths.get(&link).copied().unwrap_or(1.0)
    }

    /// Change of a stored value per unit of curl; 0 in a conductor, and in rows that other ranks hold.
    pub fn gain(&self, site: Site, assembler: &Assembler) -> f64 {
        let [column, row] = site.index();
        let run = self.runs[site.plane][row as usize].iter().find(|run| run.0.contains(&column));
        run.map_or(0.0, |(columns, gain)| assembler.factor(*gain, (column - columns.start) as usize).into())
    }
}

/// The stage that updates a plane.
pub fn stage(plane: Plane) -> Stage {
    if plane == NODES { Stage::Node } else { Stage::Link }
}

/// A link that only collects its curl, for the junctions' branches.
const COLLECTING: Cell = Cell { gain: 1.0, ..Cell::MIXED };

struct Compiler<'a> {
    scene: &'a Scene,
    grid: &'a Grid,
    cpml: Cpml,
    /// The middle of the band, Hz.
    frequency: f64,
    assembler: Assembler,
    layout: Layout,
    ade_media: AdeMedia,
    loops: Loops,
    overlay: Option<(&'a mut Overlay, DispersionCorrection)>,
}

/// Compiles the field's own updates. Sources and monitors are added to the assembler afterwards.
pub fn compile(
    (scene, grid, cuts): (&Scene, &Grid, &Cuts),
    settings: &Settings,
    overlay: Option<&mut Overlay>,
    ranks: &Ranks,
) -> (Assembler, Layout) {
    let overlay = overlay.map(|own| (own, DispersionCorrection::new(&settings.model, &grid.coarsest())));
    let Settings { cpml, frequency, .. } = *settings;
    let slab = Slab::new(grid.bands(), grid.axes[1].is_periodic(), ranks);
    let rows = grid.axes[1].nodes() as usize + 2;
    let storage = Storage::new(&slab, rows, &|row| grid.band(row as i32), 2);
    let mut assembler = Assembler::new(slab.clone(), grid.stride(), grid.bloch != [0.0; 2]);
    assembler.ade(Response::lossless(1.0).ade());
    let first_live = 1 + usize::from(grid.has_fixed_nodes(0, 0));
    let layout = Layout {
        grid: grid.clone(),
        planes: [(); 3].map(|()| assembler.allocate_aligned(storage.count * grid.stride(), first_live)),
        slab,
        storage,
        runs: [(); 3].map(|()| vec![Vec::new(); rows]),
        widths: HashMap::new(),
        mixed: HashSet::new(),
        extras: Vec::new(),
        meters: EnergyMeters::new(grid.bands(), &mut assembler),
    };
    let (ade_media, loops) = (AdeMedia::default(), Loops::default());
    let mut compiler = Compiler { scene, grid, cpml, frequency, assembler, layout, ade_media, loops, overlay };

    let mut special: BTreeMap<Site, Cell> = compiler.network(cuts);
    for (&site, node) in &cuts.nodes {
        let mass = node.masses.first().filter(|_| !node.fixed);
        special.insert(site, mass.map_or(Cell::DEAD, |mass| compiler.cell(&node.response(0), 1.0 / mass)));
    }
    if has_all_solvers() {
        special.extend(compiler.beyond_abc().into_iter().map(|link| (link, Cell::DEAD)));
    }
    compiler.rows(&special);
    compiler.splits(cuts, &special);
    if has_all_solvers() {
        compiler.abc(cuts);
    }
    if cpml.passive.is_some() {
        compiler.damping();
    }
    (compiler.assembler, compiler.layout)
}

impl Compiler<'_> {
    /// The coefficients of a value that is `weight` times the field of a whole cell of the medium.
    fn cell(&mut self, response: &Response, weight: f64) -> Cell {
        let ade =
            if response.is_lossless() { Cell::LOSSLESS } else { self.ade_media.number(response, &mut self.assembler) };
        Cell { gain: (weight * response.gain()) as f32, ade }
    }

    /// Adds the loss and poles of values of one kind, and counts their energy if asked to.
    fn update_ade(&mut self, first: Tap, stage: Stage, cells: &[Cell], counts: bool) {
        if cells[0].ade != Cell::LOSSLESS {
            self.ade_media.add(&[first], stage, cells, counts.then_some(self.layout.meters), &mut self.assembler);
        } else if counts {
            self.count_energy(first, cells, 1);
        }
    }

    /// Counts like lines of lossless values in the energy.
    fn count_energy(&mut self, first: Tap, cells: &[Cell], lines: u16) {
        let gain = self.assembler.gain(&cells.iter().map(|cell| cell.gain).collect::<Vec<_>>());
        self.layout.meters.count(first, (cells.len(), lines), (Cell::LOSSLESS, 0), gain, &mut self.assembler);
    }
}
