//! Turns a scene into the operations of a time step.

mod areas;
mod coats;
mod coefficients;
mod conductors;
mod contents;
mod corners;
mod cpml;
mod curls;
mod cut_cells;
mod design;
mod flat;
mod kerr;
mod layout;
mod metals;
mod mixture;
mod network;
mod openings;
mod parts;
mod rows;
mod singularities;
mod splits;
mod survey;
mod ties;

use std::collections::{BTreeMap, BTreeSet};

use huygens_engine::{Assembler, Ranks, Stage};
pub use huygens_fdtd::Cell;
use huygens_fdtd::cut_cell::Loops;
use huygens_fdtd::{AdeMedia, Cpml, Overlay, Response};
use huygens_model::vector::unit_along;
use huygens_model::{Component, Point};

pub use self::coefficients::Coefficients;
use self::conductors::Conductors;
use self::contents::Surfaces;
pub use self::kerr::add_kerr;
pub use self::layout::{Layout, Terminal, to_si};
use self::survey::Survey;
use self::ties::Network;
use crate::grid::{Site, block, with};
use crate::scene::{Scene, Tracer};

/// Planes over which a surface bears on coefficients: without conductors, and with their faces that borrow area.
const MARGINS: [usize; 2] = [4, 16];

/// The stage that updates a component.
pub fn stage(component: Component) -> Stage {
    if component.is_electric() { Stage::Link } else { Stage::Node }
}

struct Compiler<'a> {
    scene: &'a Scene,
    assembler: Assembler,
    layout: Layout,
    ade_media: AdeMedia,
    loops: Loops,
    overlay: Option<&'a mut Overlay>,
}

/// Compiles the field's own updates. Wires, sources and monitors are added to the assembler afterwards; they may read
/// `reach` planes away. Wires end on conductors at the points `grounded`, in grid coordinates.
pub fn compile(
    scene: &Scene,
    cpml: Cpml,
    (reach, grounded): (usize, &[Point]),
    overlay: Option<&mut Overlay>,
    ranks: &Ranks,
) -> (Assembler, Layout) {
    let mut compiler = Compiler { overlay, ..Compiler::new(scene, cpml, reach, ranks) };
    let (conductors, network) = compiler.arrays(grounded);
    compiler.network(network);
    compiler.splits(&conductors);
    compiler.layout.anchors = conductors.anchors;
    if cpml.passive.is_some() {
        compiler.damping();
    }
    (compiler.assembler, compiler.layout)
}

impl<'a> Compiler<'a> {
    fn new(scene: &'a Scene, cpml: Cpml, reach: usize, ranks: &Ranks) -> Self {
        let has_conductors = scene.media().count() < scene.substances.len();
        let margin = 2 * reach + MARGINS[usize::from(has_conductors || coats::are_possible(scene))];
        let (layout, assembler) = Layout::new(&scene.grid, cpml, [reach, margin], ranks);
        Self { scene, assembler, layout, ade_media: AdeMedia::default(), loops: Loops::default(), overlay: None }
    }

    /// Compiles the updates of the arrays, and returns what lies outside them.
    fn arrays(&mut self, grounded: &[Point]) -> (Conductors, Network) {
        let survey = Survey::new(self.scene, &|z| self.layout.is_near(z));
        let conductors = Conductors::new(self.scene, &survey, grounded);
        let mut special = self.cut_edges(&conductors);
        self.cut_faces(&survey, &conductors, &mut special);
        let network = self.tie(&survey.mixed, &conductors, &mut special);
        self.rows(&special);
        (conductors, network)
    }
    /// The number of a medium with loss or poles.
    fn ade(&mut self, response: &Response) -> u32 {
        let number = self.ade_media.number(response, &mut self.assembler);
        if number as usize == self.layout.responses.len() {
            self.layout.responses.push(response.clone());
        }
        number
    }

    /// The coefficients of a value that is `weight` times the field of a whole cell of the medium.
    fn cell(&mut self, response: &Response, weight: f64) -> Cell {
        let ade = if response.is_lossless() { Cell::LOSSLESS } else { self.ade(response) };
        if weight == 0.0 { Cell::DEAD } else { Cell { gain: (weight * response.gain()) as f32, ade } }
    }

    fn cut_edges(&mut self, conductors: &Conductors) -> BTreeMap<Site, Cell> {
        let scene = self.scene;
        self.layout.lengths = conductors.lengths.iter().copied().collect();
        let cell = |(&edge, &(weight, fill)): (&Site, &(f64, usize))| {
            let response =
                scene.medium(fill).electric(unit_along(edge.component.axis()), scene.grid.meters(edge.position()));
            (edge, self.cell(&response, weight))
        };
        conductors.sites.iter().filter(|own| own.0.component.is_electric()).map(cell).collect()
    }

    /// Each face takes the media of its own cell: side by side across its axis, and in series along it.
    fn cut_faces(&mut self, survey: &Survey, conductors: &Conductors, special: &mut BTreeMap<Site, Cell>) {
        let (scene, mut tracer) = (self.scene, Tracer::new(self.scene));
        let is_magnetic = scene.is_magnetic();
        let mut faces: BTreeSet<Site> =
            conductors.sites.keys().copied().filter(|site| !site.component.is_electric()).collect();
        for (node, axis) in
            survey.mixed.iter().filter(|_| is_magnetic).flat_map(|node| [0, 1, 2].map(|axis| (node, axis)))
        {
            let round = block(with(node.map(|index| index - 1..index + 1), axis, node[axis] - 1..node[axis] + 2));
            faces.extend(round.filter_map(|index| Some(scene.grid.fold(Site::face(axis, index))?.0)));
        }
        for face in faces {
            let centre = face.position();
            let mut response = scene.medium(0).magnetic.clone();
            if is_magnetic {
                let boxes = Surfaces::new(&mut tracer, centre).boxes(&mut tracer, centre);
                let (mut inverse, mut loss) = (0.0, 0.0);
                let axis = face.component.axis();
                for (ends, media) in boxes.slices(scene, axis) {
                    let share = scene.grid.axes[axis].share(ends, centre[axis]);
                    let mean = media.mean(|fill| scene.medium(fill).magnetic.clone()).unwrap_or(response.clone());
                    inverse += share / mean.instant;
                    loss += share * mean.loss / mean.instant.powi(2);
                }
                response = Response { loss: loss / inverse.powi(2), ..Response::lossless(1.0 / inverse) };
            }
            if !scene.metals.is_empty() {
                response = metals::with_surface(response, face, conductors.weight(face), &mut tracer);
            }
            special.insert(face, self.cell(&response, conductors.weight(face)));
        }
    }
}
