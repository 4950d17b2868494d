//! CLC: an extended Hamming code on each row, over a row of parities of every column.

use super::matrix::RowCode;
use crate::Result;
use crate::code::{Blueprint, Code, Word, ones};
use crate::decode::{Algorithm, Decision, Scheme, Trace};

pub(super) fn build(name: &str, (rows, columns): (usize, usize)) -> Result<Scheme> {
    let mut blueprint = Blueprint::new(name, rows, columns)?;
    let row_code = RowCode::new(columns);
    let stored: Vec<Vec<usize>> = (0..rows).map(|row| row_code.add(&mut blueprint, row, true)).collect();
    blueprint.group("Columns", 1, 0);
    for column in 0..stored[0].len() {
        blueprint.check(format!("P{column}"), (rows, column), stored.iter().map(|row| row[column]));
    }
    let code = blueprint.finish()?.described(
        "CLC: an extended Hamming code on each row and a parity on every column",
        super::GRACIA_MORAN,
        "The decoder follows a public Verilog design of unknown authorship. Every size but 4x4 is reconstructed.",
    );
    Ok(Scheme::with_algorithm(code, Clc { rows, row_code }))
}

struct Clc {
    rows: usize,
    row_code: RowCode,
}

impl Algorithm for Clc {
    fn decide(&self, _: &Code, syndrome: &Word, trace: &mut Trace) -> Decision {
        let RowCode { columns, width, .. } = self.row_code;
        let row_checks = |row: usize| syndrome.field(row * (width + 1), width + 1);
        let first_column = self.rows * (width + 1);
        let data_columns = syndrome.wide_field(first_column, columns);
        let check_columns = syndrome.field(first_column + columns, width + 1);

        // The parity row is a codeword of the row code too. Its checks follow from the other rows and the columns.
        let column_address = ones(data_columns)
            .fold(check_columns & !(1 << width), |sum, column| sum ^ self.row_code.column_syndromes[column]);
        let column_parity = (data_columns.count_ones() + check_columns.count_ones()) & 1;
        let (mut parity_row, mut marked) = (column_address | column_parity << width, 0);
        for checks in (0..self.rows).map(row_checks) {
            parity_row ^= checks;
            marked += usize::from(checks != 0);
        }
        let alone = marked + usize::from(parity_row != 0) == 1;
        if marked == 0 {
            trace.say(|| "Every data row's checks hold, so the data is taken to be right.".into());
        }

        let mut flips = 0;
        for row in 0..self.rows {
            let checks = row_checks(row);
            let (address, odd) = (checks & !(1 << width), checks >> width == 1);
            if address != 0 && odd && !alone {
                trace.say(|| {
                    format!("Row {row} has an error address and odd parity, so it gets its Hamming correction.")
                });
                flips |= self.row_code.correction(address) << (row * columns);
            } else if checks != 0 {
                let why = if alone {
                    "is the only row whose checks fail"
                } else {
                    "fails in a way that no single data error does"
                };
                trace.say(|| format!("Row {row} {why}, so the failed column parities say which of its bits to flip."));
                flips |= data_columns << (row * columns);
            }
        }
        Decision::flip(flips)
    }

    fn nanoseconds(&self) -> f64 {
        35.0
    }
}
