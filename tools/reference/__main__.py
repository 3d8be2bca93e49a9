"""Write docs/api/ and docs/schemas/ from the code: python -m tools.reference"""

import json
from pathlib import Path

from tools.reference import api, schemas

DOCS = Path(__file__).parents[2] / "docs"


def files() -> dict[Path, str]:
    made = {DOCS / "api" / f"{name}.md": text for name, text in api.pages()}
    for name, schema in schemas.schemas():
        made[DOCS / "schemas" / f"{name}.json"] = json.dumps(schema, indent=1) + "\n"
    return made


if __name__ == "__main__":
    for path, text in files().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
