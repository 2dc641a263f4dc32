"""What every reader of a file gives."""

from dataclasses import dataclass, field

from ..runtime.subjects import FactColumn, Subjects
from .remarks.mentions import Mention


@dataclass
class Batch:
    """Subjects from one input, with what can be judged only beside the other inputs."""

    origin: str
    subjects: Subjects
    mentions: list[Mention] = field(default_factory=list)
    recorded: dict[str, FactColumn] | None = None
    """In an answer workbook, the sizes that the questions were asked about."""
    implied: dict[str, FactColumn] = field(default_factory=dict)
    """What titles and remarks imply. It fills what every input and `--set` leave blank."""
