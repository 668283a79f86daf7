"""The ``wcgref`` command: its subcommands, and how each way of ending reaches the user."""

import functools
import io
import os
import signal
import sys
import warnings
from collections.abc import Callable
from typing import Annotated, NoReturn, ParamSpec

import typer

import wcgref
from wcgref.commands import audit, bias, check, conform, count, explain, generate, risk
from wcgref.commands.terminal import say
from wcgref.errors import WcgrefError, WcgrefWarning
from wcgref.verification.verdicts import CertificateError

P = ParamSpec("P")

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"wcgref {wcgref.__version__}")
        raise typer.Exit


@app.callback(context_settings={"help_option_names": ["-h", "--help"]})
def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Generate and recognise weakly chordal graphs, with evidence for every answer.

    Exit status: 0 yes or passed, 1 no or failed, 2 bad usage or input.

    \b
    Examples:
      wcgref generate 30 80 --seed 1 --verify
      wcgref generate 30 80 --count 5 | wcgref check
      wcgref explain 'F?rn_' 3 4
    """


def _ending_cleanly(command: Callable[P, None]) -> Callable[P, None]:
    @functools.wraps(command)
    def run(*args: P.args, **kwargs: P.kwargs) -> None:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("always", WcgrefWarning)
                warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
                try:
                    command(*args, **kwargs)
                finally:
                    sys.stdout.flush()
        except WcgrefError as error:
            _end(2, f"error: {error}")
        except CertificateError as error:
            _end(1, f"verification failed, which is a bug in wcgref: {error}")
        except MemoryError:
            _end(2, "error: out of memory")
        except KeyboardInterrupt:
            _end(130)
        except OSError as error:
            # Python flushes standard output again as it exits, and would complain again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if isinstance(error, BrokenPipeError):
                _end(141)
            _end(2, f"error: {error}")

    return run


def _end(status: int, message: str | None = None) -> NoReturn:
    if message:
        say(message)
    raise typer.Exit(status)


def _register(command: Callable[..., None], **settings: bool) -> None:
    app.command(context_settings=dict(settings))(_ending_cleanly(command))


# Where an argument is a number, -1 should reach the range check instead of passing for an option.
_register(generate.generate, ignore_unknown_options=True)
_register(check.check)
_register(explain.explain, ignore_unknown_options=True)
_register(audit.audit)
_register(risk.risk)
_register(count.count, ignore_unknown_options=True)
_register(bias.bias, ignore_unknown_options=True)
_register(conform.conform, allow_interspersed_args=False)
_register(conform.answer)
_register(conform.vectors)


def main() -> None:
    if sys.stdout is None:
        say("error: standard output is closed")
        sys.exit(2)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # Unwind on these too, so that subjects are stopped and unfinished files removed.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), lambda number, _: sys.exit(128 + number))
    app(prog_name="wcgref")
