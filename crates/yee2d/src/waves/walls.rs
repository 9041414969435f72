//! The walls that a cut across a guide meets: their slant, and the cells that a sheet parts.

use crate::compile::Cuts;
use crate::crossing::Crossing;
use crate::grid::{Grid, NODES, Site, oriented, shifted};
use crate::scene::Scene;

/// The most by which a wall's slope may change within a cell. More is a corner or a step.
const MAX_BEND: f64 = 0.1;
/// The steepest slope that is followed.
const MAX_SLOPE: f64 = 2.5;

/// Each wall's coordinate on the line of nodes `at` across `axis`, within `range`, and its slope in cells per cell.
pub fn slopes(axis: usize, at: i32, range: [i32; 2], scene: &Scene) -> Vec<[f64; 2]> {
    let [before, own, after] = [-1, 0, 1].map(|by| {
        let (mut walls, mut last) = (Vec::new(), None);
        for index in range[0] - 3..=range[1] + 4 {
            let mut place = f64::from(index - 1);
            for (fill, length) in scene.along(Site::new(1 - axis, oriented(axis, at + by, index))) {
                walls.extend(last.replace(fill).filter(|&last| last != fill).map(|last| (place, [last, fill])));
                place += length;
            }
        }
        walls
    });
    let wall = |&(place, fills): &(f64, _)| {
        let shift = |others: &[(f64, _)]| {
            let shifts = others.iter().filter(|other| other.1 == fills).map(|other| other.0 - place);
            shifts.fold(f64::INFINITY, |least, shift| if shift.abs() < least.abs() { shift } else { least })
        };
        let (back, on) = (-shift(&before), shift(&after));
        [place, if on.abs() < MAX_SLOPE && (on - back).abs() < MAX_BEND { (on + back) / 2.0 } else { 0.0 }]
    };
    own.iter().map(wall).collect()
}

/// The slope, in cells per cell, along which the graded media on that line change least; 0 without any.
pub fn graded_slope(axis: usize, at: i32, range: [i32; 2], scene: &Scene) -> f64 {
    // Least squares of ∂ε/∂x + slope·∂ε/∂y.
    let (mut mixed, mut square) = (0.0, 0.0);
    for index in range[0]..=range[1] {
        let fill = scene.fill(oriented(axis, at, index).map(f64::from));
        let constant = |along: i32, across: i32| {
            let open = scene.medium(fill, oriented(axis, at + along, index + across).map(f64::from));
            open.map_or(0.0, |open| open.response(0).instant * open.response(NODES).instant)
        };
        let rise = constant(0, 1) - constant(0, -1);
        (mixed, square) = (mixed + (constant(-1, 0) - constant(1, 0)) * rise, square + rise * rise);
    }
    if mixed.abs() < MAX_SLOPE * square { mixed / square } else { 0.0 }
}

/// The crossings that are joined to the middle one, each in the chambers on that side of the sheets. `None` if they are
/// the lesser part, or a sheet runs through one's link.
pub fn between_sheets(all: &[Crossing], cuts: &Cuts, grid: &Grid) -> Option<Vec<Crossing>> {
    let (axis, mut kept) = (all[0].link.plane, Vec::new());
    // The one passage of a link that has this chamber at this end.
    let passage = |link: Site, end: usize, chamber: usize| {
        let mut own = cuts.passages(link, grid).iter().filter(|passage| passage.chambers[end] == chamber);
        own.next().filter(|_| own.next().is_none()).map(|passage| passage.chambers)
    };
    // Down from the middle to the wall, and from there up to the other.
    let rung = |place: usize, by: i32| Site::new(1 - axis, shifted(all[place].link.index(), 1 - axis, by));
    let (mut place, mut chamber) = (all.len() / 2, 0);
    while let Some([below, _]) = passage(rung(place, 0), 1, chamber).filter(|_| place > 0) {
        (place, chamber) = (place - 1, below);
    }
    while let Some(crossing) = all.get(place) {
        kept.push(Crossing { chambers: passage(crossing.link, 1, chamber)?, ..*crossing });
        let Some([_, above]) = passage(rung(place, 1), 0, chamber) else { break };
        (place, chamber) = (place + 1, above);
    }
    (2 * kept.len() > all.len() + 1).then_some(kept)
}
