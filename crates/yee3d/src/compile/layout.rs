//! Where the field lies in the buffer, and with what coefficients.

use std::collections::HashMap;

use huygens_engine::{Address, Assembler, Difference, Ranks, Slab, padded};
use huygens_fdtd::{Cell, Cpml, Element, EnergyMeters, Response, Storage, Tap, Taps};
use huygens_model::Component;
use num_complex::Complex64;

use crate::grid::{Grid, Index, Site};

/// Cells in a band of planes, at least.
const BAND_CELLS: usize = 2048;

/// The edges whose value is worked out from the flux through them and through their neighbours.
#[derive(Default)]
pub struct Mixed {
    /// Sorted.
    pub edges: Vec<Site>,
    /// Where the first one's curl of this step is collected, and where its flux is summed.
    pub change: Address,
    pub flux: Address,
    /// Each one's field per unit of its own flux, from the lossless branches.
    pub own: Vec<f32>,
    /// The root of what conductors multiply each one's gain with.
    pub roots: Vec<f32>,
    /// The other branches that it has to itself: their ADEs and shares.
    pub series: HashMap<Site, Vec<(u32, f64)>>,
}

/// A segment of a wire, or the lumped element on it, in the buffer.
#[derive(Clone, Copy)]
pub struct Terminal {
    /// Its current.
    pub tap: Tap,
    /// Amperes for each unit there.
    pub amperes: f64,
    /// What a volt of its generator adds there in a step.
    pub drive: f64,
}

pub struct Layout {
    pub grid: Grid,
    pub slab: Slab,
    storage: Storage,
    pub cpml: Cpml,
    pub meters: EnergyMeters,
    pub mixed: Mixed,
    /// By lumped element: where it is, and its generator's voltage in this pass.
    pub terminals: Vec<(Terminal, Complex64)>,
    /// The port that is driven alone, if this is such a pass.
    pub driven: Option<usize>,
    /// By segment of the wires.
    pub currents: Vec<Terminal>,
    pub responses: Vec<Response>,
    /// Edges that a conductor shortens store their field times this.
    pub lengths: HashMap<Site, f64>,
    /// Where a curl is added that is to go through both pieces of a split edge.
    pub(super) split_inlets: HashMap<Site, Address>,
    /// The nodes that are joined to a thin wall, though none of their edges is closed.
    pub anchors: Vec<Index>,
    /// The distinct rows: each run's last x and its cell. The first stands for those far from this rank's planes.
    pub(super) patterns: Vec<Vec<(i32, Cell)>>,
    /// By component and row of storage.
    pub(super) rows: [Vec<u32>; 6],
    /// Slots along each axis, with a spare one below the first node.
    pub(super) sizes: [usize; 3],
    bases: [Address; 6],
    band_planes: usize,
}

impl Layout {
    /// No operation reads more than `reach` planes away, and no coefficient depends on what lies beyond `margin`.
    pub fn new(grid: &Grid, cpml: Cpml, [reach, margin]: [usize; 2], ranks: &Ranks) -> (Self, Assembler) {
        let (mut sizes, planes) =
            (grid.axes.each_ref().map(|axis| axis.total() as usize + 2), grid.axes[2].total() as usize);
        sizes[0] = padded(sizes[0]);
        let band_planes = (BAND_CELLS / (sizes[0] * sizes[1])).min(planes / 8).max(reach).max(1);
        let bands = (planes / band_planes).max(1);
        let slab = Slab::new(bands, grid.axes[2].is_periodic(), ranks);
        let band = |layer: usize| (layer.saturating_sub(1) / band_planes).min(bands - 1);
        let storage = Storage::new(&slab, sizes[2], &band, margin);
        let mut assembler = Assembler::new(slab.clone(), sizes[0], grid.bloch != [0.0; 3]);
        assembler.ade(Response::lossless(1.0).ade());
        let layout = Self {
            grid: grid.clone(),
            cpml,
            bases: [(); 6].map(|()| assembler.allocate_aligned(sizes[0] * sizes[1] * storage.count, 1)),
            slab,
            storage,
            meters: EnergyMeters::new(bands, &mut assembler),
            mixed: Mixed::default(),
            terminals: Vec::new(),
            driven: None,
            currents: Vec::new(),
            responses: vec![Response::lossless(1.0)],
            lengths: HashMap::new(),
            split_inlets: HashMap::new(),
            anchors: Vec::new(),
            patterns: vec![vec![(i32::MAX, Cell::DEAD)]],
            rows: [(); 6].map(|()| vec![0; sizes[1] * sizes[2]]),
            sizes,
            band_planes,
        };
        (layout, assembler)
    }

    pub fn band(&self, z: i32) -> usize {
        (z.max(0) as usize / self.band_planes).min(self.slab.bands - 1)
    }

    /// Whether this rank steps a plane.
    pub fn owns(&self, z: i32) -> bool {
        self.slab.owns(self.band(z))
    }

    /// Whether it has a plane's field.
    pub fn holds(&self, z: i32) -> bool {
        self.slab.holds(self.band(z))
    }

    /// Whether it needs a plane's cells.
    pub(super) fn is_near(&self, z: i32) -> bool {
        self.storage.is_near((z + 1) as usize)
    }

    pub(super) fn row(&self, site: Site) -> usize {
        (site.index()[2] + 1) as usize * self.sizes[1] + (site.index()[1] + 1) as usize
    }

    /// Of a stored site, or of a spare one next to the stored ones.
    pub fn address(&self, site: Site) -> Address {
        let [x, y, z] = site.index().map(|index| (index + 1) as usize);
        self.bases[site.component as usize]
            + ((self.storage.place(z) * self.sizes[1] + y) * self.sizes[0] + x) as Address
    }

    /// The stored site at an address, on a rank that holds them all.
    pub fn site_at(&self, at: Address) -> Option<Site> {
        let component = self.bases.iter().rposition(|&first| first <= at)?;
        let (offset, [row, rows, _]) = ((at - self.bases[component]) as usize, self.sizes);
        let index = [offset % row, offset / row % rows, offset / (row * rows)].map(|own| own as i32 - 1);
        Some(Site::new(Component::ALL[component], index)).filter(|&site| self.grid.has(site))
    }

    pub fn tap(&self, site: Site) -> Tap {
        Tap { band: self.band(site.index()[2]) as u32, at: self.address(site), lags: site.component.is_electric() }
    }

    /// The difference along `axis` of the field that drives a site.
    pub fn difference(&self, site: Site, axis: usize) -> Difference {
        let (([high, low], sign), at) = (site.drivers(axis), site.position()[axis]);
        let scale = sign * self.grid.courant(axis, at) / self.cpml.stretching(&self.grid, axis, at);
        Difference { plus: self.address(high), minus: self.address(low), scale: scale as f32 }
    }

    /// What a difference along x is to be multiplied with, so many sites further along a row.
    pub(super) fn row_scale(&self, first: Site, by: usize) -> f32 {
        let (axis, x) = (&self.grid.axes[0], first.position()[0]);
        (axis.spacing(x) / axis.spacing(x + by as f64)) as f32
    }

    pub fn cell(&self, site: Site) -> Cell {
        let runs = &self.patterns[self.rows[site.component as usize][self.row(site)] as usize];
        runs[runs.partition_point(|run| run.0 < site.index()[0])].1
    }

    /// A stored site's place among the mixed edges.
    pub fn mixed_place(&self, site: Site) -> Option<u32> {
        self.mixed.edges.binary_search(&site).ok().map(|place| place as u32)
    }

    /// Where a curl on a stored site is to be added, and times what. `None` in a conductor.
    pub fn inlet(&self, site: Site) -> Option<(Tap, f64)> {
        match self.cell(site) {
            Cell::MIXED => Some((Tap { at: self.mixed.change + self.mixed_place(site)?, ..self.tap(site) }, 1.0)),
            Cell::DEAD => self.split_inlets.get(&site).map(|&at| (Tap { at, ..self.tap(site) }, 1.0)),
            cell => (cell.gain != 0.0).then(|| (self.tap(site), cell.gain.into())),
        }
    }

    /// The same for a unit cell's current on any site. A wall adds its image; in a plane of symmetry the scene has that
    /// already.
    pub fn drive(&self, site: Site) -> Option<(Tap, f64)> {
        let (home, sign) = self.grid.fold(site)?;
        self.inlet(home).map(|(tap, gain)| (tap, gain * sign * self.grid.lightness(home) / self.grid.copies()))
    }

    /// The slot that holds any site's stored value, with its sign.
    pub fn stored(&self, site: Site) -> Option<(Tap, Complex64)> {
        self.grid.fold(site).map(|(home, sign)| (self.tap(home), self.grid.bloch_phase(site) * sign))
    }

    /// The slot that holds any site's field, with the factor to V/m.
    pub fn field(&self, site: Site) -> Option<(Tap, Complex64)> {
        let (home, sign) = self.grid.fold(site)?;
        let length = if self.lengths.is_empty() { None } else { self.lengths.get(&home) };
        Some((self.tap(home), self.grid.bloch_phase(site) * sign / length.map_or(1.0, |length| length.max(0.25))))
    }

    /// The slots of a weighted sum of the field on any sites.
    pub fn taps(&self, stencil: impl IntoIterator<Item = (Site, f64)>) -> Taps {
        stencil
            .into_iter()
            .filter_map(|(site, weight)| self.field(site).map(|(tap, factor)| (tap, weight * factor)))
            .collect()
    }

    /// The element of a surface that has E and H on these sites.
    pub fn element(&self, sites: [Site; 2], weight: f64) -> Element {
        Element {
            fields: sites.map(|site| Vec::from_iter(self.stored(site))),
            weight,
            position: self.grid.meters(sites[0].position()),
            polarization: Some(sites[0].component.axis() as u8),
        }
    }

    /// A stored site's value per unit of its own flux, at a frequency in Hz: 1/ε or 1/μ in a whole cell of a medium.
    pub fn inverse(&self, site: Site, frequency: f64) -> Complex64 {
        let of = |ade: u32| self.responses[ade as usize].at(frequency, self.grid.time_step).inv();
        match (self.cell(site), self.mixed_place(site)) {
            (_, Some(place)) => {
                let series = self.mixed.series.get(&site).into_iter().flatten();
                series.map(|&(ade, share)| of(ade) * share).sum::<Complex64>()
                    + f64::from(self.mixed.own[place as usize])
            }
            (cell, None) => of(cell.ade) * (f64::from(cell.gain) / self.responses[cell.ade as usize].gain()),
        }
    }
}

/// The factor from a component's stored value to V/m or A/m.
pub fn to_si(component: Component) -> f64 {
    if component.is_electric() { 1.0 } else { 1.0 / huygens_model::constants::ETA_0 }
}
