//! Compiles the catalogue in `messages/` into one struct for each message, with a field for each argument. So a wrong
//! code or argument does not compile, and the linker drops the texts that a program cannot reach.
//!
//! It reads a subset of Fluent, which `messages/README.md` describes. `diagnostic.rs` reads what it writes.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

/// The attributes of a message, in the order in which they must come.
const ATTRIBUTES: [&str; 2] = [".cure", ".editor-cure"];

fn main() {
    println!("cargo::rerun-if-changed=messages");
    let mut files: Vec<_> = fs::read_dir("messages").unwrap().map(|file| file.unwrap().path()).collect();
    files.sort();
    let mut source = String::new();
    for file in files.iter().filter(|file| file.extension().is_some_and(|own| own == "ftl")) {
        let text = fs::read_to_string(file).unwrap();
        let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
        for entry in lines.chunk_by(|_, next| next.starts_with(' ')) {
            let compiled = compile(entry, &mut source);
            compiled.unwrap_or_else(|| panic!("{}: this entry is not understood: {}", file.display(), entry[0]));
        }
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("catalogue.rs"), source).unwrap();
}

fn compile(entry: &[&str], source: &mut String) -> Option<()> {
    let (code, text) = entry[0].split_once(" = ")?;
    let mut names = Vec::new();
    let mut texts = template(text, &mut names)?;
    for (index, line) in entry[1..].iter().enumerate() {
        let text = line.trim().strip_prefix(ATTRIBUTES.get(index)?)?.strip_prefix(" = ")?;
        texts = format!("{texts}\n{}", template(text, &mut names)?);
    }
    let compiled = format!("{code}\n{}\n{texts}", names.join(" "));
    let each = |write: fn(&str) -> String| names.iter().map(|name| write(name)).collect::<String>();
    let (fields, values) = (each(|name| format!("pub {name}: A,")), each(|name| format!("self.{name},")));
    let [generic, actual] = if names.is_empty() { [""; 2] } else { ["<A>", "<&dyn Argument>"] };
    writeln!(source, "pub struct {code}{generic} {{ {fields} }}").ok()?;
    let body = format!("Message::new({compiled:?}, &[{values}])");
    writeln!(source, "impl {code}{actual} {{ #[inline] pub fn message(self) -> Message {{ {body} }} }}").ok()
}

/// A text with the control character 1 round each path, and 16 + its index in `names` for each argument.
fn template<'a>(mut text: &'a str, names: &mut Vec<&'a str>) -> Option<String> {
    let mut slot = |variable: &'a str| {
        let name = variable.strip_prefix('$')?;
        if !names.contains(&name) {
            names.push(name);
        }
        let index = names.iter().position(|own| *own == name).filter(|&index| index < 16)?;
        Some(char::from(16 + index as u8))
    };
    let literal = |quoted: &'a str| quoted.strip_prefix('"')?.strip_suffix('"');
    let mut compiled = String::new();
    while let Some((words, rest)) = text.split_once('{') {
        let placeable;
        (placeable, text) = rest.strip_prefix(' ')?.split_once(" }")?;
        compiled += words;
        compiled += &match placeable.strip_prefix("PATH(").and_then(|inner| inner.strip_suffix(')')) {
            Some(path) => match path.split_once(", ") {
                Some((list, index)) => format!("\x01{}[{}]\x01", literal(list)?, slot(index)?),
                None => format!("\x01{}\x01", literal(path)?),
            },
            None => literal(placeable).map(String::from).or_else(|| slot(placeable).map(String::from))?,
        };
    }
    Some(compiled + text)
}
