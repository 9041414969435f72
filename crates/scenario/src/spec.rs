//! The scenario as it is written. Each file holds one part's keys and turns them into the model.
//!
//! Comments on keys are their descriptions in the JSON Schema.

mod copies;
mod domain;
pub mod exercise;
mod lumped;
mod material;
mod monitor;
mod object;
pub mod parameter;
mod source;
mod stop;
pub mod theory;
mod wave;
mod waveform;

use huygens_model::{
    Lattice, Message, Method, Model, Monitor, Refusal, Warning, Waveform, has_all_solvers, message, refusal, refuse_if,
    warning,
};
use schemars::JsonSchema;
use serde_json::{Map, Value};

use crate::read::{Named, Place, Read, entries, wrong_type};
use crate::scope::Scope;
use crate::space::Space;
use crate::units::Unit;
use crate::{Dimension, ResolvedParameter, Units, VERSION, limits};

record! {
    /// A Huygens scenario: a scene, its sources and what to record.
    #[schemars(rename = "Scenario")]
    #[allow(dead_code, reason = "some keys are there for the page, and are only checked here")]
    struct Spec {
        /// Where an editor finds this schema.
        schema as "$schema": Option<String>,
        /// The version of the format: 1.
        version: Version,
        /// A name for the scene.
        title: Option<String>,
        /// What the scene shows, in plain text.
        description: Option<String>,
        /// Something to try.
        question: Option<String>,
        /// Subjects to find the scene by.
        topics: Option<Vec<String>>,
        /// The method of solution: fdtd in time, screen for plane conductors, fem for guides and cavities. Default: fdtd.
        solver: Option<Solver>,
        /// The units of plain numbers and of results. Default: metres and hertz.
        units: Option<UnitNames>,
        /// Named numbers that any expression can use. Each is a slider in the page.
        parameters: Option<Named<parameter::Parameter>>,
        /// The simulated region, centred on the origin.
        domain: domain::Domain,
        /// Materials by name.
        materials: Option<Named<material::Material>>,
        /// Shapes filled with materials. Later ones cover earlier ones.
        objects: Option<Vec<object::Object>>,
        /// The currents and waves that drive the field.
        sources: Option<Vec<source::Source>>,
        /// The signal that the sources share. Default: a pulse with no DC part that covers the monitors' band.
        waveform: Option<waveform::Waveform>,
        /// What to record, by name.
        monitors: Option<Named<monitor::Monitor>>,
        /// When the run ends. Default: once the energy has fallen by 60 dB.
        stop: Option<stop::Stop>,
        /// What theory predicts, to show beside the results.
        theory: Option<Vec<theory::Prediction>>,
        /// What to optimise. A run ignores it.
        goal: Option<Goal>,
        /// Steps for a student to work through. A run ignores it.
        exercise: Option<exercise::OnDemand>,
        /// How the page shows the scene. The solver ignores it.
        view: Option<Map<String, Value>>,
    }
}

record! {
    /// A result number, or a weighted sum of some, to make as large or as small as the design region or the parameters allow.
    #[allow(dead_code, reason = "the optimiser reads the document, and the keys are only checked here")]
    struct Goal {
        /// The number to make large, such as far.directivity@0deg.
        maximize: Option<String>,
        /// The number to make small, such as glass.reflectance@550nm.
        minimize: Option<String>,
        /// The parameters to change, each as NAME or NAME=FROM:TO. Default: all that have a slider.
        vary: Option<Vec<String>>,
    }
}

words! {
    Solver(Method) {
        "fdtd" => Method::Fdtd,
        "screen" => Method::Screen,
        "fem" => Method::Fem,
    }
}

#[derive(Clone, Debug, JsonSchema)]
#[schemars(inline, with = "u8", extend("const" = VERSION))]
pub struct Version;

impl Read for Version {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        match value.as_f64() {
            Some(version) if version == VERSION as f64 => Ok(Self),
            Some(version) if version > VERSION as f64 => {
                Err(refusal!(place, scenario_too_new, version = value, newest = VERSION))
            }
            _ => Err(wrong_type(value, place, message!(give_version, version = VERSION))),
        }
    }
}

record! {
    /// The units of plain numbers and of results.
    #[schemars(rename = "Units")]
    struct UnitNames {
        /// Default: m.
        #[schemars(extend("examples" = ["m", "cm", "mm", "um", "nm"]))]
        length: Option<String>,
        /// Default: Hz.
        #[schemars(extend("examples" = ["Hz", "MHz", "GHz", "THz", "eV"]))]
        frequency: Option<String>,
    }
}

/// A scenario with every expression worked out and every value checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Resolved {
    /// The problem in SI.
    pub model: Model,
    /// The units of the scenario's numbers and of its results.
    pub units: Units,
    /// The parameters, in the order written.
    pub parameters: Vec<ResolvedParameter>,
    /// Those that the text alone gives.
    pub warnings: Vec<Warning>,
}

impl Spec {
    pub fn units(&self) -> Result<Units, Refusal> {
        let find = |key: &str, name: &str, dimension: Dimension| {
            Unit::find(name.trim())
                .filter(|unit| unit.dimension == dimension)
                .ok_or_else(|| Unit::unknown(name, Some(dimension)).at(self.place.key("units").key(key)))
        };
        let names = self.units.as_ref();
        let length = find("length", names.and_then(|names| names.length.as_deref()).unwrap_or("m"), Dimension::Length)?;
        let frequency = names.and_then(|names| names.frequency.as_deref()).unwrap_or("Hz");
        let frequency = find("frequency", frequency, Dimension::Frequency)?;
        Ok(Units {
            length: length.size,
            frequency: frequency.size,
            length_name: length.name.into(),
            frequency_name: frequency.name.into(),
        })
    }

    /// The scope in which the parameters have their values.
    pub fn scope(&self) -> Result<(Scope, Vec<ResolvedParameter>), Refusal> {
        let mut scope = Scope::new(self.units()?, Space::of(self.method(), self.domain.size.parts.len()));
        let parameters = parameter::resolve(entries(&self.parameters), &self.place.key("parameters"), &mut scope)?;
        Ok((scope, parameters))
    }

    fn method(&self) -> Method {
        let has_bands =
            entries(&self.monitors).iter().any(|(_, own)| matches!(own.kind, monitor::MonitorKind::Bands(_)));
        let is_oblique = self.domain.lattice.is_some_and(|word| word.0 == Lattice::Hexagonal);
        match self.solver.map_or(Method::Fdtd, |word| word.0) {
            // No other method has a hexagonal lattice, so this one is left to refuse what does not suit it.
            Method::Fdtd if has_bands || is_oblique => Method::Bands,
            named => named,
        }
    }

    fn drives(&self, scope: &mut Scope) -> Result<source::Drives, Refusal> {
        source::resolve(self.sources.as_deref().unwrap_or_default(), scope, &self.domain)
    }

    /// The monitors alone. Only those of ports depend on the sources.
    pub fn monitors(&self, scope: &mut Scope) -> Result<Vec<Monitor>, Refusal> {
        let drives = if scope.space == Space::Volume { self.drives(scope)? } else { source::Drives::default() };
        self.monitors_of(&drives, scope)
    }

    fn monitors_of(&self, drives: &source::Drives, scope: &mut Scope) -> Result<Vec<Monitor>, Refusal> {
        monitor::resolve(entries(&self.monitors), scope, self.domain.polarization(scope.space), &drives.port_names())
    }

    pub fn resolve(&self) -> Result<Resolved, Refusal> {
        if self.method() == Method::Bands {
            huygens_model::require_all_solvers()?;
        }
        let (mut scope, parameters) = self.scope()?;
        let scope = &mut scope;
        scope.space.admit_key(&[Space::Plane, Space::Volume], &self.place, ("waveform", self.waveform.is_some()))?;
        let iterating = [Space::Plane, Space::Volume, Space::Screen];
        scope.space.admit_key(&iterating, &self.place, ("stop", self.stop.is_some()))?;
        let mut warnings = Vec::new();
        let mut materials =
            material::Materials::resolve(entries(&self.materials), &self.place.key("materials"), scope)?;
        let domain = self.domain.resolve(scope, &mut materials, &mut warnings)?;
        let contents = object::resolve(self.objects.as_deref().unwrap_or_default(), scope, &mut materials, &domain)?;
        let drives = self.drives(scope)?;
        let mut model = Model {
            method: self.method(),
            waveform: self.waveform.as_ref().map(|waveform| waveform.kind.resolve(scope)).transpose()?,
            monitors: self.monitors_of(&drives, scope)?,
            stop: stop::resolve(self.stop.as_ref(), scope)?,
            domain,
            objects: contents.objects,
            bodies: contents.bodies,
            design: contents.design,
            lumped: [drives.ports, contents.loads].concat(),
            wave_ports: drives.wave_ports,
            densities: drives.densities,
            sources: drives.sources,
            waves: drives.waves,
        };
        let band = named_band(&model.monitors, model.waveform.as_ref());
        warnings.extend(band.into_iter().flat_map(|band| materials.outside(band)));
        if has_all_solvers() {
            object::design::fill(&mut model, band)?;
        }
        theory::check(self.theory.as_deref().unwrap_or_default(), scope, &model.monitors, &mut warnings)?;
        if has_all_solvers()
            && let Some(exercise) = &self.exercise
        {
            exercise.0.check(scope, &parameters)?;
        }

        // An entry with no copies is never worked out, so its parameters only look idle.
        let entries = self.objects.as_ref().map_or(0, Vec::len) + self.sources.as_ref().map_or(0, Vec::len);
        let resolved = model.objects.chunk_by(|a, b| a.entry == b.entry).count()
            + model.sources.chunk_by(|a, b| a.entry == b.entry).count()
            + model.waves.chunk_by(|a, b| a.entry == b.entry).count()
            + model.bodies.chunk_by(|a, b| a.entry == b.entry).count()
            + model.lumped.chunk_by(|a, b| (a.entry, a.port.is_some()) == (b.entry, b.port.is_some())).count()
            + model.wave_ports.chunk_by(|a, b| a.entry == b.entry).count()
            + model.densities.len();
        for idle in parameters.iter().filter(|parameter| entries == resolved && !scope.is_used(&parameter.name)) {
            let place = self.place.key("parameters").key(&idle.name);
            warnings.push(warning!("no_effect", place, unused_parameter));
        }
        Ok(Resolved { model, units: scope.units.clone(), parameters, warnings })
    }

    /// One material with the scenario's names in force, and the band of the scenario if that can be told.
    pub fn material(&self, written: &material::Material) -> Result<(material::Definition, Option<[f64; 2]>), Refusal> {
        let scope = &mut self.scope()?.0;
        let mut materials =
            material::Materials::resolve(entries(&self.materials), &self.place.key("materials"), scope)?;
        let monitors = self.monitors(scope).unwrap_or_default();
        let waveform = self.waveform.as_ref().and_then(|waveform| waveform.kind.resolve(scope).ok());
        Ok((materials.get(written, scope)?, named_band(&monitors, waveform.as_ref())))
    }
}

/// The lowest and the highest frequency that the monitors report or the waveform is centred on.
fn named_band(monitors: &[Monitor], waveform: Option<&Waveform>) -> Option<[f64; 2]> {
    let carrier = match waveform {
        Some(Waveform::Pulse { frequency, .. } | Waveform::Continuous { frequency, .. }) => *frequency,
        _ => None,
    };
    let frequencies = monitors.iter().flat_map(|monitor| monitor.frequencies.iter().copied()).chain(carrier);
    frequencies.map(|frequency| [frequency; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// Refuses `second` if it is given beside `first`, which settles the same thing. Each is a key and whether it is there.
fn exclusive(place: &Place, first: (&str, bool), second: (&str, bool)) -> Result<(), Refusal> {
    refuse_if!(first.1 && second.1, place.key(second.0), exclusive_keys, first = first.0, second = second.0);
    Ok(())
}

/// Refuses a name that is unfit for the terminals, table headings and legends that it reaches.
fn is_printable_name(name: &str) -> bool {
    (1..=limits::NAME_LENGTH).contains(&name.chars().count()) && !name.contains(char::is_control)
}

/// Refuses a list that is longer than its limit.
fn at_most(place: &Place, count: usize, limit: usize, what: Message) -> Result<(), Refusal> {
    refuse_if!(count > limit, place, too_many, what, limit);
    Ok(())
}
