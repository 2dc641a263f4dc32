"""Loads the templates of reports, so that whatever is put into one stays text."""

import functools

import jinja2
from markupsafe import Markup

from ..base.messages import spoken
from .terminal import harmless


def _as_text(value: object) -> object:
    return harmless(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["spoken"] = spoken
    return environment


def template(name: str) -> jinja2.Template:
    return _environment().get_template(name)
