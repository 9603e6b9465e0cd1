#!/usr/bin/env bash
# Runs a Windows program in the folder that Install.ps1 filled: wine.sh FOLDER PROGRAM [ARGUMENT...]
set -euo pipefail
folder=$1
shift

export WINEPREFIX=$folder/${STRINGMATCH_WINE_PREFIX:-prefix}
export WINEDEBUG=-all
export LC_ALL=C.UTF-8

# No offer to download a browser engine, and no entries in the user's menus.
export WINEDLLOVERRIDES='mshtml=;winemenubuilder.exe=d'

export DOTNET_ROOT="Z:${folder//\//\\}\\dotnet"
export POWERSHELL_UPDATECHECK=Off
unset PSModulePath DOTNET_ROOT_X64

# With .NET's default, under which no memory is both writable and executable, the runtime crashes under Wine.
export DOTNET_EnableWriteXorExecute=0

# pwsh.exe does nothing without a console, and Wine has one only on a terminal. script supplies the terminal, and
# the output goes around it, so that it is not wrapped and redrawn.
command="$(printf '%q ' wine "$@") >&3 2>&4"
SHELL=$BASH exec script --quiet --return --command "$command" /dev/null 3>&1 4>&2 >/dev/null </dev/null
