//! Comparing some checks with many constants.

use crate::code::Word;
use crate::hdl::logic::{Expr, Logic};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// Wider values are named in hexadecimal.
const BINARY_NAME_BITS: usize = 12;

/// Consecutive checks. Each comparison is one AND of comparisons of the two halves, which are shared.
pub struct Field<'a> {
    name: &'a str,
    syndrome: &'a [Expr],
    checks: Range<usize>,
    defined: FxHashSet<String>,
}

impl<'a> Field<'a> {
    pub fn new(name: &'a str, syndrome: &'a [Expr], checks: Range<usize>) -> Self {
        Self { name, syndrome, checks, defined: FxHashSet::default() }
    }

    pub fn is_nonzero(&self) -> Expr {
        Expr::any(self.syndrome[self.checks.clone()].to_vec())
    }

    /// Whether these checks are as in `value`, a whole syndrome. The net is defined at its first use.
    pub fn equals(&mut self, logic: &mut Logic, value: &Word) -> Expr {
        self.part_equals(logic, self.checks.clone(), value)
    }

    fn part_equals(&mut self, logic: &mut Logic, part: Range<usize>, value: &Word) -> Expr {
        match part.len() {
            0 => return Expr::Constant(true),
            1 if value.get(part.start) => return self.syndrome[part.start].clone(),
            1 => return !self.syndrome[part.start].clone(),
            _ => {}
        }
        let name = self.net_name(&part, value);
        if !self.defined.insert(name.clone()) {
            return Expr::Net(name);
        }
        let middle = part.start + part.len() / 2;
        let halves =
            self.part_equals(logic, part.start..middle, value) & self.part_equals(logic, middle..part.end, value);
        logic.define(name, halves)
    }

    /// `outer_is_10110`, and `outer_2_4_is_110` for its bits 2 to 4. The first check comes first.
    fn net_name(&self, part: &Range<usize>, value: &Word) -> String {
        let mut name = self.name.to_owned();
        if *part != self.checks {
            name += &format!("_{}_{}", part.start - self.checks.start, part.end - 1 - self.checks.start);
        }
        let digit_bits = if part.len() > BINARY_NAME_BITS { 4 } else { 1 };
        name += if digit_bits == 1 { "_is_" } else { "_is_x" };
        for start in part.clone().step_by(digit_bits) {
            let digit =
                (start..part.end.min(start + digit_bits)).fold(0, |sum, bit| sum << 1 | u32::from(value.get(bit)));
            name.extend(char::from_digit(digit, 16));
        }
        name
    }
}
