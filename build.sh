#!/usr/bin/env bash
# Builds, serves, tests and measures stackvc. Run it from any directory.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

usage() {
  cat <<'USAGE'
Usage: ./build.sh [command]
  (none)     write dist/index.html with its assets, and the single file dist/stackvc.html
  serve      build, serve on loopback and print the URL; PORT chooses the port
  lecture    the same, with the sample reveal.js lecture
  test       lint, type-check and run every test, in Chromium too
  browsers   run the main flows in Firefox and WebKit
  latex      compile the TikZ and Beamer exports with pdflatex
  office     convert the SVG export with LibreOffice Impress and Inkscape
  pandoc     drive a reveal.js deck that pandoc made
  bench      print the figures that docs/performance.md quotes, or only the named jobs of e2e/bench
USAGE
}

fail() { echo "build.sh: $*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
stage() { printf '\n== %s\n' "$*"; }

# Installs Debian packages where that needs no password, and otherwise says what to install.
install() {
  local what=$1 as_root=()
  shift
  [ "$(id -u)" = 0 ] || as_root=(sudo -n)
  if ! have apt-get || ! ${as_root[@]+"${as_root[@]}"} true 2>/dev/null; then
    fail "this needs $what. On Debian: sudo apt-get install $*"
  fi
  stage "Installing $*"
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_packages() {
  have node && have npm || fail "this needs Node.js 20 or later, with npm: https://nodejs.org"
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "this needs Node.js 20 or later, not $(node -v)"
  if ! cmp -s e2e/package-lock.json e2e/node_modules/.installed; then
    stage "Installing the npm packages"
    (cd e2e && npm ci --no-audit --no-fund && cp package-lock.json node_modules/.installed)
  fi
}

need_chromium() {
  local candidate
  for candidate in "${CHROMIUM:-}" chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if [ -n "$candidate" ] && have "$candidate"; then
      CHROMIUM=$(command -v "$candidate")
      export CHROMIUM
      # The layout assumes Arial's widths, which Liberation Sans has.
      if have fc-list && [ -z "$(fc-list 'Liberation Sans')$(fc-list Arial)" ]; then install "the font Liberation Sans" fonts-liberation; fi
      return
    fi
  done
  [ -z "${1:-}" ] || fail "Chromium was installed but is not on the PATH; set CHROMIUM to it"
  install "Chromium or Chrome, on the PATH or named by CHROMIUM" chromium fonts-liberation
  need_chromium again
}

bundle() { go run ./web/bundle "$@"; }
# The server replaces this script, so that stopping the script stops it.
serve() { go build -o .cache/bundle ./web/bundle && exec .cache/bundle -serve "$@"; }
in_e2e() { (cd e2e && "$@"); }

lint() {
  stage "gofmt, go vet and staticcheck"
  local unformatted staticcheck
  unformatted=$(gofmt -l solver wasm web)
  [ -z "$unformatted" ] || fail "run gofmt -w on: $unformatted"
  # Built first and called by path, because `go tool` would build it for wasm under GOOS=js.
  staticcheck=$(go tool -modfile=.ci/tools.mod -n staticcheck)
  go vet ./...
  "$staticcheck" ./...
  GOOS=js GOARCH=wasm go vet ./solver/... ./wasm/...
  GOOS=js GOARCH=wasm "$staticcheck" ./solver/... ./wasm/...
  stage "Biome and tsc"
  e2e/node_modules/.bin/biome ci --error-on-warnings --colors=off
  e2e/node_modules/.bin/tsc -p web
}

case "${1:-build}" in
  -h | --help | help) usage; exit ;;
esac
have go || fail "this needs Go 1.26 or later: https://go.dev/dl"

case "${1:-build}" in
  build) bundle ;;
  serve) serve ;;
  lecture)
    need_packages
    serve -lecture
    ;;
  test)
    need_packages
    need_chromium
    have rsvg-convert || install "rsvg-convert" librsvg2-bin
    have pdftotext || install "pdftotext" poppler-utils
    lint
    stage "Go tests"
    go test ./...
    stage "Browser tests"
    bundle -lecture
    in_e2e npx playwright test --project=chromium "${@:2}"
    ;;
  browsers)
    need_packages
    have firefox-esr || have firefox || install "Firefox" firefox-esr fonts-liberation
    have WebKitWebDriver && have xvfb-run || install "WebKitGTK's driver and Xvfb" webkit2gtk-driver xvfb xauth fonts-liberation
    bundle
    in_e2e xvfb-run -a node --test --test-reporter=spec browsers/flows.js
    ;;
  latex)
    need_packages
    need_chromium
    have pdflatex && have pdftotext && kpsewhich beamer.cls tikz.sty phvr8t.tfm pzdr.tfm >/dev/null ||
      install "pdflatex with TikZ, Beamer and Helvetica" texlive-latex-recommended texlive-pictures texlive-fonts-recommended poppler-utils
    go test -tags latex ./wasm/internal/scene
    bundle
    in_e2e npx playwright test --project=latex "${@:2}"
    ;;
  office)
    need_packages
    need_chromium
    have soffice && have loimpress && have inkscape && have pdftotext ||
      install "LibreOffice Impress and Inkscape" libreoffice-impress inkscape poppler-utils
    bundle
    in_e2e npx playwright test --project=office "${@:2}"
    ;;
  pandoc)
    need_packages
    need_chromium
    have pandoc && have pdftotext || install "pandoc" pandoc poppler-utils
    bundle
    in_e2e npx playwright test --project=pandoc "${@:2}"
    ;;
  bench)
    need_packages
    need_chromium
    bundle
    in_e2e node bench/run.js "${@:2}"
    [ $# -gt 1 ] || go run ./solver/internal/figures
    ;;
  *) usage >&2; exit 2 ;;
esac
