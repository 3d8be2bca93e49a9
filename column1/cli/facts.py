"""The options by which the user supplies what a short printout does not show."""

import argparse

from column1.facts import Facts, option

_HELP = {
    "dead_share": ("SHARE", "the dead part of the factored load and moments, from 0 to 1"),
    "end_ratio": ("RATIO", "the smaller end moment over the larger; negative in double curvature"),
    "cover": ("LENGTH", "the clear cover, in mm or inches as on the page"),
    "k": ("K", "the effective length factor about an unbraced axis"),
    "storey_share": ("SHARE", "the storey's load over its critical load, SPU / SPC"),
}


def add_fact_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("what you know that a short printout does not show")
    for name, (metavar, text) in _HELP.items():
        group.add_argument(option(name), type=float, metavar=metavar, help=text)


def facts_of(args: argparse.Namespace) -> Facts:
    return Facts(*(getattr(args, name) for name in Facts._fields)).checked()
