//! The field of the first solve on any plane, with its phase turning.

use std::cell::RefCell;
use std::f64::consts::TAU;

use huygens_model::Component;
use huygens_screen::{Cut, FieldMap, Solution};
use num_complex::Complex64;

use crate::Plan;
use crate::live::{Frame, Quantity, Slice};
use crate::plan::Rectangle;
use crate::solvers::level;

/// Maps that are kept: E and H on three planes.
const MAX_MAPS: usize = 6;
/// A plane further away than this many times the domain's width is left blank.
const MAX_DISTANCE: f64 = 4.0;

pub struct Picture {
    solution: Option<Solution>,
    /// By plane, and whether it is E.
    maps: RefCell<Vec<((Cut, bool), FieldMap)>>,
    /// In periods.
    phase: f64,
    steps_per_period: f64,
    domain: Rectangle,
    /// The height of the highest screen, m.
    top: f64,
    /// Metres in the length unit.
    unit: f64,
}

impl Picture {
    pub fn new(plan: &Plan, top: f64, unit: f64) -> Self {
        let (steps_per_period, domain) = (plan.steps_per_period, plan.domain);
        Self { solution: None, maps: RefCell::default(), phase: 0.0, steps_per_period, domain, top, unit }
    }

    pub fn offer(&mut self, solution: Solution) {
        self.solution.get_or_insert(solution);
    }

    pub fn turn(&mut self, steps: u64) {
        self.phase = (self.phase + steps as f64 / self.steps_per_period).fract();
    }

    /// Without a slice, just above the highest screen. It is blank before the first solve, for energy and power
    /// flow, and for a domain of more wavelengths than a map can resolve.
    pub fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        let (component, unit, extent) = (quantity.component(), quantity.field_unit(), self.domain);
        let signed = component.is_some();
        let blank = Frame { width: 1, height: 1, extent, values: vec![0.0], unit, signed, level: 0.0, arrows: vec![] };
        let cut = slice
            .map_or(Cut { normal: 2, at: self.top }, |own| Cut { normal: own.normal.min(2), at: own.at * self.unit });
        let reach = 2.0 * MAX_DISTANCE * self.domain.max[0].max(self.domain.max[1]) * self.unit + self.top.abs();
        let is_shown = (signed || quantity == Quantity::Intensity) && cut.at.abs() <= reach;
        let Some(solution) = self.solution.as_ref().filter(|own| is_shown && own.can_map_field()) else { return blank };

        let (key, mut maps) = ((cut, component.is_none_or(Component::is_electric)), self.maps.borrow_mut());
        let index = maps.iter().position(|own| own.0 == key).unwrap_or_else(|| {
            maps.truncate(MAX_MAPS - 1);
            maps.insert(0, (key, solution.field_map(cut, &[0, 1, 2].map(|axis| Component::new(key.1, axis)))));
            0
        });
        let map = &maps[index].1;
        let [columns, rows] = map.centres.each_ref().map(Vec::len);
        let stride = columns.max(rows).div_ceil(max_side.max(1));
        let [width, height] = [columns, rows].map(|count| count.div_ceil(stride));
        let samples = (0..width * height).map(|at| (at / width * columns + at % width) * stride);
        let turn = Complex64::cis(TAU * self.phase);
        let (values, peaks): (Vec<f32>, Vec<f32>) = samples
            .map(|at| match component {
                Some(own) => ((map.values[own.axis()][at] * turn).re, map.values[own.axis()][at].norm()),
                None => [map.values.iter().map(|own| own[at].norm_sqr()).sum::<f64>(); 2].into(),
            })
            .map(|(value, peak)| (value as f32, peak as f32))
            .unzip();
        let side = map.pitch * stride as f64 / self.unit;
        let min = [0, 1].map(|axis| map.centres[axis][0] / self.unit - side / 2.0);
        let extent = Rectangle { min, max: [min[0] + side * width as f64, min[1] + side * height as f64] };
        Frame { width, height, extent, values, level: level(&peaks), ..blank }
    }
}
