#!/usr/bin/env bash
# Tests ./cga as users call it: through a link, from a folder with a space in its name.
set -uo pipefail

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/releng/shell-tests.sh"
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

a_small_heap_is_not_given_to_young_objects() {
  echo 'Lot --> s(1000, 0, 600) split(x) { 1 : split(z) { 1 : Tile. }* }*' >tiles.cga
  CGA_JAVA_OPTS=-Xmx256m ./cga generate tiles.cga 2>err && grep -q '600,000 leaves' err
}

accents_in_a_path_work_in_the_plain_locale() {
  cp "a lot.cga" "façade.cga"
  [[ $(LC_ALL=C ./cga generate "façade.cga" 2>err) == "sum 3" ]]
}

wrong_usage_exits_with_2() {
  ./cga no-such-command 2>err
  (($? == 2))
}

bash_completes_commands_and_flags() {
  source <(./cga completion) || return
  local COMP_WORDS=(cga gen) COMP_CWORD=1 COMP_LINE="cga gen" COMPREPLY=()
  set +u
  _complete_cga 2>err
  [[ ${COMPREPLY[*]} == generate ]] || return
  COMP_WORDS=(cga generate --sha) COMP_CWORD=2 COMP_LINE="cga generate --sha"
  _complete_cga 2>err
  [[ ${COMPREPLY[*]} == --shapes ]]
}

ide_without_a_display_points_to_other_commands() {
  [[ $OSTYPE == linux* ]] || return 0
  ! DISPLAY='' WAYLAND_DISPLAY='' ./cga ide . 2>err && grep -q 'cga render' err
}

run_tests "$root/releng/launcher-test.sh"
