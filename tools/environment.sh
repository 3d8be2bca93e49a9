# Sourced by the scripts beside it. `prepare DIRECTORY TARGET` makes a virtual environment
# with the project installed in it, and makes it again whenever what is built or installed changes.
# After it, `add_extra NAME` installs one of the extras there, unless that was done before.
root=$(cd "$(dirname "$0")/.." && pwd)

find_python() {
    for candidate in ${PYTHON:-python3 python3.14 python3.13 python3.12 python3.11 python}; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$candidate"
            return
        fi
    done
    echo "column1 needs Python 3.11 or later; set PYTHON to its path." >&2
    return 2
}

install_project() {
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check \
        --editable "$root$1" >&2 </dev/null || exit 2
}

prepare() {
    venv=$root/$1
    wanted=$(echo "$root" && cd "$root" &&
        cksum pyproject.toml setup.py column1/arithmetic/words.py column1/arithmetic/*.pxd)
    [ "$(cat "$venv/installed" 2>/dev/null)" = "$wanted" ] && return
    python=$(find_python) || exit 2
    echo "Setting up $1 (once) ..." >&2
    "$python" -m venv --clear "$venv" >&2 || exit 2
    install_project "$2"
    "$venv/bin/python" -m compileall -q "$root/column1" >&2
    printf '%s\n' "$wanted" >"$venv/installed"
}

add_extra() {
    [ -e "$venv/installed-$1" ] && return
    echo "Adding the [$1] extra (once) ..." >&2
    install_project "[$1]"
    : >"$venv/installed-$1"
}
