//! Finds import circles between the sibling modules of each crate, and between the sibling folders of web/src.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use proc_macro2::{TokenStream, TokenTree};

use crate::shell::files;

/// The path of a module or a folder.
type Node = Vec<String>;

/// Which siblings each node imports, with the first import that says so.
#[derive(Default)]
struct Graph(BTreeMap<Node, BTreeMap<Node, String>>);

/// Fails if the checkout at `root` has an import circle.
pub fn check(root: &Path) -> Result<()> {
    let mut graph = Graph::default();
    for file in files(&root.join("crates"))? {
        let name = file.strip_prefix(root)?;
        if name.ends_with("src/lib.rs") || name.ends_with("src/main.rs") {
            Crate::read(name, &|file| fs::read_to_string(root.join(file)).ok())?.link(&mut graph);
        }
    }
    for file in files(&root.join("web/src"))? {
        if file.extension().is_some_and(|extension| extension == "ts" || extension == "tsx") {
            link_script(file.strip_prefix(root)?, &fs::read_to_string(&file)?, &mut graph);
        }
    }
    let circles = graph.circles();
    ensure!(circles.is_empty(), "{} import circles\n\n{}", circles.len(), circles.join("\n"));
    Ok(())
}

impl Graph {
    /// Adds an edge at the level where the two paths part. A parent and its child are not siblings.
    fn add(&mut self, from: &[String], to: &[String], import: String) {
        if let Some(level) = from.iter().zip(to).position(|(a, b)| a != b) {
            self.0.entry(from[..=level].to_vec()).or_default().entry(to[..=level].to_vec()).or_insert(import);
        }
    }

    /// The shortest circle through each edge that no earlier circle has shown.
    fn circles(&self) -> Vec<String> {
        let (mut shown, mut circles) = (BTreeSet::new(), Vec::new());
        for (from, to) in self.0.iter().flat_map(|(from, edges)| edges.keys().map(move |to| (from, to))) {
            let Some(circle) = self.close(from, to).filter(|_| !shown.contains(&[from, to])) else { continue };
            let names: Vec<_> = circle.iter().map(|node| node[node.len() - 1].as_str()).collect();
            let mut text = format!("{}: {}\n", from[..from.len() - 1].join("/"), names.join(" -> "));
            for edge in circle.windows(2) {
                shown.insert([edge[0], edge[1]]);
                text += &format!("    {}\n", self.0[edge[0]][edge[1]]);
            }
            circles.push(text);
        }
        circles
    }

    /// The shortest path that starts with an edge and comes back.
    fn close<'a>(&'a self, from: &'a Node, to: &'a Node) -> Option<Vec<&'a Node>> {
        let (mut queue, mut seen) = (VecDeque::from([vec![from, to]]), BTreeSet::new());
        loop {
            let path = queue.pop_front()?;
            let last = path[path.len() - 1];
            if last == from {
                return Some(path);
            }
            let next = self.0.get(last).into_iter().flat_map(BTreeMap::keys).filter(|&next| seen.insert(next));
            queue.extend(next.map(|next| [&path[..], &[next]].concat()));
        }
    }
}

fn node(path: &Path) -> Node {
    path.iter().map(|part| part.to_string_lossy().into_owned()).collect()
}

/// Adds a script's relative imports. Prettier has put them all in double quotes.
fn link_script(file: &Path, text: &str, graph: &mut Graph) {
    let from = node(file.parent().unwrap_or(file));
    for (quote, _) in text.match_indices("\".") {
        let before = text[..quote].trim_end();
        if ["from", "import", "import("].iter().any(|keyword| before.ends_with(keyword)) {
            let target = text[quote + 1..].split('"').next().unwrap_or_default();
            let mut to = from.clone();
            for part in target.split('/').filter(|&part| part != ".") {
                if part == ".." { drop(to.pop()) } else { to.push(part.into()) }
            }
            // A file as the target starts no edge, so it closes no circle.
            graph.add(&from, &to, format!("{}: {target}", file.display()));
        }
    }
}

/// The modules of a crate, read as tokens so that the paths inside macros count too.
struct Crate(BTreeMap<Node, Module>);

#[derive(Default)]
struct Module {
    file: PathBuf,
    /// The names that it defines.
    items: BTreeSet<String>,
    /// The paths that it mentions, each with the name that `use` gives it, or with none.
    paths: Vec<(String, Node)>,
}

type Source<'a> = &'a dyn Fn(&Path) -> Option<String>;

impl Crate {
    fn read(file: &Path, source: Source) -> Result<Self> {
        let mut found = Self(BTreeMap::new());
        found.load(&node(file.parent().unwrap_or(file)), file, source)?;
        Ok(found)
    }

    fn load(&mut self, at: &Node, file: &Path, source: Source) -> Result<()> {
        let Some(text) = source(file) else { return Ok(()) };
        self.scan(at, file, text.parse().map_err(|error| anyhow!("{}: {error}", file.display()))?, source)
    }

    fn scan(&mut self, at: &Node, file: &Path, tokens: TokenStream, source: Source) -> Result<()> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let (mut rest, mut candidates) = (&tokens[..], Vec::new());
        self.0.entry(at.clone()).or_default().file = file.into();
        while let [token, after @ ..] = rest {
            let (here, module) = (std::mem::replace(&mut rest, after), self.0.entry(at.clone()).or_default());
            match (word(token).as_str(), after) {
                ("#", [attribute, ..]) if attribute.to_string().replace(' ', "") == "[cfg(test)]" => {
                    let end = after.iter().position(|token| [";", "Brace"].contains(&word(token).as_str()));
                    rest = &after[end.map_or(after.len(), |end| end + 1)..];
                }
                ("#", [attribute, ..]) => {
                    let text = attribute.to_string().replace(' ', "");
                    let named = text.split("path=\"").nth(1).and_then(|rest| rest.split('"').next());
                    candidates.extend(named.map(|name| file.with_file_name(name)));
                }
                ("mod", [name, body, after @ ..]) => {
                    let child = [&at[..], &[word(name)]].concat();
                    let folder = PathBuf::from_iter(&child);
                    candidates.extend([folder.with_extension("rs"), folder.join("mod.rs")]);
                    let mut files = candidates.drain(..);
                    match body {
                        TokenTree::Group(body) => self.scan(&child, file, body.stream(), source)?,
                        _ => files.try_for_each(|file| self.load(&child, &file, source))?,
                    }
                    rest = after;
                }
                ("use", _) => rest = read_paths(after, Vec::new(), true, &mut module.paths),
                ("crate" | "super", _) => rest = read_paths(here, Vec::new(), false, &mut module.paths),
                ("struct" | "enum" | "trait" | "type" | "fn" | "const" | "static", [name, ..]) => {
                    module.items.insert(word(name));
                }
                _ => {
                    if let TokenTree::Group(group) = token {
                        self.scan(at, file, group.stream(), source)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn link(&self, graph: &mut Graph) {
        for (at, module) in &self.0 {
            for (_, path) in &module.paths {
                graph.add(
                    at,
                    &self.resolve(at, at.clone(), path),
                    format!("{}: {}", module.file.display(), path.join("::")),
                );
            }
        }
    }

    /// The module that `path` leads to from `at`. Only the re-exports of `user`'s ancestors are looked through:
    /// to use any other module's is to depend on that module.
    fn resolve(&self, user: &[String], mut at: Node, path: &[String]) -> Node {
        for (index, name) in path.iter().enumerate() {
            let child = [&at[..], std::slice::from_ref(name)].concat();
            match name.as_str() {
                "crate" => at = self.0.keys().next().cloned().unwrap_or_default(),
                "super" => drop(at.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => at = child,
                _ if index == 0 || !user.starts_with(&at) => break,
                _ => {
                    let paths = self.0.get(&at).into_iter().flat_map(|module| &module.paths);
                    let mut exports = paths.filter(|(alias, _)| alias == name || alias == "*").map(|(alias, path)| {
                        (alias, self.resolve(if alias == name { user } else { &[] }, at.clone(), path))
                    });
                    let found = exports.find(|(alias, module)| *alias == name || self.0[module].items.contains(name));
                    return found.map_or(at.clone(), |(_, module)| module);
                }
            }
        }
        at
    }
}

/// A token's text, or a group's kind of bracket.
fn word(token: &TokenTree) -> String {
    if let TokenTree::Group(group) = token { format!("{:?}", group.delimiter()) } else { token.to_string() }
}

/// Reads a path or a tree of paths below `path`, and returns the tokens after it.
fn read_paths<'a>(
    tokens: &'a [TokenTree],
    mut path: Node,
    named: bool,
    out: &mut Vec<(String, Node)>,
) -> &'a [TokenTree] {
    let [first, rest @ ..] = tokens else { return tokens };
    if let TokenTree::Group(group) = first {
        for branch in group.stream().into_iter().collect::<Vec<_>>().split(|token| word(token) == ",") {
            read_paths(branch, path.clone(), named, out);
        }
        return rest;
    }
    path.push(word(first));
    match rest {
        [a, b, rest @ ..] if word(a) == ":" && word(b) == ":" => return read_paths(rest, path, named, out),
        _ if !named => out.push((String::new(), path)),
        [a, alias, ..] if word(a) == "as" => out.push((word(alias), path)),
        _ => out.push((word(first), path)),
    }
    rest
}

#[cfg(test)]
mod tests {
    use super::*;

    fn circles(b: &str) -> Vec<String> {
        let lib = "mod a; mod b; pub use a::{A as Renamed, inner::*};";
        let a = "pub struct A; pub mod inner { pub fn f() { vec![crate::b::B]; } }";
        let files = [("src/lib.rs", lib), ("src/a/mod.rs", a), ("src/b.rs", b)];
        let source = |path: &Path| files.iter().find(|file| Path::new(file.0) == path).map(|file| file.1.to_owned());
        let mut graph = Graph::default();
        Crate::read(Path::new("src/lib.rs"), &source).unwrap().link(&mut graph);
        graph.circles()
    }

    #[test]
    fn a_circle_of_modules_is_found_through_re_exports_but_not_through_tests() {
        let expected = "src: a -> b -> a\n    src/a/mod.rs: crate::b::B\n    src/b.rs: crate::Renamed\n";
        assert_eq!(circles("use crate::{Renamed};"), [expected]);
        assert_eq!(circles("fn g() { super::f() }").len(), 1);
        assert!(circles("use std::a; #[cfg(test)] mod tests { use crate::a::A; }").is_empty());
    }

    #[test]
    fn a_circle_of_folders_is_found() {
        let mut graph = Graph::default();
        link_script(Path::new("src/a/deep/x.ts"), r#"import type { B } from "../../b";"#, &mut graph);
        link_script(Path::new("src/b/y.ts"), r#"import "../c/z"; const text = "../a";"#, &mut graph);
        assert!(graph.circles().is_empty());
        link_script(Path::new("src/c/z.ts"), r#"await import("../a/w");"#, &mut graph);
        assert!(graph.circles()[0].starts_with("src: a -> b -> c -> a\n"));
    }
}
