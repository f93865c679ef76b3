#!/usr/bin/env bash
# Installs a solver that is missing, saying so first. Usage: ensure-tool.sh z3|cvc5
set -euo pipefail
tool=$1

if command -v "$tool" >/dev/null 2>&1 || { [ "$tool" = z3 ] && [ -n "${SYNPLEXITY_Z3:-}" ]; }; then
  exit 0
fi

if command -v apt-get >/dev/null 2>&1; then
  sudo=sudo
  [ "$(id -u)" -ne 0 ] || sudo=
  echo "$tool is missing; installing it with: ${sudo:+$sudo }apt-get install $tool"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$tool"
elif [ "$tool" = z3 ] && command -v brew >/dev/null 2>&1; then
  echo "z3 is missing; installing it with: brew install z3"
  brew install z3
else
  case $tool in
    z3) releases=https://github.com/Z3Prover/z3/releases ;;
    *) releases=https://github.com/cvc5/cvc5/releases ;;
  esac
  echo "$tool is missing. Install your system's package \"$tool\", or unpack a release from $releases and put its program on PATH." >&2
  exit 1
fi
