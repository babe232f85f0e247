"""Times Batten beside its peers on the same curves, and holds the results to its targets.

A missed target is a result. The exit status is 1 only if a contender fails or draws a wrong
picture.
"""

import argparse
import sys
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path

import pictures
import report
from targets import BY_NAME, CONTENDERS, Contender, Result, Vtk
from timing import BUILD, positive
from worker import BenchError, Worker

HERE = Path(__file__).resolve().parent
PROGRAM = str(BUILD / "bench" / "batten_contender")


def contenders_named(text: str) -> list[Contender]:
    names = text.split(",")
    for name in names:
        if name not in BY_NAME:
            raise argparse.ArgumentTypeError(f"'{name}' is not one of {', '.join(BY_NAME)}")
    return [contender for contender in CONTENDERS if contender.name in names]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("--frames", type=positive, default=3, metavar="N",
                        help="frames that a contender draws in its turn (default 3)")
    parser.add_argument("--rounds", type=positive, default=10, metavar="N",
                        help="turns that each contender takes (default 10)")
    parser.add_argument("--only", type=contenders_named, default=CONTENDERS, metavar="NAME,...",
                        help=f"time only these of {', '.join(BY_NAME)}")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="save the last pictures there")
    parser.add_argument("--json", action="store_true", help="print JSON, with every frame's time")
    return parser.parse_args()


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def start(contender: Contender) -> Worker:
    if isinstance(contender.program, Vtk):
        script = [sys.executable, str(HERE / "vtk_contender.py")]
        return Worker(contender.name, [*script, PROGRAM, contender.name])
    return Worker(contender.name, [PROGRAM, contender.program or contender.name, contender.scene])


def collect(worker: Worker, frame: int, folder: Path, result: Result) -> None:
    """Every contender ends on the same frame, so that the pictures compare."""
    worker.ask(f"draw {frame}")
    result.peak_bytes = worker.peak_bytes()
    result.facts = dict(fact.split("=", 1) for fact in worker.ask("facts").split("\t"))
    worker.ask(f"save {folder / worker.name}.png")


def race(contenders: list[Contender], frames: int, rounds: int, folder: Path) -> report.Results:
    """Times drift, so the contenders take turns. One runs at a time and the others sleep."""
    results = {contender.name: Result() for contender in contenders}
    last_frame = frames * rounds + 1
    with ExitStack() as stack:
        workers: dict[Contender, Worker] = {}
        for contender in contenders:
            if contender.most_frames != 0:
                progress(f"Warming up {contender.name}")
                workers[contender] = stack.enter_context(closing(start(contender)))
                for _ in range(2):
                    workers[contender].ask("draw 0")
        for turn in range(rounds if workers else 0):
            progress(f"Round {turn + 1} of {rounds}")
            for contender in reversed(workers) if turn % 2 else workers:
                for frame in range(frames)[:contender.most_frames]:
                    answer = workers[contender].ask(f"draw {turn * frames + frame + 1}")
                    results[contender.name].milliseconds.append(float(answer))
        for worker in workers.values():
            collect(worker, last_frame, folder, results[worker.name])

    # A picture is checked against another program's, which draws once if it was not in the race.
    references = {contender.like for contender in contenders}
    for contender in CONTENDERS:
        if contender not in workers and (contender in contenders or contender.name in references):
            progress(f"Drawing {contender.name} once")
            with closing(start(contender)) as worker:
                collect(worker, last_frame, folder, results.get(contender.name, Result()))
    return results


def check_drivers(results: report.Results) -> None:
    """VTK goes through Xvfb, so it draws in software even where EGL finds a GPU."""
    for name, result in results.items():
        for ours in report.drivers(results):
            if not ours.startswith(theirs := result.facts.get("driver", ours)):
                raise BenchError(f"{name} drew with {theirs}, and Batten with {ours}. "
                                 "Set LIBGL_ALWAYS_SOFTWARE=1, or leave it out with --only")


def main() -> int:
    arguments = parse_arguments()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            folder = arguments.keep or Path(scratch)
            folder.mkdir(parents=True, exist_ok=True)
            results = race(arguments.only, arguments.frames, arguments.rounds, folder)
            check_drivers(results)
            for contender in arguments.only:
                results[contender.name].likeness = pictures.check(contender, folder)
    except (BenchError, OSError) as error:
        print(f"bench/run: {error}", file=sys.stderr)
        return 1
    print(report.as_json(results) if arguments.json else report.as_text(results))
    return 0


if __name__ == "__main__":
    sys.exit(main())
