"""A document as one HTML page that needs nothing else, runs nothing, and prints."""

import base64

from ..templating import template
from .model import Document, Picture, runs


def as_html(document: Document) -> str:
    return template("document.html").render(document=document, runs=runs, address=_address) + "\n"


def _address(picture: Picture) -> str:
    """Even an SVG goes in as an image, where nothing in it can run."""
    image = picture.image
    kind = "svg+xml" if isinstance(image, str) else "png" if image.startswith(b"\x89PNG") else "jpeg"
    data = image.encode("utf-8", "replace") if isinstance(image, str) else image
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
