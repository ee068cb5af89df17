#!/bin/sh
# WeasyPrint lays out text with Pango, the one thing that pip cannot install.
# Usage: ensure-pango.sh PYTHON
set -eu
"$1" -c 'import weasyprint' >/dev/null 2>&1 && exit 0

sudo=sudo
if command -v apt-get >/dev/null; then
    install='apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'
elif command -v dnf >/dev/null; then
    install='dnf install -y pango'
elif command -v pacman >/dev/null; then
    install='pacman -S --noconfirm pango'
elif command -v apk >/dev/null; then
    install='apk add pango'
elif command -v brew >/dev/null; then
    install='brew install pango'
    sudo=
else
    echo "Pango is missing. Install it with your system's package manager, then run make again." >&2
    exit 1
fi

if [ -n "$sudo" ] && [ "$(id -u)" -ne 0 ]; then
    printf "Pango is missing. Install it with this command, then run make again:\n  sudo sh -c '%s'\n" "$install" >&2
    exit 1
fi
echo "Installing Pango: $install"
sh -c "$install"
"$1" -c 'import weasyprint'
