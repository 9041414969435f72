//! The EX and NT cards, as ports.

use huygens_model::{Refusal, Warning, message, refuse_if, warning};
use huygens_scenario::limits::PORTS;
use num_complex::Complex64;

use super::card::{Card, Origin};
use super::structure::Structure;

/// A port's resistance in Ω. A lone one may have any. Several must be stiff, as NEC's sources are ideal: else the antennas'
/// coupling would change the ratios of their voltages or currents.
const LONE: f64 = 50.0;
const STIFF_VOLTAGE: f64 = 0.5;
const STIFF_CURRENT: f64 = 5000.0;
/// EZNEC reads the current in a load with a source that is weaker than this share of the strongest.
const PROBE: f64 = 1e-6;

#[derive(Clone, Copy)]
struct Source {
    segment: usize,
    /// V or A.
    value: Complex64,
    is_current: bool,
    origin: Origin,
}

/// An NT card with only a mutual admittance, S. It turns a voltage on one segment into a current in the other.
struct Gyrator {
    segments: [usize; 2],
    admittance: Complex64,
    origin: Origin,
}

pub struct Port {
    pub segment: usize,
    /// Open circuit, V.
    pub voltage: Complex64,
    /// Ω.
    pub resistance: f64,
}

#[derive(Default)]
pub struct Feeds {
    sources: Vec<Source>,
    gyrators: Vec<Gyrator>,
}

impl Feeds {
    pub fn is_empty(&self) -> bool {
        self.sources.is_empty()
    }

    /// EX. Type 6 is 4nec2's source of current.
    pub fn excite(&mut self, card: &Card, structure: &Structure) -> Result<(), Refusal> {
        let (kind, origin) = (card.integer(0, [0, 6])?, card.origin);
        if (1..=4).contains(&kind) {
            return Err(origin.unsupported(message!(deck_incident_field)));
        }
        let (segment, [re, im]) = (structure.named(card, 1)?, card.reals(4)?);
        // NEC takes no voltage at all for 1 V.
        let value = if re == 0.0 && im == 0.0 { Complex64::ONE } else { Complex64::new(re, im) };
        self.sources.retain(|own| own.segment != segment);
        self.sources.push(Source { segment, value, is_current: kind == 6, origin });
        Ok(())
    }

    /// NT.
    pub fn connect(&mut self, card: &Card, structure: &Structure) -> Result<(), Refusal> {
        let ([a, b, re, im, c, d], origin) = (card.reals(4)?, card.origin);
        if [a, b, c, d].iter().any(|own| own.abs() > 1e-9) {
            return Err(origin.unsupported(message!(deck_network)));
        }
        let segments = [structure.named(card, 0)?, structure.named(card, 2)?];
        self.gyrators.push(Gyrator { segments, admittance: Complex64::new(re, im), origin });
        Ok(())
    }

    /// NEC-2 has no source of current, so EZNEC and 4nec2 write one as a voltage on a short wire far away, with a gyrator
    /// from there. Takes those for what they mean, and gives the lines of those wires.
    pub fn fold_gyrators(&mut self, structure: &Structure) -> Result<Vec<usize>, Refusal> {
        let (line, mut phantoms) = (|segment: usize| structure.segments[segment].origin.line, Vec::new());
        for Gyrator { segments, admittance, origin } in &self.gyrators {
            let drives = |own: &&mut Source| !own.is_current && segments.contains(&own.segment);
            let Some(source) = self.sources.iter_mut().find(drives) else {
                return Err(origin.unsupported(message!(deck_network)));
            };
            let segment = segments[usize::from(segments[0] == source.segment)];
            let [phantom, fed] = [source.segment, segment].map(|own| &structure.segments[own]);
            if !phantom.is_remote_from(fed) {
                return Err(origin.unsupported(message!(deck_network)));
            }
            phantoms.push(line(source.segment));
            *source = Source { segment, value: -source.value * admittance, is_current: true, ..*source };
        }
        match self.sources.iter().find(|own| phantoms.contains(&line(own.segment))) {
            Some(_) => Err(self.gyrators[0].origin.unsupported(message!(deck_network))),
            None => Ok(phantoms),
        }
    }

    pub fn ports(&self, warnings: &mut Vec<Warning>) -> Result<Vec<Port>, Refusal> {
        let strongest = self.sources.iter().map(|own| own.value.norm()).fold(0.0, f64::max);
        let sources = Vec::from_iter(self.sources.iter().filter(|own| own.value.norm() > PROBE * strongest));
        refuse_if!(sources.is_empty(), "file", deck_without_feed);
        if let Some(source) = sources.get(PORTS) {
            return Err(message!(deck_too_many_feeds, limit = PORTS).at(source.origin.place()));
        }
        let port = |&&Source { segment, value, is_current, .. }: &&Source| match (sources.len(), is_current) {
            (1, _) => Port { segment, voltage: value, resistance: LONE },
            (_, false) => Port { segment, voltage: value, resistance: STIFF_VOLTAGE },
            (_, true) => Port { segment, voltage: value * STIFF_CURRENT, resistance: STIFF_CURRENT },
        };
        let ports = Vec::from_iter(sources.iter().map(port));
        if let Some(second) = sources.get(1) {
            warnings.push(warning!("stiff_feeds", second.origin.place(), stiff_feeds, ohms = ports[0].resistance));
        }
        Ok(ports)
    }
}
