#!/bin/sh
# Installs what pip cannot, and only if it is missing: Pango and a font, for PDFs, and a browser or a proxy for tests.
# Usage: system-packages.sh PYTHON [browser | proxy]
set -eu

install() {
    if command -v apt-get >/dev/null; then
        as_root=$([ "$(id -u)" = 0 ] || echo sudo)
        echo "Installing $1 with apt-get"
        $as_root apt-get update -qq
        # shellcheck disable=SC2086
        $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $1 >/dev/null
    elif command -v brew >/dev/null; then
        brew install "$2"
    else
        echo "Install $2 with your system's package manager, then run this again." >&2
        exit 1
    fi
}

if ! "$1" -c 'import weasyprint' >/dev/null 2>&1; then
    install "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core" pango
fi

if [ "${2:-}" = browser ] && ! "$1" -m tools.browser >/dev/null; then
    install chromium chromium
fi

if [ "${2:-}" = proxy ] && ! PATH="$PATH:/usr/sbin" command -v nginx >/dev/null; then
    install "nginx-light openssl" nginx
fi
