//! What the driver asks of the 2D grid.

use std::f64::consts::TAU;

use huygens_engine::{Address, Assembler, Ranks};
use huygens_fdtd::{
    Compiled, Context, Discretisation, Element, Excitation, Failure, Feed, Field, MapGrid, Memory, Monitor, Orders,
    Overlay, Picture, Shown, Specular, Tap, Taps,
};
use huygens_model::{
    Component, Material, Medium, Model, MonitorKind, Point, Polarization, Refusal, Shape, Warning, WaveKind,
};
use num_complex::Complex64;

use crate::array_box::{ArrayBox, Side};
use crate::compile::{Layout, Measure};
use crate::crossing::{Edge, crossings};
use crate::grid::{NODES, Site, oriented, stagger};
use crate::setup::{self, Setup};
use crate::stencil::{Interpolator, Use};
use crate::waves::Incident;
use crate::{excitation, monitors, picture};

impl Setup {
    /// The line of links before (side 0) or behind the structure, if that side is open.
    fn period_line(&self, side: usize) -> Option<Side> {
        let plane = self.plane_wave().1;
        let sides = ArrayBox::new(&self.grid, [0.0; 3], None).sides();
        sides.into_iter().find(|own| usize::from(own.outwards * plane.direction[plane.normal] > 0.0) == side)
    }
}

impl Discretisation for Setup {
    type Layout = Layout;

    fn survey(model: &mut Model, memory: &mut Memory, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
        setup::survey(model, memory, warnings)
    }

    fn new(model: Model, memory: Memory, warnings: &mut Vec<Warning>) -> Result<Self, Refusal> {
        Self::checked(model, memory, warnings)
    }

    fn compile(&self, sources: Excitation, overlay: Option<&mut Overlay>, ranks: &Ranks) -> Compiled<Layout> {
        excitation::compiled(self, sources, overlay, ranks)
    }

    fn inlet(&self, layout: &Layout, at: Address, assembler: &Assembler) -> Option<(Tap, f64)> {
        let in_arrays = layout.site_at(at).map(|site| (site, layout.gain(site, assembler)));
        let (site, gain) = in_arrays.or_else(|| layout.extra_at(at))?;
        Some((Tap { at, ..layout.tap(site) }, gain))
    }

    fn cell_in(&self, _: [[f64; 2]; 3]) -> f64 {
        self.grid.cell()
    }

    fn traps_waves(&self) -> bool {
        self.model.waves.iter().any(|wave| matches!(wave.kind, WaveKind::Mode { .. }))
            || self.grid.axes.iter().any(|axis| axis.is_periodic())
    }

    fn lattice(&self, layout: &Layout, count: usize) -> Vec<Taps> {
        let [columns, rows] = [0, 1].map(|axis| {
            let range = self.grid.inner_range(NODES, axis);
            let gap = range.clone().count().div_ceil(count);
            range.skip(gap / 2).step_by(gap)
        });
        let sites = rows.flat_map(|row| columns.clone().map(move |column| Site::new(NODES, [column, row])));
        sites.map(|site| layout.taps(&[(site, 1.0)], Measure::Field)).collect()
    }

    fn components(&self) -> Vec<Component> {
        self.grid.polarization.components().into()
    }

    fn interpolate(&self, layout: &Layout, component: Component, position: Point) -> Taps {
        let (grid, point) = (&self.grid, self.grid.locate(position));
        let (plane, factor) = grid.storage(component);
        let interpolator = Interpolator { scene: &self.scene, grid, plane, purpose: Use::Read };
        let mut stencil = interpolator.at(point, interpolator.width(point));
        stencil.iter_mut().for_each(|own| own.1 *= factor);
        layout.taps(&stencil, Measure::Field)
    }

    /// One component, where the grid holds it.
    fn map<'a>(&'a self, layout: &'a Layout, kind: &MonitorKind) -> (MapGrid, Box<dyn Iterator<Item = Taps> + 'a>) {
        let component =
            if let MonitorKind::FieldMap { component: Some(own) } = *kind { own } else { self.components()[0] };
        let (grid, (plane, factor)) = (&self.grid, self.grid.storage(component));
        let indices = [0, 1].map(|axis| grid.mapped(plane, axis));
        let coordinates = [0, 1].map(|axis| {
            indices[axis].iter().map(|&index| grid.axes[axis].meters(f64::from(index) - stagger(plane, axis))).collect()
        });
        let [columns, rows] = indices;
        let sums = (0..columns.len() * rows.len()).map(move |point| {
            let site = Site::new(plane, [columns[point % columns.len()], rows[point / columns.len()]]);
            layout.taps(&[(site, factor)], Measure::Field)
        });
        (MapGrid { coordinates, components: vec![component], incident: None }, Box::new(sums))
    }

    /// Forward is to the line's right.
    fn cut(&self, layout: &Layout, ends: [Point; 2]) -> Vec<Element> {
        let [start, end] = ends.map(|end| self.grid.locate(end));
        let mut cut = crossings(start, end, Edge::Blurred, &self.grid);
        // A line that ends on a conductor covers all that is open of the links there, as a longer one would.
        let length = (end[0] - start[0]).hypot(end[1] - start[1]);
        let [before, beyond] =
            [-1.0, length + 1.0].map(|at| [0, 1].map(|axis| start[axis] + (end[axis] - start[axis]) * at / length));
        let longer = crossings(before, beyond, Edge::Blurred, &self.grid);
        for own in &mut cut {
            let whole =
                longer.binary_search_by_key(&own.link, |other| other.link).map_or(own.share, |at| longer[at].share);
            own.share = (own.share / layout.width(own.link)).min(whole);
        }
        layout.elements(&cut)
    }

    fn carried_power(&self, [from, to]: [Point; 2], frequency: f64) -> f64 {
        let area = [to[1] - from[1], from[0] - to[0]];
        let carried = |incident: &Incident| {
            let Incident::Plane(plane) = incident else { return incident.power(frequency, &self.grid) };
            let [x, y] = plane.intensity(frequency, &self.grid);
            let through = (x * area[0] + y * area[1]).abs();
            if through > 1e-3 * x.hypot(y) * area[0].hypot(area[1]) { through } else { 0.0 }
        };
        self.model.waves.iter().zip(&self.incidents).map(|(wave, own)| wave.amplitude.powi(2) * carried(own)).sum()
    }

    fn feeds(&self, layout: &Layout) -> Vec<Feed> {
        let feeds = self.model.sources.iter().zip(&self.stencils).map(|(source, stencil)| Feed {
            value: layout.taps(stencil, Measure::Field),
            drive: Complex64::from_polar(source.amplitude, -source.phase) * -self.grid.storage(source.component).1
                / 2.0,
            resistance: 0.0,
        });
        feeds.collect()
    }

    fn medium_at(&self, position: Point) -> Option<&Medium> {
        if let Material::Medium(medium) = self.scene.material(self.grid.locate(position)) { Some(medium) } else { None }
    }

    fn period(&self, layout: &Layout, side: usize) -> Vec<Element> {
        self.period_line(side).map_or(Vec::new(), |line| layout.elements(&line.crossings()))
    }

    fn incident_power(&self, _: &Layout, frequency: f64) -> f64 {
        let (wave, plane) = self.plane_wave();
        let intensity = wave.amplitude.powi(2) * plane.intensity(frequency, &self.grid)[plane.normal].abs();
        intensity * self.model.domain.size[1 - plane.normal]
    }

    fn orders(&self, side: usize, frequency: f64) -> Orders {
        let (grid, plane) = (&self.grid, self.plane_wave().1);
        let (along, period) = (1 - plane.normal, self.model.domain.size[1 - plane.normal]);
        let Some(line) = self.period_line(side).filter(|_| grid.axes[along].is_periodic()) else {
            return Orders::Unresolved;
        };
        let (sideways, most) = (plane.wave_vector(frequency, grid)[along], grid.axes[along].cells / 2);
        let reach =
            self.scene.medium_at(line.links[0].position()).map_or(0.0, |medium| medium.wavenumber(frequency, grid));
        // A little beyond the medium's wavenumber, since the grid's own is larger.
        let [low, high] = [-1.02, 1.02].map(|end| (end * reach - sideways) * period / TAU);
        let order = |number: i32| {
            let [x, y] = oriented(along, sideways + TAU * f64::from(number) / period, 0.0);
            ([number, 0], [x, y, 0.0])
        };
        Orders::Listed(
            ((low.ceil() as i32).clamp(-most, 0)..=(high.floor() as i32).clamp(0, most)).map(order).collect(),
        )
    }

    /// The first field is the mean of two nodes, and E in Ez. The second is E in Hz, signed by the way out.
    fn specular(&self, side: usize, frequency: f64) -> Option<Specular> {
        let (grid, (wave, plane), line) = (&self.grid, self.plane_wave(), self.period_line(side)?);
        let (normal, at, steps) = (plane.normal, line.links[0].position(), grid.uniform_spacings());
        let vector = plane.wave_vector(frequency, grid);
        let [across, sideways] =
            [normal, 1 - normal].map(|axis| 2.0 / steps[axis] * (vector[axis] * steps[axis] / 2.0).sin());
        let [link, node] = self.scene.medium_at(at).filter(|medium| medium.is_isotropic())?.constants(frequency, grid);
        let wavenumber =
            (link * node * (grid.rate(frequency) / grid.light_step()).powi(2) - sideways * sideways).sqrt();
        let factor = grid.axes[normal].back_to_origin(wavenumber, at[normal], line.outwards)?
            / Complex64::from_polar(wave.amplitude, wave.phase);
        let weights = match grid.polarization {
            Polarization::Ez => [factor / (1.0 - (wavenumber * steps[normal] / 2.0).powi(2)).sqrt(), Complex64::ZERO],
            Polarization::Hz => [Complex64::ZERO, factor * (line.outwards * across.hypot(sideways) / across)],
        };
        let [x, y] = oriented(normal, 0.0, vector[1 - normal]);
        (wave.amplitude != 0.0).then_some(Specular { vector: [x, y, 0.0], weights: [weights; 3] })
    }

    fn layers(model: &Model, normal: usize) -> Vec<([f64; 2], &Material)> {
        let (along, period) = (1 - normal, model.domain.size[1 - normal]);
        let layers = model.objects.iter().filter_map(|object| {
            let Shape::Box { center, size, rotation } = object.shape else { return None };
            // Its copies one period to either side count too.
            let slack = 1e-9 * period;
            let spans =
                size[along] >= period - slack && center[along].abs() <= period + (size[along] - period) / 2.0 + slack;
            let ends = [-0.5, 0.5].map(|end| center[normal] + end * size[normal]);
            (spans && rotation.sin().abs() < 1e-12).then_some((ends, &object.material))
        });
        layers.collect()
    }

    fn own_monitor(
        monitor: &huygens_model::Monitor,
        context: Context<Self>,
        assembler: &mut Assembler,
    ) -> Result<Box<dyn Monitor<Self>>, Failure> {
        monitors::attach(monitor, context, assembler)
    }

    fn picture(&self, layout: &Layout, field: &Field, shown: Shown, _: (usize, f64), most: usize) -> Picture {
        picture::picture(field, layout, &self.scene, shown, most)
    }
}
