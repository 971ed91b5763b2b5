#!/bin/sh
here=$(dirname "$0")
# Finder drops files only on applications, so the first use makes one beside this script.
[ -d "$here/xlcalc.app" ] || osacompile -o "$here/xlcalc.app" "$here/droplet.applescript" 2>/dev/null
PATH="$PATH:/opt/homebrew/bin:/usr/local/bin" exec sh "$here/xlcalc-linux.sh" "$@"
