//! Edge elements in two dimensions.
