//! A result without its maps and records in time, and ways to find the same number in each grid's.

use std::collections::BTreeMap;

use huygens_scenario::result::{MonitorResult, RunResult};
use serde_json::Value;

/// The large parts of a result that hold no headline number.
const BULKY: [&str; 12] =
    ["arrays", "bistatic", "ex", "ey", "field", "fields", "hz", "intensity", "mesh", "orders", "planes", "time"];

/// By monitor, as in the result's JSON. A guide's cut-offs are also listed by family, under `TE` and `TM`.
#[derive(Default)]
pub struct Summary(BTreeMap<String, Value>);

impl Summary {
    pub fn new(result: RunResult) -> Self {
        let kept = |(name, mut monitor): (String, MonitorResult)| {
            match &mut monitor {
                MonitorResult::FieldMap(_)
                | MonitorResult::CurrentMap(_)
                | MonitorResult::WireCurrent(_)
                | MonitorResult::Energy(_) => return None,
                MonitorResult::FarField3d(far) => far.directivity.clear(),
                MonitorResult::PlaneMap(map) => (map.intensity, map.field) = (Vec::new(), None),
                _ => {}
            }
            let mut value = serde_json::to_value(&monitor).ok()?;
            if let MonitorResult::Modes(guide) = &monitor {
                for family in ["TE", "TM"] {
                    let modes = guide.modes.iter().filter(|mode| mode.family == family);
                    value[family] = modes.map(|mode| mode.cutoff_frequency).collect();
                }
            }
            value.as_object_mut()?.retain(|key, _| !BULKY.contains(&key.as_str()));
            Some((name, value))
        };
        Self(result.monitors.into_iter().filter_map(kept).collect())
    }

    /// What lies at a path such as `spectrum.Ez.amplitude.3`.
    pub fn get(&self, monitor: &str, path: &str) -> Option<&Value> {
        path.split('.').try_fold(self.0.get(monitor)?, |value, key| match key.parse::<usize>() {
            Ok(index) => value.get(index),
            Err(_) => value.get(key),
        })
    }

    pub fn number(&self, monitor: &str, path: &str) -> Option<f64> {
        self.get(monitor, path)?.as_f64()
    }

    pub fn text(&self, monitor: &str, path: &str) -> &str {
        self.get(monitor, path).and_then(Value::as_str).unwrap_or_default()
    }

    /// The numbers at a path with `#` for their index. Empty if there are none.
    pub fn list(&self, monitor: &str, path: &str) -> Vec<f64> {
        (0..).map_while(|index| self.number(monitor, &at(path, index)).filter(|_| path.contains('#'))).collect()
    }
}

/// A path with an index in place of its `#`.
pub fn at(path: &str, index: usize) -> String {
    path.replace('#', &index.to_string())
}

/// Where a number is in a result.
#[derive(Clone, Debug)]
pub struct Locator {
    pub monitor: String,
    /// With a `key` it has a `#`.
    pub path: String,
    pub key: Option<Key>,
}

/// Picks from a list whose length and order may differ from grid to grid, such as one of resonances.
#[derive(Clone, Debug)]
pub struct Key {
    /// The path of the values by which the list's items are known.
    pub path: String,
    pub target: f64,
    /// How far from the target the nearest may be.
    pub reach: f64,
}

impl Key {
    /// Looks no further than 4 %, nor more than halfway to another of `all`. Those within 0.3 % count as the same,
    /// since a search for resonances may not part them.
    pub fn among(path: &str, target: f64, all: &[f64]) -> Self {
        let gaps = all.iter().map(|other| (other - target).abs()).filter(|&gap| gap > 0.003 * target);
        Self { path: path.into(), target, reach: gaps.fold(0.08 * target, f64::min) / 2.0 }
    }
}

impl Locator {
    pub fn new(monitor: &str, path: impl Into<String>) -> Self {
        Self { monitor: monitor.into(), path: path.into(), key: None }
    }

    pub fn read(&self, summary: &Summary) -> Option<f64> {
        let index = match &self.key {
            None => 0,
            Some(key) => {
                let gaps = summary.list(&self.monitor, &key.path).into_iter().map(|value| (value - key.target).abs());
                gaps.enumerate().filter(|gap| gap.1 <= key.reach).min_by(|a, b| a.1.total_cmp(&b.1))?.0
            }
        };
        summary.number(&self.monitor, &at(&self.path, index))
    }
}
