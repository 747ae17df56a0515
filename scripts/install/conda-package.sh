#!/usr/bin/env bash
# Installs a conda-forge package, such as nodejs=20.19, into a folder of its own. Prints the folder of its programs.
set -euo pipefail

if ! command -v micromamba >/dev/null; then
  echo "micromamba is needed to install $1 from conda-forge. Install it and put it on the PATH:" >&2
  echo "https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html" >&2
  exit 2
fi
# It is created again each time, so that a package with no version is the newest. micromamba caches the downloads.
prefix=${XDG_CACHE_HOME:-$HOME/.cache}/redact-audit/conda/${1//[^a-z0-9.]/-}
micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$1" >&2
echo "$prefix/bin"
