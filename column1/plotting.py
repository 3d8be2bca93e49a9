"""Figures, for everything that draws. Matplotlib is an optional extra, imported on first use."""

import io
from importlib import import_module
from typing import TYPE_CHECKING

from column1.devices.text import printable
from column1.errors import UsageError

if TYPE_CHECKING:
    from jinja2 import Environment
    from matplotlib.figure import Figure

FORMATS = ("svg", "png", "pdf")


def require(module: str) -> None:
    """Say what to install if a library of the plot extra is missing."""
    try:
        import_module(module)
    except ImportError:
        raise UsageError(
            f"drawing needs {module}; in the column1 checkout, run: pip install '.[plot]'"
        ) from None


def templates(package: str) -> "Environment":
    """The HTML templates of a package. They escape whatever they are given."""
    require("jinja2")
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader(package, "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.filters["printable"] = printable
    return environment


def new_figure() -> "Figure":
    require("matplotlib")
    from matplotlib.figure import Figure

    return Figure(layout="constrained")


def render(figure: "Figure", file_format: str) -> bytes:
    """The figure as a file. The same figure always gives the same bytes."""
    from matplotlib import rc_context

    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(file_format)
    stream = io.BytesIO()
    with rc_context({"svg.hashsalt": "column1", "svg.fonttype": "none"}):
        figure.savefig(stream, format=file_format, dpi=120, metadata=undated)
    return stream.getvalue()
