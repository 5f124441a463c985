#!/usr/bin/env bash
# Runs the tests of the readers and of the page on the newest Python here, whose standard library may read files otherwise.
# Usage: check-newest-python.sh PYTHON, where PYTHON is the one that runs all the other tests
set -euo pipefail
# Without cached bytecode, each process that a test starts would compile the libraries again.
unset PYTHONPATH PYTHONDONTWRITEBYTECODE

# As 313 for 3.13. A Python that does not start, is not yet released, or cannot make an environment prints nothing.
version() {
    "$1" -c 'import ensurepip, sys, sysconfig
v = sys.version_info
if v.releaselevel == "final" and not sysconfig.get_config_var("Py_GIL_DISABLED"): print(100 * v[0] + v[1])' 2>/dev/null || true
}

candidates() {
    compgen -c python3. | grep -E '^python3\.[0-9]+$' || true
    if command -v pyenv >/dev/null; then
        printf '%s\n' "$(pyenv root)"/versions/3.*/bin/python3
    fi
}

usual=$(version "$1")
highest=$usual
while IFS= read -r python; do
    found=$(version "$python")
    if [ "${found:-0}" -gt "$highest" ]; then
        newest=$python highest=$found
    fi
done < <(candidates | sort -u)
if [ "$highest" = "$usual" ]; then
    echo "Skipped the tests on a newer Python: none is newer than $("$1" --version)"
    exit
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$newest" -m venv "$scratch"
"$scratch/bin/pip" install --quiet --disable-pip-version-check --no-compile --editable '.[gis]' \
    fluids httpx hypothesis jsonschema playwright pypdf pytest pytest-xdist xlwt
sh tools/system-packages.sh "$scratch/bin/python" browser
echo "Testing the readers and the page on $("$newest" --version)"
# The slowest are left out: those of models, whose time goes into EPANET, and those of random damage.
OPENBLAS_NUM_THREADS=1 "$scratch/bin/pytest" -n auto --dist worksteal -p no:cacheprovider \
    tests/auditor/reading tests/auditor/test_server.py \
    --ignore tests/auditor/reading/test_models.py --ignore tests/auditor/reading/test_damage.py
