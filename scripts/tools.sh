# shellcheck shell=bash
# Installs what is missing, and says so. The other scripts source this from the top of the checkout.

TOOLS="${XDG_CACHE_HOME:-$HOME/.cache}/overlap-ecc"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Each argument is NEED:PACKAGE. NEED is a command, or a file if it starts with a slash.
need_packages() {
  local pair missing=() as_root=()
  for pair in "$@"; do
    command -v "${pair%%:*}" >/dev/null || [[ $pair == /* && -e ${pair%%:*} ]] || missing+=("${pair#*:}")
  done
  ((${#missing[@]})) || return 0
  command -v apt-get >/dev/null || fail "please install these (Debian's names), then run this again: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  say "Installing ${missing[*]} with ${as_root[*]:+sudo }apt-get (up to 3 minutes)"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $version" ]] && return
  say "Building wasm-bindgen $version into $TOOLS (about 2 minutes)"
  # Unoptimised, it builds three times sooner and is still quick enough.
  CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 \
    cargo install --quiet --force "wasm-bindgen-cli@$version" --bin wasm-bindgen --root "$TOOLS"
}

need_build_tools() {
  command -v cargo >/dev/null || fail "Rust is needed. Install it with rustup, then run this again."
  need_packages cc:build-essential node:nodejs npm:npm
  (($(node -p 'parseInt(process.versions.node)') >= 18)) || fail "Node.js 18 or later is needed; this is $(node --version)."
  if [[ ! -d $(rustc --print target-libdir --target wasm32-unknown-unknown) ]]; then
    say "Adding Rust's WebAssembly target (seconds)"
    rustup target add wasm32-unknown-unknown
  fi
  need_wasm_bindgen
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    say "Installing wasm-opt and the page's checkers into node_modules (about a minute)"
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock
  fi
}

need_browser() {
  need_packages chromium:chromium /usr/share/fonts/truetype/liberation:fonts-liberation \
    /usr/share/fonts/truetype/dejavu:fonts-dejavu-core
}

need_test_tools() {
  need_build_tools
  need_browser
  need_packages firefox-esr:firefox-esr ghdl:ghdl yosys:yosys iverilog:iverilog verilator:verilator \
    sta:opensta /usr/share/qflow/tech/osu018:qflow-tech-osu018 \
    parallel:parallel shellcheck:shellcheck unzip:unzip git:git c++:g++
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Adding rustfmt and clippy (seconds)"
    rustup component add rustfmt clippy
  fi
}
