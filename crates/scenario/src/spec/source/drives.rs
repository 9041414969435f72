//! Gathers the copies of all sources.

use huygens_model::{self as model, Extent, Point, Refusal, message, refuse, refuse_if};

use super::{Drive, SourceKeys, wave_port};
use crate::space::require_all_solvers;
use crate::spec::copies::Placement;
use crate::spec::{at_most, is_printable_name, lumped, wave};
use crate::{limits, suggest};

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

/// What a scenario's `sources` come to.
#[derive(Default)]
pub struct Drives {
    pub sources: Vec<model::Source>,
    pub waves: Vec<model::Wave>,
    pub ports: Vec<model::Lumped>,
    pub wave_ports: Vec<model::WavePort>,
    pub densities: Vec<model::Density>,
    /// Of the ports of both kinds, in their order: each one's entry and name.
    names: Vec<(usize, String)>,
}

impl Drives {
    /// A source on the mirror line is its own image; a copy would double it.
    pub(super) fn add(
        &mut self,
        drive: Drive,
        placements: &[Placement],
        keys: &SourceKeys,
        scale: f64,
    ) -> Result<(), Refusal> {
        match drive {
            Drive::Current(source) => {
                let first = self.sources.len();
                for placement in placements {
                    let extent = placed(&source.extent, placement);
                    if !self.sources[first..].iter().any(|earlier| coincide(&earlier.extent, &extent, scale)) {
                        self.sources.push(model::Source {
                            extent,
                            phase: source.phase + placement.phase,
                            ..source.clone()
                        });
                    }
                }
            }
            Drive::Wave(original) => {
                let first = self.waves.len();
                for copy in placements.iter().map(|placement| wave::placed(&original, placement)) {
                    if !self.waves[first..].iter().any(|earlier| wave::coincide(earlier, &copy)) {
                        self.waves.push(copy);
                    }
                }
            }
            Drive::Port(port) => {
                require_all_solvers()?;
                for mut image in lumped::images(&port, placements) {
                    let name = self.name_port(image.entry, keys)?;
                    image.port = image.port.map(|port| model::Port { name, ..port });
                    self.ports.push(image);
                }
            }
            Drive::WavePort(port) => {
                require_all_solvers()?;
                for mut image in wave_port::images(&port, placements) {
                    if !image.is_source {
                        image.port.name = self.name_port(image.entry, keys)?;
                    }
                    at_most(&keys.place, self.wave_ports.len() + 1, limits::PORTS, message!(counted_ports))?;
                    self.wave_ports.push(image);
                }
            }
            Drive::Density(density) => self.densities.push(density),
        }
        Ok(())
    }

    fn name_port(&mut self, entry: usize, keys: &SourceKeys) -> Result<String, Refusal> {
        at_most(&keys.place, self.names.len() + 1, limits::PORTS, message!(counted_ports))?;
        let place = keys.place.key("name");
        if !keys.name.as_deref().is_none_or(is_printable_name) {
            refuse!(place, bad_port_name, limit = limits::NAME_LENGTH);
        }
        let name = match (&keys.name, self.names.iter().filter(|earlier| earlier.0 == entry).count()) {
            (None, _) => (self.names.len() + 1).to_string(),
            (Some(name), 0) => name.clone(),
            (Some(name), earlier) => format!("{name}.{}", earlier + 1),
        };
        refuse_if!(self.port_names().contains(&name.as_str()), place, port_name_taken, name = suggest::quoted(&name));
        self.names.push((entry, name.clone()));
        Ok(name)
    }

    pub fn port_names(&self) -> Vec<&str> {
        self.names.iter().map(|own| own.1.as_str()).collect()
    }
}
