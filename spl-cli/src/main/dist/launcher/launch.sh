# How splc starts its JVM, for bin/splc of the package and ./splc of a checkout.
# JAVA_HOME chooses the JDK; SPLC_JAVA_OPTS adds JVM options.

fail() {
    printf 'splc: error: %s\n' "$1" >&2
    exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null && command -v "${java}c" >/dev/null ||
    fail "found no JDK${JAVA_HOME:+ in JAVA_HOME, $JAVA_HOME}; splc needs a JDK, 17 or newer, as a JRE has no javac"

# In the C locale Java cannot name files outside ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

require_recent_jdk() {
    case $("${java}c" -version 2>&1 | grep '^javac') in
        'javac '[19].* | 'javac 1'[0-6]*) fail "${java}c is too old; splc needs JDK 17 or newer" ;;
    esac
}

# One compilation records its classes for a faster start. splc works without the archive too.
record_archive() {
    require_recent_jdk
    mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || return 0
    echo "splc: recording a start-up archive, once for each JDK" >&2
    "$java" "@$home/launcher/quick.args" -XX:ArchiveClassesAtExit="$archive.$$" -cp "$home/lib/*" \
        dev.splc.cli.Main build "$home/examples/vwap" -o "$archive.$$.jar" </dev/null >/dev/null 2>&1 ||
        rm -f "$archive.$$"
    # An empty archive keeps a JDK that cannot record one from trying at every start.
    touch "$archive.$$" && mv -f "$archive.$$" "$archive" || true
    rm -f "$archive.$$.jar"
}

# Runs the installation in $home with the given arguments.
launch() {
    cache=$home/cache
    [ -w "$home" ] && { [ ! -e "$cache" ] || [ -w "$cache" ]; } || cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/splc
    # An archive fits one JDK and one set of jars in one place.
    archive=$cache/$(LC_ALL=C ls -iL "$(command -v "$java")" "$home"/lib/*.jar | cksum | tr ' ' -).jsa
    [ -e "$archive" ] || record_archive

    # A compilation ends before the optimising JIT pays off; a run needs it.
    case ${1:-} in
        run) tuning= ;;
        *) tuning=@$home/launcher/quick.args ;;
    esac

    set -f
    # shellcheck disable=SC2086 # SPLC_JAVA_OPTS is a list of words.
    exec "$java" "@$home/launcher/common.args" ${tuning:+"$tuning"} -XX:SharedArchiveFile="$archive" \
        ${SPLC_JAVA_OPTS:-} -cp "$home/lib/*" dev.splc.cli.Main "$@"
}
