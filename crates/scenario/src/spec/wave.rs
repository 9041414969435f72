//! Sources that launch a given wave one way.

use huygens_model::{self as model, Point, Refusal, WaveKind};

use super::copies::Placement;
use crate::expression::{Number, Pair};
use crate::read::{OneOrList, Place};
use crate::scope::Scope;
use crate::{Dimension, limits};

/// A component of a unit vector below this is rounding, as in cos(90°).
const ROUNDING: f64 = 1e-12;

record! {
    /// A plane wave that fills the domain.
    struct PlaneWave {
        /// Where it goes: a vector, or degrees anticlockwise from +x.
        direction: OneOrList<2>,
    }
    later ["polarization"]
}

record! {
    /// A Gaussian beam.
    struct GaussianBeam {
        /// The point of its axis at which it starts.
        position: Pair,
        /// Where it goes: a vector, or degrees anticlockwise from +x.
        direction: OneOrList<2>,
        /// The half-width at the focus, to where the amplitude is 1/e.
        waist: Number,
        /// How far beyond the position the focus lies. Default: 0.
        focus: Option<Number>,
    }
}

record! {
    /// One mode of a guide, launched from a line along x or y that cuts it.
    struct ModeSource {
        /// One end of the line, well outside the guide's core.
        from: Pair,
        /// The other end.
        to: Pair,
        /// Which mode, counted from 0 for the highest effective index. Default: 0.
        mode: Option<Number>,
        /// Where it goes: a vector or degrees. Default: to the right of the way from one end to the other.
        direction: Option<OneOrList<2>>,
    }
}

/// A wave's shape and its direction.
pub type Launch = (WaveKind, Point);

fn unit_vector(direction: &OneOrList<2>, entry: &Place, scope: &mut Scope) -> Result<Point, Refusal> {
    let [x, y] = match direction {
        OneOrList::One(angle) => {
            let (sin, cos) = scope.si(angle, Dimension::Angle)?.sin_cos();
            [cos, sin]
        }
        OneOrList::List([x, y]) => [scope.value(x, Dimension::Length)?, scope.value(y, Dimension::Length)?],
    };
    let length = x.hypot(y);
    if !length.is_normal() {
        return Err(entry
            .key("direction")
            .refuse("this vector points nowhere", "Give one such as [1, 0], or an angle"));
    }
    Ok([x, y, 0.0].map(|part| if part.abs() < ROUNDING * length { 0.0 } else { part / length }))
}

/// The two ends of a line, which must differ.
pub fn ends(from: &Pair, to: &Pair, entry: &Place, scope: &mut Scope) -> Result<[Point; 2], Refusal> {
    let ends = [scope.point(from)?, scope.point(to)?];
    if ends[0] == ends[1] {
        return Err(entry.key("to").refuse("the line's two ends are the same point", "Move one end"));
    }
    Ok(ends)
}

/// The ends of a line that cuts a guide, which must lie along x or y.
pub fn cut(from: &Pair, to: &Pair, entry: &Place, scope: &mut Scope) -> Result<[Point; 2], Refusal> {
    let [from, mut to] = ends(from, to, entry, scope)?;
    let extent = |axis: usize| (to[axis] - from[axis]).abs();
    let Some(across) = (0..2).find(|&axis| extent(axis) < ROUNDING * extent(1 - axis)) else {
        return Err(entry.key("to").refuse("the line is slanted", "Give both ends the same x, or the same y"));
    };
    to[across] = from[across];
    Ok([from, to])
}

impl PlaneWave {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Launch, Refusal> {
        Ok((WaveKind::Plane, unit_vector(&self.direction, &self.place, scope)?))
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
    pub fn resolve(&self, scope: &mut Scope) -> Result<Launch, Refusal> {
        let [from, to] = cut(&self.from, &self.to, &self.place, scope)?;
        let mode =
            self.mode.as_ref().map_or(Ok(0), |mode| scope.whole(mode, Dimension::Number, 0, limits::MODES - 1))?;
        let right = [to[1] - from[1], from[0] - to[0], 0.0].map(|part| if part == 0.0 { 0.0 } else { part.signum() });
        let direction =
            self.direction.as_ref().map_or(Ok(right), |written| unit_vector(written, &self.place, scope))?;
        if direction.map(f64::abs) != right.map(f64::abs) {
            let cure = if right[0] == 0.0 { "Give 90 or 270" } else { "Give 0 or 180" };
            return Err(self.place.key("direction").refuse("a mode leaves its line at a right angle", cure));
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
    model::Wave { kind, direction: placement.direction(wave.direction), phase: wave.phase + placement.phase, ..*wave }
}

/// Whether two waves are the same but for the order of a line's ends.
pub fn coincide(one: &model::Wave, other: &model::Wave) -> bool {
    let reversed = match one.kind {
        WaveKind::Mode { from, to, mode } => WaveKind::Mode { from: to, to: from, mode },
        ref kind => kind.clone(),
    };
    one.direction == other.direction && (one.kind == other.kind || reversed == other.kind)
}
