"""What to draw for the beams, columns and joints of a frame that resists earthquakes, in N and mm."""

from dataclasses import dataclass

from rcteach.members.common.figures import CrossSection, Labelled
from rcteach.members.common.interaction import Curve


@dataclass(frozen=True)
class HingeFigure:
    """A beam's section at the column's face, and its strengths: nominal and probable, hogging and then sagging."""

    section: CrossSection
    moments: tuple[Labelled, ...]


@dataclass(frozen=True)
class SwayBeamFigure:
    """A beam between two hinges. `spacings` are in the end zones, `zone` long, and between them if there is room."""

    span: Labelled
    load: Labelled
    moments: tuple[Labelled, ...]
    shear: Labelled
    far_shear: float
    zone: Labelled
    spacings: tuple[Labelled, ...]


@dataclass(frozen=True)
class Strengths:
    """A column's diagram as points (M, P), and the points on it that count."""

    curve: Curve
    points: Curve


@dataclass(frozen=True)
class StrongColumnFigure:
    """The strengths at a joint. `beams` are on the right and then the left; `columns`, below and then above."""

    beams: tuple[Labelled, ...]
    columns: tuple[Labelled, ...]
    strengths: Strengths
    section: CrossSection


@dataclass(frozen=True)
class SwayColumnFigure:
    """A column bent in double curvature. `loads` are the least and the greatest axial load."""

    height: Labelled
    shears: tuple[Labelled, ...]
    loads: tuple[float, float]
    strengths: Strengths
    section: CrossSection


@dataclass(frozen=True)
class HoopsFigure:
    """A column's section, and its hoops over the clear height. Crossties stand at each x, and at each depth."""

    section: CrossSection
    crossties: tuple[tuple[float, ...], tuple[float, ...]]
    height: float
    zone: Labelled
    spacings: tuple[Labelled, ...]


@dataclass(frozen=True)
class JointFigure:
    """A joint from the side and from above. `pulls` are the top bars' and, with a second beam, its bottom bars'."""

    sides: tuple[Labelled, ...]
    beam: Labelled
    offset: float
    cross_beam: float
    width: Labelled
    pulls: tuple[Labelled, ...]
    column: Labelled | None
    shear: Labelled
