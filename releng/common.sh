# Builds what the scripts at the root of a checkout need. They set $root to that folder first.

source "$root/releng/launch.sh"
command_line=$root/target/cli
workbench=$root/updatesite/target/workbench

require_build_tools() {
  command -v "$java" >/dev/null || fail "Java is missing. Install a JDK, version 17 or later."
  command -v mvn >/dev/null || fail "Maven is missing. Install Apache Maven 3.8 or later."
}

# Builds share the target folders, so they take turns. The lock goes with descriptor 9.
lock_build() {
  mkdir -p "$root/target" || fail "cannot build: $root is not writable."
  exec 9>>"$root/target/build.lock"
  if command -v flock >/dev/null; then
    flock -n 9 || { say "Waiting for another build..." && flock 9; }
  else
    perl -MFcntl=:flock -e 'flock(STDOUT, LOCK_EX)' >&9
  fi
}

unlock_build() { exec 9>&-; }

maven() { (cd "$root" && mvn --batch-mode --no-transfer-progress "$@" </dev/null 9>&-); }

# is_current STAMP FOLDER...: whether STAMP exists and no source in the folders is newer.
is_current() {
  local stamp=$1 module sources=("$root/pom.xml")
  [[ -f $stamp ]] || return 1
  shift
  for module; do
    [[ -d $module ]] && sources+=("$module")
  done
  # Folders under src count as well, since deleting a file changes only its folder.
  [[ -z $(find "${sources[@]}" \
    \( -name target -o -name xtext-gen -o -name model -a ! -path '*/src/main/*' \
    -o -path '*/src/test' \) -prune \
    -o \( -type f -o -path '*/src/main/*' \) -newer "$stamp" -print -quit) ]]
}

# ensure_built BUILDER STAMP FOLDER...: runs BUILDER unless its result is current.
ensure_built() {
  local builder=$1 stamp=$2
  shift
  is_current "$@" && return
  require_build_tools
  lock_build
  if ! is_current "$@"; then
    rm -f "$stamp"
    touch "$stamp.started"
    "$builder" >&2 </dev/null
    mv "$stamp.started" "$stamp"
  fi
  unlock_build
}

package() {
  local log=$root/target/build.log
  if ! maven package -Dmaven.test.skip "$@" 2>&1 | tee "$log" |
    while IFS= read -r line; do
      if [[ $line =~ ^\[INFO\]\ Building\ (.*\[[0-9]+/[0-9]+\])$ ]]; then
        say "  ${BASH_REMATCH[1]}"
      fi
    done; then
    grep -m 20 -F '[ERROR]' "$log" >&2 || tail -n 20 "$log" >&2
    fail "the build failed. Its whole log is $log"
  fi
}

# releng PROGRAM ARGUMENT...: runs one of the build's own programs.
releng() {
  "$java" -XX:TieredStopAtLevel=1 -cp "$root/releng/target/classes" \
    "org.cga.releng.internal.$1" "${@:2}"
}

build_command_line() {
  say "Building the cga command (the first build downloads its libraries)..."
  package -Dheadless -Plauncher --projects releng,org.cga.cli --also-make
  releng BuildCommandLine "$root"/org.cga.cli/target/org.cga.cli-*.jar \
    "$root/org.cga.cli/target/class-path.txt" "$command_line"
  record_classes
}

prepare_command_line() {
  local module modules=("$root/releng")
  for module in "$root"/org.cga.*; do
    case $module in
      *.ui | *.preview | *.spark | *.tests) ;;
      *) modules+=("$module") ;;
    esac
  done
  ensure_built build_command_line "$root/target/cli.stamp" "${modules[@]}"
}

build_spark() {
  say "Building the job for Spark (the first build downloads Spark)..."
  package -Dheadless --projects org.cga.spark --also-make
}

# The job runs with the command line's jars.
prepare_spark() {
  prepare_command_line
  ensure_built build_spark "$root/target/spark.stamp" "$root/org.cga.spark"
}

build_workbench() {
  say "Building the workbench (the first build downloads Eclipse and takes a few minutes)..."
  package --projects updatesite --also-make
}

prepare_workbench() {
  local module modules=("$root"/{releng,third-party,feature,updatesite})
  for module in "$root"/org.cga.*; do
    [[ $module == *.cli || $module == *.spark || $module == *.tests ]] || modules+=("$module")
  done
  ensure_built build_workbench "$root/target/workbench.stamp" "${modules[@]}"
}
