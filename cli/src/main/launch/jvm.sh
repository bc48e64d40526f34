# shellcheck shell=sh disable=SC2086
# How both launchers run the JVM. They set `launch` to this folder and `jar` to modulo.jar first.
: "${launch:?}" "${jar:?}"

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# The parallel collector measures best, and a large young generation keeps it from scanning deep
# stacks often. MODULO_OPTS may choose another.
case $MODULO_OPTS in
  *-XX:+Use*GC*) collector= ;;
  *) collector=-XX:+UseParallelGC ;;
esac
case $MODULO_OPTS in
  *-Xm[nsx]*) heap= ;;
  *) heap='-XX:MaxRAMPercentage=60 -Xms640m -Xmn400m' ;;
esac
if [ -d /sys/kernel/mm/transparent_hugepage ]; then
  heap="$heap -XX:+UseTransparentHugePages"
fi
flags="$collector $heap"

# The JVM decodes arguments and file names by the locale, and loses what that cannot spell.
if [ "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" = C ] || [ "$(locale charmap 2>/dev/null)" != UTF-8 ]; then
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

# run_modulo ARCHIVE ARGUMENT...: the JVM does without an archive that is missing or stale.
run_modulo() {
  archive=$1
  shift
  exec "$java" "@$launch/jvm.options" $flags -XX:SharedArchiveFile="$archive" -Xshare:auto \
    $MODULO_OPTS -jar "$jar" "$@"
}
