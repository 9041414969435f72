//! A design's polygons as GDSII and SVG.

use std::io;

use gdsii::parser::{Boundary, Element, GdsEvent, LibraryBegin, StructureBegin};
use gdsii::{I16, I32};
use huygens::inverse::Layout;
use huygens_model::geometry::{Outline, Vertex};

use crate::svg::escaped;

/// A GDSII boundary holds 8191 points.
const MAX_CORNERS: usize = 8000;
/// A fixed date keeps equal designs' files equal.
const DATE: [i16; 6] = [2000, 1, 1, 0, 0, 0];

/// One loop, in which each hole hangs on a cut of no width towards -x. Holes run against the outline.
fn with_cuts(loops: &[Vec<Vertex>]) -> Vec<Vertex> {
    let from_left = |hole: &Vec<Vertex>| {
        let first = (0..hole.len()).min_by(|&a, &b| hole[a][0].total_cmp(&hole[b][0])).unwrap_or(0);
        [&hole[first..], &hole[..=first]].concat()
    };
    let (mut joined, mut holes) = (loops[0].clone(), Vec::from_iter(loops[1..].iter().map(from_left)));
    holes.sort_by(|a, b| a[0][0].total_cmp(&b[0][0]));
    for hole in holes {
        let [x, y] = hole[0];
        let crossing = |at: usize| {
            let (from, to) = (joined[at], joined[(at + 1) % joined.len()]);
            let met = from[0] + (to[0] - from[0]) * (y - from[1]) / (to[1] - from[1]);
            ((from[1] > y) != (to[1] > y) && met <= x).then_some((met, at))
        };
        let Some((met, at)) = (0..joined.len()).filter_map(crossing).max_by(|a, b| a.0.total_cmp(&b.0)) else {
            continue;
        };
        joined.splice(at + 1..at + 1, [&[[met, y]], &hole[..], &[[met, y]]].concat());
    }
    joined
}

/// Halves a loop until its pieces fit a boundary.
fn pieces(corners: Vec<Vertex>) -> Vec<Vec<Vertex>> {
    let whole = Outline { loops: vec![corners], even_odd: true };
    let Some(bounds) = whole.bounds().filter(|_| whole.loops[0].len() > MAX_CORNERS) else { return whole.loops };
    let axis = usize::from(bounds[1][1] - bounds[1][0] > bounds[0][1] - bounds[0][0]);
    let middle = bounds[axis][0].midpoint(bounds[axis][1]);
    (0..2).flat_map(|side| whole.extruded(axis, side, middle, middle).loops).flat_map(pieces).collect()
}

/// The cell `DESIGN`, with the polygons on layer 1. Its user unit is the micrometre. Its database unit is the nanometre, or
/// another power of ten if the features need it or the coordinates would not fit.
pub fn layout_gds(layout: &Layout) -> io::Result<Vec<u8>> {
    let reach = layout.corners.as_flattened().iter().fold(0.0, |most: f64, own| most.max(own.abs())) * layout.meters;
    let finest = (layout.least_feature * layout.meters / 20.0).log10().floor().clamp(-11.0, -9.0);
    let unit = 10f64.powi(finest.max((reach / 2e9).log10().ceil()) as i32);
    let timestamps = Vec::from_iter([DATE; 2].as_flattened().iter().map(|&own| I16::new(own)));
    let library = LibraryBegin {
        version: 600,
        timestamps: &timestamps,
        lib_name: "HUYGENS",
        db_in_user: unit * 1e6,
        db_in_meters: unit,
        reflibs: None,
        fonts: None,
        attrtable: None,
        generations: None,
    };
    let boundaries =
        layout.polygons.iter().filter(|own| !own.is_empty()).flat_map(|own| pieces(with_cuts(own))).map(|corners| {
            let closed = corners.iter().chain(corners.first()).flatten();
            let xy = Vec::from_iter(closed.map(|own| I32::new((own * layout.meters / unit).round() as i32))).into();
            GdsEvent::Element(Element::Boundary(Boundary { elflags: None, plex: None, layer: 1, datatype: 0, xy }))
        });
    let cell = StructureBegin { timestamps: &timestamps, name: "DESIGN" };
    let events = [GdsEvent::LibraryBegin(library), GdsEvent::StructureBegin(cell)].into_iter().chain(boundaries);
    let mut bytes = Vec::new();
    gdsii::writer::write_all(&mut bytes, events.chain([GdsEvent::StructureEnd, GdsEvent::LibraryEnd]))
        .map_err(io::Error::other)?;
    Ok(bytes)
}

/// The polygons in black on the region in white. One of 10 mm or more has its true size, for a cutter or a printer.
pub fn layout_svg(layout: &Layout, title: &str) -> String {
    let [[left, bottom], [right, top]] = layout.corners;
    let sides = [right - left, top - bottom];
    let longest = sides[0].max(sides[1]);
    let [width, height] = sides.map(|side| match longest * layout.meters {
        ..0.01 => format!("{:.0}", (600.0 * side / longest).ceil()),
        _ => format!("{:.4}mm", side * layout.meters * 1e3),
    });
    let path = |loops: &Vec<Vec<Vertex>>| {
        let closed = |corners: &Vec<Vertex>| {
            format!("M{}Z", Vec::from_iter(corners.iter().map(|[x, y]| format!("{x} {}", 0.0 - y))).join("L"))
        };
        format!("<path fill-rule=\"evenodd\" d=\"{}\"/>\n", loops.iter().map(closed).collect::<String>())
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{left} {y} {} {}\" width=\"{width}\" height=\"{height}\" \
         style=\"background:white\">\n<title>{} ({})</title>\n{}</svg>\n",
        sides[0],
        sides[1],
        escaped(title),
        escaped(&layout.unit),
        layout.polygons.iter().map(path).collect::<String>(),
        y = 0.0 - top,
    )
}
