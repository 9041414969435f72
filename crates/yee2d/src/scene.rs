//! The objects and walls in grid coordinates, and what their materials mean to the scheme.

mod coats;

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;

use huygens_model::geometry::{Bounds, Fill, Outline, Section, Vertex, Window};
use huygens_model::{Boundary, Material, Model, Point, Polarization};

use crate::grid::{Grid, Index, NODES, Plane, Site, around, oriented, shifted};
use crate::substance::{GridMedium, Substance};
use huygens_fdtd::{DispersionCorrection, Response, band, metal};

/// The geometry is kept in strips this many cells wide, so that a long slanted edge is not near every cell.
const STRIP: f64 = 64.0;
/// How far a strip reaches into the next, and so the widest half-width of a window, in cells.
const MARGIN: f64 = 6.0;
/// How far a polygon may stray from its curve, in cells.
const TOLERANCE: f64 = 0.004;
/// The width that a conducting sheet is given, in cells.
const SHEET: f64 = 1.0 / 16384.0;
/// An object this close to the domain's edge reaches it, in cells.
const REACH: f64 = 1.0 / 1024.0;

/// A node this close to a Dirichlet conductor is taken to be on it, in cells.
pub const ON_SURFACE: f64 = 1e-3;

/// The geometry on the grid.
pub struct Scene {
    /// By fill.
    substances: Vec<Substance>,
    materials: Vec<Material>,
    /// The metals, with their [`metal::surfaces`].
    pub metals: Vec<(Fill, Response)>,
    /// The lowest and the highest frequency that matter, Hz.
    pub band: [f64; 2],
    regions: Vec<(Outline, Fill)>,
    strips: Vec<Section>,
    smoothing: bool,
    /// Whether it has conductors whose corners are to be corrected for.
    pub has_corners: bool,
    may_have_coats: bool,
    grid: Grid,
    /// About the most memory that it took to make.
    pub bytes: usize,
}

impl Scene {
    /// `None` if it would take more than `room` bytes.
    pub fn new(model: &Model, grid: &Grid, room: usize) -> Option<Self> {
        let mut materials = vec![Material::Medium(model.domain.background.clone())];
        let mut fill_of = |material: &Material| {
            let known = materials.iter().rposition(|known| known == material);
            known.unwrap_or_else(|| {
                materials.push(material.clone());
                materials.len() - 1
            }) as Fill
        };
        let cell = grid.cell();
        let sheet = cell * if model.domain.smoothing { SHEET } else { 1.0 + SHEET };
        let (mut regions, mut bytes) = (Vec::new(), 0);
        for object in &model.objects {
            let least_width = if matches!(object.material, Material::Medium(_)) { 0.0 } else { sheet };
            let outline = object.shape.outline_in(&model.domain, TOLERANCE * cell, least_width);
            let outline = outline.map(|[x, y]| grid.locate([x, y, 0.0]).map(snapped));
            // In the plan, and in the copies that are clipped.
            bytes += 3 * size_of::<Vertex>() * outline.edges().count();
            let fill = fill_of(&object.material);
            regions.extend(continued(outline, grid).into_iter().map(|outline| (outline, fill)));
        }
        if !model.domain.smoothing {
            let exact = Self::of_regions(regions, grid, room)?;
            (regions, bytes) = (staircase(&exact, grid), bytes + exact.bytes);
        }
        // A wall is a conductor like any other, and one stands behind each CPML.
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let material = match grid.axes[axis].sides[side] {
                Boundary::Pml | Boundary::Pec => Material::Pec,
                Boundary::Pmc => Material::Pmc,
                Boundary::Periodic | Boundary::Mur | Boundary::Liao => continue,
            };
            let mut bounds = grid.outer().map(|[low, high]| [low - 2.0 * MARGIN, high + 2.0 * MARGIN]);
            bounds[axis][1 - side] = grid.outer()[axis][side];
            regions.push((Outline::rectangle(bounds), fill_of(&material)));
        }
        let correction = DispersionCorrection::new(model, &grid.coarsest());
        let substances = materials.iter().map(|material| Substance::of(material, grid, correction)).collect();
        let geometry = Self::of_regions(regions, grid, room)?;
        let band = band::span(model, cell);
        let metals = metal::surfaces(&materials, band, grid.time_step).map(|own| (own.0 as Fill, own.1)).collect();
        Some(Self {
            substances,
            materials,
            metals,
            band,
            smoothing: model.domain.smoothing,
            has_corners: model.domain.smoothing
                && model.objects.iter().any(|own| !matches!(own.material, Material::Medium(_))),
            may_have_coats: coats::are_possible(model),
            bytes: bytes + geometry.bytes,
            ..geometry
        })
    }

    /// The geometry alone.
    fn of_regions(regions: Vec<(Outline, Fill)>, grid: &Grid, mut room: usize) -> Option<Self> {
        let mut strips = Vec::new();
        add_strips(&regions, 0..((grid.outer()[0][1] + 2.0) / STRIP) as usize + 1, &mut strips, &mut room)?;
        // A strip takes about as much again while it is made.
        let sizes = strips.iter().map(Section::bytes);
        let bytes = sizes.clone().sum::<usize>() + sizes.max().unwrap_or(0);
        let (substances, materials, metals, band, smoothing, has_corners, may_have_coats) = Default::default();
        Some(Self {
            substances,
            materials,
            metals,
            band,
            smoothing,
            has_corners,
            may_have_coats,
            regions,
            strips,
            grid: grid.clone(),
            bytes,
        })
    }

    /// About the length of all edges, in cells.
    pub fn edge_length(&self) -> f64 {
        let edges = self.regions.iter().flat_map(|region| region.0.edges());
        edges.map(|(a, b)| (a[0] - b[0]).abs() + (a[1] - b[1]).abs()).sum()
    }

    fn strip(&self, x: f64) -> &Section {
        &self.strips[((x / STRIP) as usize).min(self.strips.len() - 1)]
    }

    pub fn substances(&self) -> &[Substance] {
        &self.substances
    }

    pub fn substance(&self, fill: Fill) -> &Substance {
        &self.substances[fill as usize]
    }

    /// The medium of a fill as it is at a point; `None` for a conductor.
    pub fn medium(&self, fill: Fill, point: Vertex) -> Option<Cow<'_, GridMedium>> {
        let Substance::Medium(open) = self.substance(fill) else { return None };
        if !open.is_graded() {
            return Some(Cow::Borrowed(open));
        }
        let within = [0, 1].map(|axis| {
            let [low, high] = self.grid.inner()[axis];
            let periodic = self.grid.axes[axis].is_periodic();
            if periodic { low + (point[axis] - low).rem_euclid(high - low) } else { point[axis].clamp(low, high) }
        });
        Some(Cow::Owned(open.at(self.grid.meters(within))))
    }

    /// The medium at a point; `None` in a conductor.
    pub fn medium_at(&self, point: Vertex) -> Option<Cow<'_, GridMedium>> {
        self.medium(self.fill(point), point)
    }

    pub fn background(&self) -> &GridMedium {
        self.open().next().expect("the background is a medium")
    }

    /// Every medium of the scene, the background first.
    pub fn open(&self) -> impl Iterator<Item = &GridMedium> + Clone {
        self.substances
            .iter()
            .filter_map(|substance| if let Substance::Medium(open) = substance { Some(&**open) } else { None })
    }

    /// The least instantaneous constant of the links, which the time step allows for.
    pub fn least(&self) -> f64 {
        self.open().map(|open| open.least[0]).fold(f64::INFINITY, f64::min)
    }

    pub fn material(&self, point: Vertex) -> &Material {
        &self.materials[self.fill(point) as usize]
    }

    pub fn fill(&self, point: Vertex) -> Fill {
        self.strip(point[0]).fill(point)
    }

    /// The content of a rectangle at most a few cells wide.
    pub fn window(&self, bounds: Bounds) -> Window {
        self.strip((bounds[0][0] + bounds[0][1]) / 2.0).window(bounds)
    }

    /// The media in a rectangle as they are at its centre, each with its area.
    pub fn media(&self, bounds: Bounds) -> Vec<(Cow<'_, GridMedium>, f64)> {
        let (areas, centre) = (self.window(bounds).areas(), bounds.map(|[low, high]| (low + high) / 2.0));
        areas.into_iter().filter_map(|(fill, area)| Some((self.medium(fill, centre)?, area))).collect()
    }

    /// The mean response of a plane's field over the cell round a point; `None` if it is all conductor.
    pub fn mean(&self, point: Vertex, plane: Plane) -> Option<Response> {
        let media = self.media(around(point, 0.5));
        let mut mean = Response::mean(media.iter().map(|(open, area)| (open.response(plane), *area)))?;
        if plane == NODES && media.len() > 1 {
            // The tuning goes with the square of the permittivity, so a mixed cell needs less than the mean of it.
            let total: f64 = media.iter().map(|medium| medium.1).sum();
            let average =
                |power: f64| media.iter().map(|(open, area)| open.relief.powf(power) * area / total).sum::<f64>();
            mean.instant += average(1.0) - average(0.5).powi(2);
        }
        let coated = if plane == NODES { self.coated_node(point) } else { None };
        Some(coated.map(|coated| coated.with_instant(mean.instant)).unwrap_or(mean))
    }

    /// The fills at `count` points a cell apart along x.
    pub fn row(&self, [start, y]: Vertex, count: usize) -> Vec<Fill> {
        let mut fills = Vec::with_capacity(count);
        for (number, strip) in self.strips.iter().enumerate() {
            let end = if number + 1 == self.strips.len() { f64::INFINITY } else { (number + 1) as f64 * STRIP };
            let mut fill = 0;
            for (x, next) in strip.changes(y).chain([(end, 0)]) {
                let before = ((x.min(end) - start).ceil() as usize).clamp(fills.len(), count);
                fills.resize(before, std::mem::replace(&mut fill, next));
            }
        }
        fills
    }

    /// The sites of a plane that lie in a fill which is `chosen`.
    pub fn sites(&self, plane: Plane, chosen: &[bool]) -> Vec<Site> {
        let mut sites = Vec::new();
        for row in self.grid.range(plane, 1).filter(|_| chosen.contains(&true)) {
            let fills = self.row(Site::new(plane, [1, row]).position(), self.grid.range(plane, 0).count());
            let own = (1..).zip(fills).filter(|site| chosen[site.1 as usize]);
            sites.extend(own.map(|(column, _)| Site::new(plane, [column, row])));
        }
        sites
    }

    /// The fills along a link, from its low end, each with its share of the length.
    pub fn along(&self, link: Site) -> Vec<(Fill, f64)> {
        let (axis, middle) = (link.plane, link.position());
        let mut from = middle[axis] - 0.5;
        let pieces = self.line(axis, middle[1 - axis], [from, middle[axis] + 0.5]);
        pieces.into_iter().map(|(fill, to)| (fill, to - std::mem::replace(&mut from, to))).collect()
    }

    /// The fills on a line of at most a few cells along an axis, each with where it ends.
    pub fn line(&self, axis: usize, across: f64, span: [f64; 2]) -> Vec<(Fill, f64)> {
        let path = oriented(axis, span, [across - 1e-7, across + 1e-7]);
        let mut ends: Vec<f64> = self.window(path).extents(axis).flat_map(|piece| piece.1).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup();
        let piece = |ends: &[f64]| (self.fill(oriented(axis, (ends[0] + ends[1]) / 2.0, across)), ends[1]);
        let pieces: Vec<_> = ends.windows(2).map(piece).collect();
        pieces.chunk_by(|a, b| a.0 == b.0).map(|alike| alike[alike.len() - 1]).collect()
    }

    /// The same, as the driver's cut cells and coats ask for it.
    pub fn lines(&self) -> impl FnMut(usize, Point, [f64; 2]) -> Vec<(usize, f64)> {
        |axis, through, ends| {
            self.line(axis, through[1 - axis], ends).into_iter().map(|(fill, end)| (fill as usize, end)).collect()
        }
    }

    /// The first substance that `stops` on the way from a point along an axis, and how far away it is.
    pub fn first_hit(
        &self,
        from: Vertex,
        axis: usize,
        way: f64,
        stops: impl Fn(&Substance) -> bool,
    ) -> Option<(f64, &Substance)> {
        let (start, across) = (from[axis], from[1 - axis]);
        let path = oriented(axis, [start + way.min(0.0), start + way.max(0.0)], [across - 1e-7, across + 1e-7]);
        let window = self.window(path);
        let hits = window
            .extents(axis)
            .map(|(fill, ends)| (if way > 0.0 { ends[0] - start } else { start - ends[1] }, self.substance(fill)));
        hits.filter(|hit| stops(hit.1)).min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// Whether some substance within `reach` of a point passes the test.
    pub fn any_near(&self, point: Vertex, reach: f64, test: impl Fn(&Substance) -> bool) -> bool {
        self.window(around(point, reach)).areas().iter().any(|part| test(self.substance(part.0)))
    }

    /// Whether the field in the plane may meet loss or poles at a slanted surface.
    pub fn has_cut_cells(&self) -> bool {
        self.smoothing
            && self.open().any(|open| !open.response(0).is_lossless())
            && self.open().count() > 1
            && !(0..2).any(|axis| self.is_uniform_along(axis))
    }

    /// Whether it has what the page's first module leaves out.
    pub fn needs_all_solvers(&self) -> bool {
        self.may_have_coats || self.has_cut_cells()
    }

    /// Whether every row or column along `axis` is like the next.
    pub fn is_uniform_along(&self, axis: usize) -> bool {
        let is_like_next = |&index: &Index| {
            let [own, next] =
                [0, 1].map(|by| self.window(around(shifted(index, axis, by).map(f64::from), 0.5)).areas());
            own.len() == next.len() && own.iter().zip(next).all(|(a, b)| a.0 == b.0 && (a.1 - b.1).abs() < 1e-6)
        };
        self.touched(0.0, &self.grid).iter().all(is_like_next) && self.open().all(|open| !open.is_graded())
    }

    /// The unit squares centred at `index - offset` that an edge runs through or touches, with a few more.
    pub fn touched(&self, offset: f64, grid: &Grid) -> BTreeSet<Index> {
        // A coat's loss may go to a link that is a cell further from the conductor.
        let reach = if self.has_coats(Polarization::Hz) { 1.5 } else { 0.5 };
        let squares = |[low, high]: [f64; 2], axis: usize| {
            let (first, last) = ((low + offset - reach - 1e-6).ceil(), (high + offset + reach + 1e-6).floor());
            (first as i32).max(1)..=(last as i32).min(grid.axes[axis].nodes() + 1)
        };
        let mut touched = BTreeSet::new();
        for (a, b) in self.regions.iter().flat_map(|region| region.0.edges()) {
            let (low, high) = if a[1] <= b[1] { (a, b) } else { (b, a) };
            for row in squares([low[1], high[1]], 1) {
                let x = [(-0.5 - 1e-6, low), (0.5 + 1e-6, high)].map(|(edge, end)| {
                    let y = f64::from(row) - offset + edge;
                    let within = low[1] < y && y < high[1];
                    if within { low[0] + (high[0] - low[0]) * (y - low[1]) / (high[1] - low[1]) } else { end[0] }
                });
                touched.extend(squares([x[0].min(x[1]), x[0].max(x[1])], 0).map(|column| grid.wrap([column, row]).0));
            }
        }
        touched
    }
}

/// Appends the strips with these numbers, if there is room. Halving the range cuts each outline a few times, and not
/// once for each strip.
fn add_strips(
    regions: &[(Outline, Fill)],
    numbers: Range<usize>,
    strips: &mut Vec<Section>,
    room: &mut usize,
) -> Option<()> {
    let (left, right) = (numbers.start as f64 * STRIP - MARGIN, numbers.end as f64 * STRIP + MARGIN);
    let cut = |(outline, fill): &(Outline, Fill)| {
        let [x, _] = outline.bounds()?;
        (x[0] < right && x[1] > left).then(|| (outline.extruded(0, 0, left, left).extruded(0, 1, right, right), *fill))
    };
    let regions: Vec<_> = regions.iter().filter_map(cut).collect();
    if numbers.len() == 1 {
        let strip = Section::within(&regions, *room)?;
        *room = room.checked_sub(strip.bytes())?;
        strips.push(strip);
        return Some(());
    }
    let middle = numbers.start + numbers.len() / 2;
    add_strips(&regions, numbers.start..middle, strips, room)?;
    add_strips(&regions, middle..numbers.end, strips, room)
}

/// Rounds to a millionth of a cell, so that an edge meant to lie on a grid line does so exactly.
fn snapped(coordinate: f64) -> f64 {
    const FINE: f64 = (1 << 20) as f64;
    (coordinate * FINE).round() / FINE
}

/// An object as the grid has it: repeated along a periodic axis, and carried straight on beyond any other side that it
/// reaches.
fn continued(outline: Outline, grid: &Grid) -> Vec<Outline> {
    let mut copies = vec![outline];
    for (axis, line) in grid.axes.iter().enumerate() {
        let [low, high] = line.inner();
        let moved = |outline: &Outline, periods: i32| {
            outline.map(|vertex| oriented(axis, vertex[axis] + f64::from(periods) * (high - low), vertex[1 - axis]))
        };
        let cut =
            |outline: Outline, [low, high]: [f64; 2]| outline.extruded(axis, 0, low, low).extruded(axis, 1, high, high);
        copies = if line.is_periodic() {
            // What sticks out on one side comes in on the other; then the period is tiled beyond its ends.
            let own = copies.iter().flat_map(|copy| (-1..=1).map(|periods| cut(moved(copy, periods), [low, high])));
            let reach = (MARGIN / (high - low)).ceil() as i32;
            let tiled = |part: Outline| {
                (-reach..=reach).map(move |periods| cut(moved(&part, periods), [low - MARGIN, high + MARGIN]))
            };
            own.flat_map(tiled).collect()
        } else {
            let [first, last] = line.outer();
            let extended = |copy: &Outline| {
                copy.extruded(axis, 0, low + REACH, first - MARGIN).extruded(axis, 1, high - REACH, last + MARGIN)
            };
            copies.iter().map(extended).collect()
        };
        copies.retain(|copy| !copy.loops.is_empty());
    }
    copies
}

/// Fills each cell with what is at its centre.
fn staircase(scene: &Scene, grid: &Grid) -> Vec<(Outline, Fill)> {
    let [[left, _], [bottom, _]] = grid.outer();
    let mut regions = Vec::new();
    for row in 0..grid.axes[1].total() {
        let (y, mut x) = (bottom + row as f64, left);
        for run in scene.row([left + 0.5, y + 0.5], grid.axes[0].total() as usize).chunk_by(|a, b| a == b) {
            let span = [x, x + run.len() as f64];
            if run[0] != 0 {
                let steps = continued(Outline::rectangle([span, [y, y + 1.0]]), grid);
                regions.extend(steps.into_iter().map(|step| (step, run[0])));
            }
            x = span[1];
        }
    }
    regions
}
