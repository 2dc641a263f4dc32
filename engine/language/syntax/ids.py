"""Help for a provision's id that matches nothing."""

import re
from collections.abc import Collection

from ...base.errors import did_you_mean


def provision_hint(written: str, ids: Collection[str], otherwise: str = "") -> str:
    """`12.3.7` and `12.3(7)` more likely mean `12.3 item 7` than the clause that is spelt most like them."""
    item = re.sub(r"(?:\.| ?\()(\d+)\)?$", r" item \1", written)
    return f"Did you mean `{item}`?" if item in ids else did_you_mean(written, ids, otherwise)
