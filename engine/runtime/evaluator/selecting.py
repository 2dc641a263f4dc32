"""Picks between two columns, row by row."""

import numpy as np

from .truth import Integers, Mask


def chosen(mask: Mask, yes: Integers, no: Integers) -> Integers:
    """As `np.where`, which is slow on a mask that the processor cannot predict."""
    if object in (yes.dtype, no.dtype):
        return np.where(mask, yes, no)
    result: Integers = no if len(yes) == len(no) == 1 and yes[0] == no[0] else no ^ ((yes ^ no) * mask)
    return result
