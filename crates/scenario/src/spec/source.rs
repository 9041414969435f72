//! What drives the field: currents, and the waves of [`super::wave`].

use huygens_model::{self as model, Extent, Point, Refusal};

use super::copies::{Copies, Mirror, Placement, Repeat};
use super::domain::Component;
use super::wave::{self, GaussianBeam, ModeSource, PlaneWave};
use crate::Dimension;
use crate::expression::{Number, Pair};
use crate::read::{OneOrMany, items};
use crate::record::Tagged;
use crate::scope::Scope;

pub type Source = Tagged<SourceKind, SourceKeys>;

kinds! {
    enum SourceKind as "Source" by "type" {
        "point" => Point(PointSource),
        "line" => Line(LineSource),
        "plane_wave" => PlaneWave(PlaneWave),
        "gaussian_beam" => GaussianBeam(GaussianBeam),
        "mode" => Mode(ModeSource),
    }
    later ["port"]
}

record! {
    struct SourceKeys {
        /// The peak current: A (electric) or V (magnetic) at a point, A/m or V/m along a line. For a wave, its peak E
        /// in V/m. Default: 1.
        amplitude: Option<Number>,
        /// Degrees; a positive phase leads. Default: 0.
        phase: Option<Number>,
        /// A name to know it by.
        #[allow(dead_code, reason = "for the page")]
        name: Option<String>,
        /// Copies in a row, or with a list, in a lattice.
        repeat: Option<OneOrMany<Repeat>>,
        /// Adds mirror images with the same amplitude and phase: "x" turns x into -x, "y" turns y into -y.
        mirror: Option<OneOrMany<Mirror>>,
    }
}

record! {
    /// A current at one point.
    struct PointSource {
        /// Where it is. It need not lie on a grid node.
        position: Pair,
        /// The component that it drives: E for an electric current, H for a magnetic one. Default: the polarization.
        component: Option<Component>,
    }
}

record! {
    /// A current spread along a straight line.
    struct LineSource {
        /// One end.
        from: Pair,
        /// The other end.
        to: Pair,
        /// The component that it drives: E for an electric current, H for a magnetic one. Default: the polarization.
        component: Option<Component>,
        /// How the amplitude falls from the middle to the ends. Default: uniform.
        profile: Option<Profile>,
    }
}

words! {
    Profile(model::Profile) {
        "uniform" => model::Profile::Uniform,
        "cosine" => model::Profile::Cosine,
        "gaussian" => model::Profile::Gaussian,
    }
}

/// One source before it is copied.
enum Drive {
    Current(model::Source),
    Wave(model::Wave),
}

impl Source {
    fn wave(&self, entry: usize, (kind, direction): wave::Launch, scope: &mut Scope) -> Result<Drive, Refusal> {
        if kind == model::WaveKind::Plane
            && let Some(repeat) = items(&self.shared.repeat).iter().find(|repeat| repeat.step.is_some())
        {
            return Err(repeat.place.key("step").refuse("a plane wave has no position to move", "Remove it"));
        }
        let amplitude = scope.si_or(&self.shared.amplitude, Dimension::VoltagePerLength, 1.0)?;
        let phase = scope.si_or(&self.shared.phase, Dimension::Angle, 0.0)?;
        Ok(Drive::Wave(model::Wave { entry, kind, direction, polarization: [[0.0; 3]; 2], amplitude, phase }))
    }

    fn resolve(&self, entry: usize, scope: &mut Scope, polarization: model::Polarization) -> Result<Drive, Refusal> {
        let (extent, component, [electric, magnetic]) = match &self.kind {
            SourceKind::Point(point) => (
                Extent::Point(scope.point(&point.position)?),
                point.component,
                [Dimension::Current, Dimension::Voltage],
            ),
            SourceKind::Line(line) => {
                let (from, to) = (scope.point(&line.from)?, scope.point(&line.to)?);
                if from == to {
                    let cure = "Move one end, or use a point source";
                    return Err(line.place.key("to").refuse("the line's two ends are the same point", cure));
                }
                let profile = line.profile.map_or(model::Profile::Uniform, |word| word.0);
                let dimensions = [Dimension::CurrentPerLength, Dimension::VoltagePerLength];
                (Extent::Line { from, to, profile }, line.component, dimensions)
            }
            SourceKind::PlaneWave(plane) => return self.wave(entry, plane.resolve(scope)?, scope),
            SourceKind::GaussianBeam(beam) => return self.wave(entry, beam.resolve(scope)?, scope),
            SourceKind::Mode(mode) => return self.wave(entry, mode.resolve(scope)?, scope),
        };
        let component = component.unwrap_or(Component(polarization.components()[0]));
        let component = component.resolve(polarization, &self.shared.place)?;
        let amplitude =
            scope.si_or(&self.shared.amplitude, if component.is_electric() { electric } else { magnetic }, 1.0)?;
        let phase = scope.si_or(&self.shared.phase, Dimension::Angle, 0.0)?;
        Ok(Drive::Current(model::Source { entry, extent, component, amplitude, phase }))
    }
}

fn placed(extent: &Extent, placement: &Placement) -> Extent {
    match *extent {
        Extent::Point(point) => Extent::Point(placement.point(point)),
        Extent::Line { from, to, profile } => {
            Extent::Line { from: placement.point(from), to: placement.point(to), profile }
        }
    }
}

/// Whether two extents differ only by rounding (of lengths like `scale`) or by the order of their ends.
fn coincide(one: &Extent, other: &Extent, scale: f64) -> bool {
    let ends = |extent: &Extent| match *extent {
        Extent::Point(point) => [point; 2],
        Extent::Line { from, to, .. } => [from, to],
    };
    let near = |a: Point, b: Point| (0..3).all(|axis| (a[axis] - b[axis]).abs() <= 1e-12 * scale);
    let ([a, b], [c, d]) = (ends(one), ends(other));
    (near(a, c) && near(b, d)) || (near(a, d) && near(b, c))
}

pub fn resolve(
    entries: &[Source],
    scope: &mut Scope,
    domain: &model::Domain,
) -> Result<(Vec<model::Source>, Vec<model::Wave>), Refusal> {
    let (mut sources, mut waves) = (Vec::<model::Source>::new(), Vec::new());
    let mut total = 0;
    for (entry, written) in entries.iter().enumerate() {
        let SourceKeys { repeat, mirror, place, .. } = &written.shared;
        Copies { repeat, mirror, place }.each(scope, &mut total, &mut |scope, placements| {
            // A source on the mirror line is its own image; a copy would double it.
            match written.resolve(entry, scope, domain.polarization)? {
                Drive::Current(source) => {
                    let first = sources.len();
                    for placement in placements {
                        let extent = placed(&source.extent, placement);
                        if !sources[first..].iter().any(|earlier| coincide(&earlier.extent, &extent, domain.size[0])) {
                            sources.push(model::Source {
                                extent,
                                phase: source.phase + placement.phase,
                                ..source.clone()
                            });
                        }
                    }
                }
                Drive::Wave(original) => {
                    let first = waves.len();
                    for copy in placements.iter().map(|placement| wave::placed(&original, placement)) {
                        if !waves[first..].iter().any(|earlier| wave::coincide(earlier, &copy)) {
                            waves.push(copy);
                        }
                    }
                }
            }
            Ok(())
        })?;
    }
    Ok((sources, waves))
}
