//! Edge elements against closed forms.

mod driven;
mod guides;
mod lines;
mod refusals;
mod support;
