//! Which errors of a code look alike, quickly enough to follow an edit.

use crate::code::{Code, Word, visit_subsets};
use crate::random::Random;
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::{Break, Continue};

/// The most triples that are compared with the patterns of up to two errors.
const TRIPLES_TRIED: usize = 1_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Collisions {
    /// How many pairs of patterns, of up to two errors each, fail the same checks. No error counts as a pattern.
    pub total: u64,
    /// The first of those pairs, the lighter pattern first.
    pub pairs: Vec<(Word, Word)>,
    /// Where there is no such pair: the halves of a lightest codeword, if it is cheap to find. With distance 5 they
    /// are two errors, and three that are mistaken for them.
    pub lightest: Option<(Word, Word)>,
}

/// Empty for a code that is not linear, where it depends on the data what looks alike.
pub fn collisions(code: &Code, limit: usize) -> Collisions {
    let mut found = Collisions::default();
    if !code.is_linear() {
        return found;
    }
    let keys = syndrome_keys(code);
    let bits = keys.len();
    // Bit `bits` stands for no bit.
    let singles = (0..bits).map(|bit| [bit, bits]);
    let doubles = (0..bits).flat_map(|second| (0..second).map(move |first| [first, second]));
    let word = |pattern: [usize; 2]| pattern.into_iter().filter(|&bit| bit < bits).collect::<Word>();
    let mut alike: FxHashMap<u128, Vec<[usize; 2]>> = FxHashMap::default();
    for pattern in [[bits; 2]].into_iter().chain(singles).chain(doubles) {
        let earlier = alike.entry(pattern.iter().filter_map(|&bit| keys.get(bit)).fold(0, |a, b| a ^ b)).or_default();
        found.total += earlier.len() as u64;
        found.pairs.extend(earlier.iter().take(limit - found.pairs.len()).map(|&other| (word(other), word(pattern))));
        earlier.push(pattern);
    }
    if found.total > 0 {
        return found;
    }
    let mut triples =
        (0..bits).flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c]))).take(TRIPLES_TRIED);
    let mistaken = |[a, b, c]: [usize; 3]| {
        alike.get(&(keys[a] ^ keys[b] ^ keys[c])).map(|doubles| (word(doubles[0]), Word::from_iter([a, b, c])))
    };
    found.lightest = triples.find_map(mistaken).or_else(|| {
        let all_tried = crate::code::binomial(bits, 3) <= TRIPLES_TRIED as u64;
        lightest_codeword(code, if all_tried { 6 } else { 5 }).map(halves)
    });
    found
}

/// Syndromes in 128 bits. Further checks are folded in at random, with a chance under 2^-80 of a false collision.
fn syndrome_keys(code: &Code) -> Vec<u128> {
    let mut random = Random::new(&[]);
    let mut wide = || u128::from(random.bits()) << 64 | u128::from(random.bits());
    let folded: Vec<u128> = (0..code.check_bits()).map(|check| if check < 128 { 1 << check } else { wide() }).collect();
    code.syndromes.iter().map(|syndrome| syndrome.ones().fold(0, |key, check| key ^ folded[check])).collect()
}

/// A lightest codeword, given that none is lighter than `at_least`; `None` if it takes too long to be sure of one.
fn lightest_codeword(code: &Code, at_least: usize) -> Option<Word> {
    let (mut lightest, mut tries) = (*code.generator.first()?, TRIPLES_TRIED / 2);
    for size in 1..=code.data_bits() {
        if size >= lightest.weight() {
            break;
        }
        let ended = visit_subsets(&code.generator, size, Word::ZERO, &mut |codeword: Word| {
            if codeword.weight() < lightest.weight() {
                lightest = codeword;
            }
            tries -= 1;
            if tries == 0 || lightest.weight() == at_least { Break(()) } else { Continue(()) }
        });
        if ended.is_break() {
            return (lightest.weight() == at_least).then_some(lightest);
        }
    }
    Some(lightest)
}

fn halves(codeword: Word) -> (Word, Word) {
    let lighter: Word = codeword.ones().take(codeword.weight() / 2).collect();
    (lighter, codeword ^ lighter)
}
