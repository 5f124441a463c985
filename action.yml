name: irriaudit
description: Audit irrigation designs, and annotate the lines at fault.
inputs:
  designs:
    description: Designs or folders, one to a line.
    default: designs
  options:
    description: Further options of `irriaudit check`, such as `--config irriaudit.toml`.
    default: ""
  sarif:
    description: A file to write SARIF to as well.
    default: ""
  gis:
    description: Whether designs name GIS or CAD layers.
    default: "false"
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with:
        python-version: "3.12"
        update-environment: false
    - name: Install
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        EXTRAS: ${{ inputs.gis == 'true' && '[gis]' || '' }}
      run: |
        "$PYTHON" -I -m venv "$RUNNER_TEMP/irriaudit"
        "$RUNNER_TEMP/irriaudit/bin/pip" install --quiet "$GITHUB_ACTION_PATH$EXTRAS"
    - name: Audit
      shell: bash
      env:
        DESIGNS: ${{ inputs.designs }}
        OPTIONS: ${{ inputs.options }}
        SARIF: ${{ inputs.sarif }}
      run: |
        set -f
        options=($OPTIONS) designs=()
        while IFS= read -r line; do [ -z "$line" ] || designs+=("$line"); done <<<"$DESIGNS"
        irriaudit="$RUNNER_TEMP/irriaudit/bin/irriaudit"
        if [ -n "$SARIF" ]; then
          "$irriaudit" check "${options[@]}" --format=sarif -- "${designs[@]}" >"$SARIF" 2>/dev/null || true
          # A run that could not start leaves no SARIF, and then there must be no file to upload.
          grep -q '"runs"' -- "$SARIF" || rm -f -- "$SARIF"
        fi
        "$irriaudit" check "${options[@]}" --format=github -- "${designs[@]}"
