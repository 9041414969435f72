//! The field on a plane at one instant, brought to the cells' centres for drawing.

use huygens_fdtd::{Field, Picture, Shown};
use huygens_model::constants::{EPSILON_0, ETA_0};
use huygens_model::vector::{cross, dot, length, scale};
use huygens_model::{Component, Point};

use crate::compile::{Layout, to_si};
use crate::grid::{Site, is_half};

/// Arrows along the picture's longer side.
const ARROWS: usize = 28;

/// The axes of a plane's columns and rows.
pub fn in_plane(normal: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][normal]
}

/// A component at a point whose coordinates are doubled, in V/m, and twice its energy density over ε0 if asked for.
fn value(component: Component, doubled: [i32; 3], with_energy: bool, field: &Field, layout: &Layout) -> [f64; 2] {
    let own = [0, 1, 2].map(|axis| doubled[axis] - i32::from(is_half(component, axis)));
    let between = own.iter().rev().fold(0, |mask, x| mask << 1 | x & 1);
    let mut sums = [0.0; 2];
    for corner in (0..8).filter(|corner| corner & !between == 0) {
        let site = Site::new(component, [0, 1, 2].map(|axis| (own[axis] >> 1) + (corner >> axis & 1)));
        let Some((tap, factor)) = layout.field(site).filter(|own| layout.slab.owns(own.0.band as usize)) else {
            continue;
        };
        let stored = (field.stored(tap.at) * factor).re * field.scale;
        sums[0] += stored;
        if let Some((home, _)) = layout.grid.fold(site).filter(|_| with_energy) {
            let gain = layout
                .mixed_place(home)
                .map_or(layout.cell(home).gain, |place| layout.mixed.own[place as usize].max(0.3));
            sums[1] += if gain > 0.0 { stored * stored / f64::from(gain) } else { 0.0 };
        }
    }
    sums.map(|sum| sum / f64::from(1 << between.count_ones()))
}

/// The plane across `normal` at a coordinate in metres, with at most `most` samples each way.
pub fn picture(field: &Field, layout: &Layout, shown: Shown, (normal, at): (usize, f64), most: usize) -> Picture {
    let (grid, axes) = (&layout.grid, in_plane(normal));
    let ends = grid.axes.each_ref().map(|axis| axis.unfolded([0, axis.total()]));
    let level =
        ((2.0 * grid.axes[normal].coordinate(at)).round() as i32).clamp(2 * ends[normal][0], 2 * ends[normal][1]);
    let cells = axes.map(|axis| (ends[axis][1] - ends[axis][0]) as usize);
    let counts = cells.map(|count| count.min(most.max(1)));
    let extent = axes.map(|axis| ends[axis].map(|end| grid.axes[axis].meters(end.into())));
    let mut picture = Picture { counts, extent, values: Vec::with_capacity(counts[0] * counts[1]), arrows: Vec::new() };
    let gap = counts[0].max(counts[1]).div_ceil(ARROWS);
    let place = |sample: [usize; 2]| {
        let mut doubled = [level; 3];
        for (own, axis) in axes.into_iter().enumerate() {
            doubled[axis] = 2 * (ends[axis][0] + ((2 * sample[own] + 1) * cells[own] / (2 * counts[own])) as i32) + 1;
        }
        doubled
    };
    let is_needed = |component: Component| match shown {
        Shown::Component(own) => own == component,
        Shown::Intensity => component.is_electric(),
        Shown::Energy | Shown::PowerFlow => true,
    };
    let centres = [0, 1].map(|own| {
        let centre = |sample: usize| grid.axes[axes[own]].meters(f64::from(place([sample; 2])[axes[own]]) / 2.0);
        Vec::from_iter((0..counts[own]).map(centre))
    });
    let pitch = extent.iter().map(|[low, high]| high - low).fold(0.0, f64::max) / ARROWS as f64;
    let has_arrow = |own: usize, sample: usize| match grid.is_graded() {
        true => sample > 0 && (centres[own][sample] / pitch).floor() > (centres[own][sample - 1] / pitch).floor(),
        false => sample % gap == gap / 2,
    };
    let row = |row: usize| {
        let at = |doubled: [i32; 3]| {
            let of = |own: Component| value(own, doubled, shown == Shown::Energy, field, layout);
            Component::ALL.map(|own| if is_needed(own) { of(own) } else { [0.0; 2] })
        };
        let mut values: Vec<_> = (0..counts[0]).map(|column| at(place([column, row]))).collect();
        field.ranks.sum(values.as_flattened_mut().as_flattened_mut());
        values.into_iter().enumerate().map(move |(column, values)| ([column, row], values))
    };
    for (sample, values) in (0..counts[1]).flat_map(row) {
        let of = |component: Component| values[component as usize];
        let vector = |electric: bool| -> Point { [0, 1, 2].map(|axis| of(Component::new(electric, axis))[0]) };
        picture.values.push(match shown {
            Shown::Component(component) => of(component)[0] * to_si(component),
            Shown::Intensity => Some(vector(true)).map_or(0.0, |electric| dot(electric, electric)),
            Shown::Energy => Component::ALL.iter().map(|&own| of(own)[1]).sum::<f64>() * EPSILON_0 / 2.0,
            Shown::PowerFlow => {
                let flow = scale(cross(vector(true), vector(false)), 1.0 / ETA_0);
                if (0..2).all(|own| has_arrow(own, sample[own])) {
                    let position = [0, 1].map(|own| centres[own][sample[own]]);
                    picture.arrows.push((position, axes.map(|axis| flow[axis] as f32)));
                }
                length(flow)
            }
        } as f32);
    }
    for own in (0..2).filter(|&own| grid.axes[axes[own]].is_graded()) {
        let count = grid.axes[axes[own]].even_cells(ends[axes[own]]).min(most.max(1));
        space_evenly(&mut picture, own, &centres[own], count);
    }
    picture
}

/// Interpolates a picture's columns (0) or rows (1), which lie at `centres`, onto so many equal ones.
fn space_evenly(picture: &mut Picture, side: usize, centres: &[f64], count: usize) {
    let ([low, high], width) = (picture.extent[side], picture.counts[0]);
    let between = |number: usize| {
        let x = low + (high - low) * (number as f64 + 0.5) / count as f64;
        let after = centres.partition_point(|&own| own < x);
        let [a, b] = [after.saturating_sub(1), after.min(centres.len() - 1)];
        ([a, b], if a == b { 0.0 } else { ((x - centres[a]) / (centres[b] - centres[a])) as f32 })
    };
    let sources = Vec::from_iter((0..count).map(between));
    picture.counts[side] = count;
    let value = |number: usize| {
        let sample = [number % picture.counts[0], number / picture.counts[0]];
        let (ends, share) = sources[sample[side]];
        let [a, b] =
            ends.map(|end| picture.values[if side == 0 { sample[1] * width + end } else { end * width + sample[0] }]);
        a + share * (b - a)
    };
    picture.values = (0..picture.counts[0] * picture.counts[1]).map(value).collect();
}
