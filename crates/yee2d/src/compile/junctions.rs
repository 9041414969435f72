//! Subpixel smoothing of what the field in the plane meets.
//!
//! A junction is the square between four nodes, with a link on each side. Across an interface the media act in series
//! and along it in parallel (Farjadpour et al., "Improving accuracy by subpixel smoothing in the finite-difference time
//! domain"). Each such way for the flux is a branch: a scalar medium that is driven by a weighted sum of the four links
//! and answers to them with the same weights. A sum of passive branches is passive, so the scheme is stable for any
//! media, metals too.

use huygens_model::geometry::Vertex;
use huygens_model::has_all_solvers;

use super::flat;
use crate::grid::{Grid, Index, Site, around};
use crate::scene::Scene;
use crate::substance::{Facing, GridMedium, Substance};
use huygens_fdtd::Response;

/// Its weights go by the junction's [`links`].
pub type Branch = huygens_fdtd::smoothing::Branch<4>;

/// A junction's links: the lower and upper one along x, then the left and right one along y.
pub fn links([i, j]: Index) -> [Site; 4] {
    [Site::new(0, [i, j - 1]), Site::new(0, [i, j]), Site::new(1, [i - 1, j]), Site::new(1, [i, j])]
}

/// The two junctions that a link borders, each with the link's place among its [`links`].
pub fn beside(link: Site) -> [(Index, usize); 2] {
    let [i, j] = link.index();
    if link.plane == 0 { [([i, j], 1), ([i, j + 1], 0)] } else { [([i, j], 3), ([i + 1, j], 2)] }
}

/// The branches of the junction just below and left of node `index`.
pub fn branches(index: Index, scene: &Scene, grid: &Grid) -> Vec<Branch> {
    let centre = index.map(|x| f64::from(x) - 0.5);
    if let Some(coated) = scene.coated_junction(centre) {
        return coated;
    }
    let square = around(centre, 0.5);
    // Conductors are the cuts' business: here the media next to them stand in for them.
    let mut nearest = [0.5, 1.5].into_iter().map(|reach| scene.media(around(centre, reach)));
    let media = nearest.find(|media| !media.is_empty()).unwrap_or_default();
    let vacuum = Response::lossless(1.0);
    let first = media.first().map(|medium| &*medium.0);
    let uniform = first.is_none_or(|first| media.iter().all(|medium| medium.0.has_links_of(first)));
    if uniform && first.is_none_or(|first| !first.is_turned()) {
        let own = |place: usize| Branch::half(first.map_or(&vacuum, |first| first.response(place / 2)).clone(), place);
        return (0..4).map(own).collect();
    }

    let differ = |a, b| scene.medium(a, centre).zip(scene.medium(b, centre)).is_some_and(|(a, b)| !a.has_links_of(&b));
    let (normal, flatness) =
        if uniform { (media[0].0.axis(), 0.0) } else { scene.window(square).normal(grid.spacings(centre), differ) };
    // Media that only a conductor lies between have no interface, and so no normal.
    let are_apart = flatness == 0.0 && scene.any_near(centre, 0.5, Substance::is_conductor);
    let conducts = |open: &GridMedium| open.response(0).is_good_conductor(scene.band[1], grid.time_step);
    let carries_current = || media.iter().any(|medium| conducts(&medium.0)) && scene.window(square).is_slanted();
    if !uniform && (are_apart || has_all_solvers() && carries_current()) {
        // Ties would put a current in series with the medium beside it. A link's own mean lets it through.
        let own = |(place, link): (usize, Site)| {
            let parts: Vec<_> = scene
                .along(link)
                .into_iter()
                .filter_map(|(fill, share)| Some((scene.medium(fill, centre)?, share)))
                .collect();
            let parts = if parts.is_empty() { &media } else { &parts };
            Some(Branch::half(
                Response::mean(parts.iter().map(|(open, share)| (open.response(place / 2), *share)))?,
                place,
            ))
        };
        return links(index).into_iter().enumerate().filter_map(own).collect();
    }

    // An arc that turns by more than half a radian in one cell is more of a corner. Along the grid, areas say it all.
    let trust = if (normal[0] * normal[1]).abs() < 1e-6 { 0.0 } else { ((flatness - 0.9) / 0.06).clamp(0.0, 1.0) };
    let on_link = |link| {
        scene
            .along(link)
            .into_iter()
            .filter_map(|(fill, share)| Some((scene.medium(fill, centre)?.facing(normal), share)))
    };
    let perimeter = links(index).map(|link| if trust > 0.0 { on_link(link).collect() } else { Vec::new() });
    let faces: Vec<_> = media.iter().map(|(open, area)| (open.facing(normal), *area)).collect();
    let quarters = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(right, upper)| {
        let quarter = [(0, right), (1, upper)].map(|(axis, half)| {
            if half == 0 { [square[axis][0], centre[axis]] } else { [centre[axis], square[axis][1]] }
        });
        let own = if uniform { Vec::new() } else { scene.media(quarter) };
        own.iter().map(|(open, area)| (open.facing(normal), *area)).collect()
    });
    let branches = Mixture { normal, trust, faces, quarters, perimeter: &perimeter }.branches();

    let is_plain = |open: &GridMedium| open.is_isotropic() && open.response(0).is_lossless();
    if trust == 0.0
        || !media.iter().all(|medium| is_plain(&medium.0))
        || scene.any_near(centre, 1.5, Substance::is_conductor)
    {
        return branches;
    }
    let constants =
        perimeter.map(|pieces: Faces| pieces.iter().map(|(face, share)| (face.parallel.instant, *share)).collect());
    flat::exact(&branches, &constants, normal, trust, scene.least(), (grid, centre)).unwrap_or(branches)
}

/// Media, each with how much of it there is.
type Faces = Vec<(Facing, f64)>;

/// What a junction with an interface holds.
struct Mixture<'a> {
    normal: Vertex,
    /// From 0 to 1, how far the interface can be taken as flat.
    trust: f64,
    faces: Faces,
    /// Lower left, lower right, upper left, upper right.
    quarters: [Faces; 4],
    /// Along each link.
    perimeter: &'a [Faces; 4],
}

/// The same media with amounts that add up to `total`.
fn scaled(faces: &Faces, total: f64) -> impl Iterator<Item = (&Facing, f64)> + Clone {
    let sum: f64 = faces.iter().map(|face| face.1).sum();
    faces.iter().map(move |(face, amount)| (face, amount / sum * total)).filter(|face| face.1 > 0.0)
}

impl Mixture<'_> {
    /// Each quarter ties the two links that border it.
    fn branches(&self) -> Vec<Branch> {
        // The links carry the field turned by a right angle, so the series branches go with the tangent.
        let (normal, tangent) = (self.normal, [-self.normal[1], self.normal[0]]);
        let skew: f64 = scaled(&self.faces, 1.0).map(|(face, share)| face.skew * share).sum();
        let skewed = [0, 1].map(|axis| normal[axis] - skew * tangent[axis]);
        let mut branches: Vec<Branch> = Vec::new();
        for (number, own) in self.quarters.iter().enumerate() {
            let places = [number / 2, 2 + number % 2];
            // A field along a flat interface puts on each link the flux of the media that the link runs through.
            let on_link = |axis: usize| scaled(&self.perimeter[places[axis]], self.trust * normal[axis].powi(2));
            let rest = 1.0 - on_link(0).chain(on_link(1)).map(|face| face.1).sum::<f64>();
            let side_by_side =
                on_link(0).chain(on_link(1)).chain(scaled(&self.faces, if rest > 1e-9 { rest } else { 0.0 }));
            let parallel = Response::mean(side_by_side.map(|(face, share)| (&face.parallel, share)));
            let series = scaled(if own.is_empty() { &self.faces } else { own }, 1.0)
                .map(|(face, share)| (face.series.clone(), share, tangent));
            for (response, share, direction) in series.chain(parallel.map(|response| (response, 1.0, skewed))) {
                let mut weights = [0.0; 4];
                [weights[places[0]], weights[places[1]]] = direction.map(|x| if x.abs() < 1e-6 { 0.0 } else { x });
                match branches.iter_mut().find(|known| known.weights == weights && known.response == response) {
                    Some(known) => known.share += share / 4.0,
                    None => branches.push(Branch::new(response, share / 4.0, weights)),
                }
            }
        }
        branches
    }
}
