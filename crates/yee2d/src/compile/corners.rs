//! Conductors' convex corners and the ends of sheets, where the field is singular.

use huygens_fdtd::wedge::{Corner, Excess, OpenLine, REACH, Wedge};
use huygens_model::geometry::Vertex;
use huygens_model::vector::unit;

use crate::grid::{Grid, Index, Site, around};
use crate::scene::Scene;
use crate::substance::Substance;

/// The wedges near each link that has some.
#[derive(Default)]
pub struct Corners {
    /// Each with whether its conductor is a Dirichlet one.
    wedges: Vec<(Wedge, bool)>,
    /// A link of the first period, how far from there it lies when it is near a wedge, and that wedge's number. Sorted.
    pub links: Vec<(Site, Vertex, usize)>,
}

impl Corners {
    /// Looks in the cells round some nodes.
    pub fn new(scene: &Scene, grid: &Grid, nodes: &mut dyn Iterator<Item = Index>) -> Self {
        let mut all = Self::default();
        for (node, kind) in nodes.flat_map(|node| [(node, Substance::Dirichlet), (node, Substance::Neumann)]) {
            let (middle, is_dirichlet) = (node.map(f64::from), kind == Substance::Dirichlet);
            // One on the side of a cell is found twice.
            for corner in corners(scene, grid, around(middle, 0.501), &kind) {
                let others = corners(scene, grid, around(middle, 2.6), &kind);
                let [dx, dy] = grid.spacings(middle);
                all.add(Wedge::new(&corner, &others, [dx, dy, dx]), is_dirichlet, node, grid);
            }
        }
        all
    }

    fn add(&mut self, wedge: Wedge, is_dirichlet: bool, node: Index, grid: &Grid) {
        for number in 0..72 {
            let link = Site::new(number as usize / 36, [node[0] + number % 6 - 2, node[1] + number / 6 % 6 - 2]);
            let (home, [x, y]) = (Site::new(link.plane, grid.wrap(link.index()).0), link.position());
            if wedge.distance([x, y, 0.0]) < REACH {
                let place = self.links.partition_point(|known| known.0 < home);
                self.links.insert(place, (home, [x, y], self.wedges.len()));
            }
        }
        self.wedges.push((wedge, is_dirichlet));
    }

    /// The length that open pieces count for: those of a link for Dirichlet conductors, or else of its width.
    pub fn length(&self, link: Site, is_dirichlet: bool, pieces: Vec<[f64; 2]>) -> f64 {
        let mut line = OpenLine { axis: link.plane ^ usize::from(!is_dirichlet), middle: [0.0; 3], pieces };
        let near = self.links[self.links.partition_point(|own| own.0 < link)..].iter();
        let mut excesses = Vec::new();
        for &(_, [x, y], number) in near.take_while(|own| own.0 == link) {
            line.middle = [x, y, 0.0];
            excesses.extend((self.wedges[number].1 == is_dirichlet).then(|| self.wedges[number].0.on_edge(&line)));
        }
        Excess::added(&excesses, line.length())
    }
}

fn corners(scene: &Scene, grid: &Grid, bounds: [[f64; 2]; 2], kind: &Substance) -> Vec<Corner> {
    let is_open = |fill| !scene.substance(fill).is_conductor();
    let corner = |([x, y], sides): (Vertex, [Vertex; 2])| {
        let [dx, dy] = grid.spacings([x, y]);
        Corner { point: [x, y, 0.0], normals: sides.map(|side| unit([side[1] * dy, -side[0] * dx, 0.0])) }
    };
    let all = scene.window(bounds).corners(&|fill| scene.substance(fill) == kind, &is_open).into_iter().map(corner);
    all.filter(|own| own.sharpness() > 0.0).collect()
}
