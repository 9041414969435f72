//! Sources that launch a given wave one way.

use std::f64::consts::FRAC_1_SQRT_2;

use huygens_model::{self as model, Point, Refusal, WaveKind, display, message, refusal, refuse, refuse_if, vector};
use schemars::JsonSchema;
use serde_json::Value;

use super::copies::Placement;
use crate::expression::{Number, Vector};
use crate::read::{Place, Read};
use crate::scope::Scope;
use crate::space::{Space, require_all_solvers};
use crate::{Dimension, limits};

/// A component of a unit vector below this is rounding, as in cos(90°).
pub const ROUNDING: f64 = 1e-12;

/// The largest part of a polarization along the wave that is taken for rounding, and removed: about a degree.
const MAX_SLANT: f64 = 0.02;

record! {
    /// A plane wave that fills the domain.
    struct PlaneWave {
        /// Where it goes: a vector, or in 2D degrees anticlockwise from +x.
        direction: Direction,
        /// In 3D and for screens: the direction of E, across that of the wave. Or "s", E at a right angle to z and
        /// the wave; "p", E in their plane; "left" or "right", circular as the IEEE defines them.
        polarization: Option<VectorOr<PolarizationName>>,
    }
}

words! {
    PolarizationName([[f64; 2]; 2]) {
        "s" => [[0.0, 1.0], [0.0, 0.0]],
        "p" => [[1.0, 0.0], [0.0, 0.0]],
        "left" => [[FRAC_1_SQRT_2, 0.0], [0.0, FRAC_1_SQRT_2]],
        "right" => [[FRAC_1_SQRT_2, 0.0], [0.0, -FRAC_1_SQRT_2]],
    }
}

/// A vector, or a shorter way to name one.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(untagged, inline, rename = "Vector_or_{T}")]
pub enum VectorOr<T> {
    Short(T),
    Vector(Vector),
}

impl<T: Read> Read for VectorOr<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        if value.is_array() {
            Read::read(value, place).map(Self::Vector)
        } else {
            T::read(value, place).map(Self::Short)
        }
    }
}

type Direction = VectorOr<Number>;

record! {
    /// A Gaussian beam.
    struct GaussianBeam {
        /// The point of its axis at which it starts.
        position: Vector,
        /// Where it goes: a vector, or in 2D degrees anticlockwise from +x.
        direction: Direction,
        /// In 3D: the direction of E, as for a plane wave.
        polarization: Option<VectorOr<PolarizationName>>,
        /// The half-width at the focus, to where the amplitude is 1/e.
        waist: Number,
        /// How far beyond the position the focus lies. Default: 0.
        focus: Option<Number>,
    }
}

record! {
    /// One mode of a guide, launched from a line along x or y that cuts it, or in 3D from a rectangle.
    struct ModeSource {
        /// In 2D: one end of the line, well outside the guide's core.
        from: Option<Vector>,
        /// The other end.
        to: Option<Vector>,
        /// In 3D: the rectangle's middle. Default: the origin.
        center: Option<Vector>,
        /// Its sides, of which the one along the guide is 0.
        size: Option<Vector>,
        /// Which mode, counted from 0 for the highest effective index. Default: 0.
        mode: Option<Number>,
        /// Where it goes: a vector or degrees. Default: to the right of the way from one end to the other, or in 3D
        /// along the positive axis.
        direction: Option<Direction>,
    }
}

/// A wave's shape and its direction.
pub type Launch = (WaveKind, Point);

fn normalized(vector: Point, place: &Place) -> Result<Point, Refusal> {
    let length = vector[0].hypot(vector[1]).hypot(vector[2]);
    refuse_if!(!length.is_normal(), place, zero_vector);
    Ok(vector.map(|part| if part.abs() < ROUNDING * length { 0.0 } else { part / length }))
}

/// A vector's direction.
pub fn unit(vector: &Vector, scope: &mut Scope) -> Result<Point, Refusal> {
    let parts = match scope.space {
        Space::Screen if vector.parts.len() == 3 => scope.parts(vector, Scope::value)?,
        Space::Screen => refuse!(vector.place, screen_wave_in_2d),
        _ => scope.lengths(vector, Scope::value)?,
    };
    normalized(parts, &vector.place)
}

/// The directions of rising theta and of rising phi at a unit vector. Along z, phi counts as 0.
pub fn across([x, y, z]: Point) -> [Point; 2] {
    let radius = x.hypot(y);
    let [cos, sin] = if radius == 0.0 { [1.0, 0.0] } else { [x / radius, y / radius] };
    [[z * cos, z * sin, -radius], [-sin, cos, 0.0]].map(|vector| vector.map(|part| part + 0.0))
}

fn unit_vector(direction: &Direction, entry: &Place, scope: &mut Scope) -> Result<Point, Refusal> {
    let place = entry.key("direction");
    match direction {
        VectorOr::Vector(vector) => unit(vector, scope),
        VectorOr::Short(_) if scope.space.has_depth() => Err(refusal!(place, angle_as_direction)),
        VectorOr::Short(angle) => {
            let (sin, cos) = scope.si(angle, Dimension::Angle)?.sin_cos();
            normalized([cos, sin, 0.0], &place)
        }
    }
}

/// The two ends of a line, which must differ.
pub fn ends(from: &Vector, to: &Vector, entry: &Place, scope: &mut Scope) -> Result<[Point; 2], Refusal> {
    let ends = [scope.point(from)?, scope.point(to)?];
    refuse_if!(ends[0] == ends[1], entry.key("to"), line_is_point);
    Ok(ends)
}

/// The keys `from`, `to`, `center` and `size` of an entry that is a line in 2D and a rectangle in 3D.
pub type SurfaceKeys<'a> = [&'a Option<Vector>; 4];

/// The ends of that line, or the low and the high corner of that rectangle.
pub fn surface([from, to, center, size]: SurfaceKeys, entry: &Place, scope: &mut Scope) -> Result<[Point; 2], Refusal> {
    for (key, given, home) in [
        ("from", from, Space::Plane),
        ("to", to, Space::Plane),
        ("center", center, Space::Volume),
        ("size", size, Space::Volume),
    ] {
        let instead = || if home == Space::Plane { message!(use_center_and_size) } else { message!(use_from_and_to) };
        given.iter().try_for_each(|_| scope.space.admit(&[home], &entry.key(key), None, instead()))?;
    }
    let missing = |key: &str| refusal!(entry.key(key), key_missing, key, parent = entry);
    if scope.space != Space::Volume {
        return ends(
            from.as_ref().ok_or_else(|| missing("from"))?,
            to.as_ref().ok_or_else(|| missing("to"))?,
            entry,
            scope,
        );
    }
    require_all_solvers()?;
    let (bounds, _) = rectangle(center, size.as_ref().ok_or_else(|| missing("size"))?, scope)?;
    Ok([0, 1].map(|end| bounds.map(|ends| ends[end])))
}

/// The same where it cuts a guide, so that a line must lie along x or y.
pub fn cut(keys: SurfaceKeys, entry: &Place, scope: &mut Scope) -> Result<[Point; 2], Refusal> {
    let [from, mut to] = surface(keys, entry, scope)?;
    if scope.space == Space::Volume {
        return Ok([from, to]);
    }
    let extent = |axis: usize| (to[axis] - from[axis]).abs();
    let Some(across) = (0..2).find(|&axis| extent(axis) < ROUNDING * extent(1 - axis)) else {
        refuse!(entry.key("to"), slanted_line);
    };
    to[across] = from[across];
    Ok([from, to])
}

/// A rectangle across an axis: its low and high end along each, and that axis.
pub fn rectangle(center: &Option<Vector>, size: &Vector, scope: &mut Scope) -> Result<([[f64; 2]; 3], usize), Refusal> {
    let (center, sides) = (scope.point_or_origin(center)?, scope.lengths(size, Scope::not_negative)?);
    let [normal] = (0..3).filter(|&axis| sides[axis] == 0.0).collect::<Vec<_>>()[..] else {
        refuse!(size.place, not_a_rectangle);
    };
    Ok(([0, 1, 2].map(|axis| [-0.5, 0.5].map(|end| center[axis] + end * sides[axis])), normal))
}

/// 1 or -1, from the part of an entry's unit direction along the axis that its rectangle lies across.
pub fn way_along(part: f64, normal: usize, entry: &Place) -> Result<f64, Refusal> {
    refuse_if!(part.abs() < 1.0 - 1e-9, entry.key("direction"), port_direction, axis = ["x", "y", "z"][normal]);
    Ok(part.signum())
}

pub fn mode_number(mode: &Option<Number>, scope: &mut Scope) -> Result<usize, Refusal> {
    mode.as_ref().map_or(Ok(0), |mode| scope.whole(mode, Dimension::Number, 0, limits::MODES - 1))
}

impl PlaneWave {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Launch, Refusal> {
        Ok((WaveKind::Plane, unit_vector(&self.direction, &self.place, scope)?))
    }
}

/// The real and the imaginary part of E's direction, for a wave that goes in `direction`.
pub fn polarization(
    written: &Option<VectorOr<PolarizationName>>,
    direction: Point,
    entry: &Place,
    scope: &mut Scope,
) -> Result<[Point; 2], Refusal> {
    let place = entry.key("polarization");
    let Some(written) = written else {
        return if scope.space.has_depth() {
            Err(refusal!(place, key_polarization_missing))
        } else {
            Ok([[0.0; 3]; 2])
        };
    };
    scope.space.admit(&[Space::Volume, Space::Screen], &place, None, message!(set_domain_polarization))?;
    require_all_solvers()?;
    match written {
        VectorOr::Short(PolarizationName(weights)) => {
            let [p, s] = across(direction);
            Ok(weights.map(|[along_p, along_s]| [0, 1, 2].map(|axis| along_p * p[axis] + along_s * s[axis] + 0.0)))
        }
        VectorOr::Vector(vector) => {
            let field = unit(vector, scope)?;
            let slant = vector::dot(field, direction);
            if slant.abs() > MAX_SLANT {
                let angle = display::short(slant.clamp(-1.0, 1.0).acos().to_degrees());
                refuse!(place, polarization_not_transverse, angle);
            }
            Ok([normalized(vector::across(field, direction), &place)?, [0.0; 3]])
        }
    }
}

impl GaussianBeam {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Launch, Refusal> {
        let kind = WaveKind::Beam {
            position: scope.point(&self.position)?,
            waist: scope.positive(&self.waist, Dimension::Length)?,
            focus: scope.si_or(&self.focus, Dimension::Length, 0.0)?,
        };
        Ok((kind, unit_vector(&self.direction, &self.place, scope)?))
    }
}

impl ModeSource {
    /// In 3D.
    pub fn on_rectangle(&self, entry: usize, port: model::Port, scope: &mut Scope) -> Result<model::WavePort, Refusal> {
        let [from, to] = surface([&self.from, &self.to, &self.center, &self.size], &self.place, scope)?;
        let normal = (0..3).position(|axis| from[axis] == to[axis]).unwrap_or(0);
        let direction = self.direction.as_ref().map(|written| unit_vector(written, &self.place, scope)).transpose()?;
        let way = way_along(direction.map_or(1.0, |own| own[normal]), normal, &self.place)?;
        let (bounds, mode) = ([0, 1, 2].map(|axis| [from[axis], to[axis]]), mode_number(&self.mode, scope)?);
        Ok(model::WavePort { entry, bounds, normal, way, mode, port, is_source: true })
    }

    pub fn resolve(&self, scope: &mut Scope) -> Result<Launch, Refusal> {
        let [from, to] = cut([&self.from, &self.to, &self.center, &self.size], &self.place, scope)?;
        let mode = mode_number(&self.mode, scope)?;
        let right = [to[1] - from[1], from[0] - to[0], 0.0].map(|part| if part == 0.0 { 0.0 } else { part.signum() });
        let direction =
            self.direction.as_ref().map_or(Ok(right), |written| unit_vector(written, &self.place, scope))?;
        if direction.map(f64::abs) != right.map(f64::abs) {
            let [first, second] = if right[0] == 0.0 { [90, 270] } else { [0, 180] };
            refuse!(self.place.key("direction"), mode_direction, first, second);
        }
        Ok((WaveKind::Mode { from, to, mode }, direction))
    }
}

pub fn placed(wave: &model::Wave, placement: &Placement) -> model::Wave {
    let mut kind = wave.kind.clone();
    match &mut kind {
        WaveKind::Plane => {}
        WaveKind::Beam { position, .. } => *position = placement.point(*position),
        WaveKind::Mode { from, to, .. } => [*from, *to] = [*from, *to].map(|end| placement.point(end)),
    }
    let polarization = wave.polarization.map(|part| placement.direction(part));
    model::Wave {
        kind,
        direction: placement.direction(wave.direction),
        polarization,
        phase: wave.phase + placement.phase,
        ..*wave
    }
}

/// Whether two waves are the same but for the order of a line's ends.
pub fn coincide(one: &model::Wave, other: &model::Wave) -> bool {
    let reversed = match one.kind {
        WaveKind::Mode { from, to, mode } => WaveKind::Mode { from: to, to: from, mode },
        ref kind => kind.clone(),
    };
    one.direction == other.direction && (one.kind == other.kind || reversed == other.kind)
}
