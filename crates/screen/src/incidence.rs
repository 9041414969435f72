//! A plane wave on the layers, without the screens.

use huygens_model::{Point, Wave};
use num_complex::Complex64;

use crate::layered::{Stack, TE, TM};

/// A wave of unit amplitude.
#[derive(Clone, Copy, Debug)]
pub struct Incidence {
    /// 0 if it comes from above, 1 from below.
    pub side: usize,
    /// Of its angle from the normal.
    sin: f64,
    /// The unit vector u in which it goes along the layers, for a positive angle. It is x at normal incidence.
    along: [f64; 2],
    /// Its p and its s part.
    parts: [Complex64; 2],
}

/// The wave with all its reflections.
pub struct Background {
    /// Its wave vector along the layers.
    pub wave_vector: [f64; 2],
    /// Ex, Ey, Ez and η₀ times Hx, Hy, Hz on the z axis, just above each level.
    pub fields: Vec<[Complex64; 6]>,
}

impl Incidence {
    pub fn new(wave: &Wave) -> Self {
        let [x, y, z] = wave.direction;
        let sin = x.hypot(y);
        let along = if sin > 1e-12 { [x / sin, y / sin] } else { [1.0, 0.0] };
        let p = [z.abs() * along[0], z.abs() * along[1], if z > 0.0 { -sin } else { sin }];
        let part = |axis: Point| {
            let [re, im] = wave.polarization.map(|own| huygens_model::vector::dot(own, axis));
            Complex64::new(re, im)
        };
        Self { side: usize::from(z > 0.0), sin, along, parts: [part(p), part([-along[1], along[0], 0.0])] }
    }

    /// The same wave at another angle from the normal, in the same plane and with the same p and s parts.
    pub fn tilted(self, angle: f64) -> Self {
        Self { sin: angle.sin(), ..self }
    }

    /// The unit vector towards where it comes from.
    pub fn back(&self) -> Point {
        let cos = (1.0 - self.sin * self.sin).max(1e-24).sqrt();
        [-self.sin * self.along[0], -self.sin * self.along[1], if self.side == 0 { cos } else { -cos }]
    }

    /// Its intensity, in units of 1/2η₀.
    pub fn intensity(&self, stack: &Stack) -> f64 {
        let medium = stack.end(self.side).0;
        (medium.epsilon.re / medium.mu.re).sqrt()
    }

    pub fn background(&self, stack: &Stack) -> Background {
        let (medium, entry) = stack.end(self.side);
        let wavenumber = stack.wavenumber * medium.index().re;
        let lambda = wavenumber * self.sin;
        let square = Complex64::from(lambda * lambda);
        let (across, lines) = (stack.decay(&medium, square).im, stack.lines(square));
        // It has its phase at the origin.
        let phase = Complex64::cis(across * stack.levels[entry] * if self.side == 0 { 1.0 } else { -1.0 });
        let strengths = [self.parts[TM] * phase * across / wavenumber, self.parts[TE] * phase];
        let [tm, te] = [TM, TE].map(|polarization| lines[polarization].incident_response(self.side));
        let ([x, y], slowness) = (self.along, lambda / stack.wavenumber);
        let fields = tm.iter().zip(&te).zip(&stack.media).map(|((tm, te), medium)| {
            let ([e_u, h_v], [e_v, minus_h_u]) = (tm.map(|own| own * strengths[TM]), te.map(|own| own * strengths[TE]));
            let (e_z, h_u, h_z) = (-slowness * h_v / medium.epsilon, -minus_h_u, slowness * e_v / medium.mu);
            [e_u * x - e_v * y, e_u * y + e_v * x, e_z, h_u * x - h_v * y, h_u * y + h_v * x, h_z]
        });
        Background { wave_vector: self.along.map(|part| part * lambda), fields: fields.collect() }
    }
}

impl Background {
    /// What the fields are multiplied by away from the z axis.
    pub fn phase(&self, [x, y]: [f64; 2]) -> Complex64 {
        Complex64::cis(-self.wave_vector[0] * x - self.wave_vector[1] * y)
    }
}
