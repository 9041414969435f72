//! What drives the field: currents, and the waves of [`super::wave`].

mod density;
mod drives;
mod wave_port;

use huygens_model::{self as model, Extent, Point, Refusal, message, refuse, refuse_if};
use num_complex::Complex64;

pub use self::drives::Drives;
use super::copies::{Copies, Mirror, Repeat};
use super::domain::{Component, Domain};
use super::lumped::Port;
use super::wave::{self, GaussianBeam, ModeSource, PlaneWave};
use crate::expression::{Number, Vector};
use crate::read::{OneOrMany, items};
use crate::record::Tagged;
use crate::scope::Scope;
use crate::space::{Space, require_all_solvers};
use crate::{Dimension, suggest};

pub type Source = Tagged<SourceKind, SourceKeys>;

kinds! {
    enum SourceKind as "Source" by "type" {
        "point" => Point(PointSource),
        "line" => Line(LineSource),
        "plane_wave" => PlaneWave(PlaneWave),
        "gaussian_beam" => GaussianBeam(GaussianBeam),
        "mode" => Mode(ModeSource),
        "port" => Port(Port),
        "wave_port" => WavePort(wave_port::WavePort),
        "current" => Current(density::Current),
    }
}

record! {
    struct SourceKeys {
        /// The peak current: A (electric) or V (magnetic) at a point, A·m or V·m in 3D, A/m or V/m along a line. For a
        /// wave, its peak E in V/m; for a port, its open-circuit voltage; for a wave port, the root of its power in W.
        /// Default: 1.
        amplitude: Option<Number>,
        /// Degrees; a positive phase leads. Default: 0.
        phase: Option<Number>,
        /// A name to know it by. Monitors call a port by it, and its copies by "name.2", "name.3" and so on. Default for
        /// a port: its number among the ports.
        name: Option<String>,
        /// Copies in a row, or with a list, in a lattice.
        repeat: Option<OneOrMany<Repeat>>,
        /// Adds mirror images with the same amplitude and phase: "x" turns x into -x, and so on.
        mirror: Option<OneOrMany<Mirror>>,
    }
}

record! {
    /// A current at one point.
    struct PointSource {
        /// Where it is. It need not lie on a grid node.
        position: Vector,
        /// The component that it drives: E for an electric current, H for a magnetic one. Default: the polarization,
        /// or in 3D Ez.
        component: Option<Component>,
    }
}

record! {
    /// A current spread along a straight line.
    struct LineSource {
        /// One end.
        from: Vector,
        /// The other end.
        to: Vector,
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
    Port(model::Lumped),
    WavePort(model::WavePort),
    Density(model::Density),
}

impl Source {
    fn wave(&self, entry: usize, (kind, direction): wave::Launch, scope: &mut Scope) -> Result<Drive, Refusal> {
        if kind == model::WaveKind::Plane
            && let Some(repeat) = items(&self.shared.repeat).iter().find(|repeat| repeat.step.is_some())
        {
            refuse!(repeat.place.key("step"), plane_wave_moved);
        }
        let amplitude = scope.si_or(&self.shared.amplitude, Dimension::VoltagePerLength, 1.0)?;
        let phase = scope.si_or(&self.shared.phase, Dimension::Angle, 0.0)?;
        let polarization = match &self.kind {
            SourceKind::PlaneWave(own) => wave::polarization(&own.polarization, direction, &own.place, scope)?,
            SourceKind::GaussianBeam(own) => wave::polarization(&own.polarization, direction, &own.place, scope)?,
            _ => [[0.0; 3]; 2],
        };
        Ok(Drive::Wave(model::Wave { entry, kind, direction, polarization, amplitude, phase }))
    }

    /// Refuses a kind that the format has only for other scenes. What a solver lacks beyond that, it refuses itself.
    fn check(&self, space: Space) -> Result<(), Refusal> {
        let SourceKeys { repeat, mirror, place, .. } = &self.shared;
        let (home, instead) = match &self.kind {
            SourceKind::GaussianBeam(_) if space != Space::Volume => {
                (Space::Plane, message!(use_kind, kind = "plane_wave"))
            }
            SourceKind::Mode(_) if space != Space::Volume => (Space::Plane, message!(use_another_source)),
            SourceKind::Port(_) | SourceKind::WavePort(_) => (Space::Volume, message!(use_another_source)),
            SourceKind::Current(_) if repeat.is_some() || mirror.is_some() => {
                let key = if repeat.is_some() { "repeat" } else { "mirror" };
                refuse!(place.key(key), current_copied);
            }
            SourceKind::Current(_) => (Space::Fem, message!(use_point_or_line)),
            _ => return Ok(()),
        };
        space.admit(&[home], &place.key("type"), Some(&suggest::quoted(self.kind.word())), instead)
    }

    fn resolve(
        &self,
        entry: usize,
        scope: &mut Scope,
        polarization: model::Polarization,
        size: Point,
    ) -> Result<Drive, Refusal> {
        let phase = scope.si_or(&self.shared.phase, Dimension::Angle, 0.0)?;
        let (extent, component, [electric, magnetic]) = match &self.kind {
            SourceKind::Point(point) => (
                Extent::Point(scope.location(&point.position)?),
                point.component,
                // A dipole's moment has no unit that could be typed.
                if scope.space.has_depth() { [Dimension::Number; 2] } else { [Dimension::Current, Dimension::Voltage] },
            ),
            SourceKind::Line(line) => {
                let (from, to) = (scope.point(&line.from)?, scope.point(&line.to)?);
                refuse_if!(from == to, line.place.key("to"), line_source_is_point);
                let profile = line.profile.map_or(model::Profile::Uniform, |word| word.0);
                let dimensions = [Dimension::CurrentPerLength, Dimension::VoltagePerLength];
                (Extent::Line { from, to, profile }, line.component, dimensions)
            }
            SourceKind::PlaneWave(plane) => return self.wave(entry, plane.resolve(scope)?, scope),
            SourceKind::GaussianBeam(beam) => return self.wave(entry, beam.resolve(scope)?, scope),
            SourceKind::Mode(mode) if scope.space == Space::Volume => {
                require_all_solvers()?;
                let amplitude = scope.si_or(&self.shared.amplitude, Dimension::VoltagePerLength, 1.0)?;
                return mode
                    .on_rectangle(entry, model::Port { name: String::new(), amplitude, phase }, scope)
                    .map(Drive::WavePort);
            }
            SourceKind::Mode(mode) => return self.wave(entry, mode.resolve(scope)?, scope),
            SourceKind::Port(port) => {
                require_all_solvers()?;
                let amplitude = scope.si_or(&self.shared.amplitude, Dimension::Voltage, 1.0)?;
                return port
                    .resolve(entry, model::Port { name: String::new(), amplitude, phase }, scope)
                    .map(Drive::Port);
            }
            SourceKind::WavePort(port) => {
                require_all_solvers()?;
                let amplitude = scope.si_or(&self.shared.amplitude, Dimension::Number, 1.0)?;
                return port
                    .resolve(entry, model::Port { name: String::new(), amplitude, phase }, scope)
                    .map(Drive::WavePort);
            }
            SourceKind::Current(current) => {
                require_all_solvers()?;
                let factor = Complex64::from_polar(scope.si_or(&self.shared.amplitude, Dimension::Number, 1.0)?, phase);
                return current.resolve(entry, factor, size, scope).map(Drive::Density);
            }
        };
        let component = component.unwrap_or(Component(polarization.components()[0]));
        let component = component.resolve(scope.space, polarization, &self.shared.place)?;
        let amplitude =
            scope.si_or(&self.shared.amplitude, if component.is_electric() { electric } else { magnetic }, 1.0)?;
        Ok(Drive::Current(model::Source { entry, extent, component, amplitude, phase }))
    }
}

pub fn resolve(entries: &[Source], scope: &mut Scope, domain: &Domain) -> Result<Drives, Refusal> {
    let (size, polarization) = (scope.lengths(&domain.size, Scope::positive)?, domain.polarization(scope.space));
    let (mut drives, mut total) = (Drives::default(), 0);
    for (entry, written) in entries.iter().enumerate() {
        written.check(scope.space)?;
        let SourceKeys { repeat, mirror, place, .. } = &written.shared;
        Copies { repeat, mirror, place }.each(scope, &mut total, &mut |scope, placements| {
            drives.add(written.resolve(entry, scope, polarization, size)?, placements, &written.shared, size[0])
        })?;
    }
    Ok(drives)
}
