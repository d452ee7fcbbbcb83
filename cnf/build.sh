# shellcheck shell=sh
# What ./fahrplan and ./test share. They set $root, the folder of the repository.
: "${root:?}"
home=$root/bnd-workspace/target/fahrplan
lock=$root/.build.lock
kept=$root/.kept-plugins
# shellcheck source=bnd-workspace/src/main/bin/java.sh
. "$root/bnd-workspace/src/main/bin/java.sh"

# A checksum over the names and contents of all files that the product is built from.
fingerprint() (
    cd "$root" || exit
    find pom.xml .mvn ./*/pom.xml ./*/*.bnd ./*/src/main bnd-workspace/fahrplan.bndrun bnd-workspace/*.xml \
        -type f ! -name '.*' ! -name '*~' -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

is_built() {
    [ "$(cat "$home/.sources" 2>/dev/null)" = "$(fingerprint)" ]
}

# Takes the lock if it is free. It is a link whose target is the holder's process id, so both appear at once.
try_lock() {
    if ln -s "$$" "$lock" 2>/dev/null; then
        trap unlock EXIT
        trap 'exit 129' HUP
        trap 'exit 130' INT
        trap 'exit 143' TERM
        return 0
    fi
    [ -w "$root" ] || fail "A build is needed, but $root is not writable."
    # Only one process at a time may clear a dead holder's lock, or it could clear its successor's.
    if is_abandoned && mkdir "$lock.clearing" 2>/dev/null; then
        if is_abandoned; then rm -f "$lock"; fi
        rmdir "$lock.clearing"
    fi
    [ -n "${waiting:-}" ] || echo "Waiting for another build (which holds $lock) ..." >&2
    waiting=1
    sleep 1
    return 1
}

is_abandoned() {
    holder=$(readlink "$lock") && { [ "$holder" = "$$" ] || ! kill -0 "$holder" 2>/dev/null; }
}

unlock() {
    if [ -n "${maven:-}" ]; then
        kill "$maven" 2>/dev/null || :
        wait "$maven" || :
    fi
    rm -f "$lock"
    trap - EXIT HUP INT TERM
}

# A build replaces the home. Files that a user has put among the plug-ins wait outside it until there is one again.
save_plugins() {
    for jar in "$home"/plugins/*.[jJ][aA][rR] "$home"/plugins/*.cfg; do
        for ours in "$root"/component-*/target/"${jar##*/}" "$root"/solver-*/target/"${jar##*/}"; do
            if [ -f "$ours" ]; then continue 2; fi
        done
        if [ -e "$jar" ]; then mkdir -p "$kept" && cp -Pp "$jar" "$kept/"; fi
    done
}

restore_plugins() {
    for jar in "$kept"/*; do
        if [ -e "$jar" ] && [ ! -e "$home/plugins/${jar##*/}" ]; then mv "$jar" "$home/plugins/" || return 0; fi
    done
    rm -rf "$kept"
}

# Runs Maven from clean, as it would otherwise keep what was built from a deleted file. In the background, so that a
# signal is acted on at once.
build() {
    command -v mvn >/dev/null || fail 'Maven was not found. Install Maven 3.8 or later, so that mvn is on the PATH.'
    save_plugins
    (cd "$root" && exec mvn -B -Dstyle.color=never "-Dfahrplan.sources=$(fingerprint)" clean "$@") </dev/null &
    maven=$!
    built=0
    wait "$maven" || built=$?
    maven=
    if [ -d "$home/plugins" ]; then restore_plugins; fi
    return "$built"
}
