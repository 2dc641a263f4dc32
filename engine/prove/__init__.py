"""What holds for every subject, by way of Z3: proofs about rule changes, fixes, and faults in rules."""

from .faults import deep_lint
from .fixes import Fixes, Option
from .fixing import find_fixes
from .proof import Proof, Witness
from .proving import prove

__all__ = ["Fixes", "Option", "Proof", "Witness", "deep_lint", "find_fixes", "prove"]
