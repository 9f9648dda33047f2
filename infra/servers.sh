#!/bin/sh
# Starts and stops Kafka, Redis and PostgreSQL on loopback, with no Docker. Run it with --help.
set -e
root=$(dirname "$0")/..
node "$root/infra/build/ensure-built.mjs"
exec node "$root/dist/infra/servers.js" "$@"
