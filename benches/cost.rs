//! Measures each verified circuit with GHDL, Yosys and OpenSTA, and prints the table that `src/hdl/costs.csv` records.
//! The time to generate each code's files goes to standard error.

#[path = "../tests/hardware/measure.rs"]
mod measure;
#[path = "../tests/hardware/tools.rs"]
mod tools;

use measure::{Measured, measure};
use overlap_ecc::catalog::Entry;
use overlap_ecc::hdl::{self, Options};
use std::time::Instant;
use tools::{Folder, NAME};

fn main() {
    println!("code,decoder,circuit,gates,depth,area_um2,delay_ns,power_mw,fingerprint");
    for (code, kind) in hdl::verified() {
        let started = Instant::now();
        let files = hdl::generate(&Entry::built_in(code), Some(kind), &Options::default()).unwrap();
        let bytes: usize = files.iter().map(|file| file.text.len()).sum();
        eprintln!("{code} with {kind}: {bytes} bytes generated in {:.0?}", started.elapsed());

        let folder = Folder::new(code, kind, Options::default());
        for unit in ["encoder", "decoder"] {
            let Measured { gates, depth, area_um2, delay_ns, power_mw } = measure(&folder, unit);
            let fingerprint = hdl::fingerprint(&folder.read(&format!("{NAME}_{unit}.vhd")));
            println!("{code},{kind},{unit},{gates},{depth},{area_um2},{delay_ns},{power_mw},{fingerprint}");
        }
    }
}
