//! The generated hardware, checked with the real tools. `scripts/test` installs them and runs this.
