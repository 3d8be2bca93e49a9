"""What a release offered keeps working: its names, arguments, flags, JSON keys and stored files.

Each folder here is a release. Its surface.txt has one promise to a line, in the forms below.
"""

import hashlib
import inspect
import json
import re
from pathlib import Path
from pkgutil import resolve_name

import pytest

import column1
from column1.audit import audit

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.txt"))
CLOCK = "--clock", "1984-01-27T00:52:23"
FORMS = {
    "name": r"(column1[\w.]*)(?:=(.+))?",  # column1.Level.NOTE=note
    "argument": r"(column1[\w.]*)\((\w+)(?: at (\d+))?\)",  # column1.run(deck at 0)
    "flag": r"(\w+) (-\S+)",  # run --json
    "file": r"(run|punch|keys) (stored/\S+) (\w+)",  # with the start of its output's SHA-1
    "key": r"json (\w+)\.(.+)",  # json audit.problems.number
}


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def promised(request, monkeypatch):
    monkeypatch.chdir(request.param)
    found = {form: [] for form in FORMS}
    for line in Path("surface.txt").read_text().splitlines():
        [form] = [form for form, pattern in FORMS.items() if re.fullmatch(pattern, line)]
        found[form].append(re.fullmatch(FORMS[form], line).groups())
    assert all(found.values())
    return found


def test_names(promised):
    for name, value in promised["name"]:
        owner, _, attribute = name.rpartition(".")
        owner = resolve_name(owner)
        assert hasattr(owner, attribute) or attribute in inspect.signature(owner).parameters, name
        assert value is None or str(getattr(owner, attribute).value) == value, name


def test_arguments_keep_their_names_and_places(promised):
    for name, argument, place in promised["argument"]:
        parameters = list(inspect.signature(resolve_name(name)).parameters)
        assert argument in parameters, (name, argument)
        assert place is None or parameters.index(argument) == int(place), (name, argument)


def test_flags(promised, command):
    helps = {name: command(name, "--help")[1] for name in dict(promised["flag"])}
    for name, flag in promised["flag"]:
        assert flag in re.findall(r"(?<![\w-])-[\w-]+", helps[name]), (name, flag)


def test_stored_files_give_the_same_bytes(promised, command):
    for use, path, digest in promised["file"]:
        arguments = {
            "run": ("run", path, "--program", Path(path).parent.name, *CLOCK),
            "punch": ("punch", path),
            "keys": ("interactive", "--keys", path, *CLOCK),
        }[use]
        assert hashlib.sha1(command(*arguments)[1].encode()).hexdigest().startswith(digest), path


def test_results_that_were_tuples_unpack_as_they_did(promised):
    deck = "stored/column1/example3.dat"
    source, _, _, problems, _ = result = audit(deck)
    assert (source, problems, len(result), result[-1]) == (deck, result.problems, 5, result.notices)
    [difference] = column1.diff("archived.txt", deck=deck, arithmetic="float64").differences
    _, verdict, _, _, _, _, change = difference._replace(verdict=True)
    assert (verdict, change) == (True, difference._asdict()["relative_change"])


def has(value, keys):
    if keys and isinstance(value, list):
        return any(has(item, keys) for item in value)
    return not keys or (keys[0] in (value or ()) and has(value[keys[0]], keys[1:]))


def test_json_keys(promised, command):
    runs = [("diff", "diff", "archived.txt", "--deck", "stored/column1/example3.dat")]
    runs[0] += ("--arithmetic", "float64")
    for use, path, _ in promised["file"]:
        program = Path(path).parent.name
        if use == "run":
            runs.append((program, "run", path, "--program", program))
        if use == "run" and program == "column1":
            runs += [("audit", "audit", path, "--code", c) for c in ("as-designed", "aci318-19")]
    documents = [{kind: json.loads(command(*words, "--json")[1])} for kind, *words in runs]
    assert [key for key in promised["key"] if not has(documents, ".".join(key).split("."))] == []
