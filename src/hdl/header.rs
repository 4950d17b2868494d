//! The comment at the top of each file.

use super::limits::SIMULATED_RAM_DEPTH;
use super::plan::Plan;
use super::text::{ascii, wrap};
use super::{Registers, bench, ram};
use crate::code::{Code, Distance};

/// What a unit is, and labelled paragraphs about it.
pub struct About {
    title: &'static str,
    notes: Vec<(&'static str, String)>,
}

pub fn write(plan: &Plan, suffix: &str, about: &About) -> String {
    let (code, mark) = (&plan.entry.code, plan.options.language.comment_mark());
    let mut out = format!("{mark} {}_{suffix}: {}\n{mark}\n", plan.name, about.title);
    // Never wrapped: at the start of a comment, a tool could take words of a user's name for a directive.
    out += &format!("{mark} Code:      \"{}\", with the {} decoder\n", ascii(&code.name), plan.decoder.kind);
    let (data, checks, stored) = (code.data_bits(), code.check_bits(), code.stored_bits());
    let common = [
        ("", format!("{}.", code.about.summary)),
        ("Size:", format!("{data} data + {checks} check = {stored} stored bits.")),
        ("Promise:", promise(plan)),
        ("Bit order:", format!("Index i of a codeword is stored bit i. From index 0: {}.", bit_order(code))),
        ("Source:", code.about.source.replace('á', "a")),
        ("Note:", code.about.reconstructed.to_owned()),
    ];
    for (label, text) in common.iter().chain(&about.notes).filter(|note| !note.1.is_empty()) {
        wrap(&mut out, &format!("{mark} {label:11}"), &format!("{mark} {:11}", ""), &ascii(text));
    }
    out + &format!("{mark}\n{mark} Generated. To remake it:\n{mark}   {}\n\n", command(plan))
}

pub fn command(plan: &Plan) -> String {
    let Plan { entry, decoder, options, name, .. } = plan;
    let mut command = format!(
        "overlap-ecc hdl --code {} --decoder {} --language {} --name {name}",
        ascii(&entry.id),
        decoder.kind,
        options.language
    );
    if options.registers != Registers::None {
        command += &format!(" --registers {}", options.registers);
    }
    if let Some(depth) = options.ram_depth {
        command += &format!(" --ram-depth {depth}");
    }
    command + " --out ."
}

pub fn promise(plan: &Plan) -> String {
    let (code, corrects) = (&plan.entry.code, plan.corrects);
    let mut text = match corrects {
        0 => "Corrects no error for certain".to_owned(),
        1 => "Corrects every single error".to_owned(),
        _ => format!("Corrects every error of up to {corrects} bits"),
    };
    if !plan.decoder.is_bounded() {
        return text
            + match plan.decoder.can_flag() {
                true => ". It flags only some of the heavier errors that it leaves wrong.",
                false => {
                    ". It never raises uncorrectable_o, so a word that it leaves wrong looks like one that it \
                     repaired. The bounded decoder flags what it cannot correct."
                }
            };
    }
    if code.promised_clusters > corrects {
        text += &format!(", and every cluster of up to {} cells of the code's layout", code.promised_clusters);
    } else if matches!(code.distance(), Distance::Exactly(distance) if distance % 2 == 0) {
        text += &format!(", and flags every error of {} bit{}", corrects + 1, if corrects == 0 { "" } else { "s" });
    }
    text + ". Any other non-zero syndrome raises uncorrectable_o and leaves the data as read."
}

/// `D0..D15, Co0..Co4, Po`.
fn bit_order(code: &Code) -> String {
    let parts = |bit: usize| {
        let name = code.bits[bit].name.as_str();
        let (stem, number) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        (stem, number.parse::<usize>().ok())
    };
    let (mut runs, mut start) = (Vec::new(), 0);
    for bit in 0..code.stored_bits() {
        let (stem, number) = parts(bit);
        if bit + 1 == code.stored_bits() || parts(bit + 1) != (stem, number.map(|number| number + 1)) {
            let (first, last) = (&code.bits[start].name, &code.bits[bit].name);
            runs.push(if start == bit { first.clone() } else { format!("{first}..{last}") });
            start = bit + 1;
        }
    }
    runs.join(", ")
}

fn latency(plan: &Plan) -> (&'static str, String) {
    let text = match plan.options.registers {
        Registers::None => "None: it is combinational.",
        Registers::Input => "1 cycle of clk_i: the input is registered, with no reset.",
        Registers::Output => "1 cycle of clk_i: the outputs are registered, with no reset.",
        Registers::Both => "2 cycles of clk_i: the input and the outputs are registered, with no reset.",
    };
    ("Latency:", text.to_owned())
}

pub fn encoder(plan: &Plan) -> About {
    About { title: "turns a data word into the codeword to store.", notes: vec![latency(plan)] }
}

pub fn decoder(plan: &Plan) -> About {
    let outputs = "data_o is the corrected data, D0 at index 0. syndrome_o has a 1 for each check that fails, and \
                   error_o is 1 if any does. uncorrectable_o is 1 when the decoder gives up.";
    About { title: "corrects a codeword read back.", notes: vec![("Outputs:", outputs.to_owned()), latency(plan)] }
}

pub fn bench(plan: &Plan) -> About {
    let notes =
        vec![("Checks:", format!("It {}. It prints PASS, or stops at the first fault.", bench::coverage(plan)))];
    About { title: "tests the encoder and the decoder.", notes }
}

pub fn ram(plan: &Plan, depth: u64) -> About {
    let mut scrubber = "While scrub_en_i is 1, it uses cycles that the ports leave idle to read each word in turn and \
                        write back those that were corrected. It never overwrites a newer write, and never rewrites \
                        an uncorrectable word."
        .to_owned();
    if !plan.decoder.is_bounded() {
        scrubber += &format!(
            " As this decoder may leave a word wrong without saying so, the scrubber also counts a word as \
             uncorrectable if rewriting it would change more bits than {}.",
            plan.corrects
        );
    }
    let notes = vec![
        (
            "Memory:",
            format!(
                "{depth} words, with one write port and one read port. It starts as zeros where the device allows; elsewhere, write every word before reading or scrubbing. A request beyond the depth is ignored."
            ),
        ),
        (
            "Latency:",
            format!(
                "A read is answered {} cycle(s) after rd_en_i. It sees the writes of all earlier cycles, but not that of its own.",
                ram::read_latency(plan)
            ),
        ),
        ("Scrubber:", scrubber),
    ];
    About { title: "a RAM that encodes on write, decodes on read and scrubs itself.", notes }
}

pub fn ram_bench(depth: u64) -> About {
    let checks = format!(
        "With a depth of {}, it writes and reads every word, with injected errors; follows a pass of the scrubber; \
         collides with the scrubber in each of its cycles; and runs random traffic. It prints PASS, or stops at the \
         first fault.",
        depth.min(SIMULATED_RAM_DEPTH)
    );
    About { title: "tests the protected RAM.", notes: vec![("Checks:", checks)] }
}
