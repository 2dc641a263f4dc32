"""Puts a whole code together from its folder, the edition that it is based on, and what it includes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from ..base.cache import cached
from ..base.errors import Problem, RuleError, UsageError, did_you_mean
from ..language.code import Code
from ..language.parsing.parser import parse_leniently
from ..language.parsing.rule_files import read_rule_text, rule_files
from ..language.syntax import tree as t
from ..language.syntax.expressions import Syntax
from ..language.syntax.instructions import Amendment, Instruction
from .amending.applying import carry_out_all
from .amending.draft import Draft, refuse
from .amending.reading import misplaced_lines
from .building import build_code
from .catalogue import RULEBASE, is_shipped, shipped_inputs, whole_codes
from .precedence import make_way
from .vocabulary import without_what_is_absent

VOCABULARY = "vocabulary"
COMMON = "common"


def load_folder(folder: Path, number_elsewhere: Callable[[Code, str], str]) -> Code:
    return build_code(without_what_is_absent(_assemble(folder, ())), number_elsewhere=number_elsewhere)


def _assemble(folder: Path, above: tuple[Path, ...]) -> t.Source:
    """With all of the vocabulary, since an edition may give a value that its base does not."""
    blocks, faults = _parse(_own_files(folder))
    top = t.Block(body=tuple(blocks))
    headers, includes = top.lines(t.Header), top.lines(t.Include)
    based_on = [line for header in headers for line in header.lines(t.BasedOn)]
    may_instruct = based_on or includes
    if misplaced := misplaced_lines(top.lines(Amendment) if may_instruct else blocks):
        raise RuleError(misplaced)
    id = headers[0].id if headers else folder.resolve().name
    source = _base(based_on, (*above, folder.resolve()))
    source = _including(replace(source, id=id, folders=(folder,)), includes, folder)
    own = [block for block in blocks if not isinstance(block, t.Include | t.Header)]
    # An edition's lines count in order, since a number may be vacated and then taken.
    instructions = own if based_on else [block for block in own if isinstance(block, Instruction)]
    source = _with_own_blocks(source, headers, [] if based_on else own)
    if faults:
        raise RuleError(faults + ([] if instructions else _problems_besides(source, faults)))
    return _as_instructed(source, instructions) if instructions else source


def _own_files(folder: Path) -> list[Path]:
    # Notepad adds `.txt` unasked, and Windows hides it.
    if hidden := next((path for path in folder.glob("*") if path.name.lower().endswith(".rules.txt")), None):
        raise UsageError(f"{hidden} would be left out. Rename it {hidden.stem}, or move it elsewhere.")
    if paths := rule_files(folder.glob("*")):
        return paths
    raise UsageError(f"{folder} holds no .rules files.")


def _parse(paths: list[Path]) -> tuple[list[Syntax], list[Problem]]:
    blocks: list[Syntax] = []
    problems: list[Problem] = []
    for path in paths:
        text = read_rule_text(path)
        if not text.strip():
            # A save that failed would otherwise drop its clauses, and everything would comply.
            raise UsageError(f"{path} is empty. Restore its rules, or delete it.")
        parsed, faults = parse_leniently(text, str(path))
        blocks += parsed
        problems += faults
    return blocks, problems


def _base(lines: list[t.BasedOn], above: tuple[Path, ...]) -> t.Source:
    if not lines:
        return t.Source("", ())
    if lines[1:]:
        raise refuse("A code can be based on only one other.", lines[1].place)
    id, place, codes = lines[0].id, lines[0].place, whole_codes()
    if id not in codes:
        help = f"{did_you_mean(id, codes)} A code can be based on {', '.join(codes)}."
        raise refuse(f"There is no whole code `{id}`.", place, help.strip())
    if codes[id].resolve() in above:
        raise refuse(f"This would base {id} on itself.", place)
    return cached(f"{id}-source", shipped_inputs(), lambda: _assemble(codes[id], above))


def _including(source: t.Source, includes: list[t.Include], folder: Path) -> t.Source:
    blocks, vocabulary, cases = list(source.blocks), source.vocabulary, []
    had = {Path(block.place.file).stem for block in blocks if Path(block.place.file).parent.name == COMMON}
    for line in {line.name: line for line in includes}.values():
        if line.name in had or (line.name == VOCABULARY and vocabulary):
            continue
        paths = _included_files(line, folder)
        parsed, faults = _parse(paths)
        if faults := faults or misplaced_lines(parsed):
            raise RuleError(faults)
        if stray := next((block for block in parsed if isinstance(block, t.Include | t.Header)), None):
            raise refuse("This line cannot stand in a file that is included.", stray.place)
        blocks += parsed
        if line.name == VOCABULARY:
            vocabulary = paths[0].parent
        # A user's code may take a few facts from the vocabulary, and need not answer for all of it.
        if line.name != VOCABULARY or is_shipped(line.place.file):
            cases.append(paths[0].parent / "cases" / f"{line.name}.yaml")
    editions = (*source.editions, t.Edition(source.id, folder, tuple(cases)))
    return replace(source, blocks=tuple(blocks), vocabulary=vocabulary, editions=editions)


def _included_files(line: t.Include, folder: Path) -> list[Path]:
    """Those in the code's own folder, as a copy of the rulebase has them, or else the shipped ones."""
    known = [VOCABULARY]
    for home in (folder, RULEBASE):
        common = {path.stem: [path] for path in rule_files((home / COMMON).glob("*"))}
        known += common
        if paths := (common | {VOCABULARY: rule_files((home / VOCABULARY).glob("*"))}).get(line.name):
            if home != RULEBASE and not all(p.resolve().is_relative_to(home.resolve()) for p in paths):
                raise refuse(f"`{line.name}` is a link that leads out of this code's folder.", line.place)
            return paths
    help = did_you_mean(line.name, known, f"A code can include {', '.join(dict.fromkeys(known))}.")
    raise refuse(f"There is nothing called `{line.name}` to include.", line.place, help)


def _with_own_blocks(source: t.Source, headers: list[t.Header], own: list[Syntax]) -> t.Source:
    own = [block for block in own if not isinstance(block, Instruction)]
    if any(isinstance(block, t.Part) for block in own):
        source = replace(source, blocks=tuple(b for b in source.blocks if not isinstance(b, t.Part)))
    for block in own:
        if source.blocks and not is_shipped(block.place.file):
            source = make_way(source, block, gives_way=lambda _: True)
    inherited = [line for header in t.Block(body=source.blocks).lines(t.Header) for line in header.body]
    others = (block for block in source.blocks if not isinstance(block, t.Header))
    return replace(source, blocks=(*(_header(h, inherited) for h in headers), *own, *others))


def _header(header: t.Header, inherited: list[Syntax]) -> t.Header:
    own = [line for line in header.body if not isinstance(line, t.BasedOn)]
    stated = {type(line) for line in own}
    return replace(header, body=(*own, *(line for line in inherited if type(line) not in stated)))


def _as_instructed(source: t.Source, instructions: Sequence[Syntax]) -> t.Source:
    """The differences are the code's own text, so none is remembered as a change."""
    draft = Draft(source, t.Amended(source.id, source.id))
    carry_out_all(draft, instructions)
    return replace(draft.source, blocks=tuple(map(_unmarked, draft.blocks)), history=())


def _unmarked(line: Syntax) -> Syntax:
    if isinstance(line, t.Provision):
        return replace(line, changes=(), body=tuple(map(_unmarked, line.body)))
    return line


def _problems_besides(source: t.Source, syntax_errors: list[Problem]) -> list[Problem]:
    """What the checker finds in the lines that did parse, less what the faulty lines may have caused."""
    try:
        build_code(without_what_is_absent(source))
    except RuleError as error:
        faulty_text = " ".join(problem.place.text for problem in syntax_errors)
        if any(problem.place.text.lstrip().startswith(("inc", "based")) for problem in syntax_errors):
            return []
        return [
            problem
            for problem in error.problems
            if problem.message.startswith(("There is no fact or value", "`"))
            and problem.message.split("`")[1] not in faulty_text
        ]
    return []
