"""Hold another port of COLUMN1 against ours. docs/verify.md says what is compared."""

from column1.verify.api import verify
from column1.verify.results import Divergence, Failure, Fault, LeftOut, Score, Smallest
from column1.verify.verification import Verification

__all__ = [
    "Divergence",
    "Failure",
    "Fault",
    "LeftOut",
    "Score",
    "Smallest",
    "Verification",
    "verify",
]
