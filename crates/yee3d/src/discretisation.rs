//! What the driver asks of the 3D grid.

use huygens_engine::{Address, Assembler, Ranks};
use huygens_fdtd::{
    Compiled, Context, Discretisation, Element, Excitation, Failure, Feed, Field, MapGrid, Memory, Monitor, Orders,
    Overlay, Picture, Shown, Specular, Tap, Taps, WireTaps,
};
use huygens_model::{Body, Component, Material, Medium, Model, MonitorKind, Point, Refusal, Warning};
use num_complex::Complex64;

use crate::compile::{Layout, to_si};
use crate::grid::{Site, block, normal, others};
use crate::scene::Tracer;
use crate::setup::{self, Setup};
use crate::sources::{fitted, stencil};
use crate::wave::is_layer;
use crate::{excitation, monitors, period, picture, plane_map};

impl Discretisation for Setup {
    type Layout = Layout;

    fn survey(model: &mut Model, memory: &mut Memory, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
        setup::survey(model, memory, warnings)
    }

    fn new(model: Model, memory: Memory, warnings: &mut Vec<Warning>) -> Result<Self, Refusal> {
        Self::checked(model, memory, warnings)
    }

    fn driven_ports(&self) -> Vec<usize> {
        self.ports_with_passes()
    }

    fn compile(&self, sources: Excitation, overlay: Option<&mut Overlay>, ranks: &Ranks) -> Compiled<Layout> {
        excitation::compiled(self, sources, overlay, ranks)
    }

    fn inlet(&self, layout: &Layout, at: Address, _: &Assembler) -> Option<(Tap, f64)> {
        if let Some(site) = layout.site_at(at) {
            return layout.inlet(site).map(|(tap, gain)| (tap, gain * self.grid.lightness(site)));
        }
        // That with which a generator works on its current as a unit cell's source does on its field.
        let (terminal, _) = layout.terminals.iter().find(|own| own.0.tap.at == at)?;
        let watts = self.grid.watts(self.grid.unit_volume()) * self.grid.copies();
        Some((terminal.tap, 2.0 * watts * terminal.drive / terminal.amperes))
    }

    fn cell_in(&self, bounds: [[f64; 2]; 3]) -> f64 {
        let [x, y, _] = self.grid.spacings_in(bounds);
        x.max(y)
    }

    fn traps_waves(&self) -> bool {
        self.grid.axes.iter().filter(|axis| axis.has_cpml()).count() % 3 > 0 || !self.model.wave_ports.is_empty()
    }

    fn lattice(&self, layout: &Layout, count: usize) -> Vec<Taps> {
        let (axes, count) = (&self.grid.axes, (count as f64).powf(2.0 / 3.0).ceil() as i32);
        let node = |place: [i32; 3]| {
            [0, 1, 2].map(|axis| axes[axis].layers[0] + (2 * place[axis] + 1) * axes[axis].cells / (2 * count))
        };
        let edges = block([0..count, 0..count, 0..count])
            .flat_map(|place| (0..3).map(move |axis| Site::edge(axis, node(place))));
        edges.map(|edge| Vec::from_iter(layout.stored(edge))).collect()
    }

    fn components(&self) -> Vec<Component> {
        Component::ALL.into()
    }

    fn interpolate(&self, layout: &Layout, component: Component, position: Point) -> Taps {
        let stencil = fitted(component, position, &self.scene);
        layout.taps(stencil.into_iter().map(|(site, weight)| (site, weight * to_si(component))))
    }

    fn map<'a>(&'a self, layout: &'a Layout, kind: &MonitorKind) -> (MapGrid, Box<dyn Iterator<Item = Taps> + 'a>) {
        let (map, points) = plane_map::map_grid(self, kind);
        let components = map.components.clone();
        let sums = move |point: Point| {
            Vec::from_iter(components.iter().map(|&own| layout.taps(stencil(own, point, 2, &self.grid))))
        };
        (map, Box::new(points.into_iter().flat_map(sums)))
    }

    fn complete_map(&self, layout: &Layout, kind: &MonitorKind, frequency: f64, values: &mut [Complex64]) {
        plane_map::complete(self, layout, kind, frequency, values);
    }

    /// Forward is along the positive axis. Each E counts by how much of its dual cell the rectangle covers, a cell
    /// thick, and meets the mean of the H on its two sides.
    fn cut(&self, layout: &Layout, ends: [Point; 2]) -> Vec<Element> {
        let (grid, normal, [from, to]) = (&self.grid, normal(ends), ends.map(|end| self.grid.locate(end)));
        let bounds = [0, 1, 2].map(|axis| match axis == normal {
            true => [from[axis] - 0.5, from[axis] + 0.5],
            false => {
                let [low, high] = grid.axes[axis].unfolded(grid.axes[axis].inner_cells()).map(f64::from);
                [from[axis].max(low), to[axis].min(high)]
            }
        });
        let indices = block(bounds.map(|[low, high]| low.floor() as i32 - 1..high.ceil() as i32 + 1));
        let mut elements = Vec::new();
        for edge in others(normal).into_iter().flat_map(|along| indices.clone().map(move |at| Site::edge(along, at))) {
            let overlap = |axis: usize| {
                let (x, [low, high]) = (edge.position()[axis], bounds[axis]);
                let ends = [(x - 0.5).max(low), (x + 0.5).min(high)];
                // The shares of the two planes must add up to one.
                (if axis == normal { ends[1] - ends[0] } else { grid.axes[axis].share(ends, x) }).max(0.0)
            };
            let (share, (faces, sign)): (f64, _) = ((0..3).map(overlap).product(), edge.drivers(normal));
            let (courant, volume) = (grid.courant(normal, edge.position()[normal]), grid.cell_volume(edge.position()));
            let weight = -sign * courant * grid.watts(volume) * share / 2.0;
            elements.extend(faces.into_iter().filter(|_| share > 0.0).map(|face| layout.element([edge, face], weight)));
        }
        elements
    }

    fn carried_power(&self, ends @ [from, to]: [Point; 2], frequency: f64) -> f64 {
        let area: f64 = others(normal(ends)).iter().map(|&axis| (to[axis] - from[axis]).abs()).product();
        let through = self
            .incidences
            .iter()
            .map(|own| own.intensity(frequency, &self.scene) * own.wave.direction[normal(ends)].abs());
        let beams: f64 = self.beams.iter().map(|own| own.power(frequency, &self.scene)).sum();
        through.sum::<f64>() * area + beams + self.launched(frequency).iter().map(Complex64::norm_sqr).sum::<f64>()
    }

    fn feeds(&self, layout: &Layout) -> Vec<Feed> {
        let generators = layout.terminals.iter().zip(&self.model.lumped).filter(|own| own.0.1 != Complex64::ZERO);
        let generators = generators.map(|((terminal, voltage), lumped)| Feed {
            value: vec![(terminal.tap, terminal.amperes.into())],
            drive: voltage.conj() / 2.0,
            resistance: lumped.resistance,
        });
        self.dipoles.iter().map(|dipole| dipole.feed(layout)).chain(generators).collect()
    }

    fn medium_at(&self, position: Point) -> Option<&Medium> {
        self.scene.open(Tracer::new(&self.scene).fill(self.grid.locate(position))).map(|open| &open.medium)
    }

    fn wires(&self, layout: &Layout) -> Vec<WireTaps> {
        self.wiring.taps(layout)
    }

    fn period(&self, layout: &Layout, side: usize) -> Vec<Element> {
        period::elements(self, layout, side)
    }

    fn incident_power(&self, layout: &Layout, frequency: f64) -> f64 {
        period::incident_power(self, layout, frequency)
    }

    fn orders(&self, side: usize, frequency: f64) -> Orders {
        period::orders(self, side, frequency)
    }

    fn specular(&self, side: usize, frequency: f64) -> Option<Specular> {
        period::specular(self, side, frequency)
    }

    fn layers(model: &Model, normal: usize) -> Vec<([f64; 2], &Material)> {
        let is_isotropic =
            |body: &Body| !matches!(&body.material, Material::Medium(medium) if medium.variation.is_some());
        let layers = model.bodies.iter().filter(|body| is_layer(body, normal, model) && is_isotropic(body));
        layers.map(|body| (body.solid.bounds()[normal], &body.material)).collect()
    }

    fn own_monitor(
        monitor: &huygens_model::Monitor,
        context: Context<Self>,
        assembler: &mut Assembler,
    ) -> Result<Box<dyn Monitor<Self>>, Failure> {
        Ok(monitors::attach(monitor, context, assembler))
    }

    fn picture(&self, layout: &Layout, field: &Field, shown: Shown, plane: (usize, f64), most: usize) -> Picture {
        picture::picture(field, layout, shown, plane, most)
    }
}
