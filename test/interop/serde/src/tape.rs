use chrono::{DateTime, FixedOffset, TimeDelta};
use std::{collections::BTreeMap, fmt::Debug, str::FromStr, str::Split};

/// Hands out the leaves and choices that a value is built from (see ../../README.md).
pub struct Tape<'a> {
    tokens: Split<'a, char>,
    /// Keeps what JavaScript does not hold: nanoseconds and time zones.
    native: bool,
}

impl<'a> Tape<'a> {
    pub fn new(text: &'a str, native: bool) -> Self {
        Tape {
            tokens: text.split(' '),
            native,
        }
    }

    pub fn int<T: FromStr<Err: Debug>>(&mut self) -> T {
        self.tokens.next().unwrap().parse().unwrap()
    }

    pub fn choice(&mut self) -> u8 {
        self.int()
    }

    pub fn float(&mut self) -> f64 {
        f64::from_bits(self.int())
    }

    pub fn bytes(&mut self) -> Vec<u8> {
        let token = self.tokens.next().unwrap();
        let byte = |at| u8::from_str_radix(&token[at..at + 2], 16).unwrap();
        (1..token.len()).step_by(2).map(byte).collect()
    }

    pub fn text(&mut self) -> String {
        String::from_utf8(self.bytes()).unwrap()
    }

    pub fn time(&mut self) -> DateTime<FixedOffset> {
        let instant = DateTime::from_timestamp_millis(self.int()).unwrap();
        let nanos = TimeDelta::nanoseconds(self.int());
        let zone = FixedOffset::east_opt(self.int::<i32>() * 60).unwrap();
        if self.native {
            (instant + nanos).with_timezone(&zone)
        } else {
            instant.fixed_offset()
        }
    }

    pub fn optional<T>(&mut self, item: impl Fn(&mut Self) -> T) -> Option<T> {
        (self.choice() == 1).then(|| item(self))
    }

    pub fn list<T>(&mut self, item: impl Fn(&mut Self) -> T) -> Vec<T> {
        (0..self.int::<i32>()).map(|_| item(self)).collect()
    }

    pub fn map<K: Ord, V>(&mut self, entry: impl Fn(&mut Self) -> (K, V)) -> BTreeMap<K, V> {
        self.list(entry).into_iter().collect()
    }
}
