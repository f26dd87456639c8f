use crate::tape::Tape;
use chrono::{DateTime, FixedOffset};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    x: f64,
    y: f64,
}

fn point(t: &mut Tape) -> Point {
    Point {
        x: t.float(),
        y: t.float(),
    }
}

/// Declares the same unit, newtype, tuple and struct variants under the given attributes.
macro_rules! command {
    ($(#[$representation:meta])* $name:ident) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        $(#[$representation])*
        pub enum $name {
            Stop,
            Seek(u64),
            Aim(Point),
            Rename(i64, String),
            Upload { data: Vec<u8>, sent: DateTime<FixedOffset>, note: Option<String> },
            Flush {},
        }

        impl $name {
            pub fn build(t: &mut Tape) -> Self {
                match t.choice() {
                    0 => Self::Stop,
                    1 => Self::Seek(t.int()),
                    2 => Self::Aim(point(t)),
                    3 => Self::Rename(t.int(), t.text()),
                    4 => Self::Upload { data: t.bytes(), sent: t.time(), note: t.optional(Tape::text) },
                    _ => Self::Flush {},
                }
            }
        }
    };
}

command!(External);
command!(
    #[serde(tag = "t", content = "c")]
    Adjacent
);
command!(
    #[serde(untagged)]
    Untagged
);

/// serde cannot put a tag inside a tuple, or inside a newtype of a number.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
pub enum Internal {
    Stop,
    Aim(Point),
    Upload {
        data: Vec<u8>,
        sent: DateTime<FixedOffset>,
        note: Option<String>,
    },
    Resize {
        size: u64,
    },
}

impl Internal {
    pub fn build(t: &mut Tape) -> Self {
        match t.choice() {
            0 => Self::Stop,
            1 => Self::Aim(point(t)),
            2 => Self::Upload {
                data: t.bytes(),
                sent: t.time(),
                note: t.optional(Tape::text),
            },
            _ => Self::Resize { size: t.int() },
        }
    }
}

/// A string of digits must stay a `Name`.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum IdOrName {
    Id(u64),
    Name(String),
}

impl IdOrName {
    pub fn build(t: &mut Tape) -> Self {
        match t.choice() {
            0 => Self::Id(t.int()),
            _ => Self::Name(t.text()),
        }
    }
}
