"""The time that a scanned page takes beside the bare engine, and the memory of a long scan."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

import column1
from column1.verify import decks
from tools.benchmark.measure import CLOCK, COMMAND, PEAK_MEMORY, Row, duration, medians, output_of


def _scans(count: int, path: Path) -> Path:
    """A PDF of ten different pages over and over, on fairly worn green-bar paper at 240 dpi."""
    from matplotlib import get_data_path

    from tools.benchmark.synthetic_scans import Look, save, scan_of

    look = Look(f"{get_data_path()}/fonts/ttf/DejaVuSansMono.ttf", bars=True, holes=True)
    printout = column1.run(decks.deck(decks.problems(10)), clock=CLOCK).printout
    pages = scan_of("\f".join(printout.split("\f")[: min(count, 10)]), look)
    save([pages[n % len(pages)].copy() for n in range(count)], path, look.wear.dpi, 75)
    return path


def scan_time(folder: Path) -> Iterator[Row]:
    """Both start from the PDF with their models loaded. The engine has its default settings."""
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    from pypdfium2 import PdfDocument
    from rapidocr import RapidOCR

    from column1.scan import scan

    path, engine = _scans(4, folder / "4.pdf"), RapidOCR(params={"Global.log_level": "error"})
    ours, bare = medians(
        lambda: scan(path),
        lambda: [engine(page.render(240 / 72).to_pil()) for page in PdfDocument(path)],
        repeats=3,
    )
    beside = f"RapidOCR alone: {duration(bare / 4)}"
    yield Row("A scanned page", duration(ours / 4), beside, ours / bare, 1.5)


def scan_memory(folder: Path) -> Iterator[Row]:
    unit, peaks = 2**20 if sys.platform == "darwin" else 2**10, []
    for count in (10, 100):
        path, text = _scans(count, folder / f"{count}.pdf"), folder / f"{count}.txt"
        command = *COMMAND, "scan", path, "-o", text
        peaks.append(int(output_of(sys.executable, "-c", PEAK_MEMORY, *command)) / unit)
        if text.read_text().count("\f") != count - 1:
            raise SystemExit(f"not all of {count} pages were read")
    few, many = peaks
    yield Row(
        "100 scanned pages, peak memory", f"{many:.0f} MiB", f"10: {few:.0f} MiB", many / few, 1.2
    )
