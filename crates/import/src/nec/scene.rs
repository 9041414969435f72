//! Writes a deck as a scenario, in metres and megahertz.

use huygens_model::vector::{cross, dot, length, sub, unit};
use huygens_model::{Point, Refusal, Warning};
use serde_json::{Map, Value, json};

use super::deck::Deck;
use super::feeds::Port;
use super::ground::Ground;
use super::loads::{Loading, Series, loadings};
use super::room::Room;
use super::structure::Segment;
use crate::written::{self, number};

/// The longest gap of a port or a load, in cells. Its current is uniform, which a whole segment's need not be.
const GAP_CELLS: f64 = 2.0;
/// The most loads that stand for what is spread along one segment.
const MAX_SPREAD: f64 = 4.0;
const MAX_DESCRIPTION: usize = 1000;
const MAX_TITLE: usize = 80;

/// A segment with all that is on it.
struct Piece<'a> {
    segment: &'a Segment,
    loading: Loading,
    /// Its place among the ports.
    port: Option<usize>,
}

impl Room {
    fn point(&self, point: Point) -> Value {
        written::point(sub(point, self.center), length(self.size))
    }
}

/// Consecutive segments of one card, radius and metal as one wire, with a point at each bend.
fn wire(pieces: &[Piece], room: &Room) -> Value {
    let (first, way) = (pieces[0].segment, |own: &Piece| unit(sub(own.segment.ends[1], own.segment.ends[0])));
    let is_straight = |a: &Piece, b: &Piece| dot(way(a), way(b)) > 0.0 && length(cross(way(a), way(b))) < 1e-7;
    let ends = pieces.chunk_by(is_straight).map(|run| run[run.len() - 1].segment.ends[1]);
    let points = Vec::from_iter([first.ends[0]].into_iter().chain(ends).map(|point| room.point(point)));
    let mut wire = json!({ "shape": "wire", "name": format!("{} {}", first.origin.card(), first.tag) });
    match &points[..] {
        [from, to] => (wire["from"], wire["to"]) = (from.clone(), to.clone()),
        _ => wire["points"] = points.into(),
    }
    wire["radius"] = number(first.radius, 6);
    if let Some([conductivity, mu]) = pieces[0].loading.metal {
        wire["material"] = json!({ "conductivity": number(conductivity, 6) });
        if mu != 1.0 {
            wire["material"]["mu"] = number(mu, 6);
        }
    }
    wire
}

fn load(series: Series, [from, to]: [Value; 2]) -> Value {
    let mut load = json!({ "shape": "load", "from": from, "to": to });
    let Series { resistance, inductance, elastance } = series;
    for (key, value) in [("resistance", resistance), ("inductance", inductance), ("capacitance", elastance.recip())] {
        if value > 0.0 && value.is_finite() {
            load[key] = number(value, 6);
        }
    }
    load
}

/// Adds a piece's loads to `objects`, and gives the terminals of its port.
fn elements(piece: &Piece, room: &Room, objects: &mut Vec<Value>) -> Option<[Value; 2]> {
    let Piece { segment, loading: Loading { mut lumped, spread, .. }, port } = *piece;
    let gap = |middle: f64, share: f64| {
        let half = share.min(GAP_CELLS * room.cell / segment.length()) / 2.0;
        [middle - half, middle + half].map(|end| room.point(segment.at(end)))
    };
    if port.is_none() && lumped == Series::default() {
        let count = (segment.length() / (GAP_CELLS * room.cell)).round().clamp(1.0, MAX_SPREAD);
        let middles = (0..count as u32).map(|at| (f64::from(at) + 0.5) / count).filter(|_| spread != lumped);
        objects.extend(middles.map(|middle| load(spread.times(1.0 / count), gap(middle, 1.0 / count))));
        return None;
    }
    lumped += spread;
    if port.is_none() {
        objects.push(load(lumped, gap(0.5, 1.0)));
        return None;
    } else if lumped == Series::default() {
        return Some(gap(0.5, 1.0));
    }
    // NEC has the load in series with the source, so half of it goes on each side.
    let share = (GAP_CELLS * room.cell / segment.length()).min(1.0 / 3.0);
    objects.extend([-share, share].map(|by| load(lumped.times(0.5), gap(0.5 + by, share))));
    Some(gap(0.5, share))
}

fn source(port: &Port, name: usize, [from, to]: [Value; 2]) -> Value {
    let (amplitude, phase) = port.voltage.to_polar();
    json!({
        "type": "port", "name": name.to_string(), "from": from, "to": to, "impedance": number(port.resistance, 6),
        "amplitude": number(amplitude, 6), "phase": number(phase.to_degrees(), 6),
    })
}

/// A range if they are evenly spaced.
fn band(frequencies: &[f64]) -> Value {
    let (first, last, count) = (frequencies[0], frequencies[frequencies.len() - 1], frequencies.len());
    let is_even = |pair: &[f64]| ((pair[1] - pair[0]) * (count - 1) as f64 / (last - first) - 1.0).abs() < 1e-6;
    match count > 2 && frequencies.windows(2).all(is_even) {
        true => json!({ "from": number(first, 10), "to": number(last, 10), "count": count }),
        false => frequencies.iter().map(|&own| number(own, 10)).collect(),
    }
}

fn monitors(ports: usize, frequencies: &[f64]) -> Map<String, Value> {
    let frequencies = band(frequencies);
    let feed = |port: usize| {
        let name = if port == 1 { "feed".into() } else { format!("feed{port}") };
        (name, json!({ "type": "port", "port": port.to_string(), "frequencies": frequencies }))
    };
    let far = ("far".into(), json!({ "type": "far_field", "frequencies": frequencies }));
    [far].into_iter().chain((1..=ports).map(feed)).collect()
}

/// The first comment with words in it, and the others.
fn title_and_description(comments: &[String], name: &str) -> [String; 2] {
    let is_telling = |own: &&String| own.contains(char::is_alphanumeric) && !own.starts_with('!');
    let mut lines = comments.iter().filter(is_telling).map(|own| Vec::from_iter(own.split_whitespace()).join(" "));
    let title = lines.next().unwrap_or(name.into());
    [(title, MAX_TITLE), (Vec::from_iter(lines).join(" "), MAX_DESCRIPTION)]
        .map(|(text, most)| text.chars().filter(|own| !own.is_control()).take(most).collect())
}

pub fn scenario(mut deck: Deck, name: &str, warnings: &mut Vec<Warning>) -> Result<Value, Refusal> {
    let phantoms = deck.feeds.fold_gyrators(&deck.structure)?;
    let ports = deck.feeds.ports(warnings)?;
    let hertz = [0, deck.frequencies.len() - 1].map(|end| 1e6 * deck.frequencies[end]);
    let piece = |(index, (segment, loading))| Piece {
        segment,
        loading,
        port: ports.iter().position(|own| own.segment == index),
    };
    let loaded = deck.structure.segments.iter().zip(loadings(&deck.loads, &deck.structure, hertz, warnings)?);
    let pieces =
        Vec::from_iter(loaded.enumerate().map(piece).filter(|own| !phantoms.contains(&own.segment.origin.line)));
    let segments = Vec::from_iter(pieces.iter().map(|own| own.segment));
    let ground = deck.ground.settle(&segments, warnings)?;
    warnings.extend(super::crossings::crossing(&segments));
    let room = Room::new(&segments, &ground, hertz);

    let mut domain = json!({ "size": room.size.map(|side| number(side, 10)), "cell": number(room.cell, 10) });
    let mut objects = Vec::new();
    match ground {
        Ground::None => {}
        Ground::Perfect => domain["boundaries"] = json!({ "z-": "pec" }),
        Ground::Soil(soil) => {
            let depth = room.size[2] - 2.0 * room.center[2];
            objects.push(json!({
                "shape": "box", "name": "GN", "center": room.point([room.center[0], room.center[1], -depth / 2.0]),
                "size": ([2.0 * room.size[0], 2.0 * room.size[1], depth].map(|side| number(side, 10))),
                "material": { "epsilon": number(soil.epsilon, 6), "conductivity": number(soil.conductivity, 6) },
            }));
        }
    }
    let goes_on = |a: &Piece, b: &Piece| {
        !b.segment.is_first && a.segment.radius == b.segment.radius && a.loading.metal == b.loading.metal
    };
    objects.extend(pieces.chunk_by(goes_on).map(|run| wire(run, &room)));
    let mut sources = vec![Value::Null; ports.len()];
    for piece in &pieces {
        if let Some((terminals, port)) = elements(piece, &room, &mut objects).zip(piece.port) {
            sources[port] = source(&ports[port], port + 1, terminals);
        }
    }
    let [title, description] = title_and_description(&deck.comments, name);
    let mut scenario = json!({
        "version": 1, "title": title, "description": description, "units": { "length": "m", "frequency": "MHz" },
        "domain": domain, "objects": objects, "sources": sources, "monitors": monitors(ports.len(), &deck.frequencies),
    });
    if let (Some(keys), true) = (scenario.as_object_mut(), description.is_empty()) {
        keys.shift_remove("description");
    }
    Ok(scenario)
}
