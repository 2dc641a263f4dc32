"""What a change of rules does to every subject, proved by way of Z3."""

from .proof import Proof, Witness
from .proving import prove

__all__ = ["Proof", "Witness", "prove"]
