"""Was COLUMN1 right? Its columns rechecked by exact mechanics. docs/audit.md gives the rules.

Of the port, this package imports only the typed results, their flags and the catalogue of defects.
"""

from column1.audit.api import Audit, audit
from column1.audit.results import CaseAudit, Finding, Kind, ProblemAudit, Scope, Standard, Verdict
from column1.audit.summary import Summary
from column1.facts import Facts

__all__ = [
    "Audit",
    "CaseAudit",
    "Facts",
    "Finding",
    "Kind",
    "ProblemAudit",
    "Scope",
    "Standard",
    "Summary",
    "Verdict",
    "audit",
]
