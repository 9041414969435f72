//! Helps with a name that is not known.

use huygens_model::{Message, message};

/// A cure for an unknown `name`: the nearest known one if any is near, otherwise all of them.
pub fn cure<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(name, &known) {
        Some(near) => message!(write_nearest, name = quoted(near)),
        None if known.is_empty() => message!(remove_or_define),
        None => message!(use_one_of, choices = listed(&known)),
    }
}

/// The same for a name that is not among a scenario's `parameters`.
pub fn parameter(name: &str, parameters: Vec<&str>) -> Message {
    let suggestion = if parameters.is_empty() { message!(add_parameter) } else { cure(name, parameters) };
    message!(no_such_parameter, suggestion)
}

/// The known name that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let lowered = |text: &str| text.chars().take(64).map(|letter| letter.to_ascii_lowercase()).collect();
    let typed: String = lowered(name.trim());
    let allowed = (typed.chars().count() + 1) / 3;
    let distance = |candidate: &str| {
        let candidate: String = lowered(candidate);
        let edits = strsim::osa_distance(&typed, &candidate);
        let shortened =
            typed.len().min(candidate.len()) >= 3 && (candidate.starts_with(&typed) || typed.starts_with(&candidate));
        (edits <= allowed || shortened).then_some(edits)
    };
    known
        .iter()
        .filter_map(|&candidate| Some((distance(candidate)?, candidate)))
        .min_by_key(|near| near.0)
        .map(|near| near.1)
}

/// The first few of `names`, with commas.
pub fn listed(names: &[&str]) -> String {
    const SHOWN: usize = 24;
    let shown: Vec<String> = names.iter().take(SHOWN).map(|name| sanitized(name)).collect();
    shown.join(", ") + if names.len() > SHOWN { ", …" } else { "" }
}

/// A user's text in quotes, safe to print.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", sanitized(text))
}

/// Shortens a user's text, and escapes the control characters that a terminal would obey.
pub fn sanitized(text: &str) -> String {
    const SHOWN: usize = 60;
    let mut sanitized = String::new();
    for (index, character) in text.chars().enumerate() {
        match character {
            _ if index == SHOWN => return sanitized + "…",
            _ if character.is_control() => sanitized.extend(character.escape_default()),
            _ => sanitized.push(character),
        }
    }
    sanitized
}

/// A number as a message shows it: six digits at most.
pub fn number(value: f64) -> String {
    // Adding zero turns -0 into 0.
    let rounded = huygens_model::decimal::rounded(value, 6) + 0.0;
    if rounded == 0.0 || (1e-4..1e10).contains(&rounded.abs()) { format!("{rounded}") } else { format!("{rounded:e}") }
}
