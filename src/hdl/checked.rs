//! Which hardware the project's tests check, and saying so. `tests/hardware` works through this very list.

use super::plan::Plan;
use super::{Options, bench};
use crate::catalog::{Entry, overlapped_names};
use crate::decode::DecoderKind::{self, Bounded, Published};

/// The codes and decoders whose hardware is tested with the real tools, and measured.
pub fn verified() -> Vec<(&'static str, DecoderKind)> {
    let mut list: Vec<_> = ["2x2", "3x3", "4x4"].map(|name| (name, Published)).into();
    list.extend(overlapped_names().map(|name| (name, Bounded)));
    list
}

pub fn what_is_checked(entry: &Entry, decoder: Option<DecoderKind>, options: &Options) -> String {
    Plan::new(entry, decoder, options).map_or_else(|refusal| refusal.to_string(), |plan| describe(&plan))
}

pub(super) fn describe(plan: &Plan) -> String {
    format!("Run the bench before you use these files. It {}.", bench::coverage(plan))
}
