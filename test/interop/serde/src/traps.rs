//! The values behind the traps in docs/presets/serde.md.
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Marker {
    address_line_1: Option<String>,
    address_line2: Option<String>,
    pos_x_y: Option<i32>,
}

pub fn marker() -> Marker {
    Marker {
        address_line_1: Some("Kaigaten 4".into()),
        address_line2: Some("Bergen".into()),
        pos_x_y: Some(7),
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Arch {
    X86_64,
    RiscV,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Gauge {
    mean: f64,
    peak: Option<f64>,
}

pub fn gauge() -> Gauge {
    Gauge {
        mean: f64::NAN,
        peak: Some(f64::INFINITY),
    }
}
