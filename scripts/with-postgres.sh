#!/usr/bin/env bash
# Runs a command with TEST_POSTGRES_URL set to a throwaway PostgreSQL on loopback.
# TEST_POSTGRES_RESTART is a shell command that stops it as a crash would, and starts it again.
set -euo pipefail

bin=$(ls -d /usr/lib/postgresql/*/bin 2>/dev/null | sort -V | tail -1) || bin=$(pg_config --bindir)
# Not under TMPDIR, which the database's own user may be unable to enter.
folder=$(mktemp -d /tmp/cms-postgres-XXXXXX)
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => console.log(String(s.address().port)) || s.close())")

# PostgreSQL refuses to run as root.
as_owner=()
if [ "$(id -u)" = 0 ]; then
  chown postgres "$folder"
  as_owner=("$(PATH=$PATH:/usr/sbin:/sbin command -v runuser)" -u postgres --)
fi
run() { (cd "$folder" && "${as_owner[@]}" "$bin/$1" -D "$folder/data" "${@:2}" >/dev/null); }

trap 'run pg_ctl -m immediate stop; rm -rf "$folder"' EXIT
run initdb --username=test --auth=trust --encoding=UTF8 --locale=C --no-sync
run pg_ctl -w -l "$folder/log" -o "-h 127.0.0.1 -p $port -k ''" start
restart="cd ${folder@Q} && ${as_owner[*]@Q} ${bin@Q}/pg_ctl -D ${folder@Q}/data -l log -w -m immediate restart >/dev/null"
TEST_POSTGRES_RESTART=$restart TEST_POSTGRES_URL="postgres://test@127.0.0.1:$port/postgres" "$@"
