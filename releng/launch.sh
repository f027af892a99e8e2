# Starts the command line or the workbench, in a checkout and in an archive alike. The caller sets
# $root, $command_line and $workbench, and defines prepare_command_line and prepare_workbench.

launcher=${BASH_SOURCE[0]%/*}
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# Only Java for Linux knows this option. Where the system has no large pages, it goes on without.
large_pages=
[[ $OSTYPE != linux* ]] || large_pages="-XX:+UseTransparentHugePages -XX:-PrintWarnings"
read -r -a java_options <<<"$large_pages ${CGA_JAVA_OPTS:-}"

# Java takes the encoding of file names from the locale, and in a plain one cannot open "é".
if [[ $OSTYPE == linux* && $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
  export LC_ALL=C.UTF-8
fi

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "${0##*/}: $*"
  exit 1
}

require_java() {
  command -v "$java" >/dev/null ||
    fail "there is no $java. Install Java 17 or later, and put it on the path or in JAVA_HOME."
}

# One real run shows Java which classes to keep ready. The record holds for one Java and one
# folder. Where it cannot be written, cga only starts slower.
record_classes() {
  local classes=$command_line/cga.jsa executable scratch
  executable=$(command -v "$java") || require_java
  local made_for="$executable $command_line"
  if [[ -f $classes.for && $(<"$classes.for") == "$made_for" && ! $executable -nt $classes.for ]]; then
    return
  fi
  scratch=$(mktemp -d "$classes.XXXXXX" 2>/dev/null) || return 0
  if "$java" "@$launcher/command-line.options" -XX:ArchiveClassesAtExit="$scratch/cga.jsa" \
    -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "$command_line/cga.jar" \
    generate "$launcher/warm-up.cga" -o "$scratch/model.glb" --summary "$scratch/summary.json" \
    </dev/null >/dev/null 2>&1 && [[ -f $scratch/cga.jsa ]]; then
    mv -f "$scratch/cga.jsa" "$classes"
  fi
  printf '%s\n' "$made_for" >"$scratch/for"
  mv -f "$scratch/for" "$classes.for"
  rm -rf "$scratch"
}

run_command_line() {
  prepare_command_line
  record_classes
  local options=("@$launcher/command-line.options")
  [[ ! -f $command_line/cga.jsa ]] || options+=(-XX:SharedArchiveFile="$command_line/cga.jsa")
  [[ ${CGA_JAVA_OPTS:-} == *-XX:+Use*GC* ]] || options+=(-XX:+UseParallelGC)
  # Most shapes die young, and using the same memory again is far quicker than touching new pages.
  # A heap of under 600 MB would be left with too little for those that live on.
  [[ ${CGA_JAVA_OPTS:-} =~ -Xmx[0-5]?[0-9]{1,2}[mM] ]] || options+=(-XX:MaxNewSize=192m)
  case ${1:-} in
    # These end before the optimizing compiler would pay off.
    '' | -* | help | check | completion | info | format | pack) options+=(-XX:TieredStopAtLevel=1) ;;
  esac
  exec "$java" "${options[@]}" ${java_options[@]+"${java_options[@]}"} \
    -jar "$command_line/cga.jar" "$@"
}

ide_usage="Usage: cga ide [PROJECT] [--scenario NAME]
Opens the workbench on a project folder, a rule file or a scene; with none, as it was left,
or at first on the examples. If it is open already, that window is used.
Its settings are kept in \$CGA_WORKSPACE (default: ~/.local/share/cga-workbench/workspace)."

run_workbench() {
  local project='' scenario=''
  while (($#)); do
    case $1 in
      -h | --help) printf '%s\n' "$ide_usage" && exit 0 ;;
      --scenario=?*) scenario=${1#*=} ;;
      --scenario) if (($# > 1)); then scenario=$2 && shift; else say "$ide_usage" && exit 2; fi ;;
      -*) say "$ide_usage" && exit 2 ;;
      *) if [[ -z $project ]]; then project=$1; else say "$ide_usage" && exit 2; fi ;;
    esac
    shift
  done
  if [[ -n $scenario && $project != *.scene.json ]]; then say "--scenario needs a scene" && exit 2; fi
  local options=("@$launcher/workbench.options" -Dcga.examples="$root/examples"
    -Dorg.eclipse.swt.internal.gtk.cssFile="$launcher/gtk.css")
  if [[ -n $project ]]; then
    [[ -e $project ]] || fail "there is no folder or file $project"
    [[ $project == /* ]] || project=$PWD/$project
    options+=(-Dcga.open="$project")
  fi
  if [[ -n $scenario ]]; then options+=(-Dcga.scenario="$scenario"); fi
  if [[ $OSTYPE == darwin* ]]; then
    options+=(-XstartOnFirstThread)
  elif [[ $OSTYPE == linux* && -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    fail "the workbench needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.
Without one, 'cga generate RULES -o model.glb' writes the model
and 'cga render RULES -o picture.png' draws it."
  fi

  prepare_workbench
  local workspace=${CGA_WORKSPACE:-${XDG_DATA_HOME:-$HOME/.local/share}/cga-workbench/workspace}
  exec "$java" "${options[@]}" ${java_options[@]+"${java_options[@]}"} \
    -jar "$workbench"/plugins/org.eclipse.equinox.launcher_*.jar \
    -nosplash -product org.cga.lang.ui.product -application org.cga.lang.ui.application \
    -data "$workspace"
}
