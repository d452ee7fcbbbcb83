# shellcheck shell=sh
# Sets $java, and a locale in which the JVM can name every file.

fail() {
    printf 'fahrplan: %s\n' "$1" >&2
    exit 1
}

if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, but there is no bin/java in it. Correct it or unset it."
else
    java=$(command -v java) || fail 'Java was not found. Install Java 17 or later, or set JAVA_HOME.'
fi

case $(locale charmap 2>/dev/null) in
    '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac
