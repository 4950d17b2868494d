//! The engines that inject errors, and jobs that split and merge.
