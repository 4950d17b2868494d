//! Redundancy, reliability, and the figures that the thesis prints.
