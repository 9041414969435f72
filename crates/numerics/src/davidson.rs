//! The lowest eigenpairs of A·x = λ·B·x, by the block Davidson method with a preconditioner.
//!
//! Unlike Arnoldi's method it needs no factorisation, and gains from a start near the answer. After Morgan and Scott,
//! "Generalizations of Davidson's method". No well-kept Rust library has it for complex operators without LAPACK.

use num_complex::Complex64;

use crate::hermitian;
use crate::vector::{add_scaled, dot, norm};

/// The subspace starts afresh from its Ritz vectors once it would hold more than so many blocks.
pub const MAX_BLOCKS: usize = 5;
const MAX_ITERATIONS: usize = 200;
/// The error allowed in the first eigenvalue beyond those wanted, as a share of it.
const GUARD_TOLERANCE: f64 = 1e-3;
/// An eigenvalue below this share of the block's largest is judged against that share, since it may be 0.
const SMALLEST: f64 = 1e-4;
/// A vector of which less than this share is new adds only rounding.
const DEPENDENT: f64 = 1e-6;

/// Two Hermitian operators.
pub trait Pencil {
    /// Multiplies by A, which has no negative eigenvalue.
    fn stiffness(&self, vector: &[Complex64]) -> Vec<Complex64>;
    /// Multiplies by B, which is positive definite.
    fn mass(&self, vector: &[Complex64]) -> Vec<Complex64>;
    /// Multiplies by something near A⁻¹.
    fn precondition(&self, vector: &[Complex64]) -> Vec<Complex64>;
}

/// An eigenvalue, and its vector with xᴴBx = 1.
pub type Eigenpair = (f64, Vec<Complex64>);

/// A basis that is orthonormal under B, with its images.
#[derive(Default)]
struct Subspace {
    basis: Vec<Vec<Complex64>>,
    stiffness: Vec<Vec<Complex64>>,
    mass: Vec<Vec<Complex64>>,
    /// A in that basis.
    projected: Vec<Vec<Complex64>>,
}

#[inline]
fn combined(vectors: &[Vec<Complex64>], weights: &[Complex64]) -> Vec<Complex64> {
    let mut sum = vec![Complex64::ZERO; vectors[0].len()];
    vectors.iter().zip(weights).for_each(|(vector, &weight)| add_scaled(&mut sum, weight, vector));
    sum
}

impl Subspace {
    fn extend(&mut self, pencil: &impl Pencil, mut vector: Vec<Complex64>) {
        let before = norm(&vector);
        for (known, weighted) in self.basis.iter().zip(&self.mass) {
            let part = dot(weighted, &vector);
            add_scaled(&mut vector, -part, known);
        }
        if norm(&vector) <= DEPENDENT * before {
            return;
        }
        let mut weighted = pencil.mass(&vector);
        let scale = dot(&vector, &weighted).re.sqrt().recip();
        vector.iter_mut().chain(&mut weighted).for_each(|part| *part *= scale);
        let image = pencil.stiffness(&vector);
        self.basis.push(vector);
        let row: Vec<_> = self.basis.iter().map(|known| dot(&image, known)).collect();
        self.projected.iter_mut().zip(&row).for_each(|(known, entry)| known.push(entry.conj()));
        self.projected.push(row);
        self.stiffness.push(image);
        self.mass.push(weighted);
    }
}

/// The `count` lowest, ascending, each within about `tolerance` of itself. `None` if they do not converge.
///
/// `start` must hold more than `count` vectors. The spare ones guard against a missed eigenvalue if they are random:
/// they sink to the lowest that the others lack.
pub fn lowest(
    pencil: &impl Pencil,
    start: Vec<Vec<Complex64>>,
    count: usize,
    tolerance: f64,
) -> Option<Vec<Eigenpair>> {
    let (block, mut space, mut news) = (start.len(), Subspace::default(), start);
    // By rank: the Ritz value when its residual was last found small. While it stays there it needs no new one.
    let mut settled = vec![f64::INFINITY; block];
    for _ in 0..MAX_ITERATIONS {
        news.drain(..).for_each(|vector| space.extend(pencil, vector));
        let mut ritz = hermitian::eigenpairs(space.projected.clone()).filter(|ritz| ritz.len() > count)?;
        ritz.truncate(block);
        let (floor, mut is_done) = (SMALLEST * ritz[ritz.len() - 1].0, true);
        for (rank, (value, weights)) in ritz.iter().enumerate() {
            let allowed = (value + floor) * if rank < count { tolerance } else { GUARD_TOLERANCE };
            if (settled[rank] - value).abs() <= allowed || (is_done && rank > count) {
                continue;
            }
            let mut residual = combined(&space.stiffness, weights);
            add_scaled(&mut residual, (-value).into(), &combined(&space.mass, weights));
            let correction = pencil.precondition(&residual);
            // rᴴA⁻¹r is the eigenvalue's error, where that lies in modes far above it.
            if dot(&residual, &correction).re <= allowed {
                settled[rank] = *value;
            } else {
                news.push(correction);
                is_done = false;
            }
        }
        let vectors = ritz.iter().map(|(value, weights)| (*value, combined(&space.basis, weights)));
        if is_done {
            return Some(vectors.take(count).collect());
        } else if space.basis.len() + news.len() > MAX_BLOCKS * block {
            news.splice(0..0, vectors.map(|pair| pair.1));
            space = Subspace::default();
        }
    }
    None
}
