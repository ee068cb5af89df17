#!/bin/sh
# Installs Quarto and veraPDF from conda-forge into the folder $1, for SHIGEN_TEST_PROGRAMS=$1.
set -eu
mkdir -p "$1"
folder=$(cd "$1" && pwd)
for package in quarto=1.9 verapdf=1.31; do
    name=${package%=*}
    [ -x "$folder/$name" ] && continue
    micromamba create --quiet --yes --prefix "$folder/$name.env" --channel conda-forge "$package"
    # Neither works until its environment is activated.
    printf '#!/bin/sh\nexec "%s" run --prefix "%s" %s "$@"\n' \
        "$(command -v micromamba)" "$folder/$name.env" "$name" >"$folder/$name"
    chmod +x "$folder/$name"
done
