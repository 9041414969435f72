//! Arithmetic on vectors in space.

#![allow(missing_docs, reason = "the names say it")]

use crate::Point;

pub fn add(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

pub fn sub(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

pub fn scale(a: Point, factor: f64) -> Point {
    [a[0] * factor, a[1] * factor, a[2] * factor]
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Point, b: Point) -> Point {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

pub fn length(a: Point) -> f64 {
    dot(a, a).sqrt()
}

/// Zero stays zero.
pub fn unit(a: Point) -> Point {
    scale(a, 1.0 / length(a).max(f64::MIN_POSITIVE))
}

pub fn unit_along(axis: usize) -> Point {
    [0, 1, 2].map(|own| if own == axis { 1.0 } else { 0.0 })
}

/// The part of `a` at right angles to a unit vector.
pub fn across(a: Point, direction: Point) -> Point {
    sub(a, scale(direction, dot(a, direction)))
}

/// The point that is `share` of the way from `a` to `b`.
pub fn between(a: Point, b: Point, share: f64) -> Point {
    add(a, scale(sub(b, a), share))
}

/// Two unit vectors that make a right-handed frame with a unit vector as the third.
pub fn tangents(direction: Point) -> [Point; 2] {
    let size = |axis: usize| direction[axis].abs();
    let least = (1..3).fold(0, |least, axis| if size(axis) < size(least) - 1e-9 { axis } else { least });
    let first = unit(across(unit_along(least), direction));
    [first, cross(direction, first)]
}
