//! Subpixel smoothing's tensors as sums of outer squares, which is how a passive mix of media is stepped.

use crate::Response;

/// One scalar medium of a mixed cell, which a weighted sum of the cell's N field values drives.
#[derive(Clone, Debug)]
pub struct Branch<const N: usize> {
    pub response: Response,
    /// Its share of the cell.
    pub share: f64,
    pub weights: [f64; N],
    /// The loops of a [cut cell](crate::cut_cell) that drive it too.
    pub loops: Vec<LoopWeight>,
}

#[derive(Clone, Copy, Debug)]
pub struct LoopWeight {
    /// The place, among the cell's field values, of the one whose flux the loop divides.
    pub face: usize,
    pub id: usize,
    pub weight: f64,
}

impl<const N: usize> Branch<N> {
    pub fn new(response: Response, share: f64, weights: [f64; N]) -> Self {
        Self { response, share, weights, loops: Vec::new() }
    }

    /// Half a cell of one medium, which only the field value at one place drives.
    pub fn half(response: Response, place: usize) -> Self {
        Self::new(response, 0.5, std::array::from_fn(|other| f64::from(u8::from(other == place))))
    }

    pub fn joins_links(&self) -> bool {
        self.weights.iter().filter(|&&weight| weight != 0.0).count() > 1
    }
}

pub type Matrix<const N: usize> = [[f64; N]; N];

pub fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    (0..N).map(|index| a[index] * b[index]).sum()
}

pub fn times<const N: usize>(matrix: &Matrix<N>, vector: [f64; N]) -> [f64; N] {
    matrix.map(|row| dot(row, vector))
}

/// Adds `factor` times the outer square of a vector.
pub fn add<const N: usize>(matrix: &mut Matrix<N>, factor: f64, vector: [f64; N]) {
    for (row, own) in matrix.iter_mut().zip(vector).filter(|own| own.1 != 0.0) {
        row.iter_mut().zip(vector).for_each(|(entry, other)| *entry += factor * own * other);
    }
}

/// The way out of a cell through its low or its high face along x, y or z.
pub fn outwards(face: usize) -> f64 {
    if face.is_multiple_of(2) { -1.0 } else { 1.0 }
}

/// The curls that drive the fluxes through a cell's faces, multiplied out.
pub fn shared_curls(courants: [f64; 3]) -> Matrix<6> {
    let shared = |a: usize, b: usize| match (a == b, a / 2 == b / 2) {
        (true, _) => (1..3).map(|by| 2.0 * courants[(a / 2 + by) % 3].powi(2)).sum(),
        (false, true) => 0.0,
        (false, false) => -outwards(a) * outwards(b) * courants[a / 2] * courants[b / 2],
    };
    std::array::from_fn(|a| std::array::from_fn(|b| shared(a, b)))
}

/// The matrix as a sum of outer squares with their factors; `None` if one would be negative.
pub fn squares<const N: usize>(mut matrix: Matrix<N>) -> Option<Vec<(f64, [f64; N])>> {
    let negligible = 1e-9 * (0..N).map(|index| matrix[index][index].abs()).sum::<f64>();
    let mut found = Vec::new();
    for _ in 0..N {
        let largest = (0..N).max_by(|&a, &b| matrix[a][a].abs().total_cmp(&matrix[b][b].abs()))?;
        let pivot = matrix[largest][largest];
        if pivot.abs() > negligible {
            let vector = matrix[largest].map(|entry| entry / pivot);
            add(&mut matrix, -pivot, vector);
            found.push((pivot > 0.0).then_some((pivot, vector))?);
        }
    }
    Some(found)
}

/// The lossless branches `averaged` after the least change, of the BFGS kind, that maps each pair's first vector to its second.
///
/// The pairs must do no work on each other. An answer's part along `idle` has no effect, and stays as they give it.
/// At most `trust` of the change is made, and no more than leaves the matrix steady; `None` if that is nothing.
pub fn fitted<const N: usize>(
    averaged: &[Branch<N>],
    pairs: &[[[f64; N]; 2]],
    idle: [f64; N],
    trust: f64,
    is_stable: impl Fn(&Matrix<N>) -> bool,
) -> Option<Vec<Branch<N>>> {
    let mut plain = [[0.0; N]; N];
    averaged.iter().for_each(|branch| add(&mut plain, branch.share / branch.response.instant, branch.weights));
    let mut matrix = plain;
    for &[given, _] in pairs {
        let answer = times(&matrix, given);
        add(&mut matrix, -1.0 / dot(answer, given), answer);
    }
    for &[given, answer] in pairs {
        let turn = (dot(times(&plain, given), idle) - dot(answer, idle)) / dot(idle, idle);
        let answer = std::array::from_fn(|index| answer[index] + turn * idle[index]);
        add(&mut matrix, 1.0 / Some(dot(answer, given)).filter(|&work| work > 0.0)?, answer);
    }
    let blend = |share: f64| -> Matrix<N> {
        std::array::from_fn(|a| std::array::from_fn(|b| plain[a][b] + share * (matrix[a][b] - plain[a][b])))
    };
    let mut blends = (1..=16).rev().map(|sixteenths| blend(trust * f64::from(sixteenths) / 16.0));
    let parts = squares(blends.find(|blend| trust > 0.0 && is_stable(blend))?)?;
    Some(parts.into_iter().map(|(share, weights)| Branch::new(Response::lossless(1.0), share, weights)).collect())
}
