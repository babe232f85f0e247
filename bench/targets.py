"""The contenders, and the targets that their results are held to."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from statistics import median


@dataclass(frozen=True)
class Vtk:
    """How VTK draws a scene."""
    width: float  # in pixels, or a tube's in world units
    samples: int = 4
    chords: int = 2  # a segment; 0 for as few as the tolerance allows when seen from above
    opacity: float = 1
    tubes: bool = False
    resolves: bool = True  # its samples into a finished picture, as part of the frame


@dataclass(frozen=True)
class Contender:
    name: str
    description: str
    like: str | None  # whose picture it must match; None if its curves are its own
    antialiased: bool = True
    most_frames: int | None = None  # in a round; 0 to draw once and stay out of the rounds
    scene: str = "strands"
    program: str | Vtk | None = None  # batten_contender's name for it, if that is not `name`
    same_shades: bool = True  # as the picture that it must match; if not, only shapes compare


def flow(name: str, description: str, vtk: Vtk, same_shades: bool = True) -> list[Contender]:
    """Batten and VTK on one of the lab's flows."""
    ours = Contender(name, description, f"vtk-{name}", most_frames=2, scene=f"flow-{name}",
                     program="batten", same_shades=same_shades)
    return [ours, replace(ours, name=f"vtk-{name}", description=f"VTK, {description}", like=name,
                          program=vtk)]


def varied_fibres(name: str, description: str, same_shades: bool = True) -> Contender:
    return Contender(name, description, "vtk-fibres", most_frames=2, scene=f"flow-{name}",
                     program="batten", same_shades=same_shades)


CONTENDERS = [
    *flow("fibres", "fibres, 2 px", Vtk(2)),
    varied_fibres("one-dashed", "fibres, with one dashed"),
    varied_fibres("one-tube", "fibres, with one a tube"),
    varied_fibres("lit", "fibres, with strand lighting and ambient occlusion", same_shades=False),
    *flow("translucent", "translucent fibres", Vtk(2, opacity=0.25), same_shades=False),
    *flow("hair", "hair, thinner than a pixel", Vtk(1), same_shades=False),
    *flow("tubes", "tubes", Vtk(0.008, tubes=True), same_shades=False),
    *flow("dense", "a million segments, 1 px", Vtk(1, chords=1)),
    Contender("cad", "a CAD sheet", "cairo-cad", scene="cad-sheet", program="batten"),
    Contender("cairo-cad", "Cairo, a CAD sheet", "cad", scene="cad-sheet", program="cairo"),
    Contender("auto-2px", "strands: auto, 2 px, anti-aliased", "cairo"),
    Contender("vtk-2px", "strands: VTK, 2 px, 4x MSAA", "cairo",
              program=Vtk(2, chords=0, resolves=False)),
    Contender("cairo", "strands: Cairo, 2 px, anti-aliased", "auto-2px"),
    Contender("auto-1px", "strands: auto, 1 px, aliased", "textbook", antialiased=False),
    Contender("vtk-1px", "strands: VTK, 1 px, no MSAA", "textbook", antialiased=False,
              program=Vtk(1, samples=0, chords=0, resolves=False)),
    Contender("compute-1px", "strands: compute, 1 px, aliased", "textbook", antialiased=False),
    Contender("tess-1px", "strands: tess, 1 px, aliased", "textbook", antialiased=False),
    Contender("textbook", "strands: 100 steps a segment, 1 px, aliased", "auto-1px",
              antialiased=False),
    Contender("colors-2px", "auto-2px, a colour a strand", "cairo"),
    Contender("colors-1px", "auto-1px, a colour a strand", "textbook", antialiased=False),
    Contender("refined", "auto-2px, ten times the segments", "cairo"),
    Contender("surrounded", "auto-2px, among 10 million segments", "cairo"),
    Contender("first-100k", "auto-2px, first frame", "cairo", most_frames=2),
    Contender("first-1m", "auto-2px, first frame of 1 million", None, most_frames=2),
    Contender("general", "auto-2px, uneven knots", "cairo", most_frames=0),
    Contender("all-10m", "auto-2px, 10 million segments in view", None, most_frames=0),
]
BY_NAME = {contender.name: contender for contender in CONTENDERS}


@dataclass
class Result:
    milliseconds: list[float] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)
    peak_bytes: int = 0
    likeness: dict[str, float] = field(default_factory=dict)


def time_ratio(first: Result, second: Result) -> float:
    return median(first.milliseconds) / median(second.milliseconds)


def bytes_per_segment(result: Result) -> float:
    return int(result.facts["patch_bytes"]) / int(result.facts["segments"])


def working_megabytes(*results: Result) -> float:
    return max(int(result.facts["working_bytes"]) for result in results) / 1e6


def peak_gigabytes(result: Result) -> float:
    return result.peak_bytes / 1e9


@dataclass(frozen=True)
class Target:
    description: str
    measure: Callable[..., float]
    contenders: tuple[str, ...]  # whose results `measure` takes
    bound: float
    unit: str
    at_least: bool = False

    def is_met_by(self, value: float) -> bool:
        return value >= self.bound if self.at_least else value <= self.bound


def faster(description: str, ours: str, theirs: str, factor: float) -> Target:
    return Target(description, time_ratio, (theirs, ours), factor, "x faster", at_least=True)


TARGETS = [
    faster("fibres, against VTK", "fibres", "vtk-fibres", 4),
    faster("translucent fibres, against VTK", "translucent", "vtk-translucent", 3),
    faster("hair, against VTK", "hair", "vtk-hair", 3),
    faster("tubes, against VTK", "tubes", "vtk-tubes", 4),
    faster("a million segments, against VTK", "dense", "vtk-dense", 3),
    faster("a CAD sheet, against Cairo", "cad", "cairo-cad", 1),
    Target("fibres with one dashed", time_ratio, ("one-dashed", "fibres"), 1.15, "x the time"),
    Target("fibres with one a tube", time_ratio, ("one-tube", "fibres"), 1.15, "x the time"),
    Target("fibres with strand lighting and ambient occlusion",
           time_ratio, ("lit", "fibres"), 1.5, "x the time"),
    Target("working memory for 100,000 segments, at most", working_megabytes,
           ("fibres", "one-dashed", "one-tube", "lit", "translucent", "hair", "tubes"), 100, " MB"),
    faster("strands, 2 px, anti-aliased, against VTK with 4x MSAA", "auto-2px", "vtk-2px", 3),
    faster("strands, 2 px, anti-aliased, against Cairo", "auto-2px", "cairo", 3),
    faster("strands, 1 px, aliased, against VTK without MSAA", "auto-1px", "vtk-1px", 2),
    faster("strands, compute, 1 px, aliased, against the textbook method",
           "compute-1px", "textbook", 8),
    faster("strands, tess, 1 px, aliased, against the textbook method", "tess-1px", "textbook", 4),
    Target("refined to ten times the segments",
           time_ratio, ("refined", "auto-2px"), 2, "x the time"),
    Target("100,000 segments in view of 10 million, against those alone",
           time_ratio, ("surrounded", "auto-2px"), 1.5, "x the time"),
    Target("first frame, 1 million against 100,000 segments",
           time_ratio, ("first-1m", "first-100k"), 12, "x the time"),
    Target("GPU memory a segment, uniform cubic", bytes_per_segment, ("auto-2px",), 40, " bytes"),
    Target("GPU memory a segment, general cubic", bytes_per_segment, ("general",), 100, " bytes"),
    Target("process memory at 10 million segments", peak_gigabytes, ("all-10m",), 3, " GB"),
]
