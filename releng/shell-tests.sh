# What the test scripts share. It moves to a scratch folder with a space in its name.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my rules" && cd "$scratch/my rules" || exit 1

# run_tests SCRIPT: runs its functions in order, but not those that start with an underscore. When
# one fails, the files named *err are shown.
run_tests() {
  local test run=0 failures=0
  for test in $(sed -n 's/^\([a-z][a-z_0-9]*\)() {$/\1/p' "$1"); do
    run=$((run + 1))
    if ! ("$test"); then
      failures=$((failures + 1))
      echo "FAILED ${1##*/}: ${test//_/ }"
      cat ./*err
    fi
    rm -f ./*err
  done
  echo "Tests run: $run, Failures: $failures, Errors: 0, Skipped: 0"
  ((failures == 0))
}
