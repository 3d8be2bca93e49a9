"""The API reference and the JSON Schemas are up to date, and real output fits the schemas."""

import json

import pytest
from jsonschema import Draft202012Validator, ValidationError

import column1
from tests.helpers import CARDS, ROOT
from tools.reference.__main__ import files

EXAMPLES = "cards/column1/example?.dat"
COMMANDS = [
    ("run-column1", f"run {EXAMPLES} cards/column1/defects/*.dat --audit"),
    ("run-rccolumn", "run --program rccolumn cards/rccolumn/problems-01-15.keys"),
    ("run-ibm1620", "run --program ibm1620 cards/ibm1620/test?.dat"),
    ("run-ibm1620-list", "run --program ibm1620-list cards/ibm1620/test2-listing.dat"),
    ("run-biaxial", "run --program biaxial cards/biaxial/ex2-biaxial.dat"),
    ("run-lsection", "run --program biax2 cards/lsection/defects/steel-in-cover.dat"),
    ("audit", "audit cards/column1/defects/*.dat"),
    ("audit", f"audit {EXAMPLES} --code aci318-19 --scope member --working"),
    ("audit", "audit golden/archive/column1/example2.txt --code csa-a23.3-19"),
    ("diff", "diff golden/scans/*/example3.txt --ocr --deck cards/column1/example5.dat"),
    ("recover", "recover golden/scans/*/example1.txt"),
    ("verify", "verify --arithmetic float64 --count 0 cards/column1/example3.dat"),
]


def closed(schema):
    """As published, a schema allows the keys of later releases. Here it must list every one."""
    for part in (schema, *schema["$defs"].values()):
        if "properties" in part:
            part["additionalProperties"] = False
    return schema


def validator(name):
    schema = json.loads((ROOT / f"docs/schemas/{name}.json").read_text())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(closed(schema))


def test_the_files_are_what_the_code_gives():
    kept = {path: path.read_text("utf-8") for path in ROOT.glob("docs/[as]*/*")}
    assert kept == files(), "run python -m tools.reference"


@pytest.mark.parametrize(("name", "line"), COMMANDS)
def test_a_command_s_json_fits_its_schema(name, line, command, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    words = [sorted(ROOT.glob(word)) if "/" in word else [word] for word in line.split()]
    assert all(words)
    document = json.loads(command(*(each for word in words for each in word), "--json").out)
    assert any(document.get(key) for key in ("problems", "differences", "failures"))
    validator(name).validate(document)


def test_a_scan_s_json_fits_its_schema(command, tmp_path):
    path = tmp_path / "pages.pdf"
    path.write_bytes(column1.run(CARDS / "column1/example2.dat").to_pdf())
    document = json.loads(command("scan", path, "--json").out)
    assert document["pages"][0]["lines"]
    validator("scan").validate(document)


@pytest.mark.parametrize("change", [{"ratio": "1.0"}, {"verdict": "fine"}, {"new_key": 1}])
def test_a_schema_refuses_what_the_code_never_prints(change):
    document = column1.run(CARDS / "column1/example2.dat").to_dict()
    document["problems"][0]["cases"][0] |= change
    with pytest.raises(ValidationError):
        validator("run-column1").validate(document)
