//! Exact fault injection, design and verified hardware for the codes that protect memory.

#[macro_use]
mod error;
#[macro_use]
mod keywords;
pub mod analysis;
pub mod catalog;
pub mod code;
pub mod decode;
pub mod design;
pub mod fault;
pub mod hdl;
pub mod inject;
pub mod input;
pub mod limits;
pub mod random;
pub mod report;
pub mod scenario;

#[cfg(feature = "cli")]
pub mod cli;

pub use error::{Error, Result};
