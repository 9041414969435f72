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
    let media =
        [0.5, 1.5].into_iter().map(|reach| scene.media(around(centre, reach), 0)).find(|media| !media.is_empty());
    let media = media.unwrap_or_default();
    let parallel = Response::mean(media.iter().copied()).unwrap_or(Response::lossless(1.0));
    if media.iter().all(|medium| *medium.0 == parallel) {
        let own = |place: usize| std::array::from_fn(|other| if other == place { 1.0 } else { 0.0 });
        return (0..4).map(|place| Branch { response: parallel.clone(), share: 0.5, weights: own(place) }).collect();
    }

    let differ = |a, b| scene.response(a, 0).zip(scene.response(b, 0)).is_some_and(|(a, b)| a != b);
    let normal = scene.window(square).normal(grid.steps(), differ).map(|x| if x.abs() < 1e-6 { 0.0 } else { x });
    let mut branches: Vec<Branch> = Vec::new();
    for (right, upper) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
        let quarter: Bounds = [(0, right), (1, upper)].map(|(axis, half)| {
            if half == 0 { [square[axis][0], centre[axis]] } else { [centre[axis], square[axis][1]] }
        });
        let own = Some(scene.media(quarter, 0)).filter(|own| !own.is_empty()).unwrap_or_else(|| media.clone());
        let area: f64 = own.iter().map(|medium| medium.1).sum();
        // The links carry the field turned by a right angle, so the normal goes with the parallel branch.
        let series = own.iter().map(|&(response, part)| (response, part / area, [-normal[1], normal[0]]));
        for (response, share, direction) in series.chain([(&parallel, 1.0, normal)]) {
            let mut weights = [0.0; 4];
            (weights[upper], weights[2 + right]) = (direction[0], direction[1]);
            match branches.iter_mut().find(|known| known.weights == weights && known.response == *response) {
                Some(known) => known.share += share / 4.0,
                None => branches.push(Branch { response: response.clone(), share: share / 4.0, weights }),
            }
        }
    }
    branches
}
