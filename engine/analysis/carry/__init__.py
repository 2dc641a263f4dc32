"""Rewrites an amendment and its cases for another code."""

from .carrying import carry_amendment
from .outcomes import Carriage, Carried

__all__ = ["Carriage", "Carried", "carry_amendment"]
