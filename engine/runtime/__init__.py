"""Checks subjects against a compiled code, and says why each got its findings."""
