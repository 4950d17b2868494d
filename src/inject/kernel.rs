//! The inner loop of `enumerate`: classify `prefix ^ suffix` for a list of suffixes.
//!
//! Each pattern costs one table look-up and one branch that is seldom taken, since few patterns are corrected. The
//! status bits of all patterns are added up in one integer, which a list is too short to overflow.

use super::table::{CLEAN, FLAGGED, Table};

pub(super) const LONGEST_LIST: usize = CLEAN as usize - 1;
const STATUS: u32 = FLAGGED | CLEAN;

/// Returns the sum of the status bits. `on_match` gets the index and status bits of each pattern whose tag matches.
#[inline]
pub(super) fn scan(table: &Table, prefix: u32, suffixes: &[u32], on_match: &mut dyn FnMut(usize, u32)) -> u32 {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { scan_avx2(table, prefix, suffixes, on_match) };
    }
    scan_portable(table, prefix, suffixes, on_match)
}

fn scan_portable(table: &Table, prefix: u32, suffixes: &[u32], on_match: &mut dyn FnMut(usize, u32)) -> u32 {
    let (mask, match_below) = (table.entries.len() - 1, table.match_below);
    let entries = &table.entries[..=mask];
    let look_up = |suffix: u32| entries[(prefix ^ suffix) as usize & mask] ^ prefix ^ suffix;
    let (groups, _) = suffixes.as_chunks::<4>();
    let mut sum = 0;
    // Unrolled by hand, which the compiler does not do for WebAssembly.
    for (index, &[a, b, c, d]) in groups.iter().enumerate() {
        let [a, b, c, d] = [look_up(a), look_up(b), look_up(c), look_up(d)];
        sum += (a & STATUS) + (b & STATUS) + (c & STATUS) + (d & STATUS);
        if a < match_below || b < match_below || c < match_below || d < match_below {
            scan_singly(table, prefix, &suffixes[..index * 4 + 4], index * 4, on_match);
        }
    }
    sum + scan_singly(table, prefix, suffixes, groups.len() * 4, on_match)
}

#[inline(never)]
fn scan_singly(table: &Table, prefix: u32, suffixes: &[u32], from: usize, on_match: &mut dyn FnMut(usize, u32)) -> u32 {
    let mut sum = 0;
    for (index, suffix) in suffixes.iter().enumerate().skip(from) {
        let key = prefix ^ suffix;
        let left = table.entries[key as usize & (table.entries.len() - 1)] ^ key;
        sum += left & STATUS;
        if left < table.match_below {
            on_match(index, left);
        }
    }
    sum
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn scan_avx2(table: &Table, prefix: u32, suffixes: &[u32], on_match: &mut dyn FnMut(usize, u32)) -> u32 {
    use std::arch::x86_64::*;
    let splat = |value: u32| _mm256_set1_epi32(value as i32);
    let (mask, tag) = (splat(table.entries.len() as u32 - 1), splat(table.match_below.wrapping_neg()));
    let (groups, _) = suffixes.as_chunks::<8>();
    let mut sums = splat(0);
    for (index, group) in groups.iter().enumerate() {
        // SAFETY: a group is 32 bytes, and the mask keeps every index inside the table.
        let left = unsafe {
            let keys = _mm256_xor_si256(_mm256_loadu_si256(group.as_ptr().cast()), splat(prefix));
            let entries = _mm256_i32gather_epi32::<4>(table.entries.as_ptr().cast(), _mm256_and_si256(keys, mask));
            _mm256_xor_si256(entries, keys)
        };
        sums = _mm256_add_epi32(sums, _mm256_and_si256(left, splat(STATUS)));
        if _mm256_movemask_epi8(_mm256_cmpeq_epi32(_mm256_and_si256(left, tag), splat(0))) != 0 {
            scan_singly(table, prefix, &suffixes[..index * 8 + 8], index * 8, on_match);
        }
    }
    // SAFETY: both are 32 bytes of plain integers.
    let lanes: [u32; 8] = unsafe { std::mem::transmute(sums) };
    lanes.iter().sum::<u32>() + scan_singly(table, prefix, suffixes, groups.len() * 8, on_match)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Entry;
    use crate::random::Random;

    #[test]
    fn every_loop_finds_the_same_sum_and_matches() {
        let table = Table::of(&Entry::built_in("2x2").scheme.decoder(None).unwrap());
        let mut random = Random::new(&[7]);
        let mut key = || (0..3).fold(0, |key, _| key ^ table.keys[random.below(12)]);
        let suffixes: Vec<u32> = (0..LONGEST_LIST).map(|_| key()).collect();
        let (mut singly, mut portable, mut best) = (Vec::new(), Vec::new(), Vec::new());
        let sum = scan_singly(&table, table.keys[1], &suffixes, 0, &mut |index, _| singly.push(index));
        assert_eq!(scan_portable(&table, table.keys[1], &suffixes, &mut |index, _| portable.push(index)), sum);
        assert_eq!(scan(&table, table.keys[1], &suffixes, &mut |index, _| best.push(index)), sum);
        assert!(sum > CLEAN && !singly.is_empty());
        assert_eq!((&portable, &best), (&singly, &singly));
    }
}
