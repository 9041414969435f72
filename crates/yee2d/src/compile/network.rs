//! The updates of links between different materials, from the junctions' branches.

use std::collections::BTreeMap;

use super::cuts::{Cuts, Passage};
use super::junctions::{self, Branch};
use super::{COLLECTING, Cell, Compiler};
use crate::grid::{Index, Site, contains};
use crate::substance::Substance;
use huygens_engine::{Address, Stage, Term};
use huygens_fdtd::{Response, Tap};
use huygens_model::has_all_solvers;

/// A branch that feeds mixed links, with its junction.
type Placed<'a> = (Index, &'a Branch);

impl Compiler<'_> {
    /// Adds the branches, and returns the coefficients of every cut link in the arrays.
    pub(super) fn network(&mut self, cuts: &Cuts) -> BTreeMap<Site, Cell> {
        let (scene, grid) = (self.scene, self.grid);
        let mut media = scene.open();
        let only_medium =
            media.next().filter(|first| media.all(|other| other.has_links_of(first)) && !first.is_turned());
        let (whole, turned) = (vec![Passage::WHOLE], self.turned_links());
        let inside = turned.iter().filter(|link| !cuts.links.contains_key(link)).map(|link| (link, &whole));

        let has_cut_cells = has_all_solvers() && only_medium.is_none() && scene.has_cut_cells();
        let mut found = if has_cut_cells { self.cut_cells(cuts) } else { BTreeMap::new() };
        let cut: Vec<Index> = found.keys().copied().collect();
        let (mut cells, mut mixed) = (BTreeMap::new(), BTreeMap::new());
        for (&link, passages) in cuts.links.iter().chain(inside) {
            let Some(passage) = passages.iter().find(|passage| passage.chambers == [0, 0]) else {
                cells.insert(link, Cell::DEAD);
                continue;
            };
            if passage.width < 1.0 - 1e-9 {
                self.layout.widths.insert(link, passage.width);
            }
            if !self.layout.storage.is_near(link.index()[1] as usize) {
                continue;
            }
            let plain = only_medium.map(|open| open.response(link.plane).clone());
            let sides = junctions::beside(link).map(|(index, place)| (grid.wrap(index).0, place));
            let is_whole = sides.iter().all(|side| cut.binary_search(&side.0).is_err());
            let response =
                plain.or_else(|| is_whole.then(|| cuts.beside_sheet(link, passage, scene, grid))?).or_else(|| {
                    // A link of a cut cell is mixed, and needs the branches of the junction on its other side too.
                    for (index, _) in sides {
                        found.entry(index).or_insert_with(|| junctions::branches(index, scene, grid));
                    }
                    is_whole.then_some(())?;
                    alone(sides.iter().flat_map(|(index, place)| found[index].iter().map(|branch| (branch, *place))))
                });
            if response.is_none() {
                mixed.insert(link, passage.weight.sqrt());
                self.layout.mixed.insert(link);
            }
            cells
                .insert(link, response.map_or(COLLECTING, |own| self.cell(&cuts.with_skin(link, own), passage.weight)));
        }

        let mut bands: Vec<Vec<Placed>> = vec![Vec::new(); grid.bands()];
        for (&index, branches) in &found {
            let used = branches
                .iter()
                .filter(|branch| !branch.loops.is_empty() || self.ties((index, branch), &mixed).next().is_some());
            bands[grid.band(index[1])].extend(used.map(|branch| (index, branch)));
        }
        let mut answers: BTreeMap<Site, Vec<Term>> = BTreeMap::new();
        for (band, branches) in bands.iter_mut().enumerate() {
            self.add_branches(band, branches, &mixed, &mut answers);
        }
        self.gather(answers);
        if has_cut_cells {
            self.loops.add_updates(&mut self.assembler);
        }
        cells
    }

    /// The links in anisotropic media whose axes are not the grid's: each depends on its neighbours' curl too.
    fn turned_links(&self) -> Vec<Site> {
        let turned: Vec<bool> = self
            .scene
            .substances()
            .iter()
            .map(|substance| matches!(substance, Substance::Medium(open) if open.is_turned()))
            .collect();
        (0..2).flat_map(|plane| self.scene.sites(plane, &turned)).collect()
    }

    /// The mixed links that a branch is tied to: each with its index as the junction sees it, and its weight.
    fn ties(&self, (index, branch): Placed, mixed: &BTreeMap<Site, f64>) -> impl Iterator<Item = (Site, Index, f64)> {
        let links = junctions::links(index).into_iter().zip(branch.weights).filter(|tie| tie.1 != 0.0);
        let tie = |(link, weight): (Site, f64)| {
            let home = Site::new(link.plane, self.grid.wrap(link.index()).0);
            Some((home, link.index(), weight * mixed.get(&home)?))
        };
        links.filter_map(tie).collect::<Vec<_>>().into_iter()
    }

    fn add_branches(
        &mut self,
        band: usize,
        branches: &mut [Placed],
        mixed: &BTreeMap<Site, f64>,
        answers: &mut BTreeMap<Site, Vec<Term>>,
    ) {
        let grid = self.grid;
        let outside = |index: Index| !contains(grid.inner(), index.map(|x| f64::from(x) - 0.5));
        branches.sort_by_cached_key(|(index, branch)| {
            // Like branches of a row come together, so that their sums can be done with vectors.
            let medium = (!branch.response.is_lossless()).then(|| branch.response.order());
            (outside(*index), medium, index[1], branch.weights.map(f64::to_bits), branch.response.instant.to_bits())
        });
        let first = self.assembler.allocate(branches.len());
        let cells: Vec<_> = branches
            .iter()
            .map(|(index, branch)| (outside(*index), self.cell(&branch.response, 1.0 / branch.share)))
            .collect();
        let mut at = first;
        let kind = |member: &(bool, Cell)| (member.0, self.ade_media.kind(member.1.ade));
        for run in cells.chunk_by(|a, b| kind(a) == kind(b)).collect::<Vec<_>>() {
            let members: Vec<Cell> = run.iter().map(|member| member.1).collect();
            self.update_ade(Tap { band: band as u32, at, lags: true }, Stage::Branch, &members, !run[0].0);
            at += run.len() as Address;
        }

        let mut drives = Vec::new();
        for (slot, &(index, branch)) in (first..).zip(branches.iter()) {
            let mut drive = Vec::new();
            for (link, seen, weight) in self.ties((index, branch), mixed).collect::<Vec<_>>() {
                let turn = grid.wrap(seen).1;
                let from = self.assembler.with_bloch_phase(band, Stage::Branch, self.layout.address(link), turn);
                drive.push(Term { from, weight: (weight * branch.response.gain()) as f32 });
                let from =
                    self.assembler.with_bloch_phase(grid.band(link.index()[1]), Stage::Gather, slot, turn.conj());
                answers.entry(link).or_default().push(Term { from, weight: (weight * branch.share) as f32 });
            }
            for tie in branch.loops.iter().filter(|_| has_all_solvers()) {
                let (turn, factors) =
                    (grid.wrap(junctions::links(index)[tie.face].index()).1, [branch.share, branch.response.gain()]);
                drive.push(self.loops.tie(tie, (band, slot), factors, turn, &mut self.assembler));
            }
            drives.push(drive);
        }
        self.assembler.sums(band, Stage::Branch, first, &drives, true);
    }

    fn gather(&mut self, answers: BTreeMap<Site, Vec<Term>>) {
        let mut bands = vec![Vec::new(); self.grid.bands()];
        for (link, terms) in answers {
            bands[self.grid.band(link.index()[1])].push((self.layout.address(link), terms));
        }
        for (band, rows) in bands.iter().enumerate() {
            self.assembler.scatter(band, Stage::Gather, rows, false, None);
        }
    }
}

/// The one medium that a link's branches amount to, if none ties it to another link and they have one.
fn alone<'a>(branches: impl Iterator<Item = (&'a Branch, usize)>) -> Option<Response> {
    let own: Vec<&Branch> = branches.filter(|(branch, place)| branch.weights[*place] != 0.0).map(|own| own.0).collect();
    if own.iter().any(|branch| branch.joins_links()) {
        None
    } else if own.iter().all(|branch| branch.response == own[0].response) {
        Some(own[0].response.clone())
    } else {
        let inverse = own.iter().map(|branch| branch.share / branch.response.instant).sum::<f64>();
        own.iter().all(|branch| branch.response.is_lossless()).then(|| Response::lossless(1.0 / inverse))
    }
}
