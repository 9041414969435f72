//! The monitors of ports.

use huygens_model::{Refusal, refusal};

use crate::read::Place;
use crate::suggest;

spectral_record! {
    /// In 3D: the impedance and the match of a port, with all sources on.
    struct PortMonitor {
        /// The port's name. Default: the only port.
        port: Option<String>,
    }
}

spectral_record! {
    /// In 3D: the scattering matrix of all ports. Each port is one more run.
    struct SParameters {}
}

pub fn needs_ports(ports: &[&str], monitor: &Place) -> Result<(), Refusal> {
    if ports.is_empty() { Err(refusal!(monitor, no_port)) } else { Ok(()) }
}

impl PortMonitor {
    /// The index of its port among `ports`.
    pub fn find(&self, ports: &[&str]) -> Result<usize, Refusal> {
        needs_ports(ports, &self.place)?;
        let place = self.place.key("port");
        match &self.port {
            None if ports.len() == 1 => Ok(0),
            None => Err(refusal!(place, several_ports, choices = suggest::listed(ports))),
            Some(name) => ports.iter().position(|port| port == name).ok_or_else(|| {
                let suggestion = suggest::cure(name, ports.iter().copied());
                refusal!(place, unknown_port, name = suggest::quoted(name), suggestion)
            }),
        }
    }
}
