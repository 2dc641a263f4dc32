"""What the reader hands back, and how it writes a measurement."""

from dataclasses import dataclass

INCH = 0.0254  # All geometry is in metres.
REMOTE = 50.0  # What is further off than this is reported as `none`.


@dataclass(frozen=True)
class Measured:
    """A fact as a user would type it, and where it came from."""

    text: str
    source: str


@dataclass(frozen=True)
class ModelPane:
    id: str
    label: str
    facts: dict[str, Measured]
    mark: str
    type: str
    room: str
    level: str


@dataclass(frozen=True)
class Model:
    panes: list[ModelPane]
    notices: list[str]
    warnings: list[str]


@dataclass(frozen=True)
class Ruler:
    """Writes measurements in the model's system of units, without the noise of floats."""

    imperial: bool

    def length(self, metres: float, source: str) -> Measured:
        metres = max(metres, 0.0)
        inches = metres / INCH
        # A size drawn in fractions of an inch stays exact, in either system.
        fraction = round(inches * 64) / 64
        if self.imperial:
            exact = abs(inches - fraction) < 0.0001
            return Measured(f"{decimal(fraction if exact else round(inches, 2))} in", source)
        exact = abs(inches - fraction) < 0.00001
        millimetres = fraction * 25.4 if exact else round(metres * 1000, 1)
        return Measured(f"{decimal(millimetres)} mm", source)

    def thickness(self, metres: float, source: str) -> Measured:
        """In whichever system it is a round size, since a metric size is known by its millimetres."""
        millimetres, sixty_fourths = metres * 1000, metres / INCH * 64
        if abs(sixty_fourths - round(sixty_fourths)) < 0.001:
            return Ruler(imperial=True).length(metres, source)
        return Ruler(self.imperial and abs(millimetres * 2 - round(millimetres * 2)) > 0.001).length(
            metres, source
        )

    def area(self, square_metres: float, source: str) -> Measured:
        return Measured(f"{decimal(round(square_metres / (12 * INCH) ** 2, 4))} ft2", source)


def decimal(number: float) -> str:
    return f"{number + 0.0:.6f}".rstrip("0").rstrip(".")
