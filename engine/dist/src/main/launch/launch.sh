# The end of both launchers, which set home, lib and java. JAVA_OPTS adds options such as -Xmx8g.

# In the plain C locale, Java cannot open a file whose name has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
terminal=false
if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then terminal=true; fi

# A long typed formula becomes a method that the JIT would otherwise leave to the interpreter.
tuning=-XX:-DontCompileHugeMethods
# Runs want throughput, not short pauses. Java refuses two collectors, so the user's choice stands alone.
case ${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-} in *GC*) ;; *) tuning="$tuning -XX:+UseParallelGC" ;; esac

set -f
# shellcheck disable=SC2086 # JAVA_OPTS holds several words.
exec "$java" $tuning -Dconjugo.home="$home" -Dconjugo.terminal=$terminal ${JAVA_OPTS:-} -jar "$lib/conjugo.jar" "$@"
