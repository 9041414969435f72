//! The Huygens scenario and result formats.

pub mod result;
