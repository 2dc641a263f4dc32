"""Quick ways with long columns."""

import numpy as np

from .truth import Integers, Mask


def chosen(mask: Mask, yes: Integers, no: Integers) -> Integers:
    """As `np.where`, which is slow on a mask that the processor cannot predict."""
    if object in (yes.dtype, no.dtype):
        return np.where(mask, yes, no)
    result: Integers = no if len(yes) == len(no) == 1 and yes[0] == no[0] else no ^ ((yes ^ no) * mask)
    return result


def alike_in_length(a: Integers, b: Integers) -> tuple[Integers, Integers]:
    """numpy is twenty times slower at `&`, `|`, `maximum` and `minimum` if one entry stands for many."""
    if len(a) == 1 < len(b):
        return np.full(len(b), a[0], a.dtype), b
    return a, np.full(len(a), b[0], b.dtype) if len(b) == 1 < len(a) else b
