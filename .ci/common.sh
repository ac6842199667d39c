# Sourced by the scripts beside it. They all run at the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

top=$PWD
shared=$top/../shared
cache=${COLLATION_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/collation}
cldr_package=cldr@8.0.0
cldr_sha256=1e1da9d722452fc6cb2ccd15704079033b6526bbf4cb6f3b237658838ed30175
cldr=$cache/$cldr_package/common
cortex=$cache/cortex
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
oldest_toolchain=$cache/rust-$oldest_rust
all_but_small=collation/derive,collation/rayon,collation/runtime,collation/serde

# The packages outside the workspace reuse what it has built.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$top/target}
# Nothing here is debugged or edited, and both cost time.
export CARGO_PROFILE_DEV_DEBUG=0 CARGO_INCREMENTAL=0

fail() {
  echo "$0: $1" >&2
  exit 1
}

# The manifest of the workspace, and of each package outside it.
workspaces() {
  git grep --files-with-matches '^\[workspace\]' -- '*Cargo.toml'
}

# The names of the crates that are published.
published() {
  cargo metadata --no-deps --format-version 1 | node --print '
    JSON.parse(fs.readFileSync(0)).packages.filter(p => !p.publish).map(p => p.name).join("\n")'
}

# Makes the rest of a script use the oldest Rust that the manifests allow.
use_oldest_rust() {
  export PATH=$oldest_toolchain/bin:$PATH CARGO_TARGET_DIR=$CARGO_TARGET_DIR/rust-$oldest_rust
  [[ $(rustc --version) == "rustc $oldest_rust."* ]] || fail "Rust $oldest_rust is not installed"
}
