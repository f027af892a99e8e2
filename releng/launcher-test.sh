#!/usr/bin/env bash
# Tests ./cga as users call it: through a link, from a folder with a space in its name.
set -uo pipefail

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my rules" && cd "$scratch/my rules" || exit 1
ln -s "$root/cga" cga
echo 'Lot --> print("sum " + (1 + 2)) Done.' >"a lot.cga"

simultaneous_starts_print_only_what_the_rules_print() {
  rm -f "$root/target/cli.stamp"
  ./cga generate "a lot.cga" >first 2>first.err &
  ./cga generate "a lot.cga" >second 2>second.err || return
  wait $! && [[ $(<first) == "sum 3" && $(<second) == "sum 3" ]] &&
    [[ $(cat first.err second.err | grep -c '^Building') == 1 ]]
}

a_current_build_is_not_repeated() {
  ./cga generate "a lot.cga" >out 2>err && ! grep -q '^Building' err
}

java_options_are_passed_on() {
  CGA_JAVA_OPTS="-XX:+UseSerialGC -showversion" ./cga --help >out 2>err && grep -q 'Runtime Env' err
}

wrong_usage_exits_with_2() {
  ./cga no-such-command 2>err
  (($? == 2))
}

ide_without_a_display_points_to_other_commands() {
  [[ $OSTYPE == linux* ]] || return 0
  ! DISPLAY='' WAYLAND_DISPLAY='' ./cga ide . 2>err && grep -q 'cga render' err
}

run=0 failures=0
for test in $(sed -n 's/^\([a-z_0-9]*\)() {$/\1/p' "$root/releng/launcher-test.sh"); do
  run=$((run + 1))
  if ! "$test"; then
    failures=$((failures + 1))
    echo "FAILED launcher: ${test//_/ }"
    cat ./*err
  fi
  rm -f ./*err
done
echo "Tests run: $run, Failures: $failures, Errors: 0, Skipped: 0"
((failures == 0))
