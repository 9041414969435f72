//! The junctions that a slanted surface with loss or poles cuts.

use std::collections::{BTreeMap, BTreeSet};

use huygens_fdtd::cut_cell::{Beyond, CutCell, FaceKey, RegionMedium, Stepping};
use huygens_fdtd::smoothing::{LoopWeight, outwards};
use huygens_model::geometry::{Fill, Vertex};

use super::junctions::{self, Branch};
use super::{Compiler, Cuts};
use crate::grid::{Grid, Index, around, shifted};
use crate::scene::Scene;
use crate::substance::Substance;

/// How far a medium's area in a cut cell may be from the true one, over the lesser of that and a quarter of the cell.
const AREA_TOLERANCE: f64 = 0.4;

fn centre_of(index: Index) -> Vertex {
    index.map(|x| f64::from(x) - 0.5)
}

fn is_barred(index: Index, scene: &Scene, grid: &Grid) -> bool {
    !grid.is_clear_of_layers(centre_of(index)) || scene.any_near(centre_of(index), 0.99, Substance::is_conductor)
}

impl Compiler<'_> {
    /// The branches of the junctions that are cut cells.
    pub(super) fn cut_cells(&mut self, cuts: &Cuts) -> BTreeMap<Index, Vec<Branch>> {
        let (grid, least, mut cells) = (self.grid, self.scene.least(), BTreeMap::new());
        let sides = cuts.links.keys().flat_map(|&link| junctions::beside(link));
        let candidates: BTreeSet<Index> = sides.map(|side| grid.wrap(side.0).0).collect();
        let mut unreached: BTreeMap<_, _> =
            candidates.into_iter().filter_map(|own| Some((own, self.cut_cell(own)?))).collect();
        let next = |index: Index, face: usize| grid.wrap(shifted(index, face / 2, outwards(face) as i32)).0;
        // Means are exact along the grid, but the two ways do not join exactly: a surface takes one throughout.
        let mut waiting: Vec<Index> = unreached.iter().filter(|own| own.1.0.is_slanted()).map(|own| *own.0).collect();
        while let Some(index) = waiting.pop() {
            let Some((cell, media)) = unreached.remove(&index) else { continue };
            waiting.extend((0..4).filter(|&face| cell.is_cut(face)).map(|face| next(index, face)));
            // A link's flux crosses it, so the links along y are the faces across x.
            let keys: [FaceKey; 4] = [2, 3, 0, 1].map(|place| {
                let link = junctions::links(index)[place];
                let [column, row] = grid.wrap(link.index()).0;
                [grid.band(row) as i32, row, column, link.plane as i32]
            });
            if self.layout.storage.is_near(index[1] as usize) {
                cells.insert(index, (cell, keys, media));
            }
        }
        for (&index, (cell, keys, media)) in &cells {
            let beyond =
                |face| if is_barred(next(index, face), self.scene, grid) { Beyond::Barred } else { Beyond::Cell };
            self.loops.note(cell, keys, media, beyond);
        }
        self.loops.allocate(&mut self.assembler);
        let mut found = BTreeMap::new();
        for (index, (cell, keys, media)) in cells {
            let (centre, [dx, dy]) = (centre_of(index), grid.spacings(centre_of(index)));
            let courants = [grid.courant(0, centre[0]), grid.courant(1, centre[1]), 0.0];
            let stepping = Stepping { spacings: [dx, dy, dx], courants, least };
            let on_links = |own: huygens_fdtd::smoothing::Branch<6>| {
                let ([left, right, lower, upper, ..], loops) = (own.weights, own.loops.into_iter());
                let loops = loops.map(|tie| LoopWeight { face: tie.face ^ 2, ..tie }).collect();
                Branch { response: own.response, share: own.share, weights: [-lower, -upper, left, right], loops }
            };
            let branches = self.loops.branches(&cell, &keys, media, 1.0, &stepping);
            found.insert(index, branches.into_iter().map(on_links).collect());
        }
        found
    }

    /// A junction as a cut cell, with each region's medium.
    fn cut_cell(&self, index: Index) -> Option<(CutCell, Vec<RegionMedium>)> {
        let (scene, centre) = (self.scene, centre_of(index));
        let medium = |fill: Fill| {
            let open = scene.medium(fill, centre).filter(|open| open.is_isotropic())?;
            Some(RegionMedium::new(open.response(0), scene.band[1], self.grid.time_step))
        };
        let areas = scene.window(around(centre, 0.5)).areas();
        let media = areas.iter().map(|part| medium(part.0)).collect::<Option<Vec<_>>>()?;
        if media.iter().all(|own| own.response == media[0].response)
            || media.iter().all(|own| own.response.is_lossless())
            || is_barred(index, scene, self.grid)
        {
            return None;
        }
        let cell = CutCell::in_plane(&mut scene.lines(), [centre[0], centre[1], 0.0])?;
        let is_kept = |&(fill, area): &(Fill, f64)| {
            (cell.volume(fill as usize) - area).abs() < AREA_TOLERANCE * area.min(0.25) + 1e-4
        };
        let media = cell.regions.iter().map(|region| medium(region.0 as Fill)).collect::<Option<_>>()?;
        areas.iter().all(is_kept).then_some((cell, media))
    }
}
