mod case_rules;
mod flatten;
mod map_keys;
mod representations;
mod tape;
mod traps;

use flatten::job;
use representations::{Adjacent, External, IdOrName, Internal, Untagged};
use serde::{de::DeserializeOwned, Serialize};
use std::fmt::Debug;
use tape::Tape;

fn answer<T>(tape: &str, ours: &str, build: fn(&mut Tape) -> T)
where
    T: Debug + PartialEq + Serialize + DeserializeOwned,
{
    let theirs = serde_json::to_string(&build(&mut Tape::new(tape, true))).unwrap();
    match serde_json::from_str::<T>(ours) {
        Ok(got) if got == build(&mut Tape::new(tape, false)) => println!("{theirs}\tsame"),
        Ok(got) => println!("{theirs}\tdiffers: {got:?}"),
        Err(error) => println!("{theirs}\trefused: {error:?}"),
    }
}

fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let [name, tape, ours] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("not a request: {line}")
        };
        match name {
            "External" => answer(tape, ours, External::build),
            "Adjacent" => answer(tape, ours, Adjacent::build),
            "Internal" => answer(tape, ours, Internal::build),
            "Untagged" => answer(tape, ours, Untagged::build),
            "IdOrName" => answer(tape, ours, IdOrName::build),
            "Page" => answer(tape, ours, flatten::page),
            "InternalJob" => answer(tape, ours, |t| job(t, Internal::build)),
            "AdjacentJob" => answer(tape, ours, |t| job(t, Adjacent::build)),
            "ExternalJob" => answer(tape, ours, |t| job(t, External::build)),
            "Queue" => answer(tape, ours, flatten::queue),
            "CaseRules" => answer(tape, ours, case_rules::case_rules),
            "Tally" => answer(tape, ours, map_keys::tally),
            "Marker" => answer(tape, ours, |_| traps::marker()),
            "Arch" => answer(tape, ours, |_| [traps::Arch::X86_64, traps::Arch::RiscV]),
            "Gauge" => answer(tape, ours, |_| traps::gauge()),
            _ => panic!("no case named {name}"),
        }
    }
}
