"""Results as JSON and as tables."""

import json
from statistics import median

from targets import CONTENDERS, TARGETS, Result, Target

Results = dict[str, Result]


def measured(results: Results) -> list[tuple[Target, float]]:
    """Each target whose contenders ran, with its figure."""
    return [(target, target.measure(*(results[name] for name in target.contenders)))
            for target in TARGETS if set(target.contenders) <= set(results)]


def drivers(results: Results) -> list[str]:
    return sorted({result.facts["driver"] for result in results.values()
                   if "software" in result.facts})


def is_software(results: Results) -> bool:
    return any(result.facts.get("software") == "yes" for result in results.values())


def as_json(results: Results) -> str:
    return json.dumps({
        "drivers": drivers(results),
        "software": is_software(results),
        "targets": [{"description": target.description, "measured": value,
                     "at_least" if target.at_least else "at_most": target.bound,
                     "unit": target.unit.strip(), "met": target.is_met_by(value)}
                    for target, value in measured(results)],
        "contenders": {name: {"median_ms": median(result.milliseconds)
                              if result.milliseconds else None, **vars(result)}
                       for name, result in results.items()},
    }, indent=2)


def table(header: list[str], rows: list[list[str]]) -> str:
    """In Markdown, with the columns lined up."""
    widths = [max(map(len, column)) for column in zip(header, *rows)]
    return "\n".join("| " + " | ".join(map(str.ljust, row, widths)) + " |"
                     for row in [header, ["-" * width for width in widths], *rows])


def target_row(target: Target, value: float) -> list[str]:
    return [target.description,
            f"{'at least' if target.at_least else 'at most'} {target.bound:g}{target.unit}",
            f"{value:.2f}{target.unit}", "met" if target.is_met_by(value) else "missed"]


def time_cells(times: list[float]) -> list[str]:
    return [f"{median(times):.1f}", f"{min(times):.1f}-{max(times):.1f}"] if times else ["", ""]


def drawn_by(facts: dict[str, str]) -> str:
    vertices = f"{int(facts['vertices']):,} vertices" if "vertices" in facts else None
    return ", ".join(filter(None, [facts.get("backend"), facts.get("library"), vertices]))


def as_text(results: Results) -> str:
    parts = [f"Driver: {driver}" for driver in drivers(results)]
    if is_software(results):
        parts.append("This is a software driver. The figures say little about a hardware GPU.")
    if targets := measured(results):
        parts.append(table(["With the camera moving", "Target", "Measured", ""],
                           [target_row(*row) for row in targets]))
    parts.append(table(["Contender", "Draws", "Median ms", "Range", "With"],
                       [[each.name, each.description, *time_cells(results[each.name].milliseconds),
                         drawn_by(results[each.name].facts)]
                        for each in CONTENDERS if each.name in results]))
    return "\n\n".join(parts)
