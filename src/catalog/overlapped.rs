//! The named overlapped codes. A name means the same bits for ever, so these maps never change.

use crate::Result;
use crate::code::{Code, Layer, LayerKind};
use crate::decode::{DecoderKind, Scheme};

pub const THESIS: &str =
    "A. R. Fritsch, Overlapping Error Correction Codes on Two-Dimensional Structures, master's thesis, PUCRS, 2025";

struct Named {
    name: &'static str,
    block: (usize, usize),
    /// The addresses of each extended Hamming layer.
    maps: &'static [&'static [u8]],
    clusters: usize,
    summary: &'static str,
    source: &'static str,
}

#[rustfmt::skip]
const CODES: &[Named] = &[
    Named {
        name: "2x2", block: (2, 2), clusters: 0, source: THESIS,
        summary: "The thesis's smallest code: corrects any two errors",
        maps: &[&[6, 5, 3, 7], &[7, 6, 5, 3]],
    },
    Named {
        name: "3x3", block: (3, 3), clusters: 0, source: THESIS,
        summary: "The thesis's middle code: corrects any two errors",
        maps: &[&[11, 13, 3, 10, 12, 5, 14, 6, 15], &[9, 7, 14, 13, 10, 12, 5, 3, 15]],
    },
    Named {
        name: "4x4", block: (4, 4), clusters: 0, source: THESIS,
        summary: "The thesis's largest code: corrects any two errors",
        maps: &[
            &[3, 7, 23, 14, 19, 11, 24, 9, 26, 15, 13, 17, 29, 5, 25, 12],
            &[6, 12, 31, 27, 13, 30, 5, 29, 9, 25, 19, 28, 23, 10, 3, 18],
        ],
    },
];

pub fn overlapped_names() -> impl Iterator<Item = &'static str> {
    CODES.iter().map(|code| code.name)
}

pub(super) fn build(name: &str) -> Option<Result<Scheme>> {
    let named = CODES.iter().find(|code| code.name == name)?;
    let layer = |map: &&[u8]| Layer::hamming(LayerKind::ExtendedHamming, map.iter().map(|&address| address.into()));
    Some(Code::layered(name, named.block, named.maps.iter().map(layer).collect()).map(|mut code| {
        code.promised_clusters = named.clusters;
        let mut scheme = Scheme::general(code.described(named.summary, named.source, ""));
        if named.source == THESIS {
            scheme.default_decoder = DecoderKind::Published;
        }
        scheme
    }))
}
