use crate::tape::Tape;
use chrono::{DateTime, FixedOffset};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    votes: BTreeMap<bool, i32>,
    history: BTreeMap<DateTime<FixedOffset>, i32>,
}

pub fn tally(t: &mut Tape) -> Tally {
    Tally {
        votes: t.map(|t| (t.choice() == 1, t.int())),
        history: t
            .optional(|t| (t.time(), t.int()))
            .into_iter()
            .collect(),
    }
}
