"""VTK as a contender. It answers the requests that main.cpp describes.

Usage: vtk_contender.py BATTEN_CONTENDER NAME
"""

import re
import sys
import time
from contextlib import closing

import numpy as np
from PIL import Image
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkPoints, vtkUnsignedCharArray, vtkVersion
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkTubeFilter
from vtkmodules.vtkRenderingCore import vtkActor, vtkPolyDataMapper, vtkRenderer
from vtkmodules.vtkRenderingOpenGL2 import vtkXOpenGLRenderWindow

from targets import BY_NAME, Vtk
from worker import BenchError, Worker

DEPTH_RANGE = 1e4  # deeper than the scene, on either side of the eye


def polylines_of(text: str) -> vtkPolyData:
    """From curves between tabs, each a colour and then a list of coordinates."""
    curves = [np.array(line.split(), np.float32).reshape(-1, 3) for line in text.split("\t")]
    counts = [len(curve) - 1 for curve in curves]
    offsets = np.cumsum([0] + counts)
    points = vtkPoints()
    points.SetData(numpy_support.numpy_to_vtk(np.concatenate([curve[1:] for curve in curves]),
                                              deep=True))
    cells = vtkCellArray()
    cells.SetData(numpy_support.numpy_to_vtkIdTypeArray(offsets, deep=True),
                  numpy_support.numpy_to_vtkIdTypeArray(np.arange(offsets[-1]), deep=True))
    data = vtkPolyData()
    data.SetPoints(points)
    data.SetLines(cells)
    colors = np.array([curve[0] for curve in curves], np.uint8)
    if colors.min() < 255:
        data.GetPointData().SetScalars(
            numpy_support.numpy_to_vtk(np.repeat(colors, counts, axis=0), deep=True))
    return data


def tubes_around(lines: vtkPolyData, width: float) -> vtkPolyData:
    tubes = vtkTubeFilter()
    tubes.SetInputData(lines)
    tubes.SetRadius(width / 2)
    tubes.SetNumberOfSides(4)
    tubes.Update()
    return tubes.GetOutput()


class VtkContender:
    def __init__(self, source: Worker, setup: Vtk) -> None:
        self._source = source
        self._samples = setup.samples
        lines = polylines_of(source.ask(f"polylines {setup.chords}"))
        self._mapper = vtkPolyDataMapper()
        self._mapper.SetInputData(tubes_around(lines, setup.width) if setup.tubes else lines)
        self._mapper.StaticOn()
        actor = vtkActor()
        actor.SetMapper(self._mapper)
        actor.GetProperty().SetLineWidth(1 if setup.tubes else setup.width)
        actor.GetProperty().SetLighting(setup.tubes)
        actor.GetProperty().SetOpacity(setup.opacity)
        self._renderer = vtkRenderer()
        self._renderer.AddActor(actor)
        self._window = vtkXOpenGLRenderWindow()
        self._window.SetSize(*map(int, source.ask("size").split()))
        self._window.SetMultiSamples(setup.samples)
        self._window.OffScreenRenderingOn()
        self._window.SetSwapBuffers(setup.resolves)
        self._window.AddRenderer(self._renderer)

    def draw(self, frame: str) -> str:
        view = [float(number) for number in self._source.ask(f"camera {frame}").split()]
        eye, target, up = np.reshape(view[:9], (3, 3))
        height, angle = view[9:]
        camera = self._renderer.GetActiveCamera()
        camera.SetFocalPoint(*target)
        camera.SetViewUp(*up)
        if angle > 0:
            camera.SetPosition(*eye)
            camera.SetViewAngle(angle)
            self._renderer.ResetCameraClippingRange()
        else:
            back = (eye - target) / np.linalg.norm(eye - target)
            camera.ParallelProjectionOn()
            camera.SetPosition(*(target + DEPTH_RANGE * back))
            camera.SetParallelScale(height / 2)
            camera.SetClippingRange(1, 2 * DEPTH_RANGE)
        start = time.perf_counter()
        self._window.Render()
        self._window.WaitForCompletion()
        return str(1000 * (time.perf_counter() - start))

    def save(self, path: str) -> str:
        width, height = self._window.GetSize()
        pixels = vtkUnsignedCharArray()
        self._window.GetPixelData(0, 0, width - 1, height - 1, False, pixels, False)
        rows = numpy_support.vtk_to_numpy(pixels).reshape(height, width, 3)
        Image.fromarray(rows[::-1]).save(path, compress_level=1)
        return "saved"

    def facts(self, _: str) -> str:
        samples = self._window.GetRenderFramebuffer().GetMultiSamples()
        if samples != self._samples:
            raise BenchError(f"VTK has {samples} samples a pixel in place of {self._samples}")
        report = self._window.ReportCapabilities()
        facts = {"library": f"VTK {vtkVersion.GetVTKVersion()}",
                 "driver": re.findall(r"OpenGL renderer string: *(.*)", report)[0],
                 "samples": samples,
                 "vertices": self._mapper.GetInput().GetNumberOfPoints()}
        return "\t".join(f"{name}={value}" for name, value in facts.items())


def main(program: str, name: str) -> None:
    scene, setup = BY_NAME[name].scene, BY_NAME[name].program
    assert isinstance(setup, Vtk)
    with closing(Worker("polylines", [program, "polylines", scene])) as source:
        contender = VtkContender(source, setup)
        answers = {"draw": contender.draw, "save": contender.save, "facts": contender.facts}
        for line in sys.stdin:
            request, _, argument = line.rstrip("\n").partition(" ")
            print(answers[request](argument), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
