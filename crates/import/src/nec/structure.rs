//! The cards that make and move wires, as the segments that NEC numbers.

use std::f64::consts::TAU;

use huygens_model::vector::{add, between, length, scale, sub};
use huygens_model::{Point, Refusal, refusal, refuse, refuse_if};

use super::card::{Card, LARGEST, Origin};

pub const MAX_SEGMENTS: usize = 10_000;
/// NEC joins what is nearer than this share of a segment.
pub const TOUCH: f64 = 1e-3;
const COUNTS: [i64; 2] = [1, MAX_SEGMENTS as i64];

/// In metres.
#[derive(Clone, Copy)]
pub struct Segment {
    pub tag: i64,
    pub ends: [Point; 2],
    pub radius: f64,
    /// The card that drew it.
    pub origin: Origin,
    /// Whether it begins that card's wire, or a copy of it.
    pub is_first: bool,
}

impl Segment {
    pub fn length(&self) -> f64 {
        length(sub(self.ends[1], self.ends[0]))
    }

    pub fn at(&self, share: f64) -> Point {
        between(self.ends[0], self.ends[1], share)
    }

    /// Whether it is too short and too far from another to act on it.
    pub fn is_remote_from(&self, other: &Self) -> bool {
        length(sub(self.ends[0], other.ends[0])) > 1e3 * self.length()
    }
}

#[derive(Default)]
pub struct Structure {
    pub segments: Vec<Segment>,
    /// How many of the last segments have no radius until a GC card tapers them.
    untapered: usize,
}

/// About x, then y, then z, in degrees.
fn rotated(mut point: Point, angles: [f64; 3]) -> Point {
    for (axis, angle) in angles.into_iter().enumerate().filter(|own| own.1 != 0.0) {
        let ((sin, cos), a, b) = (angle.to_radians().sin_cos(), (axis + 1) % 3, (axis + 2) % 3);
        (point[a], point[b]) = (cos * point[a] - sin * point[b], sin * point[a] + cos * point[b]);
    }
    point
}

impl Structure {
    fn make_room(&self, count: usize, card: &Card) -> Result<(), Refusal> {
        let is_full = self.segments.len() + count > MAX_SEGMENTS;
        refuse_if!(
            is_full,
            card.origin.place(),
            deck_too_many_segments,
            card = card.origin.card(),
            limit = MAX_SEGMENTS
        );
        Ok(())
    }

    /// Adds a card's segments along a curve from 0 to 1. Its last field is the radius.
    fn draw(&mut self, card: &Card, last: usize, curve: &dyn Fn(f64) -> Point) -> Result<(), Refusal> {
        card.ends_after(last + 1)?;
        let (tag, count, origin) = (card.label(0)?, card.integer(1, COUNTS)? as usize, card.origin);
        let radius = if origin.name == ['G', 'W'] { card.at_least(last, 0.0)? } else { card.positive(last)? };
        self.make_room(count, card)?;
        self.segments.extend((0..count).map(|number| {
            let ends = [number, number + 1].map(|end| curve(end as f64 / count as f64));
            Segment { tag, ends, radius, origin, is_first: number == 0 }
        }));
        self.untapered = if radius == 0.0 { count } else { 0 };
        Ok(())
    }

    /// GW.
    pub fn wire(&mut self, card: &Card) -> Result<(), Refusal> {
        let (from, to) = (card.reals(2)?, card.reals(5)?);
        self.draw(card, 8, &|share| between(from, to, share))
    }

    /// GC: the lengths and the radii of the last wire's segments go in geometric series.
    pub fn taper(&mut self, card: &Card) -> Result<(), Refusal> {
        refuse_if!(self.untapered == 0, card.origin.place(), taper_without_wire);
        card.integer(0, [0, 0])?;
        let (ratio, first, last) = (card.positive(2)?, card.positive(3)?, card.positive(4)?);
        let (count, total) = (std::mem::take(&mut self.untapered), self.segments.len());
        let segments = &mut self.segments[total - count..];
        let (from, to) = (segments[0].ends[0], segments[count - 1].ends[1]);
        let (whole, mut done) = ((0..count).map(|number| ratio.powi(number as i32)).sum::<f64>(), 0.0);
        for (number, segment) in segments.iter_mut().enumerate() {
            let ends = [done, done + ratio.powi(number as i32)];
            (segment.ends, done) = (ends.map(|end| between(from, to, end / whole)), ends[1]);
            segment.radius = first * (last / first).powf(number as f64 / (count.max(2) - 1) as f64);
        }
        Ok(())
    }

    /// GA: round the origin, from x towards z.
    pub fn arc(&mut self, card: &Card) -> Result<(), Refusal> {
        let [radius, from, to] = card.reals(2)?;
        if (to - from).abs() > 360.000_01 {
            return Err(card.out_of_range(4, format!("{} … {}", from - 360.0, from + 360.0)));
        }
        self.draw(card, 5, &|share| rotated([radius, 0.0, 0.0], [0.0, -(from + share * (to - from)), 0.0]))
    }

    /// GH: up the z axis. A negative length swaps x and y, which makes it left-handed.
    pub fn helix(&mut self, card: &Card) -> Result<(), Refusal> {
        let [pitch, height, a, b, top_a, top_b] = card.reals(2)?;
        if let Some(field) = [pitch, height].iter().position(|&own| own == 0.0) {
            return Err(card.out_of_range(2 + field, "≠ 0"));
        }
        let or = |value: f64, other: f64| if value == 0.0 { other } else { value };
        let (b, top_b) = if a == top_a { (or(b, a), or(b, a)) } else { (b, or(top_b, top_a)) };
        self.draw(card, 8, &|share| {
            let z = share * height.abs();
            let (sin, cos) = (TAU * z / pitch).sin_cos();
            let (x, y) = ((a + share * (top_a - a)) * cos, (b + share * (top_b - b)) * sin);
            if height > 0.0 { [x, y, z] } else { [y, x, z] }
        })
    }

    /// Adds copies of some segments, each made of the one before.
    fn copy(
        &mut self,
        card: &Card,
        mut originals: Vec<Segment>,
        [count, increment]: [i64; 2],
        map: &dyn Fn(Point) -> Point,
    ) -> Result<(), Refusal> {
        self.make_room(originals.len().saturating_mul(count as usize), card)?;
        for _ in 0..if originals.is_empty() { 0 } else { count } {
            originals.iter_mut().for_each(|segment| moved(segment, increment, map));
            self.segments.extend(&originals);
        }
        Ok(())
    }

    /// The segments from the first with a tag on, or all for 0. As in NEC-4, 3.005 means the tags from 3 to 5.
    fn chosen(&self, card: &Card, field: usize) -> Result<std::ops::Range<usize>, Refusal> {
        let value = card.at_least(field, 0.0)?;
        let (first, last) = (value.floor() as i64, (value.fract() * 1e3).round() as i64);
        let start = if first == 0 { 0 } else { self.find(first, 1, card.origin)? };
        let end = self.segments.iter().rposition(|own| last == 0 || own.tag == last).filter(|&end| end >= start);
        Ok(start..end.ok_or_else(|| missing(last, 1, card.origin))? + 1)
    }

    /// GM.
    pub fn transform(&mut self, card: &Card) -> Result<(), Refusal> {
        card.ends_after(9)?;
        let (increment, count) = (card.label(0)?, card.integer(1, [0, COUNTS[1]])?);
        let (angles, shift, chosen) = (card.reals(2)?, card.reals(5)?, self.chosen(card, 8)?);
        let map = |point: Point| add(rotated(point, angles), shift);
        if count == 0 {
            self.segments[chosen.clone()].iter_mut().for_each(|segment| moved(segment, increment, &map));
        }
        self.copy(card, self.segments[chosen].to_vec(), [count, increment], &map)
    }

    /// GR.
    pub fn revolve(&mut self, card: &Card) -> Result<(), Refusal> {
        let (increment, count) = (card.label(0)?, card.integer(1, COUNTS)?);
        let map = |point: Point| rotated(point, [0.0, 0.0, 360.0 / count as f64]);
        self.copy(card, self.segments.clone(), [count - 1, increment], &map)
    }

    /// GX: a digit for each of x, y and z, of which z comes first. The tags' increment doubles each time.
    pub fn reflect(&mut self, card: &Card) -> Result<(), Refusal> {
        let (mut increment, digits) = (card.label(0)?, card.integer(1, [0, 111])?);
        for (axis, _) in [(2, 1), (1, 10), (0, 100)].into_iter().filter(|own| digits / own.1 % 10 != 0) {
            let map = |point: Point| [0, 1, 2].map(|own| if own == axis { -point[own] } else { point[own] });
            self.copy(card, self.segments.clone(), [1, increment], &map)?;
            increment *= 2;
        }
        Ok(())
    }

    /// GS. Without a factor, 1 stands for feet and 2 for inches. With one, 4nec2 takes the integers for a range of tags.
    pub fn scale(&mut self, card: &Card) -> Result<(), Refusal> {
        let (factor, [first, last]) = match [card.label(0)?, card.label(1)?] {
            [1, 0] if card.real(2)? == 0.0 => (0.3048, [0, 0]),
            [2, 0] if card.real(2)? == 0.0 => (0.0254, [0, 0]),
            tags => (card.positive(2)?, tags),
        };
        for segment in self.segments.iter_mut().filter(|own| last == 0 || (first..=last).contains(&own.tag)) {
            (segment.ends, segment.radius) = (segment.ends.map(|end| scale(end, factor)), segment.radius * factor);
        }
        Ok(())
    }

    /// Refuses a wire of no radius, unless it may still get its GC card.
    pub fn check_taper(&self) -> Result<(), Refusal> {
        match self.segments.last() {
            Some(last) if self.untapered > 0 => refuse!(last.origin.place(), wire_without_radius),
            _ => Ok(()),
        }
    }

    /// Refuses segments of no length, and those that arithmetic has taken out of range.
    pub fn check_sizes(&self) -> Result<(), Refusal> {
        let is_sound = |own: &&Segment| {
            let far = own.ends.as_flattened().iter().fold(0.0, |far: f64, x| far.max(x.abs()));
            [own.length(), own.radius].iter().all(|size| (1e-12..LARGEST).contains(size)) && own.length() > 1e-9 * far
        };
        match self.segments.iter().find(|own| !is_sound(own)) {
            Some(Segment { origin, .. }) => refuse!(origin.place(), wire_without_length, card = origin.card()),
            None => Ok(()),
        }
    }

    /// The indices of a tag's segments, or of all for 0.
    pub fn tagged(&self, tag: i64) -> impl Iterator<Item = usize> {
        (0..self.segments.len()).filter(move |&index| tag == 0 || self.segments[index].tag == tag)
    }

    /// The index of one of those, counted from 1.
    pub fn find(&self, tag: i64, number: i64, origin: Origin) -> Result<usize, Refusal> {
        let index = usize::try_from(number - 1).ok().and_then(|before| self.tagged(tag).nth(before));
        index.ok_or_else(|| missing(tag, number, origin))
    }

    /// The number that a card's field gives to one of a tag's segments. 4nec2 also takes a percentage of the way.
    pub fn number(&self, tag: i64, card: &Card, field: usize) -> Result<i64, Refusal> {
        let Some(percent) = card.text(field).strip_suffix('%') else { return card.label(field) };
        let (share, count) = (card.evaluate(percent)? / 100.0, self.tagged(tag).count() as f64);
        Ok(if share == 0.0 { 1 } else { (share * count - 1e-9).ceil().clamp(-1.0, 1e9) as i64 })
    }

    /// The index of the segment that a field and the next name by tag and number.
    pub fn named(&self, card: &Card, field: usize) -> Result<usize, Refusal> {
        let tag = card.label(field)?;
        self.find(tag, self.number(tag, card, field + 1)?, card.origin)
    }
}

fn moved(segment: &mut Segment, increment: i64, map: &dyn Fn(Point) -> Point) {
    segment.ends = segment.ends.map(map);
    segment.tag += if segment.tag == 0 { 0 } else { increment };
}

fn missing(tag: i64, segment: i64, origin: Origin) -> Refusal {
    refusal!(origin.place(), card_without_segment, card = origin.card(), tag, segment)
}
