//! Repeat and mirror, which make many objects or sources of one entry.

use huygens_model::{Point, Refusal, message, refuse, refuse_if};

use super::at_most;
use crate::expression::{Number, Quantity, Vector, is_name};
use crate::read::{OneOrMany, Place, items};
use crate::scope::Scope;
use crate::space::Space;
use crate::{Dimension, limits, suggest};

const INDEX_NAMES: [&str; limits::REPEAT_LEVELS] = ["i", "j", "k"];

record! {
    /// A row of copies.
    struct Repeat {
        /// How many there are, the first included.
        count: Number,
        /// From one copy to the next. Default: no move, for copies that place themselves by their index.
        step: Option<Vector>,
        /// Whether the row's middle, rather than its first copy, lies at the entry's position. Default: false.
        centered: Option<bool>,
        /// The name by which the entry's expressions know a copy's number, counted from 0. Default: i, then j, then k.
        index: Option<String>,
        /// Sources only: degrees of phase added from one copy to the next.
        phase_step: Option<Number>,
    }
}

words! {
    Mirror(usize) {
        "x" => 0,
        "y" => 1,
        "z" => 2,
    }
}

/// Where one copy goes: it is moved first, then mirrored.
#[derive(Clone, Copy, Default)]
pub struct Placement {
    offset: Point,
    flipped: [bool; 3],
    /// Radians to add to a source's phase.
    pub phase: f64,
}

impl Placement {
    pub fn is_identity(&self) -> bool {
        self.offset == [0.0; 3] && self.flipped == [false; 3]
    }

    pub fn corner(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let [x, y, _] = self.point([x, y, 0.0]);
        [x, y]
    }

    pub fn point(&self, point: Point) -> Point {
        self.direction([0, 1, 2].map(|axis| point[axis] + self.offset[axis]))
    }

    /// Where a point of the copy lies in the entry as written.
    pub fn original(&self, point: Point) -> Point {
        let unmirrored = self.direction(point);
        [0, 1, 2].map(|axis| unmirrored[axis] - self.offset[axis])
    }

    pub fn direction(&self, direction: Point) -> Point {
        [0, 1, 2].map(|axis| if self.flipped[axis] { 0.0 - direction[axis] } else { direction[axis] })
    }

    /// The rotation of a shape that a half turn leaves unchanged.
    pub fn rotation(&self, rotation: f64) -> f64 {
        if self.flipped[0] == self.flipped[1] { rotation } else { 0.0 - rotation }
    }
}

/// The copies that one entry asks for.
pub struct Copies<'a> {
    pub repeat: &'a Option<OneOrMany<Repeat>>,
    pub mirror: &'a Option<OneOrMany<Mirror>>,
    pub place: &'a Place,
}

/// Takes the placements of one copy: as written, then each mirror image.
type Emit<'a> = dyn FnMut(&mut Scope, &[Placement]) -> Result<(), Refusal> + 'a;

impl Copies<'_> {
    /// Calls `emit` for each repeated copy, with its indices in scope. `total` counts the copies of all entries.
    pub fn each(&self, scope: &mut Scope, total: &mut usize, emit: &mut Emit) -> Result<(), Refusal> {
        at_most(&self.place.key("repeat"), items(self.repeat).len(), limits::REPEAT_LEVELS, message!(counted_levels))?;
        let mut flips = vec![[false; 3]];
        for &Mirror(axis) in items(self.mirror) {
            if axis == 2 {
                let place = self.place.key("mirror");
                scope.space.admit(&[Space::Volume, Space::Screen], &place, Some(&"\"z\""), message!(use_x_or_y))?;
            }
            refuse_if!(flips.iter().any(|flipped| flipped[axis]), self.place.key("mirror"), mirror_axis_twice);
            flips.extend(flips.clone().into_iter().map(|flipped| [0, 1, 2].map(|own| flipped[own] || own == axis)));
        }
        self.level(0, Placement::default(), scope, &mut |scope, placement| {
            let images: Vec<Placement> = flips.iter().map(|&flipped| Placement { flipped, ..placement }).collect();
            *total += images.len();
            at_most(self.place, *total, limits::COPIES, message!(counted_copies))?;
            emit(scope, &images)
        })
    }

    fn level(
        &self,
        level: usize,
        start: Placement,
        scope: &mut Scope,
        emit: &mut dyn FnMut(&mut Scope, Placement) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let Some(repeat) = items(self.repeat).get(level) else { return emit(scope, start) };
        let name = repeat.index.as_deref().unwrap_or(INDEX_NAMES[level]);
        if !is_name(name) || scope.is_bound(name) {
            refuse!(repeat.place.key("index"), bad_index_name, name = suggest::quoted(name));
        }
        let count = scope.whole(&repeat.count, Dimension::Number, 0, limits::COPIES)?;
        let step = repeat.step.as_ref().map(|step| scope.location(step)).transpose()?.unwrap_or_default();
        let phase_step = scope.si_or(&repeat.phase_step, Dimension::Angle, 0.0)?;
        let middle = if repeat.centered == Some(true) { (count as f64 - 1.0) / 2.0 } else { 0.0 };
        for index in (0..count).map(|index| index as f64) {
            let offset = [0, 1, 2].map(|axis| start.offset[axis] + (index - middle) * step[axis]);
            let placement = Placement { offset, phase: start.phase + index * phase_step, ..start };
            scope.with(name, Quantity::plain(index), |scope| {
                self.level(level + 1, placement, scope, emit)?;
                if count > 1 && repeat.step.is_none() && !scope.is_used(name) {
                    let step = if scope.space == Space::Volume { "[dx, dy, dz]" } else { "[dx, dy]" };
                    refuse!(repeat.place, copies_coincide, step, name);
                }
                Ok::<_, Refusal>(())
            })?;
        }
        Ok(())
    }
}
