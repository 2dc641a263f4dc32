"""Draws one subject to scale, against the ground and the limits that bear on it."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from ...analysis.review.thresholds import Limit, limits_of
from ...base.units import LENGTH, format_quantity
from ...inputs.drawing_key import DrawingKey, drawing_key
from ...runtime.evaluator.truth import NO, UNKNOWN, YES
from ...runtime.findings.results import Results
from ...runtime.trace.subject import SubjectView
from ..templating import template
from ..wording.english import with_signs
from ..wording.naming import mark_of

_UPRIGHT = 90
# The page, in SVG units: the scene is on the left, and the captions of its levels on the right.
_WIDTH, _LEFT, _RIGHT, _CAPTIONS, _TOP = 640, 64, 300, 336, 28
_SCENE_HEIGHT, _LINE_HEIGHT = 210, 14
_STATES = {YES: "applies", UNKNOWN: "may apply", NO: "does not apply"}


class Guide(NamedTuple):
    """A line across the scene. `at` is in inches: up from the ground, or right from the subject's side."""

    at: Fraction
    kind: str
    captions: tuple[str, ...]


@dataclass
class Scene:
    width: Fraction
    height: Fraction
    bottom: Fraction = Fraction(0)
    levels: list[Guide] = field(default_factory=list)
    uprights: list[Guide] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def draw_subject(results: Results, row: int) -> str:
    """An inline SVG with no script or style, or "" if the subject's size is not known."""
    key = drawing_key(results.code)
    with results.batch.program.lock:
        view = SubjectView(results.batch, row)
        width, height = _quantity(view, key.width), _quantity(view, key.height)
        if width is None or height is None or min(width, height) <= 0:
            return ""
        scene = Scene(width, height)
        _furnish(scene, view, key)
    return template("drawing.svg").render(
        name=mark_of(results.code, results.subjects, row), **_laid_out(scene)
    )


def _quantity(view: SubjectView, name: str) -> Fraction | None:
    value = view.named(name, 0) if name else None
    return value if isinstance(value, Fraction) else None


def _furnish(scene: Scene, view: SubjectView, key: DrawingKey) -> None:
    bottom = _quantity(view, key.bottom)
    upright = not key.slope or _quantity(view, key.slope) == _UPRIGHT
    if not upright:
        scene.remarks.append(
            f"Shown face on. Its {view.code.label(key.slope)} is {view.plain(key.slope, 0)}."
        )
    elif bottom is not None:
        scene.bottom = bottom
        scene.levels.append(Guide(Fraction(0), "ground", (f"{key.ground}, {_length(bottom)} below",)))
    elif key.bottom:
        scene.remarks.append(f"Its height above the {key.ground} is not known.")
    for limit in limits_of(view):
        state = view.state("force", limit.provision, limit.part)
        kind, test = "idle" if state == NO else "live", _test(view, limit)
        amended = ", as amended," if view.code.provisions[limit.provision].changes else ""
        source = f"{limit.provision}{amended} {_STATES[state]}"
        # Something far off that decides nothing would only shrink the drawing.
        near = state != NO or abs(limit.value) <= 2 * abs(limit.limit)
        if upright and limit.fact in key.levels and bottom is not None:
            scene.levels.append(Guide(limit.limit, kind, (test, source)))
        elif upright and limit.fact in key.surfaces and near and (state != NO or not limit.holds):
            surface = scene.bottom - limit.value
            scene.levels.append(Guide(surface, "surface", (key.surfaces[limit.fact],)))
            scene.levels.append(Guide(surface + limit.limit, kind, (test, source)))
        else:
            scene.remarks.append(f"{test} ({source})")
            if limit.fact in key.beside and near:
                scene.uprights.append(Guide(-limit.value, "surface", (key.beside[limit.fact],)))
                scene.uprights.append(Guide(limit.limit - limit.value, kind, (_length(limit.limit),)))


def _length(inches: Fraction) -> str:
    return format_quantity(inches, LENGTH)


def _test(view: SubjectView, limit: Limit) -> str:
    kind, digits = view.code.kind(limit.fact), 4
    # A near miss must not be rounded into a tie.
    while limit.value != limit.limit and kind.format(limit.value, digits) == kind.format(limit.limit, digits):
        digits *= 2
    sign = limit.operator.printed
    compared = f"{kind.format(limit.value, digits)} {sign} {kind.format(limit.limit, digits)}"
    default = view.default_used(limit.fact) if limit.fact in view.code.facts else None
    presumed = "presumed " if default and default.presumed else ""
    return (
        f"{view.code.label(limit.fact)}: {presumed}{with_signs(compared)}? {'Yes' if limit.holds else 'No'}"
    )


def _laid_out(scene: Scene) -> dict[str, object]:
    """Puts the scene on the page, at one scale for both directions."""
    heights = [scene.bottom, scene.bottom + scene.height, *(guide.at for guide in scene.levels)]
    across = [Fraction(0), scene.width, *(guide.at for guide in scene.uprights)]
    tall, wide = max(heights) - min(heights), max(across) - min(across)
    scale = min(_SCENE_HEIGHT / tall, (_RIGHT - _LEFT) / wide)
    margin = (_RIGHT - _LEFT - wide * scale) / 2
    x_of_zero, y_of_zero = _LEFT + margin - min(across) * scale, _TOP + max(heights) * scale

    def x(inches: Fraction) -> float:
        return round(float(x_of_zero + inches * scale), 2)

    def y(inches: Fraction) -> float:
        return round(float(y_of_zero - inches * scale), 2)

    # Captions keep their order and never overlap; a leader joins each to its line.
    levels, free = [], float(_TOP - _LINE_HEIGHT)
    for guide in sorted(dict.fromkeys(scene.levels), key=lambda guide: -guide.at):
        caption_y = max(y(guide.at), free)
        levels.append((y(guide.at), caption_y, guide))
        free = round(caption_y + len(guide.captions) * _LINE_HEIGHT + 3, 2)
    foot = y(min(heights))
    uprights = [
        (x(guide.at), foot + (count + 1) * _LINE_HEIGHT, guide)
        for count, guide in enumerate(dict.fromkeys(scene.uprights))
    ]
    remarks_y = max(free, foot + (len(uprights) + 1) * _LINE_HEIGHT) + _LINE_HEIGHT
    return {
        "page": (_WIDTH, round(remarks_y + (len(scene.remarks) - 0.5) * _LINE_HEIGHT)),
        "left": _LEFT - 24,
        "right": _RIGHT + 12,
        "captions_x": _CAPTIONS,
        "top": _TOP,
        "line_height": _LINE_HEIGHT,
        "x": x(Fraction(0)),
        "y": y(scene.bottom + scene.height),
        "width": round(float(scene.width * scale), 2),
        "height": round(float(scene.height * scale), 2),
        "width_text": _length(scene.width),
        "height_text": _length(scene.height),
        "levels": levels,
        "uprights": uprights,
        "remarks_y": remarks_y,
        "remarks": scene.remarks,
    }
