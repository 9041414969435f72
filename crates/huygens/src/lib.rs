//! An electromagnetic wave laboratory: scenario in, result out.

pub mod live;
pub mod plan;
