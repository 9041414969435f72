//! Subpixel smoothing in the cell round a node.
//!
//! Across an interface the media act in series and along it in parallel (Farjadpour et al., "Improving accuracy by
//! subpixel smoothing in the finite-difference time domain"). Each such way for the flux is a branch: a scalar medium
//! that is driven by a weighted sum of the node's edges and answers to them with the same weights. A sum of passive
//! branches is passive, so the scheme is stable for any media, metals too.

use huygens_model::Point;
use huygens_model::vector::{across, cross, length, tangents, unit, unit_along};

use super::contents::{Amounts, Surfaces};
use super::flat::{Interface, exact};
use super::survey::beside;
use crate::grid::{Index, others, with};
use crate::scene::Tracer;

/// The steps in which a slanted mix with loss or poles is taken: like branches are updated together.
const LEVELS: f64 = 64.0;

/// Its weights go by the edge below and above a node, along x, y and z.
pub type Branch = huygens_fdtd::smoothing::Branch<6>;

/// The branches of the cell round a node. `least` is the smallest ε that the time step allows for; without it, as
/// near a conductor, they are only averages.
pub fn branches(tracer: &mut Tracer, node: Index, least: Option<f64>) -> Vec<Branch> {
    let (scene, centre) = (tracer.scene, node.map(f64::from));
    let (surfaces, at) = (Surfaces::new(tracer, centre), scene.grid.meters(centre));
    if surfaces.is_slanted || surfaces.turned.is_some() {
        return slanted(tracer, centre, least, &surfaces);
    }
    // Along the grid each edge stands alone: a row of slices in series.
    let (partition, mut branches) = (surfaces.boxes(tracer, centre), Vec::new());
    for axis in 0..3 {
        for ([from, to], media) in partition.slices(scene, axis) {
            let mut weights = [0.0; 6];
            weights[2 * axis + usize::from(from + to > 2.0 * centre[axis])] = 1.0;
            let response = media.mean(|fill| scene.medium(fill).electric(unit_along(axis), at));
            branches.extend(response.map(|response| Branch::new(response, to - from, weights)));
        }
    }
    branches
}

/// Each eighth of the cell ties the three edges that border it.
fn slanted(tracer: &mut Tracer, centre: Point, least: Option<f64>, surfaces: &Surfaces) -> Vec<Branch> {
    let (scene, (normal, trust)) = (tracer.scene, surfaces.normal());
    let spacings = scene.grid.spacings(centre);
    let steepest = |a: usize, b: usize| {
        if normal[b].abs() * spacings[b] > normal[a].abs() * spacings[a] + 1e-9 * scene.grid.cell() { b } else { a }
    };
    let cell = |axis: usize| [centre[axis] - 0.5, centre[axis] + 0.5];

    let (main, mut eighths, mut whole) = (steepest(steepest(0, 1), 2), vec![Amounts::default(); 8], Amounts::default());
    for line in 0..16 {
        let through = beside(centre, main, [line % 4, line / 4].map(|place| f64::from(place) / 4.0 - 0.375));
        for piece in tracer.line(main, through, cell(main)) {
            for (half, ends) in [[cell(main)[0], centre[main]], [centre[main], cell(main)[1]]].into_iter().enumerate() {
                let sides = with([0, 1, 2].map(|axis| usize::from(through[axis] > centre[axis])), main, half);
                eighths[sides[0] + 2 * sides[1] + 4 * sides[2]].add(scene, piece.fill, piece.within(ends));
                whole.add(scene, piece.fill, piece.within(ends));
            }
        }
    }
    whole.0.extend(whole.0.is_empty().then_some((0, 1.0)));
    let at = scene.grid.meters(centre);
    let conducts =
        |fill| scene.medium(fill).electric(normal, at).is_good_conductor(scene.band[1], scene.grid.time_step);
    let has_good_conductor = surfaces.fills.iter().any(|&fill| conducts(fill));
    // A field along a flat interface puts on each edge the flux of the media in the face that the edge goes through.
    let face = |number: usize| {
        let ([b, c], mut media) = (others(number / 2), Amounts::default());
        let along = steepest(b, c);
        let start = with(centre, number / 2, cell(number / 2)[number % 2]);
        for line in (0..6).filter(|_| trust > 0.0 || has_good_conductor) {
            let through = with(start, b + c - along, cell(b + c - along)[0] + (f64::from(line) + 0.5) / 6.0);
            tracer
                .line(along, through, cell(along))
                .iter()
                .for_each(|piece| media.add(scene, piece.fill, piece.to - piece.from));
        }
        media
    };
    let faces: Vec<Amounts> = (0..6).map(face).collect();
    if has_good_conductor {
        // Ties would put its current in series with the medium beside it. A face's own mean lets it through.
        let own = |(number, face): (usize, &Amounts)| {
            let media = if face.0.is_empty() { &whole } else { face };
            Some(Branch::half(media.mean(|fill| scene.medium(fill).electric(unit_along(number / 2), at))?, number))
        };
        return faces.iter().enumerate().filter_map(own).collect();
    }

    let principal = surfaces.turned.map(|axis| across(axis, normal)).filter(|along| length(*along) > 0.1).map(unit);
    let along = principal.map_or(tangents(normal), |first| [first, cross(normal, first)]);
    let is_lossless = whole.0.iter().all(|own| scene.medium(own.0).electric(normal, at).is_lossless());
    let mut branches = Vec::new();
    for (number, eighth) in eighths.iter().enumerate() {
        let sides = [number & 1, number >> 1 & 1, number >> 2];
        let weights = |direction: Point| {
            let mut weights = [0.0; 6];
            (0..3)
                .filter(|&axis| direction[axis].abs() > 1e-6)
                .for_each(|axis| weights[2 * axis + sides[axis]] = direction[axis]);
            weights
        };
        for (fill, share) in if eighth.0.is_empty() { &whole } else { eighth }.scaled(0.125) {
            branches.push(Branch::new(scene.medium(fill).electric(normal, at), share, weights(normal)));
        }
        for tangent in along {
            let mut media = Amounts::default();
            for axis in 0..3 {
                let on_face = faces[2 * axis + sides[axis]].scaled(trust * tangent[axis].powi(2));
                on_face.for_each(|(fill, amount)| media.add(scene, fill, amount));
            }
            let rest = 1.0 - media.0.iter().map(|own| own.1).sum::<f64>();
            whole.scaled(rest).for_each(|(fill, amount)| media.add(scene, fill, amount));
            if !is_lossless {
                media.0.iter_mut().for_each(|own| own.1 = (own.1 * LEVELS + 1e-7).round());
                media.0.retain(|own| own.1 > 0.0);
            }
            let response = media.mean(|fill| scene.medium(fill).electric(tangent, at));
            branches.extend(response.map(|response| Branch::new(response, 0.125, weights(tangent))));
        }
    }
    let mut media: Vec<_> = whole.scaled(1.0).collect();
    media.sort_by_key(|own| own.0);
    let constant = |fill| {
        Some(scene.medium(fill)).filter(|open| !open.is_anisotropic()).map(|open| open.electric(normal, at).instant)
    };
    let fitted = || {
        let [(first, share), (second, _)] = media[..] else { return None };
        let interface = Interface {
            normal: surfaces.upwards(normal)?,
            constants: [constant(first)?, constant(second)?],
            share,
            trust,
        };
        exact(&branches, &interface, least.filter(|_| is_lossless)?, &scene.grid, centre)
    };
    fitted().unwrap_or(branches)
}
