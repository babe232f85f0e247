"""The contenders, and the targets that their results are held to."""

from collections.abc import Callable
from dataclasses import dataclass, field
from statistics import median


@dataclass(frozen=True)
class Contender:
    name: str
    description: str
    like: str | None  # whose picture it must match; None if its curves are its own
    antialiased: bool = True
    most_frames: int | None = None  # in a round; 0 to draw once and stay out of the rounds
    vtk: tuple[int, int] | None = None  # the width and the samples a pixel


CONTENDERS = [
    Contender("auto-2px", "auto, 2 px, anti-aliased", "cairo"),
    Contender("vtk-2px", "VTK, 2 px, 4x MSAA", "cairo", vtk=(2, 4)),
    Contender("cairo", "Cairo, 2 px, anti-aliased", "auto-2px"),
    Contender("auto-1px", "auto, 1 px, aliased", "textbook", antialiased=False),
    Contender("vtk-1px", "VTK, 1 px, no MSAA", "textbook", antialiased=False, vtk=(1, 0)),
    Contender("compute-1px", "compute, 1 px, aliased", "textbook", antialiased=False),
    Contender("tess-1px", "tess, 1 px, aliased", "textbook", antialiased=False),
    Contender("textbook", "100 steps a segment, 1 px, aliased", "auto-1px", antialiased=False),
    Contender("colors-2px", "auto-2px, a colour a strand", "cairo"),
    Contender("colors-1px", "auto-1px, a colour a strand", "textbook", antialiased=False),
    Contender("refined", "auto-2px, ten times the segments", "cairo"),
    Contender("surrounded", "auto-2px, among 10 million segments", "cairo"),
    Contender("first-100k", "auto-2px, first frame", "cairo", most_frames=2),
    Contender("first-1m", "auto-2px, first frame of 1 million", None, most_frames=2),
    Contender("general", "auto-2px, uneven knots", "cairo", most_frames=0),
    Contender("all-10m", "auto-2px, 10 million segments in view", None, most_frames=0),
]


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
    faster("auto, 2 px, anti-aliased, against VTK with 4x MSAA", "auto-2px", "vtk-2px", 3),
    faster("auto, 2 px, anti-aliased, against Cairo", "auto-2px", "cairo", 3),
    faster("auto, 1 px, aliased, against VTK without MSAA", "auto-1px", "vtk-1px", 2),
    faster("compute, 1 px, aliased, against the textbook method", "compute-1px", "textbook", 8),
    faster("tess, 1 px, aliased, against the textbook method", "tess-1px", "textbook", 4),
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
