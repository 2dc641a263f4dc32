"""What a change of rules does: its redline, its reach, and the cases and findings that it changes."""

from .comparison import Comparison, compare_codes
from .findings import ChangedFinding, changed_findings

__all__ = ["ChangedFinding", "Comparison", "changed_findings", "compare_codes"]
