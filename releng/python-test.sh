#!/usr/bin/env bash
# Checks the Python sources, and tests the wheel of ./dist as users get it: installed into a new
# environment outside the checkout. That takes JPype and NumPy from the readers' environment.
set -uo pipefail

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/releng/shell-tests.sh"
tools=${CGA_READERS:?./test names the folder of the readers}/conda/bin
if [[ ! -x $tools/pytest && -z ${CI:-} ]]; then
  echo "Skipped python-test.sh: Python with JPype, NumPy, pandas, pytest, mypy and ruff is missing."
  exit 0
fi

export RUFF_NO_CACHE=true MYPY_CACHE_DIR=$root/target/mypy CGA_JAVA_OPTS=-XX:TieredStopAtLevel=1
unset PYTHONPATH CGA_CLASS_PATH
settings=$root/python/pyproject.toml
python=$PWD/environment/bin/python

the_sources_are_formatted() {
  "$tools/ruff" format --config "$settings" --diff "$root"/{python,examples} >err 2>&1
}

the_linter_finds_nothing() {
  "$tools/ruff" check --config "$settings" "$root"/{python,examples} >err 2>&1
}

the_types_fit() {
  "$tools/mypy" --config-file "$settings" "$root"/python/{cga_workbench,bench.py} \
    "$root"/examples/*/*.py >err 2>&1
}

one_command_installs_the_wheel() {
  "$tools/python" -m venv --without-pip --system-site-packages environment >err 2>&1 &&
    "$python" -m pip install --no-index "$root"/target/dist/cga_workbench-*.whl >err 2>&1
}

the_wheel_has_the_licence_and_notices_for_its_jars() {
  local licences=(environment/lib/python*/site-packages/cga_workbench-*.dist-info/licenses)
  cmp "$root/LICENSE" "$licences/LICENSE" >err 2>&1 &&
    grep -q 'jts-core-' "$licences/THIRD-PARTY-NOTICES.txt" &&
    ! grep -q picocli "$licences/THIRD-PARTY-NOTICES.txt"
}

run_tests "$root/releng/python-test.sh" &&
  "$python" -B -m pytest --quiet -p no:cacheprovider --basetemp tests "$root/python/tests"
