#!/bin/sh
# Installs counter, notes and gallery under `viewloom serve`, and abuses them: served.sh VIEWLOOM PACKAGES [KILLS]
# PACKAGES holds the three as `viewloom package` made them. It needs only busybox, so it runs on a board too.
set -eu
viewloom=$1 packages=$2 kills=${3:-100} folder=$(mktemp -d)
export VIEWLOOM_DATA=$folder VIEWLOOM_CONTROL=$folder/control VIEWLOOM_DENSITY=160
"$viewloom" serve &
server=$!
trap 'kill $server; wait $server; rm -rf "$folder"' EXIT

# Waits until a listing has a line that matches.
lists() {
    for _ in $(seq 300); do
        "$viewloom" dump "$1" 2>/dev/null | grep -q "$2" && return
        sleep 0.1
    done
    echo "never in $1: $2" >&2
    exit 1
}
resumed() { lists activities "org.viewloom.$1\".*resumed"; }
pid_of() { "$viewloom" dump processes | sed -n "s/.*org.viewloom.$1\" pid=\([0-9]*\).*/\1/p"; }
holdings() {
    echo "windows $("$viewloom" dump windows | wc -l), surfaces $(grep -c memfd:surface /proc/$server/maps)"
}
usage() {
    echo "$(holdings), descriptors $(ls /proc/$server/fd | wc -l), threads $(ls /proc/$server/task | wc -l)," \
        "$(grep RssAnon /proc/$server/status | tr -s '\t ' ' ')"
}

resumed shell
x=70
for app in counter notes gallery; do
    "$viewloom" install "$packages/$app"
done
for app in counter notes gallery; do
    "$viewloom" input tap $x 90
    resumed $app
    pid=$(pid_of $app)
    kill -STOP "$pid"
    "$viewloom" input key HOME
    resumed shell
    kill -KILL "$pid"
    x=$((x + 110))
done
echo "each was started from the launcher, and did not block Home while stopped"

sleep 2
before=$(holdings)
echo "before: $(usage)"
for round in $(seq "$kills"); do
    app=$(echo counter notes gallery | cut -d' ' -f$((round % 3 + 1)))
    "$viewloom" start org.viewloom.$app &
    starter=$!
    until pid=$(pid_of "$app") && [ "$pid" ]; do :; done
    sleep "$(awk "BEGIN { srand($round); printf \"%.3f\", rand() * rand() * ${LONGEST:-0.5} }")"
    kill -KILL "$pid"
    wait $starter
    while [ "$(pid_of "$app")" ]; do :; done
    [ $((round % 25)) != 0 ] || { resumed shell; sleep 2; echo "after $round: $(usage)"; }
done
resumed shell
sleep 2
[ "$(holdings)" = "$before" ]
echo "nothing was left behind"
