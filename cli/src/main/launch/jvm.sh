# shellcheck shell=sh disable=SC2086
# How both launchers run the JVM. They set `launch` to this folder and `jar` to modulo.jar first.
: "${launch:?}" "${jar:?}"

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! runtime=$(command -v "$java"); then
  echo "modulo: found no \`$java\`; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# has_memory MEGABYTES: whether the machine, and each control group that holds this process, has
# that much, as far as can be told. It starts no process, since start-up counts.
has_memory() {
  { read -r _ total _ </proc/meminfo; } 2>/dev/null || return 0
  [ "$total" -ge $(($1 * 1024)) ] || return 1
  [ -r /proc/self/cgroup ] || return 0
  while IFS=: read -r _ controller group; do
    case $controller in
      '') top=/sys/fs/cgroup file=memory.max ;;
      *memory*) top=/sys/fs/cgroup/memory file=memory.limit_in_bytes ;;
      *) continue ;;
    esac
    group=$group/
    while [ "$group" != "${group%/*}" ]; do
      group=${group%/*}
      if { read -r bytes <"$top$group/$file"; } 2>/dev/null && [ "$bytes" != max ]; then
        [ "$bytes" -ge $(($1 * 1048576)) ] || return 1
      fi
    done
  done </proc/self/cgroup
}

# The parallel collector measures best, and a large young generation keeps it from scanning deep
# stacks often. Each choice gives way to the user's, in any variable that the JVM reads.
collector=-XX:+UseParallelGC
limit=-XX:MaxRAMPercentage=60
start='-Xms640m -Xmn400m'
for option in $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS $MODULO_OPTS; do
  option=${option#[\"\']}
  case ${option%[\"\']} in
    @* | -XX:Flags=* | -XX:VMOptionsFile=*) collector='' limit='' start='' ;;
    -XX:+UseMaximumCompactionOnSystemGC) ;;
    -XX:+Use*GC | -XX:-UseParallelGC) collector='' ;;
    -XX:MaxRAM[PF]*) limit='' start='' ;;
    -Xm[nsx]* | -XX:*HeapSize=* | -XX:*NewSize=* | -XX:NewRatio=* | -XX:*RAM*) start='' ;;
  esac
done
has_memory 2000 || start=''
heap="$limit $start"
if [ -d /sys/kernel/mm/transparent_hugepage ]; then
  heap="$heap -XX:+UseTransparentHugePages"
fi
flags="$collector $heap"

# The JVM decodes arguments and file names by the locale, and loses what that cannot spell. One
# category that is not installed makes it drop them all, and then `locale` complains.
if [ "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" = C ] || [ "$(locale charmap 2>&1)" != UTF-8 ]; then
  LC_ALL=C.UTF-8
  export LC_ALL
fi

# record_classes ARCHIVE: makes the class-data archive, which halves the time to start.
record_classes() {
  "$java" "@$launch/jvm.options" $flags -XX:DumpLoadedClassList="$1.$$.list" -jar "$jar" \
    "$launch/warm-up.theory" </dev/null &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$1.$$.list" -XX:SharedArchiveFile="$1.$$" \
      -cp "$jar" </dev/null &&
    mv -f "$1.$$" "$1"
  rm -f "$1.$$" "$1.$$.list"
}

# run_modulo FOLDER ARGUMENT...: a class-data archive fits one runtime and one jar, so the folder
# keeps one for each. The JVM does without one that is missing.
run_modulo() {
  # shellcheck disable=SC2012
  key=$(ls -lLi "$runtime" "$jar" | cksum)
  classes=$1/${key%% *}.jsa
  if [ ! -e "$classes" ] && mkdir -p "$1" 2>/dev/null && [ -w "$1" ]; then
    [ -t 2 ] && echo "modulo: recording classes for a quick start..." >&2
    record_classes "$classes" >/dev/null 2>&1
    # An empty file marks a runtime that cannot record, so that this is tried once only.
    [ -e "$classes" ] || : >"$classes"
  fi
  shift
  exec "$java" "@$launch/jvm.options" $flags -XX:SharedArchiveFile="$classes" -Xshare:auto \
    $MODULO_OPTS -jar "$jar" "$@"
}
