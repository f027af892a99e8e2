# Shared by ./cga and ./test, which set $root to the checkout first.

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "${0##*/}: $*"
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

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
