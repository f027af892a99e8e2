#!/usr/bin/env bash
# Makes the standard library's textures and models anew: those of the named makers, or all.
set -euo pipefail
module="$(cd "$(dirname "$0")/../org.cga.library" && pwd)"
classes="$(mktemp -d)"
trap 'rm -rf "$classes"' EXIT
sources="$module/src/test/java"
javac -encoding UTF-8 -d "$classes" -sourcepath "$sources" "$sources/org/cga/library/making/MakeAssets.java"
java -Djava.awt.headless=true -cp "$classes" org.cga.library.making.MakeAssets \
  "$module/src/main/resources/org/cga/library/ESRI.lib/assets" "$@"
