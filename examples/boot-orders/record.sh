#!/usr/bin/env bash
# Records the order service anew: starts its executable jar under the agent, sends it requests, and stops it.
# Build it first: mvn -Dquick -DskipTests -pl examples/boot-orders -am package
set -euo pipefail
cd "$(dirname "$0")"

fresh=target/recordings
log=target/application.log
rm -rf "$fresh"
: >"$log"

java -javaagent:../../aspects/target/seamline-agent.jar \
    -Dseamline.record=com.example.orders.legacy.OrderService \
    -Dseamline.recordingDir="$fresh" -Dseamline.snapshots=record \
    -jar target/*-exec.jar --server.port=0 >"$log" 2>&1 &
application=$!
trap 'kill "$application" 2>/dev/null || true' EXIT

port=
while [ -z "$port" ]; do
    if ! kill -0 "$application" 2>/dev/null; then
        cat "$log" >&2
        exit 1
    fi
    sleep 1
    port=$(sed -n 's/.*Tomcat started on port(s): \([0-9]*\) .*/\1/p' "$log")
done
java -cp target/test-classes com.example.orders.Requests "$port"

# The old recordings go only once the new ones are there.
grep '^Seamline: ' "$log"
rm -rf src/test/recordings
mv "$fresh" src/test/recordings
echo "They are now in $PWD/src/test/recordings"
