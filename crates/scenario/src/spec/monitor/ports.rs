//! The monitors of ports.

use huygens_model::Refusal;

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
    let cure = "Add a source of type \"port\", or remove this monitor";
    if ports.is_empty() { Err(monitor.refuse("the scene has no port", cure)) } else { Ok(()) }
}

impl PortMonitor {
    /// The index of its port among `ports`.
    pub fn find(&self, ports: &[&str]) -> Result<usize, Refusal> {
        needs_ports(ports, &self.place)?;
        let place = self.place.key("port");
        match &self.port {
            None if ports.len() == 1 => Ok(0),
            None => Err(place.refuse("there are several ports", format!("Name one of {}", suggest::listed(ports)))),
            Some(name) => ports.iter().position(|port| port == name).ok_or_else(|| {
                let cause = format!("there is no port {}", suggest::quoted(name));
                place.refuse(cause, suggest::cure(name, ports.iter().copied()))
            }),
        }
    }
}
