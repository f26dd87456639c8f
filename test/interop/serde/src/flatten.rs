use crate::representations::{Adjacent, External, Internal};
use crate::tape::Tape;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Paging {
    offset: u64,
    cursor: Option<String>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Page {
    title: String,
    #[serde(flatten)]
    paging: Paging,
    #[serde(flatten)]
    counters: BTreeMap<String, i64>,
}

pub fn page(t: &mut Tape) -> Page {
    Page {
        title: t.text(),
        paging: Paging {
            offset: t.int(),
            cursor: t.optional(Tape::text),
        },
        counters: t.map(|t| (format!("x-{}", t.text()), t.int())),
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Job<C> {
    #[serde(flatten)]
    command: C,
    id: u64,
}

pub fn job<C>(t: &mut Tape, command: fn(&mut Tape) -> C) -> Job<C> {
    Job {
        command: command(t),
        id: t.int(),
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Queue {
    current: Option<External>,
    waiting: Vec<Adjacent>,
    failed: BTreeMap<u64, Internal>,
}

pub fn queue(t: &mut Tape) -> Queue {
    Queue {
        current: t.optional(External::build),
        waiting: t.list(Adjacent::build),
        failed: t.map(|t| (t.int(), Internal::build(t))),
    }
}
