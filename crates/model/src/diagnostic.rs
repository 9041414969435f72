//! Refusals and warnings as data: a place, a code and named arguments. Their English is in `messages/`.

use std::fmt::{self, Display};
use std::ops::Deref;

use serde_json::{Map, Value};

/// One struct for each message, written by `build.rs` for the macros below.
#[doc(hidden)]
#[allow(non_camel_case_types)]
pub mod catalogue {
    use super::{Argument, Message};

    include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
}

/// The catalogue's [`Message`] of a code. Arguments are named as in `format!`: `message!(code, count, limit = 8)`.
#[macro_export]
macro_rules! message {
    (@value $name:ident) => { &$name };
    (@value $name:ident $value:expr) => { &$value };
    ($code:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::diagnostic::catalogue::$code {
            $($name: $crate::message!(@value $name $($value)?) as &dyn $crate::diagnostic::Argument),*
        }
        .message()
    };
}

/// A [`Refusal`] from its place, and then what [`message!`] takes.
#[macro_export]
macro_rules! refusal {
    ($place:expr, $($message:tt)+) => { $crate::message!($($message)+).at(&$place) };
}

/// Returns with a [`refusal!`] as the error.
#[macro_export]
macro_rules! refuse {
    ($($refusal:tt)+) => { return Err($crate::refusal!($($refusal)+).into()) };
}

/// [`refuse!`] if a condition holds.
#[macro_export]
macro_rules! refuse_if {
    ($condition:expr, $($refusal:tt)+) => {
        if $condition {
            $crate::refuse!($($refusal)+);
        }
    };
}

/// A [`Warning`] from its [`Warning::code`], and then what [`refusal!`] takes.
#[macro_export]
macro_rules! warning {
    ($code:expr, $place:expr, $($message:tt)+) => { $crate::message!($($message)+).warning($code, &$place) };
}

/// An entry of the catalogue, with its arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// A [`Line`] after the other. One string takes less of the page's first load than a table of them.
    entry: &'static str,
    arguments: Vec<Content>,
}

#[derive(Clone, Copy)]
enum Line {
    Code,
    ArgumentNames,
    Text,
    Cure,
    EditorCure,
}

/// The value of an argument.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// Shown as it is in any language: a number with its unit, or a name.
    Text(String),
    /// A phrase that has an entry of its own.
    Message(Message),
}

/// What a message takes as an argument: another message, or anything that prints.
pub trait Argument {
    /// What the message keeps of it.
    fn content(&self) -> Content;
}

impl<T: Display> Argument for T {
    fn content(&self) -> Content {
        Content::Text(format!("{self}"))
    }
}

impl Argument for Message {
    fn content(&self) -> Content {
        Content::Message(self.clone())
    }
}

impl Message {
    #[inline(never)]
    fn new(entry: &'static str, arguments: &[&dyn Argument]) -> Self {
        Self { entry, arguments: arguments.iter().map(|argument| argument.content()).collect() }
    }

    /// A refusal at a path into the scenario.
    pub fn at(self, place: impl Display) -> Refusal {
        Refusal(Diagnostic::new(&place, self))
    }

    /// A warning with a [`Warning::code`], at a path into the scenario.
    pub fn warning(self, code: &'static str, place: impl Display) -> Warning {
        Diagnostic::new(&place, self).into_warning(code)
    }

    /// Its name in the catalogue.
    pub fn code(&self) -> &'static str {
        self.line(Line::Code).unwrap_or_default()
    }

    /// What is wrong, or the whole of a message that has no cure.
    pub fn text(&self) -> String {
        self.parts(&[Line::Text]).concat()
    }

    /// What to do.
    pub fn cure(&self) -> String {
        self.parts(&[Line::Cure]).concat()
    }

    fn line(&self, line: Line) -> Option<&'static str> {
        self.entry.split('\n').nth(line as usize)
    }

    /// The first of `lines` that the entry has, with words at the even indices and paths at the odd ones.
    fn parts(&self, lines: &[Line]) -> Vec<String> {
        let (mut parts, mut last) = (Vec::new(), String::new());
        self.write(lines, &mut parts, &mut last);
        parts.push(last);
        parts
    }

    fn write(&self, lines: &[Line], parts: &mut Vec<String>, last: &mut String) {
        for letter in lines.iter().find_map(|&line| self.line(line)).unwrap_or_default().chars() {
            match letter {
                '\x01' => parts.push(std::mem::take(last)),
                '\x10'..='\x1f' => match &self.arguments[letter as usize - 16] {
                    Content::Text(text) => last.push_str(text),
                    Content::Message(inner) => inner.write(&[Line::Text], parts, last),
                },
                _ => last.push(letter),
            }
        }
    }

    fn to_json(&self) -> Value {
        let mut arguments = Map::new();
        for (name, content) in self.line(Line::ArgumentNames).unwrap_or_default().split(' ').zip(&self.arguments) {
            let value = match content {
                Content::Text(text) => text.as_str().into(),
                Content::Message(inner) => inner.to_json(),
            };
            arguments.insert(name.into(), value);
        }
        let mut json = Value::Null;
        (json["code"], json["arguments"]) = (self.code().into(), arguments.into());
        json
    }
}

/// A message about a place. Shown as "place: cause. Cure."
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// Path into the scenario, such as `sources[0].position`.
    pub place: String,
    /// The cause and the cure.
    pub message: Message,
}

impl Diagnostic {
    #[inline(never)]
    fn new(place: &dyn Display, message: Message) -> Box<Self> {
        Box::new(Self { place: format!("{place}"), message })
    }

    fn into_warning(self: Box<Self>, code: &'static str) -> Warning {
        Warning { code, message: format!("{self}"), diagnostic: self }
    }

    /// The page's `Diagnostic`.
    pub fn to_json(&self) -> Value {
        let mut json = self.message.to_json();
        (json["place"], json["message"]) = (self.place.as_str().into(), format!("{self}").into());
        json["cause"] = self.message.parts(&[Line::Text]).into();
        json["cure"] = self.message.parts(&[Line::EditorCure, Line::Cure]).into();
        json
    }
}

impl Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}. {}.", self.place, self.message.text(), self.message.cure())
    }
}

/// Why a scenario will not run. Boxed, since nearly every function that reads a scenario can return one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(Box<Diagnostic>);

impl Deref for Refusal {
    type Target = Diagnostic;

    fn deref(&self) -> &Diagnostic {
        &self.0
    }
}

/// A reason to doubt a result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// A fixed name that programs can test, such as `coarse_grid`. Several messages may share it.
    pub code: &'static str,
    /// Place, cause and cure, in English.
    pub message: String,
    /// The same as data.
    pub diagnostic: Box<Diagnostic>,
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::fs;
    use std::path::Path;

    use serde_json::json;

    /// The text of the files under `folder` that have an extension.
    fn texts(folder: &Path, extension: &str) -> String {
        let text = |path: &Path| match path.extension() {
            Some(own) if own == extension => fs::read_to_string(path).unwrap(),
            _ if path.is_dir() => texts(path, extension),
            _ => String::new(),
        };
        fs::read_dir(folder).unwrap().map(|entry| text(&entry.unwrap().path())).collect()
    }

    #[test]
    fn every_message_of_the_catalogue_is_used() {
        let own = Path::new(env!("CARGO_MANIFEST_DIR"));
        let (source, catalogue) = (
            texts(&own.join(".."), "rs") + &texts(&own.join("../../python/src"), "rs"),
            texts(&own.join("messages"), "ftl"),
        );
        let calls = ["message!", "refusal!", "refuse!", "refuse_if!", "warning!"]
            .iter()
            .flat_map(|name| source.split(name).skip(1));
        let used: BTreeSet<&str> =
            calls.flat_map(|call| call.split(";\n").next().unwrap().split(['(', ',', ')']).map(str::trim)).collect();
        let codes = catalogue.lines().filter(|line| line.starts_with(char::is_lowercase));
        let unused: Vec<_> =
            codes.filter_map(|line| line.split(' ').next()).filter(|own| !used.contains(own)).collect();
        assert!(unused.is_empty(), "{unused:?}");
    }

    #[test]
    fn a_users_text_is_not_expanded() {
        let name = "{ $suggestion } \x01\x11";
        let refusal = refusal!("here", unknown_function, name, suggestion = message!(remove_or_define));
        assert_eq!(refusal.to_string(), format!("here: {name} is not a function. Remove it, or define it first."));
        assert_eq!(refusal.to_json()["cause"].as_array().unwrap().len(), 1);
    }

    #[test]
    fn the_page_gets_the_arguments_and_the_paths() {
        let refusal = refusal!("a", unknown_word, text = 2, suggestion = message!(switch_to_3d));
        let expected = json!({
            "code": "unknown_word",
            "arguments": { "text": "2", "suggestion": { "code": "switch_to_3d", "arguments": {} } },
            "place": "a",
            "message": "a: 2 is not known. give domain.size three numbers.",
            "cause": ["2 is not known"],
            "cure": ["give ", "domain.size", " three numbers"],
        });
        assert_eq!(refusal.to_json(), expected);
        assert_eq!(refusal!("a", angle_as_direction).to_json()["cure"], json!(["Give a vector"]));
    }
}
