//! How far a solid reaches.

use super::{RayCaster, Solid};
use crate::Point;
use crate::box_tree::enclosing;
use crate::vector::{length, sub, unit};

impl Solid {
    /// Whether it is a box with its faces square to the axes.
    pub fn is_upright_box(&self) -> bool {
        matches!(self, Self::Box { axes, .. } if axes.as_flattened().iter().all(|x| x.fract() == 0.0))
    }

    /// The least and the largest coordinate along each axis.
    pub fn bounds(&self) -> [[f64; 2]; 3] {
        let hull = |ranges: &mut dyn Iterator<Item = [f64; 2]>| {
            ranges.fold([f64::INFINITY, f64::NEG_INFINITY], |a, b| [a[0].min(b[0]), a[1].max(b[1])])
        };
        let around = |middle: f64, reach: f64| [middle - reach, middle + reach];
        let of_mesh = enclosing(if let Self::Mesh { triangles, .. } = self { triangles.as_flattened() } else { &[] });
        [0, 1, 2].map(|axis| {
            let ends = |ends: [Point; 2], radii: [f64; 2]| {
                let share = (1.0 - unit(sub(ends[1], ends[0]))[axis].powi(2)).max(0.0).sqrt();
                [0, 1].map(|end| around(ends[end][axis], share * radii[end]))
            };
            match self {
                Self::Box { center, size, axes } => {
                    around(center[axis], (0..3).map(|own| (axes[own][axis] * size[own]).abs() / 2.0).sum())
                }
                Self::Ellipsoid { center, radii, axes } => {
                    around(center[axis], length([0, 1, 2].map(|own| axes[own][axis] * radii[own])))
                }
                Self::Cone { from, to, radii } => hull(&mut ends([*from, *to], *radii).into_iter()),
                Self::Wire { points, radius } => {
                    hull(&mut points.windows(2).flat_map(|pair| ends([pair[0], pair[1]], [*radius; 2])))
                }
                Self::Prism { center, loops, height, axes } => hull(&mut loops.iter().flatten().map(|[x, y]| {
                    around(center[axis] + x * axes[0][axis] + y * axes[1][axis], (height * axes[2][axis]).abs() / 2.0)
                })),
                Self::Mesh { .. } => of_mesh[axis],
                Self::Columns { corner, pitch, row, heights } => {
                    let tallest = heights.iter().copied().fold(0.0, f64::max);
                    let size = [*row as f64 * pitch, (heights.len() / row) as f64 * pitch, tallest];
                    [corner[axis], corner[axis] + size[axis]]
                }
            }
        })
    }

    /// Whether a point lies in it. For many points in a mesh, use a [`RayCaster`].
    pub fn contains(&self, point: Point) -> bool {
        let mut spans = Vec::new();
        RayCaster::new(self.clone()).spans(2, point, [point[2]; 2], &mut spans);
        spans.iter().any(|span| span.ends[0] <= point[2] && point[2] <= span.ends[1])
    }

    /// About its least width, m.
    pub fn thickness(&self) -> f64 {
        let least = |sizes: Point| sizes.into_iter().fold(f64::INFINITY, f64::min);
        let narrowest = least(self.bounds().map(|[low, high]| high - low));
        match self {
            Self::Box { size, .. } => least(*size),
            Self::Ellipsoid { radii, .. } => 2.0 * least(*radii),
            Self::Cone { from, to, radii } => length(sub(*to, *from)).min(2.0 * radii[0].max(radii[1])),
            Self::Wire { radius, .. } => 2.0 * radius,
            Self::Prism { height, .. } => narrowest.min(*height),
            Self::Mesh { .. } | Self::Columns { .. } => narrowest,
        }
    }
}
