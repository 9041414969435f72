//! Plane waves. A region holds the total field and the rest only the scattered one; the wave is added on its surface.
//!
//! The wave is the grid's own at every frequency, flat layers and walls included, so next to nothing leaks out.

mod beam;
mod ladder;
mod steady;
mod tfsf;

use std::f64::consts::PI;

use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::vector::dot;
use huygens_model::{Body, Boundary, Medium, Model, Point, Refusal, Solid, Wave, message, refuse, refuse_if};
use num_complex::Complex64;

pub use self::beam::Beam;
pub use self::ladder::Ladder;
use self::steady::GridPlaneWave;
pub use self::tfsf::Tfsf;
use crate::compile::Layout;
use crate::grid::{Bounds, Site, block, others, with};
use crate::media::{Fill, index};
use crate::scene::{Scene, Tracer, drawn_out, limits};
use crate::surface::Surface;

/// Cells between an open side and the region that holds the wave.
pub const INSET: i32 = 2;

pub struct Incidence {
    pub wave: Wave,
    pub region: Surface,
    /// What the wave comes through.
    pub entry: Fill,
    /// The only open axis, if there is only one. The region then has one face, and goes on through the far side.
    pub sole_axis: Option<usize>,
    /// Whether layers, a wall or graded cells across z send some of it back.
    is_solved_by_planes: bool,
    /// Whether bodies lie across the whole domain.
    pub has_layers: bool,
    /// A point of the grid that has only layers above and below it.
    column: Point,
}

/// Whether a body is a slab across the whole domain, square to an axis.
pub fn is_layer(body: &Body, normal: usize, model: &Model) -> bool {
    let Solid::Box { axes, .. } = &body.solid else { return false };
    let (bounds, limits) = (body.solid.bounds(), limits(model));
    let spans = |axis: usize| match limits[axis] {
        [f64::NEG_INFINITY, _] => bounds[axis][1] - bounds[axis][0] >= model.domain.size[axis] * (1.0 - 1e-9),
        [low, high] => bounds[axis][0] <= low && bounds[axis][1] >= high,
    };
    axes.as_flattened().iter().all(|part| part.abs() < 1e-9 || part.abs() > 1.0 - 1e-9)
        && others(normal).into_iter().all(spans)
        && model.design.as_ref().is_none_or(|region| region.entry != body.entry)
}

/// The highest frequency at which the grid carries a wave through a medium, given the middle of the band, Hz.
fn cut_off(medium: Fill, frequency: f64, scene: &Scene) -> f64 {
    let (grid, index) = (&scene.grid, scene.medium(medium).medium.complex_index(frequency).re);
    (0.97 * (grid.light_step() / grid.cell()) / index).min(1.0).asin() / (PI * grid.time_step)
}

/// Whether a wave's E is square to a PEC wall across an axis, or lies along a PMC one.
fn fits_wall(wave: &Wave, axis: usize, side: Boundary) -> bool {
    let along: f64 = wave.polarization.iter().map(|part| part[axis].powi(2)).sum();
    if side == Boundary::Pec { along >= 1.0 - 1e-9 } else { along <= 1e-9 }
}

/// Refuses a wave that the sides of an axis would not leave as it is.
fn check_sides(wave: &Wave, axis: usize, scene: &Scene, place: &str) -> Result<(), Refusal> {
    let (own, name) = (&scene.grid.axes[axis], ["x", "y", "z"][axis]);
    for (end, side) in own.sides.into_iter().enumerate().filter(|own| own.1.is_wall()) {
        let is_mirror = own.mirrored && end == 0;
        let what = if is_mirror {
            message!(symmetry_plane, axis = name)
        } else {
            message!(domain_side, boundary = side.name(), axis = name)
        };
        if axis == 2 && own.has_cpml() && !is_mirror {
            continue;
        }
        refuse_if!(wave.direction[axis].abs() > 1e-9, format!("{place}.direction"), wave_slanted_to_wall, wall = what);
        if !fits_wall(wave, axis, side) {
            refuse!(format!("{place}.polarization"), wave_does_not_fit_wall, wall = what);
        }
    }
    Ok(())
}

impl Incidence {
    pub fn new(wave: &Wave, model: &Model, scene: &Scene) -> Result<Self, Refusal> {
        let (grid, place) = (&scene.grid, format!("sources[{}]", wave.entry));
        (0..3).try_for_each(|axis| check_sides(wave, axis, scene, &place))?;
        let open: Vec<usize> = (0..3).filter(|&axis| grid.axes[axis].has_cpml()).collect();
        let sole_axis = if let [axis] = open[..] { Some(axis) } else { None };
        let entrance = |axis: usize| usize::from(wave.direction[axis] < 0.0);
        let has_face = |axis: usize, side: usize| {
            grid.axes[axis].sides[side] == Boundary::Pml && (sole_axis.is_none() || side == entrance(axis))
        };
        let faces = [0, 1, 2].map(|axis| [0, 1].map(|side| has_face(axis, side)));
        let end = |axis: usize, side: usize| match faces[axis][side] {
            true => grid.axes[axis].inner_cells()[side] + [INSET, -INSET][side],
            false => [0, grid.axes[axis].total()][side],
        };
        let region = Surface { nodes: [0, 1, 2].map(|axis| [0, 1].map(|side| end(axis, side))), faces };
        if (0..3).any(|axis| {
            wave.direction[axis].abs() > 1e-9 && !faces[axis][entrance(axis)] && !grid.axes[axis].is_periodic()
        }) {
            refuse!(format!("{place}.direction"), wave_from_wall);
        }
        if open.iter().all(|&axis| wave.direction[axis].abs() < 0.02) {
            refuse!(format!("{place}.direction"), wave_without_entry);
        }
        if let Some(axis) = (0..3).find(|&axis| region.nodes[axis][0] >= region.nodes[axis][1]) {
            refuse!("domain.size", too_few_cells_for_wave_3d, count = 2 * INSET, axis = ["x", "y", "z"][axis]);
        }

        let mut has_layers = false;
        for (body, bounds) in
            model.bodies.iter().filter_map(|body| Some((body, drawn_out(body.solid.bounds(), &limits(model))?)))
        {
            let is_held = [0, 1].iter().all(|&end| region.holds(grid.locate(bounds.map(|ends| ends[end])), 0.5));
            let is_plain = body.material.medium().is_none_or(Medium::is_plain);
            if !(is_held || is_plain && is_layer(body, sole_axis.unwrap_or(2), model)) {
                refuse!(format!("objects[{}]", body.entry), body_reaches_wave_entry);
            }
            has_layers |= !is_held;
        }
        let middle = |axis: usize| f64::from(grid.axes[axis].total() / 2);
        let column = [0, 1, 2].map(|axis| {
            (0..2).find(|&side| faces[axis][side]).map_or(middle(axis), |side| region.nodes[axis][side].into())
        });
        let (along, mut tracer) = (sole_axis.unwrap_or(2), Tracer::new(scene));
        let is_reflected = sole_axis.is_none()
            && (has_layers || !grid.axes[2].mirrored && grid.axes[2].has_cpml() && faces[2] != [true; 2]);
        refuse_if!(is_reflected && wave.direction[2].abs() < 0.02, format!("{place}.direction"), wave_grazes_layers);
        let outside = f64::from(grid.axes[along].inner_cells()[entrance(along)]) + [-0.5, 0.5][entrance(along)];
        let entry =
            tracer.fill(if sole_axis.is_some() || is_reflected { with(column, along, outside) } else { column });
        if scene.open(entry).is_none_or(|open| open.medium.variation.is_some()) {
            refuse!(format!("{place}.direction"), wave_from_conductor);
        }
        let is_solved_by_planes =
            is_reflected || sole_axis.is_none() && grid.axes[2].is_graded() && wave.direction[2].abs() > 1e-9;
        Ok(Self { wave: wave.clone(), region, entry, sole_axis, is_solved_by_planes, has_layers, column })
    }

    /// A function for the wave on any site at a frequency in Hz, as stored.
    pub fn field<'a>(&self, frequency: f64, scene: &Scene, layout: &'a Layout) -> impl Fn(Site) -> Complex64 + use<'a> {
        let factor = Complex64::from_polar(self.wave.amplitude, self.wave.phase);
        GridPlaneWave::new(self, frequency, scene, layout).sampled(factor, &layout.grid)
    }

    /// The wave vector that the grid gives it at a frequency in Hz, 1/m.
    pub fn wave_vector(&self, frequency: f64, scene: &Scene) -> Point {
        let constants = scene.medium(self.entry).constants(frequency, scene.grid.time_step);
        let spacings = scene.grid.entry_spacings(self.wave.direction);
        let wavenumber = scene.grid.wave(frequency, index(constants), self.wave.direction, spacings).0.re;
        self.wave.direction.map(|cosine| cosine * wavenumber)
    }

    /// Its intensity at a frequency in Hz, W/m².
    pub fn intensity(&self, frequency: f64, scene: &Scene) -> f64 {
        let medium = &scene.medium(self.entry).medium;
        let admittance = (medium.permittivity(frequency) / medium.permeability(frequency)).sqrt().re / ETA_0;
        self.wave.amplitude.powi(2) * admittance / 2.0
    }

    /// How long before it reaches the origin the wave first touches the region, s.
    pub fn lead(&self, scene: &Scene, frequency: f64) -> f64 {
        let bounds: Bounds = self.region.extent(&scene.grid);
        let corners = block([0..2, 0..2, 0..2]).map(|corner| [0, 1, 2].map(|axis| bounds[axis][corner[axis] as usize]));
        let way = corners.map(|corner| -dot(corner, self.wave.direction)).fold(0.0, f64::max) + 2.0 * scene.grid.cell();
        1.05 * way * scene.medium(self.entry).medium.complex_index(frequency).re / LIGHT_SPEED
    }
}
