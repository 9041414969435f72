//! Pins every bit of each scene's result, so that a change which is meant to keep the results can show that it does.
//!
//! `RECORD_DIGESTS=1 cargo test -p huygens-examples` records them anew.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::{env, fs};

use huygens::RunResult;

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/digests.txt");
/// The entry that tells whether a machine rounds as the recording one did.
const ROUNDING: &str = "(rounding)";

/// The CRC-32 of a result's JSON, without its timing and back end.
pub fn digest(mut result: RunResult) -> u32 {
    result.run.seconds = 0.0;
    crc32fast::hash(serde_json::to_string(&result).unwrap().replacen(r#""backend":"cpu","#, "", 1).as_bytes())
}

/// The last bit of these functions differs between C libraries, and with it a result's.
fn rounding() -> u32 {
    let functions: [fn(f64) -> f64; 16] = [
        f64::sin,
        f64::cos,
        f64::tan,
        f64::atan,
        f64::exp,
        f64::ln,
        f64::log10,
        f64::sinh,
        f64::cosh,
        f64::tanh,
        f64::cbrt,
        |x| x.powf(3.5),
        |x| x.hypot(0.7),
        |x| x.atan2(0.7),
        |x| x.sin().asin(),
        |x| x.cos().acos(),
    ];
    let values = (1..20_000).flat_map(|n| functions.map(|function| function(black_box(f64::from(n) / 997.0))));
    crc32fast::hash(&values.flat_map(f64::to_le_bytes).chain(env::consts::ARCH.bytes()).collect::<Vec<_>>())
}

/// The scenes whose digests are not the recorded ones.
pub fn changed(digests: &[(&str, u32)]) -> Vec<String> {
    let all = digests.iter().copied().chain([(ROUNDING, rounding())]);
    let now: BTreeMap<&str, String> = all.map(|(name, digest)| (name, format!("{digest:08x}"))).collect();
    if env::var_os("RECORD_DIGESTS").is_some() {
        fs::write(FILE, now.iter().map(|(name, digest)| format!("{name} {digest}\n")).collect::<String>()).unwrap();
    }
    let text = fs::read_to_string(FILE).unwrap();
    let recorded: BTreeMap<&str, &str> = text.lines().filter_map(|line| line.split_once(' ')).collect();
    if recorded[ROUNDING] != now[ROUNDING] {
        eprintln!("The digests are not compared: this machine's rounding is {}. Record your own.", now[ROUNDING]);
        return Vec::new();
    }
    let differing = now.iter().filter(|(name, digest)| recorded.get(*name) != Some(&digest.as_str()));
    differing.map(|(name, _)| format!("{name}: its result has changed")).collect()
}
