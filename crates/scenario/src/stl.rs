//! Reads closed surfaces from STL, in ASCII or binary.

mod ascii;
mod binary;
mod closed;
mod shells;
mod t_junctions;
mod welded;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD as BASE64;
use huygens_model::solid::{Shell, Triangle};
use huygens_model::{Message, Refusal, message, refusal, refuse};
use serde_json::Value;

use self::closed::Closed;

use crate::{limits, suggest, text};

/// The format holds single precision, in ASCII too.
type Facet = [[f32; 3]; 3];

/// The closed shells of a file.
#[derive(Clone, Debug)]
pub(crate) struct Surface {
    pub triangles: Vec<Triangle>,
    pub shells: Vec<Shell>,
}

/// A file's triangles, and the closed mesh that they make.
fn parse(bytes: &[u8]) -> Result<(Vec<Facet>, Closed), Message> {
    if bytes.len() > limits::STL_BYTES {
        return Err(message!(stl_too_large, limit = limits::STL_BYTES >> 20));
    }
    // Many binary files begin with "solid" as ASCII ones do, so their length and first triangle decide first.
    if !binary::has_its_length(bytes) && !binary::starts_with_header(bytes) {
        // Only the solid's name can be in a legacy encoding, and it is not used.
        let text = text::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes).into());
        if ascii::is_text(&text) {
            let facets = ascii::facets(&text)?;
            return Closed::new(&facets).map(|closed| (facets, closed));
        }
    }
    let (facets, shortfall) = binary::facets(bytes)?;
    // If what there is closes, the count was wrong and nothing is missing.
    let closed = Closed::new(&facets).map_err(|fault| shortfall.unwrap_or(fault))?;
    Ok((facets, closed))
}

fn unpacked(written: &str) -> Result<Vec<u8>, Message> {
    let packed = written.split_once(";base64,").map_or(written, |data_url| data_url.1);
    let packed: Vec<u8> = packed.bytes().filter(|&byte| !byte.is_ascii_whitespace() && byte != b'=').collect();
    BASE64.decode(packed).map_err(|_| message!(stl_not_base64))
}

/// The surface of the text under a mesh's `stl`, which is ASCII STL or a file in Base64.
pub(crate) fn read(written: &str) -> Result<Surface, Message> {
    let closed =
        if ascii::is_text(written) { Closed::new(&ascii::facets(written)?)? } else { parse(&unpacked(written)?)?.1 };
    Ok(closed.surface())
}

/// A file's mesh as the shortest text for the key `stl`: binary STL in Base64. `place` is for a refusal.
pub fn pack(file: &[u8], place: &str) -> Result<String, Refusal> {
    let (facets, _) = parse(file).map_err(|fault| fault.at(place))?;
    Ok(base64::engine::general_purpose::STANDARD.encode(binary::file(&facets)))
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
        let content =
            load(name).map_err(|reason| refusal!(place, stl_unreadable, name = suggest::quoted(name), reason))?;
        let packed = pack(&content, &place)?;
        packed_bytes += packed.len();
        if packed_bytes > 2 * limits::FACETS * binary::RECORD_BYTES {
            refuse!(place, meshes_too_large, limit = limits::FACETS);
        }
        object["stl"] = packed.into();
        object.as_object_mut().and_then(|keys| keys.shift_remove("file"));
    }
    Ok(())
}
