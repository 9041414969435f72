//! Mixed materials as the field in the plane meets them.
//!
//! A junction is the square between four nodes, with a link on each side. Across an interface the media act in series
//! and along it in parallel (Farjadpour et al., "Improving accuracy by subpixel smoothing in the finite-difference time
//! domain"). Each such way for the flux is a branch: a scalar medium that is driven by a weighted sum of the four links
//! and answers to them with the same weights. A sum of passive branches is passive, so the scheme is stable for any
//! media, metals too.

use huygens_model::geometry::Bounds;

use crate::grid::{Grid, Index, Site, around};
use crate::response::Response;
use crate::scene::Scene;

/// One scalar medium of a junction.
#[derive(Clone, Debug)]
pub struct Branch {
    pub response: Response,
    /// Its share of the junction's area.
    pub share: f64,
    /// How much of each of the junction's [`links`] it takes.
    pub weights: [f64; 4],
}

impl Branch {
    pub fn joins_links(&self) -> bool {
        self.weights.iter().filter(|&&weight| weight != 0.0).count() > 1
    }
}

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
    let square = around(centre, 0.5);
    // Conductors are the cuts' business: here the media next to them stand in for them.
    let mut nearest = [0.5, 1.5].into_iter().map(|reach| scene.media(around(centre, reach)));
    let media = nearest.find(|media| !media.is_empty()).unwrap_or_default();
    let vacuum = Response::lossless(1.0);
    let first = media.first().map(|medium| &*medium.0);
    let uniform = first.is_none_or(|first| media.iter().all(|medium| medium.0.has_links_of(first)));
    if uniform && first.is_none_or(|first| !first.is_turned()) {
        let own = |place: usize| Branch {
            response: first.map_or(&vacuum, |first| first.response(place / 2)).clone(),
            share: 0.5,
            weights: std::array::from_fn(|other| if other == place { 1.0 } else { 0.0 }),
        };
        return (0..4).map(own).collect();
    }

    let differ = |a, b| scene.medium(a, centre).zip(scene.medium(b, centre)).is_some_and(|(a, b)| !a.has_links_of(&b));
    let normal = if uniform { media[0].0.axis() } else { scene.window(square).normal(grid.steps(), differ) };
    // The links carry the field turned by a right angle, so the series branches go with the tangent.
    let tangent = [-normal[1], normal[0]];
    let faced: Vec<_> = media.iter().map(|(open, area)| (open.facing(normal), *area)).collect();
    let parallel = Response::mean(faced.iter().map(|(face, area)| (&face.parallel, *area))).unwrap_or(vacuum);
    let total: f64 = faced.iter().map(|face| face.1).sum();
    let skew = faced.iter().map(|(face, area)| face.skew * area / total).sum::<f64>();
    let skewed = [0, 1].map(|axis| normal[axis] - skew * tangent[axis]);

    let mut branches: Vec<Branch> = Vec::new();
    for (right, upper) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
        let quarter: Bounds = [(0, right), (1, upper)].map(|(axis, half)| {
            if half == 0 { [square[axis][0], centre[axis]] } else { [centre[axis], square[axis][1]] }
        });
        let own = Some(scene.media(quarter)).filter(|own| !uniform && !own.is_empty()).unwrap_or_else(|| media.clone());
        let area: f64 = own.iter().map(|medium| medium.1).sum();
        let series = own.iter().map(|(open, part)| (open.facing(normal).series, part / area, tangent));
        for (response, share, direction) in series.chain([(parallel.clone(), 1.0, skewed)]) {
            let mut weights = [0.0; 4];
            [weights[upper], weights[2 + right]] = direction.map(|x| if x.abs() < 1e-6 { 0.0 } else { x });
            match branches.iter_mut().find(|known| known.weights == weights && known.response == response) {
                Some(known) => known.share += share / 4.0,
                None => branches.push(Branch { response, share: share / 4.0, weights }),
            }
        }
    }
    branches
}
