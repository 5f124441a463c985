#!/usr/bin/env bash
# Installs the product outside the checkout: from a wheel with the lowest dependencies that it allows, and from the
# committed head by git URL. Each audits the example district into a PDF, writes a Word letter, and with the extra
# `gis` writes a map and reads a terrain. Then it installs the source archive where no compiler can be found, and audits with the
# numpy solver.
# Usage: check-install.sh PYTHON
set -euo pipefail
unset IRRIAUDIT_SOLVER PYTHONPATH
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sh tools/system-packages.sh "$1"
"$1" -m build --outdir "$scratch/dist" . >"$scratch/build.log" 2>&1 || { cat "$scratch/build.log"; exit 1; }
"$1" tools/lowest_versions.py >"$scratch/lowest.txt"
: >"$scratch/newest.txt"

check() {
    "$1" -m venv "$scratch/$2"
    cp examples/district.yaml "$scratch/$2"
    cd "$scratch/$2"
    install=(bin/pip install --quiet --disable-pip-version-check --no-compile --constraint "../$2.txt")
    "${install[@]}" "$3"
    [ "$(bin/irriaudit --version | tail -n 1)" = "Transient solver: compiled" ]
    bin/irriaudit check district.yaml --pdf district.pdf >district.txt
    bin/irriaudit check "$checkout/examples/review/revision-a.yaml" --letter letter.docx >/dev/null || [ $? = 1 ]
    grep --quiet word/media/image1.png letter.docx
    [ "$(head -c 5 district.pdf)" = "%PDF-" ]
    sed 's/^network:/&\
  crs: EPSG:2100/' district.yaml >located.yaml
    (bin/irriaudit convert located.yaml layers.gpkg 2>&1 || true) | grep --quiet 'irriaudit\[gis\]'
    "${install[@]}" "$4"
    for format in gpkg dxf; do
        bin/irriaudit convert located.yaml "layers.$format"
    done
    bin/irriaudit convert layers.gpkg layers.yaml 2>&1 | tail -n 1
    bin/irriaudit convert "$checkout/tests/data/faults/drawings/terrain-offset-5.yaml" on-terrain.yaml
    grep --quiet ground_m on-terrain.yaml
    echo "Installed and audited from ${3##*/} with the $2 dependencies, without and with gis"
}

# It reuses the dependencies of an earlier check.
check_without_compiler() {
    cd "$scratch/$1"
    env -u CC PATH="$PWD/bin" pip install --quiet --disable-pip-version-check --no-compile --no-cache-dir \
        --force-reinstall --no-deps "$scratch"/dist/*.tar.gz
    grep --quiet '^Tag: py3-none-any$' lib/python*/site-packages/irriaudit-*.dist-info/WHEEL
    [ "$(bin/irriaudit --version | tail -n 1)" = "Transient solver: numpy, because the compiled solver was not built" ]
    bin/irriaudit check district.yaml | diff district.txt -
    echo "Installed with no compiler, and audited with the same result"
}

wheel=$(echo "$scratch"/dist/*.whl)
check "$1" lowest "$wheel" "$wheel[gis]" &
lowest=$!
check "$1" newest "git+file://$checkout" "irriaudit[gis] @ git+file://localhost$checkout" &
newest=$!
status=0
wait "$lowest" || status=1
wait "$newest" || status=1
[ "$status" = 0 ] || exit "$status"
check_without_compiler newest
