//! The cells that a slanted surface with loss or poles, or a thin film, cuts.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::cut_cell::{Beyond, CutCell, FaceKey, RegionMedium, Stepping};
use huygens_fdtd::smoothing::outwards;
use huygens_model::Point;
use huygens_model::vector::unit_along;

use super::Compiler;
use super::conductors::Conductors;
use super::contents::Surfaces;
use super::mixture::Branch;
use crate::grid::{Grid, Index, edge_of, with};
use crate::media::Fill;
use crate::scene::Tracer;

/// The pieces of a line, with what lies beyond a wall taken as the image of what lies before it.
pub(super) fn mirrored_line(
    tracer: &mut Tracer,
    axis: usize,
    through: Point,
    [low, high]: [f64; 2],
) -> Vec<(Fill, f64)> {
    let walls = tracer.scene.grid.axes.each_ref().map(|own| {
        let ends = [(0.0, f64::NEG_INFINITY), (f64::from(own.total()), f64::INFINITY)];
        [0, 1].map(|side| if own.sides[side].is_wall() { ends[side].0 } else { ends[side].1 })
    });
    let through = [0, 1, 2].map(|own| 2.0 * through[own].clamp(walls[own][0], walls[own][1]) - through[own]);
    let ([first, last], mut found) = (walls[axis], Vec::new());
    for (from, to, wall) in
        [(low, high.min(first), first), (low.max(first), high.min(last), 0.0), (low.max(last), high, last)]
    {
        if from >= to {
            continue;
        }
        if first <= from && to <= last {
            found.extend(tracer.line(axis, through, [from, to]).iter().map(|piece| (piece.fill, piece.to)));
        } else {
            let image = tracer.line(axis, through, [2.0 * wall - to, 2.0 * wall - from]);
            found.extend(image.iter().rev().map(|piece| (piece.fill, 2.0 * wall - piece.from)));
        }
    }
    found.chunk_by(|a, b| a.0 == b.0).map(|alike| alike[alike.len() - 1]).collect()
}

impl Grid {
    /// A node so many cells further along an axis, in the first period.
    pub(super) fn moved(&self, node: Index, axis: usize, by: i32) -> Index {
        let (own, moved) = (&self.axes[axis], node[axis] + by);
        with(node, axis, if own.is_periodic() { moved.rem_euclid(own.total()) } else { moved })
    }

    /// Whether an edge of a node on a wall lies beyond it, and so is the image of the one before it.
    pub(super) fn is_image(&self, node: Index, number: usize) -> bool {
        let own = &self.axes[number / 2];
        !own.is_periodic() && node[number / 2] == [0, own.total()][number % 2]
    }

    /// The share of a node's cell that lies within the walls.
    pub(super) fn stored_share(&self, node: Index) -> f64 {
        1.0 / f64::from(1 << (0..6).filter(|&number| self.is_image(node, number)).count())
    }
}

impl Compiler<'_> {
    /// The branches of those among some nodes, and next to them, whose cells are cut cells.
    pub(super) fn cut_cells(
        &mut self,
        nodes: &BTreeSet<Index>,
        conductors: &Conductors,
    ) -> BTreeMap<Index, Vec<Branch>> {
        let (scene, grid, mut tracer) = (self.scene, &self.scene.grid, Tracer::new(self.scene));
        if !(0..scene.substances.len()).any(|fill| scene.needs_cut_cells(fill)) {
            return BTreeMap::new();
        }
        let is_barred = |node: Index| {
            let is_cut =
                |number| grid.fold(edge_of(node, number)).is_some_and(|own| conductors.sites.contains_key(&own.0));
            !grid.is_clear_of_layers(node.map(f64::from)) || (0..6).any(is_cut)
        };
        let next = |node: Index, number: usize| grid.moved(node, number / 2, outwards(number) as i32);
        let (mut waiting, mut seen, mut cells) = (Vec::from_iter(nodes.iter().copied()), nodes.clone(), Vec::new());
        while let Some(node) = waiting.pop() {
            let cut = (!is_barred(node)).then(|| self.cut_cell(node, &mut tracer));
            let Some((cell, media)) = cut.flatten() else { continue };
            let keys: [FaceKey; 6] = std::array::from_fn(|number| {
                let (axis, edge) =
                    (number / 2, edge_of(node, number ^ usize::from(grid.is_image(node, number))).index());
                let [x, y, z] = with(edge, axis, edge[axis].rem_euclid(grid.axes[axis].total()));
                [self.layout.band(z) as i32, 3 * z + axis as i32, y, x]
            });
            // The survey's lines miss a surface that only clips a corner.
            for number in (0..6).filter(|&number| cell.is_cut(number) && !grid.is_image(node, number)) {
                let next = next(node, number);
                waiting.extend((self.layout.is_near(next[2]) && seen.insert(next)).then_some(next));
            }
            cells.push((node, cell, keys, media));
        }
        cells.sort_by_key(|own| own.0);
        for (node, cell, keys, media) in &cells {
            let beyond = |number| match grid.is_image(*node, number) {
                true => Beyond::Image,
                false if is_barred(next(*node, number)) => Beyond::Barred,
                false => Beyond::Cell,
            };
            self.loops.note(cell, keys, media, beyond);
        }
        self.loops.allocate(&mut self.assembler);
        let branches = |(node, cell, keys, media): (Index, CutCell, [FaceKey; 6], Vec<RegionMedium>)| {
            let centre = node.map(f64::from);
            let courants = [0, 1, 2].map(|axis| grid.courant(axis, centre[axis]));
            let stepping = Stepping { spacings: grid.spacings(centre), courants, least: scene.least };
            if let [only] = &media[..] {
                return (node, (0..6).map(|place| Branch::half(only.response.clone(), place)).collect());
            }
            (node, self.loops.branches(&cell, &keys, media, grid.stored_share(node), &stepping))
        };
        cells.into_iter().map(branches).collect()
    }

    /// The cell round a node as a cut cell, with each region's medium.
    fn cut_cell(&self, node: Index, tracer: &mut Tracer) -> Option<(CutCell, Vec<RegionMedium>)> {
        let (scene, centre) = (self.scene, node.map(f64::from));
        let surfaces = scene.may_be_cut(centre).then(|| Surfaces::new(tracer, centre))?;
        (surfaces.is_slanted || surfaces.fills.is_empty()).then_some(())?;
        tracer.focus(centre, [1.6; 3]);
        let cell = CutCell::in_space(&mut |axis, through, ends| mirrored_line(tracer, axis, through, ends), centre)?;
        // A surface that reaches no edge of the cell is a body of its own, unless it is the top of the next cell's.
        let is_whole = surfaces.fills.iter().all(|&fill| cell.volume(fill) > 0.0) || surfaces.is_one_sided();
        let fills = || cell.regions.iter().map(|region| region.0);
        (is_whole && fills().chain(surfaces.fills.iter().copied()).any(|fill| scene.needs_cut_cells(fill)))
            .then_some(())?;
        let medium = |fill: Fill| {
            let open = scene.open(fill).filter(|open| !open.is_anisotropic())?;
            let response = open.electric(unit_along(0), scene.grid.meters(centre));
            Some(RegionMedium::new(&response, scene.band[1], scene.grid.time_step))
        };
        let media = fills().map(medium).collect::<Option<_>>()?;
        Some((cell, media))
    }
}
