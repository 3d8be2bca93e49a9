"""The column1 command. Only this package touches the process's streams."""

import gc
import signal
import sys
from collections.abc import Sequence

from column1.cli.commands import parser_for
from column1.cli.console import report
from column1.cli.streams import guarded_streams, on_signals
from column1.errors import Column1Error, InputError


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:  # Most of what a short run makes is modules, which are never garbage.
        usual = gc.get_threshold()
        gc.set_threshold(50_000)  # for the first collection only
        gc.callbacks.append(lambda *_: gc.set_threshold(*usual))
    with guarded_streams():
        try:
            # Being killed, or losing the terminal, must tidy up just as Ctrl-C does.
            with on_signals(signal.default_int_handler):
                status = _dispatch(sys.argv[1:] if argv is None else argv)
                sys.stdout.flush()
            return status
        except KeyboardInterrupt:
            print(file=sys.stderr)
            return 130
        except (Column1Error, OSError) as error:
            print(f"error: {getattr(error, 'strerror', None) or error}", file=sys.stderr)
            return 2
        finally:
            if argv is None:  # The process ends here, and need not search its objects for garbage.
                gc.freeze()


def _dispatch(argv: Sequence[str]) -> int:
    try:
        args = parser_for(argv[0] if argv else "").parse_args(argv)
        return int(args.main(args))
    except SystemExit as done:  # argparse has printed the help, or what was wrong
        return int(done.code or 0)
    except InputError as error:
        report(error.notice)
        return 2
