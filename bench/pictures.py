"""Whether a contender drew what it was asked to, so that a fast wrong picture cannot win."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from targets import Contender
from worker import BenchError

Coverage = NDArray[np.float64]

LEAST_CORRELATION = 0.9
# Where the peer lights or blends in its own way. Unrelated curves give 0.
LEAST_CORRELATION_OF_SHAPES = 0.5
# OpenGL lights one pixel a row or column of an aliased line, on average 0.9 of its true area.
MOST_INK_ERROR = 0.15
LEAST_INK = 0.25  # of the picture, for the scenes that are denser than strands


def coverage(path: Path) -> Coverage:
    """From 0 to 1 in each pixel, for curves on black whose colours have one full channel."""
    with Image.open(path) as image:
        brightest: Coverage = np.asarray(image.convert("RGB")).max(axis=2) / 255
    return brightest


def box_blur(picture: Coverage, side: int) -> Coverage:
    for _ in range(2):
        sums = np.cumsum(np.pad(picture, ((side // 2 + 1, side // 2), (0, 0))), axis=0)
        picture = (sums[side:] - sums[:-side]).T / side
    return picture


def correlation(picture: Coverage, other: Coverage) -> float:
    """Of the detail at the scale of a strand: 1 for the same curves, 0 for unrelated ones.

    Finer detail depends on how lines are rasterised, and any strands share the coarser.
    """
    a, b = (box_blur(each, 3) - box_blur(each, 15) for each in (picture, other))
    return float(np.sum(a * b) / max(float(np.linalg.norm(a) * np.linalg.norm(b)), 1.0))


def check(contender: Contender, folder: Path) -> dict[str, float]:
    """Returns what it measured, and raises BenchError for a wrong picture."""
    def require(condition: bool, fault: str) -> None:
        if not condition:
            raise BenchError(f"the picture of {contender.name} {fault}; see it with --keep")

    picture = coverage(folder / f"{contender.name}.png")
    soft = bool(np.any((picture > 0) & (picture < 1)))
    if contender.like is None:
        require(picture.mean() >= LEAST_INK, "is nearly blank")
        likeness = {}
    else:
        reference = coverage(folder / f"{contender.like}.png")
        likeness = {"correlation": correlation(picture, reference),
                    "ink": float(picture.sum() / max(reference.sum(), 1))}
        least = LEAST_CORRELATION if contender.same_shades else LEAST_CORRELATION_OF_SHAPES
        require(likeness["correlation"] >= least,
                f"has a correlation of only {likeness['correlation']:.2f} with {contender.like}")
        require(not contender.same_shades or abs(likeness["ink"] - 1) <= MOST_INK_ERROR,
                f"has {likeness['ink']:.2f} times the ink of {contender.like}")
    require(soft == contender.antialiased, "is anti-aliased" if soft else "is not anti-aliased")
    return likeness
