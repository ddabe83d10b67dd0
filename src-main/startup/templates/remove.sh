#!/bin/sh
# Made by Pole Display Studio. Stops this computer from showing the greeting at every start. Run it as root.
# With DESTDIR, it removes the greeting from the system image in that folder.

set -eu
root=${DESTDIR:-}
units=$root/etc/systemd/system

if [ -z "$root" ] && [ "$(id -u)" -ne 0 ]; then
  echo 'Not removed. Run it as root: sudo sh remove.sh' >&2
  exit 1
fi

rm -f "$units/@UNIT@" "$units"/*.wants/@UNIT@
rm -rf "$root@FOLDER@"
if [ -z "$root" ] && [ -d /run/systemd/system ]; then systemctl daemon-reload; fi
echo 'Removed.'
