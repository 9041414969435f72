use huygens_scenario::{limits, link};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

use crate::{assert_refused, seeded};

fn any_json() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        any::<bool>().prop_map(Value::from),
        any::<i64>().prop_map(Value::from),
        prop::num::f64::NORMAL.prop_map(Value::from),
        any::<String>().prop_map(Value::from),
    ];
    leaf.prop_recursive(4, 32, 6, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..6).prop_map(Value::from),
            prop::collection::vec((any::<String>(), inner), 0..6).prop_map(Value::from_iter),
        ]
    })
}

fn percent_encoded(text: &str) -> String {
    text.bytes()
        .map(|byte| if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("%{byte:02X}") })
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, ..seeded() })]

    #[test]
    fn a_link_survives_mail_and_chat(value in any_json(), width in 1..80usize) {
        let fragment = link::encode(&value);
        prop_assert!(fragment.ends_with(|last: char| last.is_ascii_alphanumeric()));
        let url = format!("https://example.org/s2.x/index.html?a=100%#{fragment}");
        let wrapped = |joint| url.as_bytes().chunks(width).map(String::from_utf8_lossy).collect::<Vec<_>>().join(joint);
        for handled in [
            fragment.clone(),
            format!("#{fragment}\n"),
            format!("({url})."),
            format!("<{url}> and more"),
            wrapped("\r\n"),
            wrapped("\n> "),
            percent_encoded(&wrapped("\n")),
            percent_encoded(&percent_encoded(&url)),
            url.replace('_', "\\_"),
        ] {
            prop_assert!(link::is_link(&handled), "{}", handled);
            // As text, so that the order of keys counts.
            prop_assert_eq!(link::decode(&handled).map(|decoded| decoded.to_string()), Ok(value.to_string()));
        }
    }

    #[test]
    fn a_link_cut_short_says_so(value in any_json(), end in any::<Index>(), tail in "[.)]?") {
        let fragment = link::encode(&value);
        let cut = format!("#{}{tail}", &fragment[..end.index(fragment.len() - 1)]);
        prop_assert!(link::decode(&cut).unwrap_err().message.text().contains("cut short"));
    }

    #[test]
    fn an_altered_link_never_gives_another_scenario(value in any_json(), at in any::<Index>(), new in "[A-Za-z0-9_é-]{0,2}") {
        let mut fragment = link::encode(&value);
        let at = at.index(fragment.len());
        fragment.replace_range(at..=at, &new);
        prop_assert!(link::decode(&fragment).map_or(true, |decoded| decoded == value));
    }

    #[test]
    fn noise_is_refused(noise in r"#?s1\.([A-Za-z0-9%_-]|\PC){0,60}") {
        prop_assert!(link::decode(&noise).is_err());
    }
}

#[test]
fn each_fault_is_named() {
    let fragment = link::encode(&json!({ "title": "A title that is long enough" }));
    let swapped = format!("{}{}{}", &fragment[..20], if &fragment[20..21] == "A" { "B" } else { "A" }, &fragment[21..]);
    assert_refused(link::decode(&swapped), "link", "altered");
    assert_refused(link::decode(&fragment.replacen("s1", "s2", 1)), "link", "version 2");
    assert_refused(link::decode("https://example.org/"), "link", "holds no scenario");
    for (bytes, place) in [(limits::TEXT_BYTES, "scenario"), (limits::SCENARIO_BYTES, "link")] {
        let bomb = link::encode(&json!(" ".repeat(bytes)));
        assert!(bomb.len() < bytes / 400);
        assert_refused(link::decode(&bomb), place, "limit of 4 MiB");
    }
}

#[test]
fn files_and_json_are_not_links() {
    for text in ["s1.json", "scene#s1.json", "{\"title\": \"#s1.AAAA\"}", "// https://example.org\n{}", "scene"] {
        assert!(!link::is_link(text), "{text}");
    }
}
