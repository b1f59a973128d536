#!/usr/bin/env bash
# Runs the HiGHS contract tests, and a real solve, with the native add-on. Needs a build.
# The add-on needs glibc 2.38. On an older Debian this runs Node on Debian 13's libraries, fetched once into a cache.
set -euo pipefail
cd "$(dirname "$0")/.."

node=("$(node -p process.execPath)")

if ! "${node[@]}" -e "require('highs-addon')" 2>/dev/null; then
  root="${XDG_CACHE_HOME:-$HOME/.cache}/drawbar/trixie-$(uname -m)"
  if [ ! -d "$root" ]; then
    sudo=()
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    if ! PATH="$PATH:/usr/sbin" command -v debootstrap >/dev/null; then
      "${sudo[@]}" apt-get update -qq
      "${sudo[@]}" apt-get install -y -qq debootstrap
    fi
    mkdir -p "$(dirname "$root")"
    draft=$(mktemp -d "$root.XXXXXX")
    trap '"${sudo[@]}" rm -rf "$draft"' EXIT
    echo "Fetching Debian 13's C and C++ libraries into $root"
    "${sudo[@]}" env PATH="$PATH:/usr/sbin" \
      debootstrap --variant=minbase --foreign --include=libstdc++6 trixie "$draft/system" >"$draft/log" 2>&1 ||
      { tail "$draft/log"; exit 1; }
    # Only a whole copy gets the cache's name. Another run may have put one there meanwhile.
    "${sudo[@]}" mv -T "$draft/system/usr/lib/$(uname -m)-linux-gnu" "$root" || [ -d "$root" ]
  fi
  node=("$root"/ld-linux-*.so.* --library-path "$root" "${node[@]}")
fi

# Threads, since a forked test process would start without those libraries.
DRAWBAR_EXPECT_NATIVE=1 "${node[@]}" node_modules/vitest/vitest.mjs run --pool=threads \
  tests/engine/highs.test.ts tests/solver/set-partitioning.test.ts tests/solver/paper.test.ts

# Status 0 means that the plan is valid and serves everyone.
"${node[@]}" bin/drawbar.js solve resources/sample-depot.json --highs native --generations 3 --json |
  node -e '
    const { distance, solver } = JSON.parse(require("node:fs").readFileSync(0, "utf8"))
    require("node:assert").equal(solver.highs, "native")
    console.log(`The sample depot with native HiGHS: ${distance.toFixed(1)} km`)
  '
