"""The column1 command. Only this package touches the process's streams."""

import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from column1.cli.commands import parser_for
from column1.cli.console import guarded_streams, report
from column1.errors import Column1Error, InputError


def main(argv: Sequence[str] | None = None) -> int:
    with guarded_streams():
        try:
            with _signals_as_interrupts():
                status = _dispatch(sys.argv[1:] if argv is None else argv)
                sys.stdout.flush()
            return status
        except KeyboardInterrupt:
            print(file=sys.stderr)
            return 130
        except (Column1Error, OSError) as error:
            print(f"error: {getattr(error, 'strerror', None) or error}", file=sys.stderr)
            return 2


@contextmanager
def _signals_as_interrupts() -> Iterator[None]:
    """Being killed, or losing the terminal, must tidy up just as Ctrl-C does."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    numbers = [number for number in numbers if signal.getsignal(number) is signal.SIG_DFL]
    with suppress(ValueError):  # Only the main thread may do this.
        for number in numbers:
            signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        with suppress(ValueError):
            for number in numbers:
                signal.signal(number, signal.SIG_DFL)


def _dispatch(argv: Sequence[str]) -> int:
    try:
        args = parser_for(argv[0] if argv else "").parse_args(argv)
        return int(args.main(args))
    except SystemExit as done:  # argparse has printed the help, or what was wrong
        return int(done.code or 0)
    except InputError as error:
        report(error.notice)
        return 2
