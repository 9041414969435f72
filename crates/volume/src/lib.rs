//! The three-dimensional time-domain solver.
