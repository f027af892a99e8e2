#!/usr/bin/env bash
# Tests the archives of ./dist as users get them: unpacked outside the checkout, in a path with spaces.
set -uo pipefail

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/releng/launch.sh"
source "$root/releng/shell-tests.sh"

unzip -q "$root"/target/dist/cga-cli-*.zip && mv cga-cli-* "command line" &&
  unzip -q "$root"/target/dist/cga-workbench-*.zip && mv cga-workbench-* "the workbench" &&
  cp "$root"/target/dist/cga-site-*.zip "the site.zip" && unzip -q "the site.zip" -d site || exit 1
eclipse="$PWD/the workbench/workbench"
bundles=$eclipse/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info

# Fails if one of these Eclipse logs has a warning (2) or an error (4).
_logs_are_clean() {
  cat "$@" >log.err 2>/dev/null
  ! grep -qE '^!ENTRY [^ ]+ [24] ' log.err
}

_director() {
  "$java" -XX:TieredStopAtLevel=1 -jar "$eclipse"/plugins/org.eclipse.equinox.launcher_*.jar \
    -nosplash -data @none -application org.eclipse.equinox.p2.director "$@" >director.err 2>&1 &&
    _logs_are_clean "$eclipse"/configuration/*.log
}

_await_project() {
  local seconds
  for ((seconds = 0; seconds < 180; seconds++)); do
    [[ ! -d $CGA_WORKSPACE/.metadata/.plugins/org.eclipse.core.resources/.projects/$2 ]] || return 0
    kill -0 "$1" || break
    sleep 1
  done
  return 1
}

# Starts the workbench, which makes a project of the examples. A second start gives it another.
_open_examples() {
  "the workbench/cga" ide &
  local workbench=$! opened=false
  mkdir -p "$CGA_WORKSPACE.town/Later/rules"
  if _await_project "$workbench" examples; then
    "the workbench/cga" ide "$CGA_WORKSPACE.town/Later" &
    if _await_project "$workbench" Later; then wait $! && opened=true; else kill -KILL $!; fi
  fi
  kill -KILL "$workbench"
  $opened
}

_workbench_opens_the_examples() {
  export CGA_WORKSPACE="$PWD/$1" GDK_BACKEND=x11 NO_AT_BRIDGE=1
  local display=()
  [[ $OSTYPE != linux* ]] || display=(xvfb-run -a -s "-screen 0 1400x900x24")
  ${display[@]+"${display[@]}"} bash -c "$(declare -f _await_project _open_examples); _open_examples" \
    >ide.err 2>&1 && _logs_are_clean "$CGA_WORKSPACE/.metadata/.log"
}

the_command_line_derives_and_draws_the_example() {
  local rules="command line/examples/rules/townhouse.cga"
  "command line/cga" generate "$rules" -o house.glb 2>err && [[ $(head -c 4 house.glb) == glTF ]] &&
    "command line/cga" render "$rules" -o house.png 2>err &&
    [[ $(head -c 4 house.png | tail -c 3) == PNG ]]
}

# Java 17 shares no classes of jars whose path has a space, so this copy lies in one without.
a_copied_folder_starts_from_a_new_record_of_classes() {
  cp -R "command line" "$scratch/plain" &&
    CGA_JAVA_OPTS=-Xlog:class+load:file=classes.log "$scratch/plain/cga" --version >out 2>err &&
    grep -qE '^CGA Workbench [0-9]+\.[0-9]+\.[0-9]+$' out &&
    grep -q 'org.cga.cli.Main source: shared objects file' classes.log
}

the_command_line_alone_says_where_the_workbench_is() {
  ! DISPLAY=:none "command line/cga" ide 2>err && grep -q 'archive named cga-workbench' err
}

the_archive_for_spark_hands_its_jars_to_spark_submit() {
  unzip -q "$root"/target/dist/cga-spark-*.zip && mv cga-spark-* "for spark" && mkdir -p spark/bin &&
    printf '#!/bin/sh\nprintf "%%s\\n" "$@"\n' >spark/bin/spark-submit && chmod +x spark/bin/spark-submit &&
    SPARK_HOME=$PWD/spark "for spark/cga-spark" --master local -- town.rpk >out 2>err &&
    grep -q 'for spark/lib/org.cga.runtime-' out && ! grep -q 'lib/spark-' out &&
    [[ $(tail -n 3 out) == local$'\n'*/cga-spark.jar$'\n'town.rpk ]] &&
    unzip -Z1 "for spark/cga-spark.jar" >out && grep -q 'org/cga/spark/SparkCommand.class' out
}

a_missing_java_is_named() {
  ! JAVA_HOME="$PWD/no java" "command line/cga" --version 2>err && grep -q 'Java 17 or later' err
}

each_archive_has_the_licence_and_notices_for_what_it_holds() {
  local folder notices=THIRD-PARTY-NOTICES.txt
  for folder in "command line" "the workbench" site; do
    cmp "$root/LICENSE" "$folder/LICENSE" >err 2>&1 && grep -q 'lwjgl-opengl-' "$folder/$notices" &&
      grep -q 'not affiliated with Esri' "$folder/$notices" || return
  done
  local text
  for text in 'Terence Parr' 'Lightweight Java Game Library' 'EPSG dataset terms of use' \
    'MOZILLA PUBLIC LICENSE' 'Harald Kuhr'; do
    for folder in "command line" site "$eclipse"/features/org.cga.feature_*; do
      grep -qi "$text" "$folder/$notices" || return
    done
  done
  grep -q 'The Bouncy Castle License' "the workbench/$notices" &&
    grep -q 'UNICODE LICENSE V3' "the workbench/$notices" || return
  grep -q picocli "command line/$notices" && ! grep -q picocli "site/$notices"
}

no_archive_names_the_folder_it_was_built_in() {
  ! grep -rlF "$root/" "the workbench" site >err
}

the_site_has_the_natives_of_linux_windows_and_macos() {
  local system
  unzip -Z1 site/plugins/org.cga.thirdparty.lwjgl_*.jar >lwjgl || return
  for system in linux linux-arm64 windows macos macos-arm64; do
    grep -q "lwjgl-opengl-.*-natives-$system.jar" lwjgl || return
    grep -q "lwjgl-meshoptimizer-.*-natives-$system.jar" lwjgl || return
  done
}

manifests_mark_internal_packages_and_wrapped_libraries() {
  local bundle
  for bundle in site/plugins/org.cga.*.jar; do
    # One exported package a line, without the quoted lists of packages that it uses.
    unzip -p "$bundle" META-INF/MANIFEST.MF | tr -d '\r' | tr '\n' '\t' | sed $'s/\t //g' |
      tr '\t' '\n' | sed -n 's/"[^"]*"//g; s/^Export-Package: //p' | tr ',' '\n'
  done >exports
  grep -q '^org.cga.runtime.derive;' exports &&
    ! grep -v 'x-internal:=true' exports | awk '/internal/ || !/^org\.cga\./' | grep . >err
}

the_workbench_opens_the_examples() {
  _workbench_opens_the_examples "first workspace"
}

the_feature_uninstalls() {
  _director -uninstallIU org.cga.feature.feature.group && ! grep '^org\.cga\.' "$bundles" >err
}

the_feature_installs_from_the_zipped_site_and_runs() {
  _director -repository "jar:file:$PWD/the site.zip!/" -installIU org.cga.feature.feature.group &&
    _workbench_opens_the_examples "second workspace"
}

run_tests "$root/releng/archives-test.sh"
