//! The thesis's algorithm for two extended Hamming layers.

use super::field::Field;
use super::{Verdict, define_flip};
use crate::Result;
use crate::code::{Code, Word};
use crate::hdl::logic::{Expr, Logic};
use crate::hdl::plan::light_patterns;
use rustc_hash::FxHashMap;

pub fn decide(logic: &mut Logic, code: &Code, syndrome: &[Expr]) -> Result<Verdict> {
    let (outer_odd, inner_odd) = (code.groups[0].checks.end - 1, code.groups[1].checks.end - 1);
    let mut outer = Field::new("outer", syndrome, 0..outer_odd);
    let mut inner = Field::new("inner", syndrome, outer_odd + 1..inner_odd);
    logic.section("The error addresses, and the data bits that they point at.");
    let mut pairs_with = FxHashMap::<Word, u128>::default();
    for pair in light_patterns(code.data_bits(), 2) {
        *pairs_with.entry(code.syndrome(&pair)).or_default() += 1;
    }
    let mut flips = Vec::new();
    for bit in 0..code.data_bits() {
        let mut pairs = Vec::new();
        for other in (0..code.data_bits()).filter(|&other| other != bit) {
            let value = code.syndromes[bit] ^ code.syndromes[other];
            if pairs_with[&value] == 1 {
                pairs.push(outer.equals(logic, &value) & inner.equals(logic, &value));
            }
        }
        let o = outer.equals(logic, &code.syndromes[bit]) & inner.is_nonzero();
        let i = inner.equals(logic, &code.syndromes[bit]) & outer.is_nonzero();
        flips.push(define_flip(
            logic,
            bit,
            syndrome[outer_odd].select(o, syndrome[inner_odd].select(i, Expr::any(pairs))),
        ));
    }
    Ok(Verdict::never_flagging(flips))
}
