"""A project's correction letter, on the letterhead that the working folder holds."""

from dataclasses import replace
from pathlib import Path

from ...base.errors import InputError
from ...base.whole_files import write_whole
from ...inputs.letter_files import read_office, read_particulars
from ...outputs.documents.formats import write_document
from ...outputs.documents.model import Document
from ...outputs.review.letter import Letter, LetterItem
from .recent import Recent
from .reviews import Reviews
from .solver_jobs import Recipe
from .store.folder import WorkingFolder
from .store.projects import Project, Projects

LETTERHEADS = ("letterhead.yaml", "letterhead.docx")


class Letters:
    def __init__(self, folder: WorkingFolder, projects: Projects, reviews: Reviews) -> None:
        self._folder, self._projects, self._reviews = folder, projects, reviews
        self._stated: Recent[dict[str, str]] = Recent(4)

    def letterhead(self) -> Path | None:
        return next((path for name in LETTERHEADS if (path := self._folder.resolve(name)).is_file()), None)

    def set_letterhead(self, upload: Path) -> None:
        """A file that no letter can be written on is refused, and the old one stays."""
        path, word = self.letterhead(), self._folder.resolve(LETTERHEADS[1])
        if path and (named := read_office(path, self._folder.resolve).template) and named != word:
            raise InputError(f"{path.name} names {named.name} as the letterhead. Replace that file.")
        try:
            write_document(Document("", [], template=upload), "docx")
        except InputError as error:
            raise InputError(str(error).replace(str(upload), upload.name)) from None
        write_whole(word, upload.read_bytes())

    def of(self, project: Project) -> Letter:
        paths = tuple(self._projects.path(project.id, each) for each in project.inputs)
        stated = self._stated.get(paths, None, lambda: read_particulars(paths))
        office = read_office(path, self._folder.resolve) if (path := self.letterhead()) else None
        if office and (word := self._folder.resolve(LETTERHEADS[1])).is_file():
            office = replace(office, template=office.template or word)
        results = self._reviews.table(project).results
        return Letter(results, stated | project.particulars, office, project.earlier)


def marked_set_of(recipe: Recipe, items: list[LetterItem], reviewer: str) -> bytes:
    from ...outputs.markup.marked_set import marked_set

    return marked_set(recipe.check(), items, reviewer)
