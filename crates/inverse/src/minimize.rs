//! L-BFGS-B (Byrd, Lu, Nocedal and Zhu) from the `basin` crate, on pixels from 0 to 1.

use std::cell::RefCell;

use basin::line_search::MoreThuente;
use basin::{
    BoxBounds, ConstraintDescription, ConstraintSet, ConstraintSolveError, Constraints, CostFunction, Executor,
    FirstOrderState, Gradient, Lbfgsb,
};

/// The most that the first step changes a pixel.
const FIRST_STEP: f64 = 0.1;
/// The pairs of step and change of gradient that stand for the Hessian.
const MEMORY: usize = 16;
/// The most trials along one direction.
const TRIALS: u32 = 5;

type Evaluation = (f64, Vec<f64>);
type Cost<'a, E> = &'a mut dyn FnMut(&[f64]) -> Result<Evaluation, E>;

struct Bounded<'a, E> {
    cost: RefCell<Cost<'a, E>>,
    /// The last pixels that were asked for, and what they gave.
    last: RefCell<(Vec<f64>, Evaluation)>,
    scale: f64,
    bounds: [Vec<f64>; 2],
}

impl<E> Constraints for Bounded<'_, E> {
    type Set = ConstraintSet<BoxBounds<Vec<f64>>>;

    fn constraints(&self) -> <Self::Set as ConstraintDescription>::Borrowed<'_> {
        ConstraintSet::new().with_bounds(BoxBounds::new(Some(&self.bounds[0]), Some(&self.bounds[1])))
    }
}

impl<E> CostFunction for Bounded<'_, E> {
    type Param = Vec<f64>;
    type Output = f64;
    type Error = E;

    fn cost(&self, pixels: &Vec<f64>) -> Result<f64, E> {
        if self.last.borrow().0 != *pixels {
            self.last.replace((pixels.clone(), self.cost.borrow_mut()(pixels)?));
        }
        Ok(self.last.borrow().1.0 * self.scale)
    }
}

impl<E> Gradient for Bounded<'_, E> {
    type Gradient = Vec<f64>;

    fn gradient(&self, pixels: &Vec<f64>) -> Result<Vec<f64>, E> {
        self.cost(pixels)?;
        Ok(self.last.borrow().1.1.iter().map(|slope| slope * self.scale).collect())
    }
}

/// Goes on until `cost`, which gives its gradient too, fails, or until no step lowers it.
pub fn minimize<E>(start: Vec<f64>, cost: &mut dyn FnMut(&[f64]) -> Result<Evaluation, E>) -> Result<(), E> {
    let first = cost(&start)?;
    let is_free = |&(pixel, slope): &(&f64, &f64)| if *slope > 0.0 { *pixel > 0.0 } else { *pixel < 1.0 };
    let steepest = start.iter().zip(&first.1).filter(is_free).fold(0.0, |most: f64, own| most.max(own.1.abs()));
    if !steepest.is_normal() {
        return Ok(());
    }
    let (bounds, last) = ([0.0, 1.0].map(|end| vec![end; start.len()]), RefCell::new((start.clone(), first)));
    let problem = Bounded { cost: RefCell::new(cost), last, scale: FIRST_STEP / steepest, bounds };
    let solver = Lbfgsb::with_line_search(MoreThuente::new().maxfev(TRIALS)).with_m_capacity(MEMORY);
    match Executor::new(problem, solver, FirstOrderState::new(start)).run() {
        Err(ConstraintSolveError::Evaluation(error)) => Err(error),
        _ => Ok(()),
    }
}
