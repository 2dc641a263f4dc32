"""How provisions' ids relate, and help for one that matches nothing."""

import re
from collections.abc import Collection

from ...base.errors import did_you_mean


def is_under(provision_id: str, number: str) -> bool:
    """Whether it has this id, or is numbered or nested under it."""
    return provision_id.startswith(number) and provision_id[len(number) : len(number) + 1] in ("", *". -(:")


def provision_hint(written: str, ids: Collection[str], otherwise: str = "") -> str:
    """`12.3.7` and `12.3(7)` more likely mean `12.3 item 7` than the clause that is spelt most like them."""
    item = re.sub(r"(?:\.| ?\()(\d+)\)?$", r" item \1", written)
    return f"Did you mean `{item}`?" if item in ids else did_you_mean(written, ids, otherwise)
