#!/usr/bin/env bash
# Compares compiled rule files method by method. See docs/compiled-rules.md.
set -euo pipefail

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/releng/common.sh"
prepare_command_line

classes=$root/target/compare-cgb
sources=$root/org.cga.tests/src/test/java/org/cga/tests/compiled
mkdir -p "$classes"
"${java}c" -encoding UTF-8 -proc:none -cp "$command_line/cga.jar" -d "$classes" \
  "$sources/CgbComparison.java" "$sources/ClassListing.java"
exec "$java" -Xss16m -cp "$classes:$command_line/cga.jar" org.cga.tests.compiled.CgbComparison "$@"
