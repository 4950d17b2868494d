//! Every option, declared once. Link keys, flags, the page's fields and their messages all come from here.

use super::View::{self, Compare, Design, Flip, Hardware, Inject, Learn, Reliability};
use super::{Lesson, Lock, Part, Scenario, Theme, Thesis, Typed};
use crate::catalog::Entry;
use crate::code::Word;
use crate::decode::DecoderKind;
use crate::design::Goal;
use crate::fault::{Model, Region, ShapeList};
use crate::hdl::{self, Language, Registers};
use crate::inject::Method;
use crate::input::{self, Keyword, items, quoted, whole_number};
use crate::{Result, limits};

pub enum Choices {
    /// Free text, with a word for what it stands for.
    Text(&'static str),
    Words(fn() -> Vec<&'static str>),
    /// `1` or `0`.
    Switch,
}

pub struct Setting {
    pub key: &'static str,
    /// Empty for all.
    views: &'static [View],
    pub choices: Choices,
    pub help: &'static str,
    /// Leaves the scenario alone if it refuses. It may add notes on how the text was read.
    read: fn(&mut Scenario, &str, &mut Vec<String>) -> Result<()>,
    /// Empty where there is no value.
    pub write: fn(&Scenario) -> String,
}

impl Setting {
    pub fn named(key: &str) -> Option<&'static Self> {
        OPTIONS.iter().find(|option| option.key == key)
    }

    pub fn is_in(&self, view: View) -> bool {
        self.views.is_empty() || self.views.contains(&view)
    }

    /// Whether it only changes how the page looks, and so is no flag.
    pub fn is_for_the_page(&self) -> bool {
        self.views.is_empty() || self.key == "addresses"
    }
}

impl Scenario {
    /// Sets an option from text, and returns notes on how that was read and what else had to change.
    pub fn set(&mut self, key: &str, text: &str) -> Result<Vec<String>> {
        let Some(option) = Setting::named(key).filter(|option| option.is_in(self.view)) else {
            let keys = OPTIONS.iter().filter(|option| option.is_in(self.view)).map(|option| option.key);
            refuse!("The {} view has no setting {}.{}", self.view, quoted(key), input::did_you_mean(key, keys));
        };
        if text.len() > limits::LINK_CHARACTERS {
            refuse!("The value is longer than the limit of {} characters.", limits::LINK_CHARACTERS);
        }
        let mut notes = Vec::new();
        (option.read)(self, text.trim(), &mut notes)?;
        Ok(notes)
    }

    pub fn get(&self, key: &str) -> String {
        Setting::named(key).map_or_else(String::new, |option| (option.write)(self))
    }

    /// Changes the codes, and lets go of whatever does not fit the new ones.
    pub fn choose_codes(&mut self, codes: Vec<Entry>, notes: &mut Vec<String>) {
        if let Some(error) = self.data.and_then(|data| codes.iter().find_map(|code| code.check_data(data).err())) {
            notes.push(format!("{error} The default data is used instead."));
            self.data = None;
        }
        if let Some(error) = self.decoder.and_then(|kind| check_decoder(&codes, kind).err()) {
            notes.push(format!("{error} The default decoder is used instead."));
            self.decoder = None;
        }
        if codes != self.codes {
            self.flips = Word::ZERO;
        }
        self.codes = codes;
    }
}

fn check_decoder(codes: &[Entry], kind: DecoderKind) -> Result<()> {
    codes.iter().try_for_each(|code| code.scheme.decoder(Some(kind)).map(drop))
}

fn read_codes(scenario: &mut Scenario, text: &str, notes: &mut Vec<String>) -> Result<()> {
    let names: Vec<&str> = text.split([',', ';']).filter(|name| !name.trim().is_empty()).collect();
    match names.len() {
        0 if scenario.view != Design => refuse!("Name at least one code, such as 4x4."),
        2.. if !matches!(scenario.view, Inject | Compare | Reliability) => {
            refuse!("Only one code can be used here, and {} were given.", names.len())
        }
        count if count > limits::CODES_IN_A_RUN => refuse!("The limit is {} codes at once.", limits::CODES_IN_A_RUN),
        _ => {}
    }
    let (mut codes, mut effort) = (Vec::<Entry>::new(), 0);
    for name in names {
        effort += codes.last().map_or(0, |code| code.distance_effort());
        if effort > limits::DISTANCE_PATTERNS {
            refuse!("These codes are past the limit on their size together. Take the first {} alone.", codes.len());
        }
        codes.push(Entry::read(name)?);
    }
    scenario.choose_codes(distinct(codes.into_iter().map(Ok))?, notes);
    Ok(())
}

fn read_decoder(scenario: &mut Scenario, text: &str, _: &mut Vec<String>) -> Result<()> {
    let kind = optional(text, DecoderKind::read)?;
    kind.map_or(Ok(()), |kind| check_decoder(&scenario.codes, kind))?;
    scenario.decoder = kind;
    Ok(())
}

fn read_data(scenario: &mut Scenario, text: &str, notes: &mut Vec<String>) -> Result<()> {
    let (data, note) = optional(text, input::data_word)?.unzip();
    data.map_or(Ok(()), |data| scenario.codes.iter().try_for_each(|code| code.check_data(data).map(drop)))?;
    notes.extend(note.flatten());
    scenario.data = data;
    Ok(())
}

fn read_flips(scenario: &mut Scenario, text: &str, _: &mut Vec<String>) -> Result<()> {
    let mut flips = Word::ZERO;
    for name in items(text) {
        let bit = scenario.code().bit_named(name)?;
        if flips.get(bit) {
            refuse!("{} is named twice. Name each flipped bit once.", scenario.code().bits[bit].name);
        }
        flips.flip(bit);
    }
    scenario.flips = flips;
    Ok(())
}

fn read_regions(text: &str) -> Result<Vec<Region>> {
    let regions = distinct(items(text).map(Region::read))?;
    if regions.is_empty() {
        refuse!("Name at least one region: data, check or all.");
    }
    Ok(regions)
}

fn read_errors(text: &str) -> Result<std::ops::RangeInclusive<usize>> {
    let most = limits::STORED_BITS;
    if text.eq_ignore_ascii_case("all") { Ok(0..=most) } else { input::range(text, 0..=most as u64) }
}

fn write_errors(scenario: &Scenario) -> String {
    match (*scenario.errors.start(), *scenario.errors.end()) {
        (0, limits::STORED_BITS) => "all".into(),
        (least, most) if least == most => least.to_string(),
        (least, most) => format!("{least}-{most}"),
    }
}

fn read_lesson(scenario: &mut Scenario, text: &str, notes: &mut Vec<String>) -> Result<()> {
    let numbered = text.parse::<usize>().ok().and_then(|number| Lesson::ALL.get(number.checked_sub(1)?));
    scenario.lesson = numbered.map_or_else(|| Lesson::read(text), |&lesson| Ok(lesson))?;
    scenario.choose_codes(vec![Entry::built_in(scenario.lesson.text().code)], notes);
    scenario.flips = Word::ZERO;
    Ok(())
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut kept = Vec::new();
    for item in items {
        let item = item?;
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    Ok(kept)
}

fn optional<T>(text: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
    let absent = ["", "none", "never", "default", "auto"].iter().any(|word| text.eq_ignore_ascii_case(word));
    if absent { Ok(None) } else { read(text).map(Some) }
}

fn typed<T>(text: &str, read: fn(&str) -> Result<T>) -> Result<Typed<T>> {
    Ok(Typed::new(text, read(text)?))
}

fn size(text: &str, least: usize, most: usize) -> Result<usize> {
    whole_number(text, least as u64..=most as u64).map(|size| size as usize)
}

fn switch(text: &str) -> Result<bool> {
    match text.to_lowercase().as_str() {
        "" | "1" | "true" | "yes" | "on" => Ok(true),
        "0" | "false" | "no" | "off" => Ok(false),
        _ => refuse!("{} is neither 1 nor 0.", quoted(text)),
    }
}

fn or_empty<T>(value: &Option<T>, write: fn(&T) -> String) -> String {
    value.as_ref().map_or_else(String::new, write)
}

/// A reader that stores a value in one field.
macro_rules! store {
    ($($field:ident).+, $read:expr) => {
        |scenario, text, _| {
            let read: fn(&str) -> Result<_> = $read;
            scenario.$($field).+ = read(text)?;
            Ok(())
        }
    };
}

macro_rules! one_of {
    ($key:literal, $views:expr, $($field:ident).+: $choice:ty, $help:literal) => {
        Setting {
            key: $key,
            views: $views,
            choices: Choices::Words(<$choice>::words),
            help: $help,
            read: store!($($field).+, <$choice>::read),
            write: |scenario| scenario.$($field).+.to_string(),
        }
    };
}

macro_rules! on_or_off {
    ($key:literal, $views:expr, $($field:ident).+, $help:literal) => {
        Setting {
            key: $key,
            views: $views,
            choices: Choices::Switch,
            help: $help,
            read: store!($($field).+, switch),
            write: |scenario| u8::from(scenario.$($field).+).to_string(),
        }
    };
}

const FAULTS: &[View] = &[Inject, Compare];

/// In the order in which they are read, since one may depend on those above it.
#[rustfmt::skip]
pub const OPTIONS: &[Setting] = &[
    Setting { key: "lesson", views: &[Learn], choices: Choices::Words(Lesson::words), help: "The lesson",
        read: read_lesson, write: |s| s.lesson.to_string() },
    one_of!("part", &[Compare], part: Part, "Which half of the comparison"),
    Setting { key: "rows", views: &[Design], choices: Choices::Text("N"), help: "Rows of the data block; 1 for a plain word",
        read: store!(goal.rows, |text| size(text, 1, limits::DATA_BITS)), write: |s| s.goal.rows.to_string() },
    Setting { key: "columns", views: &[Design], choices: Choices::Text("N"), help: "Columns of the data block",
        read: store!(goal.columns, |text| size(text, 1, limits::DATA_BITS)), write: |s| s.goal.columns.to_string() },
    Setting { key: "layers", views: &[Design], choices: Choices::Text("N"),
        help: "Layers, 1 to 4; left out, as many as need the fewest check bits",
        read: store!(goal.layers, |text| optional(text, |text| size(text, 1, limits::LAYERS))),
        write: |s| or_empty(&s.goal.layers, usize::to_string) },
    Setting { key: "distance", views: &[Design], choices: Choices::Text("N"),
        help: "The least distance: 5 corrects two errors, 6 also flags three",
        read: store!(goal.distance, |text| size(text, Goal::LEAST_DISTANCE, Goal::MOST_DISTANCE)),
        write: |s| s.goal.distance.to_string() },
    Setting { key: "clusters", views: &[Design], choices: Choices::Text("N"),
        help: "Also correct every cluster of up to this many cells",
        read: store!(goal.clusters, |text| Ok(optional(text, |text| size(text, 0, limits::PROMISED_CLUSTER_CELLS))?.unwrap_or(0))),
        write: |s| s.goal.clusters.to_string() },
    Setting { key: "code", views: &[Flip, Inject, Compare, Reliability, Design, Hardware], choices: Choices::Text("CODE"),
        help: "A name such as 4x4 or hsiao:64, or the path of a code file or parity-check matrix",
        read: read_codes, write: |s| s.codes.iter().map(|code| code.id.as_str()).collect::<Vec<_>>().join(",") },
    Setting { key: "decoder", views: &[Flip, Inject, Compare, Reliability, Hardware], choices: Choices::Words(DecoderKind::words),
        help: "The decoder; left out, each code's default",
        read: read_decoder, write: |s| or_empty(&s.decoder, DecoderKind::to_string) },
    Setting { key: "data", views: &[Flip, Inject, Compare, Reliability], choices: Choices::Text("WORD"),
        help: "The data word, as 0xBEEF, 0b1011 or 48879",
        read: read_data, write: |s| or_empty(&s.data, |data| format!("0x{data:X}")) },
    Setting { key: "flip", views: &[Flip, Learn], choices: Choices::Text("BITS"), help: "The bits to flip, as D3,Co1",
        read: read_flips, write: |s| s.code().names(&s.flips).join(",") },
    on_or_off!("addresses", &[Flip], addresses, "Show each bit's addresses"),
    Setting { key: "region", views: &[Inject], choices: Choices::Text("REGIONS"),
        help: "Where errors strike: data, check, all, or several of those",
        read: store!(regions, read_regions), write: |s| s.regions.iter().map(|region| region.word()).collect::<Vec<_>>().join(",") },
    Setting { key: "errors", views: FAULTS, choices: Choices::Text("RANGE"),
        help: "Errors in a pattern or cells in a cluster, as 3, 1-8 or all",
        read: store!(errors, read_errors), write: write_errors },
    one_of!("model", FAULTS, model: Model, "The fault model"),
    Setting { key: "shapes", views: &[Inject, Compare, Reliability], choices: Choices::Text("SHAPES"),
        help: "Upset shapes: published, a list such as 1:70,11:30, or the path of a CSV file",
        read: store!(shapes, |text| optional(text, ShapeList::read)), write: |s| or_empty(&s.shapes, ShapeList::to_string) },
    Setting { key: "interleave", views: &[Inject, Compare, Reliability], choices: Choices::Text("N"),
        help: "Words whose cells alternate along each row, 1 to 16",
        read: store!(interleave, |text| size(text, 1, limits::INTERLEAVED_WORDS)), write: |s| s.interleave.to_string() },
    one_of!("method", FAULTS, method: Method, "How the outcomes are found; auto takes the fastest exact way"),
    on_or_off!("confirm", FAULTS, confirm, "Have enumerate repeat what count finds"),
    Setting { key: "samples", views: FAULTS, choices: Choices::Text("N"), help: "Patterns in each row, when sampling",
        read: store!(samples, |text| whole_number(text, 1..=limits::SAMPLES)), write: |s| s.samples.to_string() },
    Setting { key: "seed", views: &[Inject, Compare, Design], choices: Choices::Text("N"), help: "The same seed gives the same result",
        read: store!(seed, |text| whole_number(text, 0..=u64::MAX)), write: |s| s.seed.to_string() },
    one_of!("thesis", &[Inject], thesis: Thesis, "Add the thesis's printed rates, and those that its injector gives"),
    Setting { key: "rate", views: &[Reliability], choices: Choices::Text("RATE"), help: "Upsets per bit per day, or as \"1000 FIT/Mbit\"",
        read: store!(rate, |text| typed(text, input::upset_rate)), write: |s| s.rate.text.clone() },
    Setting { key: "days", views: &[Reliability], choices: Choices::Text("TIME"), help: "The mission's length: days, or as \"5 years\"",
        read: store!(days, |text| typed(text, input::duration)), write: |s| s.days.text.clone() },
    Setting { key: "step", views: &[Reliability], choices: Choices::Text("TIME"),
        help: "Time between the table's rows; left out, a twentieth of the mission",
        read: store!(step, |text| optional(text, |text| typed(text, input::duration))),
        write: |s| or_empty(&s.step, |step| step.text.clone()) },
    Setting { key: "scrub-days", views: &[Reliability], choices: Choices::Text("TIME"),
        help: "The scrubbing period: days, or as \"10 min\"; left out, no scrubbing",
        read: store!(scrub_days, |text| optional(text, |text| typed(text, input::duration))),
        write: |s| or_empty(&s.scrub_days, |period| period.text.clone()) },
    Setting { key: "words", views: &[Reliability], choices: Choices::Text("SIZE"), help: "The memory's size: words, or data bytes as \"4 MiB\"",
        read: store!(words, |text| typed(text, input::memory_size)), write: |s| s.words.text.clone() },
    Setting { key: "target", views: &[Reliability], choices: Choices::Text("CHANCE"), help: "The chance of any loss that can be accepted",
        read: store!(target, |text| typed(text, input::probability)), write: |s| s.target.text.clone() },
    one_of!("language", &[Hardware], hardware.language: Language, "The language"),
    Setting { key: "name", views: &[Hardware], choices: Choices::Text("NAME"), help: "What the units' names start with",
        read: store!(hardware.name, |text| (!text.is_empty()).then(|| hdl::check_name(text).map(|()| text.to_owned())).transpose()),
        write: |s| or_empty(&s.hardware.name, String::clone) },
    one_of!("registers", &[Hardware], hardware.registers: Registers, "Where the encoder and the decoder have registers"),
    Setting { key: "ram-depth", views: &[Hardware], choices: Choices::Text("N"), help: "Also write a protected RAM of this many words",
        read: store!(hardware.ram_depth, |text| optional(text, |text| whole_number(text, hdl::RAM_DEPTHS))),
        write: |s| or_empty(&s.hardware.ram_depth, u64::to_string) },
    on_or_off!("embed", &[], presentation.embed, "Show one view, compactly"),
    one_of!("lock", &[], presentation.lock: Lock, "What a visitor cannot change"),
    one_of!("theme", &[], presentation.theme: Theme, "Light, dark, or as the visitor's system is"),
];
