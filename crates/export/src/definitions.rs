//! The tables of tables.json, from which the page plots too (web/src/views/results/tables.ts).
//!
//! Each has a unit, in which `{length}` stands for the scenario's and W/m for W in 3D, and `columns`: a heading for each field of a result.
//! With `decibels`, those fields hold ratios of powers and the columns their levels.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use huygens::plan::Plan;
use serde::de::{IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Map, Value};

use crate::table::{Column, decibels};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Definition {
    unit: String,
    #[serde(default)]
    decibels: bool,
    columns: Map<String, Value>,
}

static TABLES: LazyLock<BTreeMap<String, Definition>> =
    LazyLock::new(|| serde_json::from_str(include_str!("tables.json")).expect("tables.json is well formed"));

/// The label and the unit of a column whose field is no plain list, such as a map.
pub fn heading(name: &str, field: &str) -> [&'static str; 2] {
    let table = &TABLES[name];
    [table.columns[field].as_str().unwrap_or_default(), &table.unit]
}

/// The columns of the table `name`, without those whose optional field `result` lacks.
pub fn columns(name: &str, result: &impl Serialize, plan: &Plan) -> Vec<Column> {
    let table = &TABLES[name];
    let json = serde_json::to_vec(result).expect("a result is JSON");
    let mut fields = serde_json::Deserializer::from_slice(&json).deserialize_map(table).expect("columns are lists");
    let unit = if table.unit == "W/m" && plan.space.is_some() {
        "W".into()
    } else {
        table.unit.replace("{length}", &plan.length_unit)
    };
    let value =
        |value: Option<f64>| value.map_or(f64::NAN, |value| if table.decibels { decibels(value) } else { value });
    let column = |(field, label): (&String, &Value)| {
        Some(Column::new(label.as_str()?, &unit, fields.remove(field)?.into_iter().map(value)))
    };
    table.columns.iter().filter_map(column).collect()
}

/// Reads only the table's fields: as a `Value`, the maps beside them would take many times the result's memory.
impl<'de> Visitor<'de> for &Definition {
    type Value = BTreeMap<String, Vec<Option<f64>>>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a result")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut result: A) -> Result<Self::Value, A::Error> {
        let mut fields = BTreeMap::new();
        while let Some(field) = result.next_key::<String>()? {
            if self.columns.contains_key(&field) {
                fields.insert(field, result.next_value()?);
            } else {
                result.next_value::<IgnoredAny>()?;
            }
        }
        Ok(fields)
    }
}
