//! A cube cut into regions, from the parts of its six faces.

use huygens_model::Point;
use huygens_model::vector::{add, between, cross, dot, length, scale, sub, unit_along};

use super::square::{Square, distance_to_surface};
use super::{BIAS, CutCell, Lines, OFFSET, Opening, Patch};

/// The least of a patch's vector area over its whole one. The corner of a box has 0.58, and a tube none.
const MIN_FLATNESS: f64 = 0.5;

impl CutCell {
    /// The cube round a point. `None` unless surfaces run through it without meeting.
    pub fn in_space(lines: &mut Lines, centre: Point) -> Option<Self> {
        // Lines in space have no width, so less of an offset will do.
        let centre = add(centre, scale(OFFSET, 0.1));
        // Until the faces are joined, each part of one is a region.
        let (mut openings, mut fills, mut stretches, mut rims) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for face in 0..6 {
            let (axis, first) = (face / 2, openings.len());
            let (axes, middle) = ([(axis + 1) % 3, (axis + 2) % 3], scale(unit_along(axis), (face % 2) as f64 - 0.5));
            let square = Square::new(lines, add(centre, middle), axes)?;
            let place =
                |[u, v]: [f64; 2]| add(middle, add(scale(unit_along(axes[0]), u), scale(unit_along(axes[1]), v)));
            for part in &square.parts {
                openings.push(Opening {
                    face,
                    region: openings.len(),
                    area: part.area,
                    centroid: place(part.centroid),
                });
                fills.push(part.fill);
            }
            for arc in &square.arcs {
                let other = 2 * axes[arc.side / 2] + arc.side % 2;
                stretches.push(([face.min(other), face.max(other), arc.number], first + arc.part));
            }
            for chord in &square.chords {
                // Seen from the second part, it then runs anticlockwise round the patch.
                let mut points = chord.points.map(place);
                points.swap(0, 2 * (face % 2));
                rims.push((chord.parts.map(|part| first + part), points));
            }
        }
        stretches.sort_unstable();
        for pair in stretches.chunks(2) {
            let [(one, a), (other, b)] = *pair else { return None };
            (one == other && fills[a] == fills[b]).then_some(())?;
            let [kept, joined] = [a, b].map(|opening| openings[opening].region);
            openings.iter_mut().filter(|own| own.region == joined).for_each(|own| own.region = kept);
        }
        let (mut names, mut regions) = (Vec::new(), Vec::new());
        for (opening, fill) in openings.iter_mut().zip(fills) {
            opening.region = names.iter().position(|&name| name == opening.region).unwrap_or_else(|| {
                names.push(opening.region);
                regions.push((fill, 0.0));
                regions.len() - 1
            });
            // Gauss's theorem for x/3.
            regions[opening.region].1 += opening.area / 6.0;
        }

        for (sides, points) in &mut rims {
            *sides = sides.map(|opening| openings[opening].region);
            if sides[0] > sides[1] {
                sides.reverse();
                points.reverse();
            }
        }
        rims.sort_by_key(|rim| rim.0);
        let mut cell = Self { dimensions: 3, regions, openings, patches: Vec::new() };
        for rim in rims.chunk_by(|a, b| a.0 == b.0) {
            let sides: Vec<_> = rim.iter().flat_map(|&(_, [a, bend, b])| [[a, bend], [bend, b]]).collect();
            cell.add_patch(lines, centre, rim[0].0, &sides)?;
        }
        cell.checked()
    }

    /// Spans a rim with a fan of triangles that holds the volume of a paraboloid through the surface.
    fn add_patch(&mut self, lines: &mut Lines, centre: Point, regions: [usize; 2], rim: &[[Point; 2]]) -> Option<()> {
        let perimeter: f64 = rim.iter().map(|&[a, b]| length(sub(b, a))).sum();
        let weighted = rim.iter().map(|&[a, b]| scale(between(a, b, 0.5), length(sub(b, a)) / perimeter));
        let mut apex = weighted.fold([0.0; 3], add);
        let fan = |apex: Point| {
            rim.iter().map(move |&[a, b]| {
                (scale(cross(sub(a, apex), sub(b, apex)), 0.5), scale(add(add(a, b), apex), 1.0 / 3.0))
            })
        };
        let area = fan(apex).map(|triangle| triangle.0).fold([0.0; 3], add);
        (length(area) > MIN_FLATNESS * fan(apex).map(|triangle| length(triangle.0)).sum::<f64>()).then_some(())?;

        let axis = (1..3).fold(0, |best, axis| if area[axis].abs() > BIAS * area[best].abs() { axis } else { best });
        let way = usize::from(area[axis] < 0.0);
        let fills = [way, 1 - way].map(|side| self.regions[regions[side]].0);
        apex[axis] += 1.5 * distance_to_surface(lines, axis, add(centre, apex), perimeter / 8.0, fills).unwrap_or(0.0);

        let (mut centroid, mut volume) = ([0.0; 3], 0.0);
        for (own, middle) in fan(apex) {
            centroid = add(centroid, scale(middle, dot(own, area) / dot(area, area)));
            volume += dot(own, middle) / 3.0;
        }
        self.regions[regions[0]].1 += volume;
        self.regions[regions[1]].1 -= volume;
        self.patches.push(Patch { regions, area, centroid });
        Some(())
    }
}
