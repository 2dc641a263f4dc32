"""The twelve charts, after Beason, Kohutek and Bracci, J. Struct. Eng. 124(2), 1998."""

from dataclasses import dataclass

MM_PER_INCH = 25.4
PASCALS_PER_PSF = 47.88025898
PSF_PER_KPA = 1000 / PASCALS_PER_PSF
MAX_ASPECT_RATIO = 5


@dataclass(frozen=True)
class Chart:
    thickness: str  # nominal, as the table spells it
    nominal_mm: float
    minimum_mm: float
    short_axis_in: int
    lowest_kpa: float
    highest_kpa: float

    @property
    def lines_psf(self) -> tuple[float, float]:
        """The lowest and the highest load line."""
        return self.lowest_kpa * PSF_PER_KPA, self.highest_kpa * PSF_PER_KPA


CHARTS = (
    Chart("3/32 in", 2.5, 2.16, 75, 0.5, 2.5),
    Chart("2.7 mm", 2.7, 2.59, 75, 0.5, 2.5),
    Chart("1/8 in", 3, 2.92, 113, 0.5, 2.5),
    Chart("5/32 in", 4, 3.78, 113, 0.5, 2.5),
    Chart("3/16 in", 5, 4.57, 113, 0.5, 3),
    Chart("1/4 in", 6, 5.56, 150, 0.5, 4),
    Chart("5/16 in", 8, 7.42, 150, 0.75, 4),
    Chart("3/8 in", 10, 9.02, 150, 0.75, 4),
    Chart("1/2 in", 12, 11.91, 150, 1, 7),
    Chart("5/8 in", 16, 15.09, 150, 1.5, 7),
    Chart("3/4 in", 19, 18.26, 150, 2, 10),
    Chart("7/8 in", 22, 21.44, 150, 2.5, 10),
)
