#!/bin/sh
# Made by Pole Display Studio. Makes this computer show the greeting at every start. Run it as root.
# With DESTDIR, it installs into the system image in that folder.

set -eu
umask 022
root=${DESTDIR:-}
target=$root@FOLDER@
units=$root/etc/systemd/system

fail() {
  printf '%s\n' "$1" >&2
  exit 1
}

[ -n "$root" ] || [ "$(id -u)" -eq 0 ] || fail 'Not installed. Run it as root: sudo sh install.sh'
here=$(dirname -- "$0")

# Root runs a copy that only root can change. An earlier greeting stays until the copy is complete.
rm -rf "$target.new"
mkdir -p "$target.new"
for file in greeting.sh remove.sh README.txt @UNIT@ @PARTS@; do
  cat -- "$here/$file" >"$target.new/$file" || {
    rm -rf "$target.new"
    fail "Not installed. The file $file could not be copied."
  }
done
chmod 755 "$target.new" "$target.new/greeting.sh" "$target.new/remove.sh"
rm -rf "$target"
mv "$target.new" "$target"

command -v systemctl >/dev/null ||
  fail "Not installed: this computer has no systemd. Call @FOLDER@/greeting.sh from a start script."

# The earlier greeting may have been for another port.
rm -f "$units/@UNIT@" "$units"/*.wants/@UNIT@
mkdir -p "$units"
cp "$target/@UNIT@" "$units"
systemctl ${root:+"--root=$root"} enable @UNIT@
echo 'Installed. The greeting is shown from the next start of this computer.'
