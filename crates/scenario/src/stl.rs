//! Reads closed surfaces from STL, in ASCII or binary.

mod ascii;
mod surface;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD as BASE64;
use huygens_model::{Point, Refusal};
use serde_json::Value;

use crate::expression::Fault;
use crate::read::Place;
use crate::{limits, suggest, text};

/// The format holds single precision, in ASCII too.
type Facet = [[f32; 3]; 3];

const HEADER_BYTES: usize = 80;
/// A normal, three corners and two spare bytes.
const FACET_BYTES: usize = 50;
const EXPORT_AGAIN: &str = "Export it again as STL, in ASCII or binary";

fn binary(records: &[u8]) -> Vec<Facet> {
    let facet = |record: &[u8; FACET_BYTES]| {
        let numbers = record.as_chunks().0;
        [1, 2, 3].map(|corner| [0, 1, 2].map(|axis| f32::from_le_bytes(numbers[3 * corner + axis])))
    };
    records.as_chunks().0.iter().map(facet).collect()
}

fn starts_as_text(text: &str) -> bool {
    let start = text.trim_start_matches(|first: char| first.is_whitespace() || first == '\u{feff}');
    start.get(..5).is_some_and(|word| word.eq_ignore_ascii_case("solid"))
}

/// Many binary files begin with "solid" as ASCII ones do, so their length decides first.
fn facets(bytes: &[u8]) -> Result<Vec<Facet>, Fault> {
    if bytes.len() > limits::STL_BYTES {
        let cause = format!("the mesh is larger than the limit of {} MiB", limits::STL_BYTES >> 20);
        return Err(Fault::new(cause, "Export it as binary STL, or with fewer triangles"));
    }
    let body = bytes.get(HEADER_BYTES..).and_then(<[u8]>::split_first_chunk);
    let body = body.map(|(count, records)| (u64::from(u32::from_le_bytes(*count)), records));
    if let Some((count, records)) = body
        && count * FACET_BYTES as u64 == records.len() as u64
    {
        return Ok(binary(records));
    }
    // Only the solid's name can be in a legacy encoding, and it is not used.
    let text = text::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes).into());
    match body {
        _ if starts_as_text(&text) && !text.contains('\0') => ascii::facets(&text),
        Some((count, records)) if (1..=limits::FACETS as u64).contains(&count) => {
            let cause = || {
                format!("the binary STL is cut short: it has {} of its {count} triangles", records.len() / FACET_BYTES)
            };
            records.get(..count as usize * FACET_BYTES).map(binary).ok_or_else(|| Fault::new(cause(), EXPORT_AGAIN))
        }
        _ => Err(Fault::new("this is not STL: it neither starts with \"solid\" nor is it binary STL", EXPORT_AGAIN)),
    }
}

/// The triangles of the text under a mesh's `stl`, which is ASCII STL or a file in Base64.
pub(crate) fn read(written: &str) -> Result<Vec<[Point; 3]>, Fault> {
    if starts_as_text(written) {
        return surface::closed(&ascii::facets(written)?);
    }
    let packed = written.split_once(";base64,").map_or(written, |data_url| data_url.1);
    let packed: Vec<u8> = packed.bytes().filter(|&byte| !byte.is_ascii_whitespace() && byte != b'=').collect();
    let bytes = BASE64.decode(packed).map_err(|_| {
        let cure = "Give the text from \"solid\" on, or the whole file in Base64. A file's name goes under \"file\"";
        Fault::new("this is neither ASCII STL nor Base64", cure)
    })?;
    surface::closed(&facets(&bytes)?)
}

/// A file's mesh as the shortest text for the key `stl`: binary STL in Base64. `place` is for a refusal.
pub fn pack(file: &[u8], place: &str) -> Result<String, Refusal> {
    let checked = facets(file).and_then(|facets| surface::closed(&facets).map(|_| facets));
    let facets = checked.map_err(|fault| Refusal { place: place.into(), ..fault.at(&Place::default()) })?;
    let mut bytes = vec![0; HEADER_BYTES];
    bytes.extend((facets.len() as u32).to_le_bytes());
    for facet in facets {
        bytes.extend([0; 12]);
        bytes.extend(facet.as_flattened().iter().flat_map(|number| number.to_le_bytes()));
        bytes.extend([0; 2]);
    }
    Ok(base64::engine::general_purpose::STANDARD.encode(bytes))
}

/// Replaces each mesh's `file` by `stl`. `load` gives the content of a file by its name, or why it cannot.
pub fn inline_files(
    document: &mut Value,
    mut load: impl FnMut(&str) -> Result<Vec<u8>, String>,
) -> Result<(), Refusal> {
    let objects = document.get_mut("objects").and_then(Value::as_array_mut).into_iter().flatten();
    let mut packed_bytes = 0;
    for (index, object) in objects.enumerate() {
        let (Some("mesh"), Some(name), None) = (object["shape"].as_str(), object["file"].as_str(), object.get("stl"))
        else {
            continue;
        };
        let place = format!("objects[{index}].file");
        let content = load(name).map_err(|reason| {
            let cause = format!("{} cannot be read: {reason}", suggest::quoted(name));
            Refusal::new(&place, cause, "Give its path from the scenario's own folder")
        })?;
        let packed = pack(&content, &place)?;
        packed_bytes += packed.len();
        if packed_bytes > 2 * limits::FACETS * FACET_BYTES {
            let cause = format!("the meshes have more triangles than the limit of {}", limits::FACETS);
            return Err(Refusal::new(place, cause, "Use fewer"));
        }
        object["stl"] = packed.into();
        object.as_object_mut().and_then(|keys| keys.shift_remove("file"));
    }
    Ok(())
}
