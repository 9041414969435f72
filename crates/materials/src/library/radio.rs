//! Materials for radio and microwaves.

use huygens_model::Pole;

use super::Entry;

const GABRIEL: &str = "Fitted to the Cole-Cole model of S. Gabriel, R. W. Lau and C. Gabriel, The dielectric properties \
    of biological tissues III, Phys. Med. Biol. 41, 2271 (1996)";
const HARTLEY: &str = "The two-pole model in Hartley's thesis (2020), as the gprMax project quotes it";

const fn debye(strength: f64, picoseconds: f64) -> Pole {
    Pole::Debye { strength, relaxation_time: picoseconds * 1e-12 }
}

/// A metal that is not magnetic, by its conductivity in S/m.
macro_rules! metal {
    ($name:literal, $title:literal, $conductivity:literal) => {
        Entry {
            name: $name,
            title: $title,
            source: concat!(
                "σ = ",
                stringify!($conductivity),
                " S/m at 20 °C, from D. M. Pozar, Microwave Engineering"
            ),
            valid: [1.0, 3e11],
            epsilon: 1.0,
            conductivity: $conductivity,
            poles: &[],
        }
    };
}

pub static ENTRIES: &[Entry] = &[
    Entry {
        name: "water-microwave",
        title: "Water at 25 °C, pure, for microwaves",
        source: "The double Debye model of Liebe et al., Int. J. Infrared Millim. Waves 12, 659 (1991)",
        valid: [1e9, 1e12],
        epsilon: 3.4733,
        conductivity: 0.0,
        poles: &[debye(73.047, 8.2448), debye(1.7807, 0.20715)],
    },
    Entry {
        name: "fr4",
        title: "FR-4 circuit board; products differ by several per cent",
        source: "Fitted to the model of A. R. Djordjević, R. M. Biljić, V. D. Likar-Smiljanić and T. K. Sarkar, \
            Wideband frequency-domain characterization of FR-4 and time-domain causality, \
            IEEE Trans. EMC 43, 662 (2001)",
        valid: [1e8, 2e10],
        epsilon: 4.33769,
        conductivity: 0.0,
        poles: &[debye(0.15535, 12.2668), debye(0.130589, 114.801), debye(0.165241, 1114.76)],
    },
    Entry {
        name: "ptfe",
        title: "PTFE (Teflon)",
        source: "ε = 2.08 at 10 GHz from D. M. Pozar, Microwave Engineering, with a typical loss tangent of 0.0004",
        valid: [1e9, 3e10],
        epsilon: 2.07884,
        conductivity: 0.0,
        poles: &[debye(0.00148142, 8.36935), debye(0.00148258, 100.949)],
    },
    Entry {
        name: "soil-dry",
        title: "Soil: Puerto Rico clay loam with 2.5 % moisture",
        source: HARTLEY,
        valid: [25e6, 525e6],
        epsilon: 3.2,
        conductivity: 0.397e-3,
        poles: &[debye(0.75, 2710.0), debye(0.3, 108.0)],
    },
    Entry {
        name: "soil",
        title: "Soil: Puerto Rico clay loam with 5 % moisture",
        source: HARTLEY,
        valid: [25e6, 525e6],
        epsilon: 4.15,
        conductivity: 1.11e-3,
        poles: &[debye(1.8, 3790.0), debye(0.6, 151.0)],
    },
    Entry {
        name: "soil-moist",
        title: "Soil: Puerto Rico clay loam with 10 % moisture",
        source: HARTLEY,
        valid: [25e6, 525e6],
        epsilon: 6.0,
        conductivity: 2e-3,
        poles: &[debye(2.75, 3980.0), debye(0.75, 251.0)],
    },
    Entry {
        name: "muscle",
        title: "Muscle tissue",
        source: GABRIEL,
        valid: [1e8, 2e10],
        epsilon: 8.01232,
        conductivity: 0.0,
        poles: &[debye(2817.82, 35512.4), debye(40.4549, 7.16063), debye(5.9345, 32.3712), debye(6.36189, 494.892)],
    },
    Entry {
        name: "skin",
        title: "Skin tissue, dry",
        source: GABRIEL,
        valid: [1e8, 2e10],
        epsilon: 4.46202,
        conductivity: 0.0,
        poles: &[debye(452.558, 8581.08), debye(32.6752, 7.45725), debye(19.4026, 735.881), debye(4.59826, 119.759)],
    },
    Entry {
        name: "fat",
        title: "Fat tissue, not infiltrated",
        source: GABRIEL,
        valid: [1e8, 2e10],
        epsilon: 2.89726,
        conductivity: 0.0,
        poles: &[debye(110.197, 26922.1), debye(1.92376, 7.27675), debye(0.602741, 32.4832), debye(0.280257, 382.536)],
    },
    metal!("copper", "Copper", 5.813e7),
    metal!("aluminium", "Aluminium", 3.816e7),
    metal!("silver-microwave", "Silver, for microwaves", 6.173e7),
    metal!("gold-microwave", "Gold, for microwaves", 4.098e7),
    metal!("brass", "Brass", 2.564e7),
    metal!("bronze", "Bronze", 1e7),
    metal!("stainless-steel", "Stainless steel", 1.1e6),
    metal!("nichrome", "Nichrome", 1e6),
];
