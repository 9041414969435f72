//! The singular field at a conductor's edge.
//!
//! Round a wedge the field is the gradient of φ = Re ζ^ν, with ζ the position across it and ν from ½ for a sheet to 1 for
//! a flat face (Meixner, "The behavior of electromagnetic fields at edges"). A grid edge near it gets the length that makes
//! this field an exact solution: the rise of φ along it, over the flux through its dual face. A grid face gets its area
//! likewise, from ψ = Im ζ^ν. At a flat face these are the open length and the open area.
//!
//! Points are in grid coordinates, and directions in space.

mod plate;
mod tip;

use std::f64::consts::{FRAC_PI_4, PI};

use huygens_model::Point;
use huygens_model::vector::{across, add, cross, dot, length, scale, unit};
use num_complex::Complex64;

pub use self::tip::Tip;

/// Sites further from the edge, in cells, are left as they are. The correction fades over the last half cell.
pub const REACH: f64 = 1.5;
/// The angles between a corner's normals from which it begins to count, and counts in full: a curve's facets do not.
const TURNS: [f64; 2] = [0.4, 0.8];
/// A plate's rim is one singularity up to this thickness, in cells, and that of a sheet below the first.
const PLATE: [f64; 2] = [1e-3, 2.0];
/// A site that carries less than this share of the field around it says nothing of its own length.
const LEAST_SHARE: f64 = 0.07;
/// The least length over the open one, and the greatest length.
const LIMITS: [f64; 2] = [0.1, 3.0];

/// A point on a convex edge, with the outward unit normals of the two faces that meet there.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub point: Point,
    pub normals: [Point; 2],
}

impl Corner {
    /// The angle between its normals.
    fn turn(&self) -> f64 {
        length(cross(self.normals[0], self.normals[1])).atan2(dot(self.normals[0], self.normals[1]))
    }

    /// From 0 to 1: how far it is sharp enough to need a correction.
    pub fn sharpness(&self) -> f64 {
        ((self.turn() - TURNS[0]) / (TURNS[1] - TURNS[0])).clamp(0.0, 1.0)
    }

    /// The edge's direction, up to its sign.
    pub fn tangent(&self) -> Point {
        unit(cross(self.normals[0], self.normals[1]))
    }
}

/// The parts of a line along an axis that no conductor takes.
#[derive(Clone, Debug, Default)]
pub struct OpenLine {
    pub axis: usize,
    pub middle: Point,
    /// Measured from the middle.
    pub pieces: Vec<[f64; 2]>,
}

impl OpenLine {
    pub fn length(&self) -> f64 {
        self.pieces.iter().map(|[from, to]| to - from).sum()
    }

    pub fn at(&self, offset: f64) -> Point {
        moved(self.middle, self.axis, offset)
    }
}

fn moved(mut point: Point, axis: usize, by: f64) -> Point {
    point[axis] += by;
    point
}

/// What a singular field adds to a site's open length or area.
#[derive(Clone, Copy)]
pub struct Excess {
    value: f64,
    /// Greater for a nearer singularity.
    priority: f64,
}

impl Excess {
    /// From the two means of a field whose ratio is to replace a site's `open` share, and the field's size around it.
    fn new([over, under]: [f64; 2], size: f64, open: f64, distance: f64) -> Self {
        let floor = (LEAST_SHARE * size).powi(2);
        let ratio = ((over * under + floor * open) / (under * under + floor)).max(LIMITS[0] * open).min(LIMITS[1]);
        let whole = Self { value: ratio - open, priority: (distance * distance + 0.05).powi(-2) };
        whole.times((2.0 * (REACH - distance)).clamp(0.0, 1.0))
    }

    /// The same where only a share of it applies.
    #[must_use]
    pub fn times(self, share: f64) -> Self {
        Self { value: self.value * share, priority: self.priority * share }
    }

    /// An open length or area with all its excesses. The nearest counts, and one that was found twice counts once.
    pub fn added(all: &[Self], open: f64) -> f64 {
        let highest = all.iter().map(|own| own.priority).fold(f64::MIN_POSITIVE, f64::max);
        let values = all.iter().map(|own| own.value * own.priority / highest);
        (open + values.clone().fold(0.0, f64::max) + values.fold(0.0, f64::min)).max(LIMITS[0] * open)
    }
}

pub struct Wedge {
    apex: Point,
    /// A cell's sides, in the unit of its longest side across the edge.
    pub scales: Point,
    /// Out along the bisector, across that, and along the edge.
    pub axes: [Point; 3],
    /// ν.
    exponent: f64,
    sharpness: f64,
    /// Half the thickness, if it is a plate. The apex is then in the middle of its rim.
    half: f64,
    /// The conductor lies behind these: each one's normal, and its distance from the apex.
    planes: [(Point, f64); 3],
}

impl Wedge {
    /// The wedge that cells with these sides see at a corner. One of `others` may make it the rim of a plate.
    pub fn new(corner: &Corner, others: &[Corner], spacings: Point) -> Self {
        let (tangent, [first, second]) = (corner.tangent(), corner.normals);
        let longest = (0..3).map(|axis| spacings[axis] * (1.0 - tangent[axis].powi(2)).max(0.0).sqrt());
        let outward = unit(add(first, second));
        let wedge = Self {
            apex: corner.point,
            scales: scale(spacings, 1.0 / longest.fold(0.0, f64::max)),
            axes: [outward, cross(tangent, outward), tangent],
            exponent: PI / (PI + corner.turn()),
            sharpness: corner.sharpness(),
            half: 0.0,
            planes: [(first, 0.0), (second, 0.0), (second, 0.0)],
        };
        let mut nearest = (PLATE[1], None);
        for (other, faces) in others.iter().flat_map(|other| (0..4).map(move |faces| (other, faces))) {
            let ([rim, side], offset) = ([0, 1].map(|by| corner.normals[(faces / 2) ^ by]), wedge.offset(other.point));
            let is_plate = dot(rim, other.normals[faces % 2]) > 0.99
                && dot(side, other.normals[1 - faces % 2]) < -0.999
                && dot(rim, side).abs().max(dot(rim, offset).abs()) < 0.05;
            if is_plate && (0.0..nearest.0).contains(&-dot(side, offset)) {
                nearest = (-dot(side, offset), Some([unit(across(rim, side)), side]));
            }
        }
        let (thickness, Some([rim, side])) = nearest else { return wedge };
        let half = thickness / 2.0;
        Self {
            apex: [0, 1, 2].map(|axis| corner.point[axis] - half * side[axis] / wedge.scales[axis]),
            axes: [rim, cross(tangent, rim), tangent],
            exponent: 0.5,
            half: if thickness < PLATE[0] { 0.0 } else { half },
            planes: [(rim, 0.0), (side, half), (scale(side, -1.0), half)],
            ..wedge
        }
    }

    /// From the apex to a point, in the unit of [`Self::scales`].
    pub fn offset(&self, point: Point) -> Point {
        [0, 1, 2].map(|axis| (point[axis] - self.apex[axis]) * self.scales[axis])
    }

    /// ζ.
    fn position(&self, point: Point) -> Complex64 {
        let offset = self.offset(point);
        Complex64::new(dot(offset, self.axes[0]), dot(offset, self.axes[1]))
    }

    /// From the edge, or from a plate's rim.
    pub fn distance(&self, point: Point) -> f64 {
        let position = self.position(point);
        position.re.hypot((position.im.abs() - self.half).max(0.0))
    }

    /// φ, which is 0 in the conductor.
    fn potential(&self, point: Point) -> f64 {
        let here = self.position(point);
        if self.half > 0.0 {
            return if here.re < 0.0 && here.im.abs() < self.half { 0.0 } else { plate::outside(here, self.half).re };
        }
        here.norm().powf(self.exponent) * (self.exponent * here.arg()).cos().max(0.0)
    }

    /// Whether the edge, or the nearer one of a plate's two, passes through a cell, or through its middle plane across an axis.
    fn pierces(&self, middle: Point, across: Option<usize>) -> bool {
        let offset = add(self.offset(middle), scale(self.axes[1], -self.half.copysign(self.position(middle).im)));
        let mut range = [f64::NEG_INFINITY, f64::INFINITY];
        for (axis, offset) in offset.into_iter().enumerate() {
            let reach = if across == Some(axis) { 1e-6 } else { 0.501 * self.scales[axis] };
            let [a, b] = [offset - reach, offset + reach].map(|end| end / self.axes[2][axis]);
            range = [range[0].max(a.min(b)), range[1].min(a.max(b))];
        }
        range[0] < range[1]
    }

    /// ψ in the cell or the face round `middle`, continued into the conductor and through it from an open point.
    fn stream(&self, point: Point, (middle, across): (Point, Option<usize>), open: Point) -> f64 {
        let here = self.position(point);
        let value = |start: Complex64, via: Complex64| {
            if self.half > 0.0 {
                return plate::outside(plate::mirrored(here, start, self.half), self.half).im;
            }
            let angle = start.arg() + (via * start.conj()).arg() + (here * via.conj()).arg();
            here.norm().powf(self.exponent) * (self.exponent * angle).sin()
        };
        if !self.pierces(middle, across) {
            return value(self.position(open), self.position(middle));
        }
        // Round the edge there is one value for all sides. Any will do, so it is one that has no jump.
        let gap = Complex64::new(here.re, here.im.abs() - self.half);
        let on_rim = here.im * (2.0 / PI * self.half).sqrt() / here.im.abs().max(self.half).max(f64::MIN_POSITIVE);
        let is_inside = self.half > 0.0 && gap.re < 0.0 && gap.im < 0.0;
        on_rim
            + (value(here, here) - on_rim) * if is_inside { 0.0 } else { ((PI - gap.arg().abs()) / FRAC_PI_4).min(1.0) }
    }

    /// The rise of φ along a line's pieces, per unit of length, and how much of them lies outside the wedge.
    fn rise(&self, line: &OpenLine) -> [f64; 2] {
        let mut inside = [-0.5f64, 0.5];
        for (normal, distance) in self.planes {
            let (height, slope) = (dot(normal, self.offset(line.middle)), normal[line.axis] * self.scales[line.axis]);
            let end = (distance - height) / slope;
            inside = if slope.is_sign_positive() {
                [inside[0], inside[1].min(end)]
            } else {
                [inside[0].max(end), inside[1]]
            };
        }
        line.pieces.iter().fold([0.0; 2], |[rise, open], &[from, to]| {
            let own = (self.potential(line.at(to)) - self.potential(line.at(from))) / self.scales[line.axis];
            [rise + own, open + to - from - (to.min(inside[1]) - from.max(inside[0])).max(0.0)]
        })
    }

    fn excess(&self, middle: Point, means: [f64; 2], open: f64) -> Excess {
        let distance = self.distance(middle);
        Excess::new(means, self.exponent * distance.max(0.5).powf(self.exponent - 1.0), open, distance)
            .times(self.sharpness)
    }

    /// For the grid edge on a line that has some open piece.
    pub fn on_edge(&self, line: &OpenLine) -> Excess {
        let ([rise, open], start) = (self.rise(line), line.at((line.pieces[0][0] + line.pieces[0][1]) / 2.0));
        // The gradient of φ is the curl of ψ times the tangent.
        let mut flux = 0.0;
        for (axis, along, sign) in curl_terms(line.axis).into_iter().filter(|term| self.axes[2][term.1].abs() > 1e-9) {
            let count = if self.axes[2][along].abs() < 1.0 - 1e-9 { 4 } else { 1 };
            for (sample, way) in (0..count).flat_map(|sample| [(sample, -1.0), (sample, 1.0)]) {
                let face = moved(line.middle, axis, way / 2.0);
                let point = moved(face, along, (f64::from(sample) + 0.5) / f64::from(count) - 0.5);
                let weight = way * sign * self.axes[2][along] / (self.scales[axis] * f64::from(count));
                flux += weight * self.stream(point, (face, Some(along)), start);
            }
        }
        self.excess(line.middle, [rise, flux], open)
    }

    /// For the grid face across an axis. `lines` cover it along the next axis and along the one after, each with its share.
    pub fn on_face(&self, middle: Point, axis: usize, lines: &[Vec<(f64, OpenLine)>; 2]) -> Excess {
        let (mut flux, mut open, mut start) = (0.0, 0.0, (0.0, middle));
        for ((_, along, sign), lines) in curl_terms(axis).into_iter().zip(lines) {
            for (share, line) in lines {
                let [rise, length] = self.rise(line);
                (flux, open) = (flux - sign * self.axes[2][along] * rise * share, open + length * share / 2.0);
                if length > start.0 {
                    start = (length, line.at((line.pieces[0][0] + line.pieces[0][1]) / 2.0));
                }
            }
        }
        let [below, above] =
            [-0.5, 0.5].map(|by| moved(middle, axis, by)).map(|cell| self.stream(cell, (cell, None), start.1));
        self.excess(middle, [flux, (above - below) / self.scales[axis]], open)
    }
}

/// The two terms of a curl's component: the axis of the derivative, the component that it acts on, and the sign.
fn curl_terms(axis: usize) -> [(usize, usize, f64); 2] {
    let [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    [(next, last, 1.0), (last, next, -1.0)]
}
