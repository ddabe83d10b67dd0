#!/bin/sh
# Made by Pole Display Studio. Shows the greeting on the customer display once, and ends.
# Usage: greeting.sh [SECONDS to wait for the port]. The exit code is 0 if the greeting was sent.

export LC_ALL=C
# shellcheck disable=SC1003,SC1111,SC1112,SC2016 # The name of the port is plain text, whatever signs it has.
port=@PORT@
parts='@PARTS@'
wait_seconds=${1:-@WAIT_SECONDS@}

here=$(dirname -- "$0")
BUSY=3
BUSY_TEXT='Not sent. The port is busy: another program uses it.'

log() {
  line="$(date '+%Y-%m-%d %H:%M:%S') $port: $1"
  printf '%s\n' "$line" >&2
  # Root must not follow a link that another user has put here.
  [ -L "$here/greeting.log" ] || printf '%s\n' "$line" 2>/dev/null >>"$here/greeting.log"
}

give_up() {
  log "$1"
  exit 1
}

has_command() {
  command -v "$1" >/dev/null
}

real_port() {
  readlink -f "$port" 2>/dev/null || printf '%s\n' "$port"
}

is_pseudo_terminal() {
  case $(real_port) in /dev/pts/*) return 0 ;; esac
  return 1
}

# Prints the id of each process that has the port open. Only root sees the processes of other users.
processes_with_port() {
  # shellcheck disable=SC2012 # Only the names of devices are compared, and they have no spaces.
  ls -ln /proc/[0-9]*/fd 2>/dev/null |
    DEVICE=$device awk '/^\/proc\// { split($0, path, "/") } $NF == ENVIRON["DEVICE"] { print path[3] }'
}

has_display_end() {
  is_pseudo_terminal && grep -qsx "tty-index:.${device##*/}" "/proc/$1/fdinfo/"*
}

# A program that makes a virtual port, such as socat, keeps both ends open. Its children only inherit them.
made_the_port() {
  has_display_end "$1" && ! has_display_end "$(awk '$1 == "PPid:" { print $2 }' "/proc/$1/status")"
}

is_open_elsewhere() {
  for process in $(processes_with_port); do
    [ "$process" != $$ ] && [ -d "/proc/$process" ] && ! made_the_port "$process" && return 0
  done
  return 1
}

# A lock file holds the id of its owner, and no longer counts when that process has ended.
has_lock_file() {
  for lock in /run/lock/LCK.. /var/lock/LCK.. /run/lock/lockdev/LCK..; do
    for file in "$lock${port##*/}" "$lock${device##*/}"; do
      [ -e "$file" ] || continue
      owner=$(awk '$1 ~ /^[0-9]+$/ { print $1 + 0; exit }' "$file" 2>/dev/null)
      if [ -z "$owner" ] || [ -d "/proc/$owner" ]; then return 0; fi
    done
  done
  return 1
}

# Sends one file, and keeps silent for some seconds. Where sleep takes no fraction, the whole number is used.
send_part() {
  cat <"$here/$1" >&3 && { sleep "$2" 2>/dev/null || sleep "$3"; }
}

# The connection settings are changed only after the port has proved to be free.
send() {
  command exec 3<>"$port" || return $BUSY
  if has_command flock; then flock -n 3 || return $BUSY; fi
  stty @BAUD@ raw -echo cs8 -cstopb clocal -crtscts -ixon -ixoff <&3 || return 1
  # A virtual port has no parity.
  stty @PARITY@ <&3 2>/dev/null || is_pseudo_terminal || return 1
@SEND_PARTS@
}

case $wait_seconds in
  --send) send; exit ;;
  *[!0-9]*) give_up 'Not sent. The time to wait must be a whole number of seconds.' ;;
esac

for part in $parts; do
  [ -r "$here/$part" ] || give_up "Not sent. The file $part is missing. Make the folder again."
done

waited=0
until [ -e "$port" ]; do
  [ "$waited" -lt "$wait_seconds" ] || give_up 'Not sent. The port was not found.'
  sleep 1
  waited=$((waited + 1))
done
# A display that has just got power needs time to start.
[ "$waited" -eq 0 ] || sleep @START_SECONDS@

device=$(real_port)
[ -c "$port" ] || give_up 'Not sent. This is not a serial port.'
[ -w "$port" ] || give_up 'Not sent. This user may not use the port. Add the user to the group of the port.'
if has_lock_file || is_open_elsewhere; then give_up "$BUSY_TEXT"; fi

# Sending is a process of its own, so that a port that takes no data is released after a time.
if has_command timeout; then
  timeout @LIMIT_SECONDS@ sh -- "$0" --send
else
  sh -- "$0" --send
fi

case $? in
  0) log 'Sent.' ;;
  "$BUSY") give_up "$BUSY_TEXT" ;;
  *) give_up 'Failed. The port did not take the connection settings or the data.' ;;
esac
exit 0
