//! What one cell holds: its media, and the interfaces between them.

use std::collections::BTreeSet;

use huygens_fdtd::Response;
use huygens_model::Point;
use huygens_model::vector::{add, dot, length, scale, unit, unit_along};

use super::survey::{PROBES, beside};
use crate::grid::{Index, block, others};
use crate::media::Fill;
use crate::scene::{Scene, Tracer};

/// Media, each with how much of it there is. Conductors are left out: the media next to them stand in for them.
#[derive(Clone, Default)]
pub struct Amounts(pub Vec<(Fill, f64)>);

impl Amounts {
    pub fn add(&mut self, scene: &Scene, fill: Fill, amount: f64) {
        match self.0.iter_mut().find(|known| known.0 == fill) {
            Some(known) => known.1 += amount,
            None => self.0.extend((amount > 1e-9 && scene.open(fill).is_some()).then_some((fill, amount))),
        }
    }

    /// The same with amounts that add up to `total`.
    pub fn scaled(&self, total: f64) -> impl Iterator<Item = (Fill, f64)> {
        let sum: f64 = self.0.iter().map(|own| own.1).sum();
        self.0.iter().map(move |&(fill, amount)| (fill, amount / sum * total))
    }

    /// The media side by side.
    pub fn mean(&self, response: impl Fn(Fill) -> Response) -> Option<Response> {
        let mut parts = self.0.clone();
        parts.sort_by_key(|part| part.0);
        let parts: Vec<_> = parts.into_iter().map(|(fill, amount)| (response(fill), amount)).collect();
        Response::mean(parts.iter().map(|(response, amount)| (response, *amount)))
    }
}

/// The interfaces in a cell.
#[derive(Default)]
pub struct Surfaces {
    /// The sum of their normals' outer squares, by area.
    tensor: [Point; 3],
    /// The sum of their normals towards the higher fill, by area.
    facing: Point,
    /// By axis: where those lie that are square to it.
    planes: [Vec<f64>; 3],
    pub is_slanted: bool,
    /// Those on their sides.
    pub fills: BTreeSet<Fill>,
    /// The first principal axis of a turned anisotropic medium.
    pub turned: Option<Point>,
}

impl Surfaces {
    /// Looks at the cell round a point.
    pub fn new(tracer: &mut Tracer, centre: Point) -> Self {
        let scene = tracer.scene;
        let mut found = Self::default();
        tracer.focus(centre, [0.6; 3]);
        for (axis, offsets) in (0..3).flat_map(|axis| PROBES.map(|offsets| (axis, offsets))) {
            // Exactly in the middle, or mirror images would differ.
            let offsets = offsets.map(|offset| if offset.abs() < 0.1 { 0.0 } else { offset });
            let pieces = tracer.line(axis, beside(centre, axis, offsets), [centre[axis] - 0.5, centre[axis] + 0.5]);
            found.turned = found.turned.or(pieces.iter().find_map(|piece| scene.open(piece.fill)?.turned_axis()));
            for pair in pieces.windows(2).filter(|pair| pair.iter().all(|piece| scene.open(piece.fill).is_some())) {
                let (normal, area) = (pair[1].normal, pair[1].normal[axis] / scene.grid.spacings(centre)[axis]);
                found.tensor = [0, 1, 2].map(|row| add(found.tensor[row], scale(normal, area * normal[row])));
                found.facing = add(found.facing, scale(normal, if pair[1].fill > pair[0].fill { area } else { -area }));
                found.is_slanted |= normal[axis] < 1.0 - 1e-10;
                found.planes[axis].push(pair[1].from);
                found.fills.extend(pair.iter().map(|piece| piece.fill));
            }
        }
        found
    }

    /// The boxes into which the cell falls, with their fills: exact for interfaces along the grid.
    pub fn boxes(&self, tracer: &mut Tracer, centre: Point) -> Partition {
        let room = centre.map(|x| [x - 0.5, x + 0.5]);
        let cuts = [0, 1, 2].map(|axis| {
            let even = [centre[axis] - 0.25, centre[axis] + 0.25];
            let inner = if self.is_slanted { &even[..] } else { &self.planes[axis] };
            let mut cuts: Vec<f64> = inner.iter().map(|cut| cut.clamp(room[axis][0], room[axis][1])).collect();
            cuts.extend([room[axis][0], centre[axis], room[axis][1]]);
            cuts.sort_by(f64::total_cmp);
            cuts.dedup_by(|a, b| *a - *b < 1e-7);
            cuts
        });
        let middle =
            |index: Index| [0, 1, 2].map(|axis| cuts[axis][index[axis] as usize..][..2].iter().sum::<f64>() / 2.0);
        let indices = block(cuts.each_ref().map(|cuts| 0..cuts.len() as i32 - 1));
        Partition {
            fills: indices.map(|index| (index.map(|x| x as usize), tracer.fill(middle(index)))).collect(),
            cuts,
        }
    }

    /// A unit normal turned towards the higher fill, if the interfaces agree on that: a thin film's two do not.
    pub fn upwards(&self, normal: Point) -> Option<Point> {
        let share = dot(self.facing, normal) / (0..3).map(|axis| self.tensor[axis][axis]).sum::<f64>();
        (share.abs() > 0.9).then(|| scale(normal, share.signum()))
    }

    /// Whether they are one nearly flat interface.
    pub fn is_one_sided(&self) -> bool {
        self.fills.len() == 2 && self.upwards(self.normal().0).is_some()
    }

    /// The direction in which the interfaces face most, and from 0 to 1 how far they can be taken as one flat one.
    pub fn normal(&self) -> (Point, f64) {
        let largest = (1..3)
            .fold(2, |best, by| if self.tensor[2 - by][2 - by] > self.tensor[best][best] { 2 - by } else { best });
        let (mut normal, trace) = (unit_along(largest), (0..3).map(|axis| self.tensor[axis][axis]).sum::<f64>());
        if trace == 0.0 {
            return (normal, 0.0);
        }
        for _ in 0..12 {
            normal = unit(self.tensor.map(|row| dot(row, normal)));
        }
        (normal, ((length(self.tensor.map(|row| dot(row, normal))) / trace - 0.85) / 0.1).clamp(0.0, 1.0))
    }
}

/// A cell cut into boxes of one material each.
pub struct Partition {
    cuts: [Vec<f64>; 3],
    fills: Vec<([usize; 3], Fill)>,
}

impl Partition {
    /// The slices across an axis: each one's ends and its media by area.
    pub fn slices(&self, scene: &Scene, axis: usize) -> Vec<([f64; 2], Amounts)> {
        let mut slices: Vec<_> =
            self.cuts[axis].windows(2).map(|ends| ([ends[0], ends[1]], Amounts::default())).collect();
        for &(index, fill) in &self.fills {
            let width = |own: usize| {
                let cuts = &self.cuts[own];
                scene.grid.axes[own].share([cuts[index[own]], cuts[index[own] + 1]], cuts[0] + 0.5)
            };
            let area = others(axis).map(width);
            slices[index[axis]].1.add(scene, fill, area[0] * area[1]);
        }
        // A slice of conductor takes after the nearest that is not.
        let open = |at: usize| {
            (0..slices.len()).filter(|&other| !slices[other].1.0.is_empty()).min_by_key(|other| other.abs_diff(at))
        };
        (0..slices.len())
            .map(|at| (slices[at].0, open(at).map_or(Amounts(vec![(0, 1.0)]), |other| slices[other].1.clone())))
            .collect()
    }
}
