//! What time-domain runs share, whatever their number of dimensions.
