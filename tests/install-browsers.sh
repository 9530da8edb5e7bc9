#!/bin/sh
# Installs Chromium, Firefox and WebKit, with a display for it, where they are not on PATH.
set -eu
on_path() {
    for name in "$@"; do command -v "$name" >/dev/null && return 0; done
    return 1
}
missing=""
on_path chromium chromium-browser google-chrome || missing="chromium"
on_path firefox-esr firefox || missing="$missing firefox-esr"
on_path WebKitWebDriver || missing="$missing webkit2gtk-driver"
on_path xvfb-run || missing="$missing xvfb"
on_path xauth || missing="$missing xauth"
[ -n "$missing" ] || exit 0
if ! on_path apt-get; then
    echo "Install what these Debian packages hold, then run this again: $missing" >&2
    exit 1
fi
as_root=""
[ "$(id -u)" = 0 ] || as_root="sudo"
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $missing fonts-dejavu-core
