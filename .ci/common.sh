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

# The packages outside the workspace reuse what it has built.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$top/target}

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
