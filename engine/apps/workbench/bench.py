"""Everything that one running workbench holds."""

from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from .ask.interview import Interview
from .ask.script import FILE_NAME, check_script
from .letters import Letters
from .recent import Recent
from .reviews import Reviews
from .solver_jobs import PROOF_SECONDS
from .store.codes import Codes
from .store.drafts import Drafts
from .store.folder import WorkingFolder
from .store.projects import Projects
from .workers import Workers


class Workbench:
    def __init__(self, root: Path) -> None:
        self.folder = WorkingFolder(root)
        self.codes = Codes(self.folder)
        self.projects = Projects(self.folder)
        self.drafts = Drafts(self.folder, self.codes)
        self.workers = Workers(4, seconds=3600)
        # Proofs have places of their own, so that they keep no other work waiting.
        self.provers = Workers(2, seconds=PROOF_SECONDS + 30)
        self.reviews = Reviews(self.projects, self.codes, self.workers)
        self.letters = Letters(self.folder, self.projects, self.reviews)
        self._interviews: Recent[Interview] = Recent(2)

    def stop(self) -> None:
        self.workers.stopping = self.provers.stopping = True

    def interview(self, name: str) -> Interview:
        code = self.codes.load(name)
        path = next((path for f in reversed(code.folders) if (path := f / FILE_NAME).is_file()), None)
        return self._interviews.get(name, code, lambda: Interview(check_script(code, path)))


async def _workbench(request: Request) -> Workbench:
    bench: Workbench = request.app.state.bench
    return bench


Bench = Annotated[Workbench, Depends(_workbench)]
