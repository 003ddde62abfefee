#!/bin/sh
# Install the system packages that are missing, or say the one line to run.
#   system-packages.sh         Pango, which WeasyPrint needs
#   system-packages.sh test    also Chromium and Poppler, without which their tests skip
set -u
missing=""
has_library() { "${PYTHON:-python3}" -c "import ctypes.util, sys; sys.exit(not ctypes.util.find_library('$1'))"; }
has_library pangoft2-1.0 || missing="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
if [ "${1:-}" = test ]; then
  command -v chromium >/dev/null || missing="$missing chromium"
  command -v pdftoppm >/dev/null || missing="$missing poppler-utils"
fi
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Missing: $missing. Install them with your package manager; on macOS: brew install pango poppler" >&2
  exit 0
fi
[ "$(id -u)" = 0 ] && as_root="" || as_root="sudo -n"
# shellcheck disable=SC2086  # Both are lists of words.
$as_root apt-get update -qq &&
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null ||
  echo "Please run: sudo apt-get install $missing" >&2
