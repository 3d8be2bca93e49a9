"""RapidOCR's recogniser, held to the characters of a line printer.

Only its model is used, straight from the installed wheel. Its detector is not needed on a grid,
and its Python package is never imported, because that can download other models.
"""

import os
import string
import unicodedata
from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import numpy as np

from column1.errors import UsageError
from column1.scan.grid import PITCH
from column1.scan.ink import Picture

ALPHABET = string.digits + string.ascii_uppercase + ".,:;'\"()[]<>+-*/=#@$%&?!_"
STEP = 8  # The model gives an answer for every so many pixels.
_MODEL = "models/PP-OCRv6_rec_small.onnx"
_MODEL_HEIGHT = 48
# The model knows 18,000 characters. These are what it calls ours when they are worn or slashed.
_MISTAKEN = {
    "0": "Øø∅⌀ΘθΦφ⊘\u3007○",
    "1I": "|丨",
    "1LL": "l",
    "-": "\u2010\u2011\u2012\u2013\u2014\u2015\u2212~一",
    "*": "★☆✱✳※\u2217⋆大火太米水未",
    ".": "·•。・",
    ",": "、",
    "'": "`\u2018\u2019\u2032",
    '"': "\u201c\u201d",
    "=": "二≡",
    "+": "十",
    "X": "\xd7",
    "#": "井",
}


class _Model(NamedTuple):
    session: Any
    known: Picture  # which of its answers mean one of our characters
    meaning: Picture  # for each of those, the share that goes to each character of the alphabet


def read_strip(ink: Picture) -> tuple[Picture, Picture]:
    """For each step along a line, the chance of each character, and that of a space."""
    model = _model()
    spare = _MODEL_HEIGHT - len(ink)
    light = (0.9 - 1.6 * np.pad(ink, ((spare // 2, spare - spare // 2), (0, 0)))).clip(-1, 1)
    answers = model.session.run(None, {"x": np.tile(light.astype(np.float32), (1, 3, 1, 1))})[0][0]
    return answers[:, model.known] @ model.meaning, answers[:, -1]


def read_cells(pictures: Sequence[Picture], height: int = 46) -> Picture:
    """For each cell of a line, the chance that it is each character of the alphabet.

    A cell is drawn two steps wide and astride a step's edge. The model then answers for it at a
    known step, so it can neither drop a character nor double one.
    """
    strip = np.pad(np.hstack(pictures), ((0, 0), (PITCH // 2, PITCH // 2)))
    steps = read_strip(cv2.resize(strip, (2 * STEP * (len(pictures) + 1), height)))[0]
    return steps[2::2] + 0.05 * steps[1:-1:2]


@cache
def _model() -> _Model:
    # ONNX Runtime reports to its makers unless it is told not to, before it is imported.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    package = find_spec("rapidocr")
    path = Path(package.origin).parent / _MODEL if package and package.origin else None
    if path is None or not path.is_file():
        raise UsageError("reading scans needs rapidocr 3.10; run: pip install 'rapidocr==3.10.*'")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = min(4, cv2.getNumThreads())
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    options.enable_mem_pattern = False  # It would keep a plan for each length of line.
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
    answers = session.get_modelmeta().custom_metadata_map["character"].splitlines()
    meanings = {n: ours for n, answer in enumerate(answers, 1) if (ours := _ours(answer))}
    shares = [[ours.count(each) / len(ours) for each in ALPHABET] for ours in meanings.values()]
    return _Model(session, np.array(list(meanings)), np.array(shares, np.float32))


def _ours(answer: str) -> str:
    for ours, mistaken in _MISTAKEN.items():
        if answer and answer in mistaken:
            return ours
    # A speck above a letter is taken for an accent.
    bare = "".join(c for c in unicodedata.normalize("NFKD", answer) if not unicodedata.combining(c))
    return bare.upper() if len(bare) == 1 and bare.isascii() and bare.upper() in ALPHABET else ""
