//! What several shells in one file enclose.

use huygens_model::solid::RayCaster;
use huygens_model::vector::{add, between, scale, unit_along};
use huygens_model::{Point, Solid};
use huygens_scenario::stl;

use super::{Facet, ascii, assert_mesh_refused, binary, mesh, solids};

type Block = [[f64; 2]; 3];
type Triangle = [Point; 3];

const CUBE: Block = [[0.0, 8.0]; 3];
const HOLLOW: Block = [[2.0, 6.0]; 3];
const ISLAND: Block = [[3.0, 5.0]; 3];

/// Its triangles, facing out. `diagonal` chooses how the faces are cut.
fn block(bounds: Block, diagonal: usize) -> Vec<Triangle> {
    let face = |number: usize| {
        let (axis, side) = (number / 2, number % 2);
        let mut corners = [[0, 0], [1 - side, side], [1, 1], [side, 1 - side]].map(|[v, u]| {
            let mut corner = [bounds[axis][side], bounds[(axis + 1) % 3][u], bounds[(axis + 2) % 3][v]];
            corner.rotate_right(axis);
            corner
        });
        corners.rotate_left(diagonal);
        [[corners[0], corners[1], corners[2]], [corners[0], corners[2], corners[3]]]
    };
    (0..6).flat_map(face).collect()
}

fn along_x(low: f64, high: f64) -> Block {
    [[low, high], CUBE[1], CUBE[2]]
}

fn upright(point: Point) -> Point {
    point
}

/// Turned and moved, so that single precision rounds every corner.
fn slanted([x, y, z]: Point) -> Point {
    let axes = [[0.6, 0.8, 0.0], [-0.48, 0.36, 0.8], [0.64, -0.48, 0.6]];
    add(add(scale(axes[0], x), scale(axes[1], y)), add(scale(axes[2], z), [0.137, -1.71, 3.3]))
}

fn rounded(triangles: &[Triangle], place: fn(Point) -> Point) -> Vec<Facet> {
    triangles.iter().map(|corners| corners.map(|corner| place(corner).map(|x| x as f32))).collect()
}

fn solid(file: &[u8]) -> Solid {
    solids(mesh(&stl::pack(file, "file").unwrap())).remove(0)
}

/// Compares the middle of each unit cube with `expected`, along every axis, and finds no cracks.
#[track_caller]
fn assert_fills(file: &[u8], place: fn(Point) -> Point, expected: &dyn Fn(Point) -> bool, name: &str) {
    let caster = RayCaster::new(solid(file));
    for (index, axis) in (0..12 * 12 * 12).zip([0, 1, 2].into_iter().cycle()) {
        let own = [index % 12, index / 12 % 12, index / 144].map(|step| f64::from(step) - 0.5);
        let own = add(own, [0.0123, 0.0456, -0.0789]);
        let (point, mut spans) = (place(own), Vec::new());
        caster.spans(axis, point, [point[axis], point[axis] + f64::from(index % 2) * 20.0], &mut spans);
        let is_inside = spans.iter().any(|span| span.ends[0] < point[axis] && point[axis] < span.ends[1]);
        assert_eq!(is_inside, expected(own), "{name}: {own:?}");
        assert!(spans.windows(2).all(|pair| pair[1].ends[0] - pair[0].ends[1] > 1e-5), "{name}: {spans:?}");
    }
}

fn holds(bounds: &Block, point: Point) -> bool {
    (0..3).all(|axis| bounds[axis][0] < point[axis] && point[axis] < bounds[axis][1])
}

#[test]
fn shells_that_cross_or_coincide_are_joined_and_one_wholly_inside_another_is_a_hollow() {
    let bar = [[-1.0, 10.0], [3.0, 4.0], [3.0, 4.0]];
    // Each block with whether it is solid, in the order in which they would be painted.
    let cases: [(&str, &[(Block, bool)]); 16] = [
        ("overlapping", &[(along_x(0.0, 5.0), true), (along_x(3.0, 8.0), true)]),
        ("three overlapping", &[(along_x(0.0, 5.0), true), (along_x(3.0, 8.0), true), (along_x(2.0, 6.0), true)]),
        ("crossing", &[(CUBE, true), ([[5.0, 10.0]; 3], true), (bar, true)]),
        ("twice", &[(CUBE, true); 2]),
        ("three times", &[(CUBE, true); 3]),
        ("sharing a face", &[(along_x(0.0, 4.0), true), (along_x(4.0, 8.0), true)]),
        ("standing on a face", &[(CUBE, true), ([[2.0, 6.0], [2.0, 6.0], [8.0, 10.0]], true)]),
        ("sharing an edge", &[(CUBE, true), ([[8.0, 10.0], [8.0, 10.0], CUBE[2]], true)]),
        ("sharing a corner", &[(CUBE, true), ([[8.0, 10.0]; 3], true)]),
        ("inside, and flush", &[(CUBE, true), (along_x(0.0, 4.0), true), ([[6.0, 8.0], HOLLOW[1], HOLLOW[2]], true)]),
        ("hollow", &[(CUBE, true), (HOLLOW, false)]),
        ("island", &[(CUBE, true), (HOLLOW, false), (ISLAND, true)]),
        ("hollow twice", &[(CUBE, true), (HOLLOW, false), (CUBE, true), (HOLLOW, false)]),
        ("crossing hollows", &[(CUBE, true), (HOLLOW, false), ([[4.0, 7.0]; 3], false)]),
        ("through a hollow", &[(CUBE, true), (HOLLOW, false), (bar, true)]),
        ("hollow in two", &[(CUBE, true), ([[1.0, 10.0]; 3], true), (HOLLOW, false)]),
    ];
    for (name, blocks) in cases {
        let expected = |point: Point| blocks.iter().rfind(|own| holds(&own.0, point)).is_some_and(|own| own.1);
        for (variant, place) in (0..5).flat_map(|variant| [upright, slanted].map(|place| (variant, place))) {
            let each = blocks.iter().enumerate().map(|(number, own)| block(own.0, number * (variant % 2)));
            let mut triangles: Vec<Triangle> = each.flatten().collect();
            match variant {
                2 => triangles[12..].iter_mut().for_each(|corners| corners.reverse()),
                3 => triangles.iter_mut().step_by(5).for_each(|corners| corners.reverse()),
                4 => triangles = (0..triangles.len()).map(|index| triangles[index * 7 % triangles.len()]).collect(),
                _ => {}
            }
            assert_fills(&binary(&rounded(&triangles, place)), place, &expected, &format!("{name}, {variant}"));
        }
    }
}

#[test]
fn a_hollow_may_touch_the_outside_with_its_corners() {
    let tip = |axis: usize, side: usize| add([4.0; 3], scale(unit_along(axis), 8.0 * side as f64 - 4.0));
    let octahedron = (0..8).map(|octant| [0, 1, 2].map(|axis| tip(axis, octant >> axis & 1)));
    let triangles: Vec<Triangle> = octahedron.chain(block(CUBE, 0)).collect();
    let expected = |point: Point| holds(&CUBE, point) && point.iter().map(|x| (x - 4.0).abs()).sum::<f64>() > 4.0;
    for place in [upright, slanted] {
        assert_fills(&binary(&rounded(&triangles, place)), place, &expected, "");
    }
}

#[test]
fn a_shell_that_crosses_itself_is_solid_there() {
    // A prism on a loop that goes twice round the middle.
    let path = [[0.0, 0.0], [6.0, 0.0], [6.0, 6.0], [2.0, 6.0], [2.0, 2.0], [8.0, 2.0], [8.0, 8.0], [0.0, 8.0]];
    let at = |corner: usize, z: f64| [path[corner % 8][0], path[corner % 8][1], z];
    let sector = |k: usize| {
        let [a, b, c, d] = [at(k, 0.0), at(k + 1, 0.0), at(k + 1, 8.0), at(k, 8.0)];
        [[a, b, c], [a, c, d], [b, a, [4.1, 4.2, 0.0]], [d, c, [4.1, 4.2, 8.0]]]
    };
    let expected = |point: Point| holds(&CUBE, point) && (point[0] < 6.0 || point[1] > 2.0);
    assert_fills(&binary(&rounded(&(0..8).flat_map(sector).collect::<Vec<_>>(), upright)), upright, &expected, "");
}

#[test]
fn t_junctions_are_closed_and_holes_are_not() {
    let mut triangles = block(CUBE, 0);
    for (index, side, share) in [(0, 0, 0.5), (0, 2, 0.3), (1, 1, 0.37), (5, 0, 0.71), (5, 0, 0.2)] {
        triangles[index].rotate_left(side);
        let [a, b, c] = triangles[index];
        triangles[index] = [a, between(a, b, share), c];
        triangles.push([between(a, b, share), b, c]);
    }
    for place in [upright, slanted] {
        let facets = rounded(&triangles, place);
        assert_fills(&binary(&facets), place, &|point| holds(&CUBE, point), "once");
        assert_fills(&binary(&facets.repeat(2)), place, &|point| holds(&CUBE, point), "twice");
        assert_mesh_refused(&ascii(&facets[1..]), "has no neighbour");
        assert_mesh_refused(&ascii(&facets[1..].repeat(2)), "an open surface that is stored twice");
    }
}

#[test]
fn every_triangle_of_a_binary_file_is_read_whatever_its_header_counts() {
    for place in [upright, slanted] {
        let [first, second] = [along_x(0.0, 3.0), along_x(5.0, 8.0)].map(|own| rounded(&block(own, 0), place));
        let whole = binary(&[&first[..], &second[..]].concat());
        let counted = |bytes: &[u8], count: u32| [&bytes[..80], &count.to_le_bytes(), &bytes[84..]].concat();
        let mut files = [0, 1, 12, 23, 25, 1200, u32::MAX].map(|count| counted(&whole, count)).to_vec();
        let noise: Vec<u8> = (0..1000u32).map(|index| (index.pow(3).wrapping_mul(2_654_435_761) >> 24) as u8).collect();
        for tail in [&[0; 340][..], &[0x1a; 128], &b"Exported 2024-05-17 12:00\n".repeat(9), &noise] {
            files.extend([[&whole[..], tail].concat(), [&counted(&whole, 0), tail].concat()]);
        }
        let mut with_point = binary(&[&first[..], &[[[0.0; 3]; 3]], &second[..]].concat());
        with_point[80] = 12;
        files.push(with_point);
        let [first, second] = [binary(&first), binary(&second)];
        let blank = [&[0; 80], &second[80..]].concat();
        files.extend([[&first[..], &second].concat(), [&first[..], &blank].concat()]);
        files.extend([[&first[..], b"\r\n", &second].concat(), [counted(&first, 0), counted(&second, 0)].concat()]);
        for (index, file) in files.iter().enumerate() {
            assert_eq!(solid(file), solid(&whole), "{index}");
        }
    }
}

#[test]
fn ascii_after_a_binary_file_is_not_taken_for_padding() {
    let [first, second] = [along_x(0.0, 3.0), along_x(5.0, 8.0)].map(|own| rounded(&block(own, 0), upright));
    let refusal = stl::pack(&[binary(&first), ascii(&second).into_bytes()].concat(), "file").unwrap_err();
    assert!(refusal.to_string().contains("ASCII triangles follow"), "{refusal}");
}
