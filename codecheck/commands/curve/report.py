"""The report of `curve`: points for a frame program."""

from codecheck.commands.curve.run import CurvePoints
from codecheck.report.listing import Listing
from codecheck.sheet.data import Data
from codecheck.sheet.document import Document
from codecheck.sheet.options import Options
from codecheck.sheet.rotation import KNM


class CurveReport(Document):
    def __init__(self, export: CurvePoints) -> None:
        super().__init__(export.result)
        self._export = export

    def data(self, options: Options) -> Data:
        return {
            **super().data(options),
            "curve": {"model": self._export.model, "points": self._export.points},
        }

    def listings(self, options: Options) -> list[Listing]:
        title = options.words["listing"]["curve"]["title"]
        return [Listing(title, *self._table(options)), *super().listings(options)]

    def _table(self, options: Options) -> tuple[list[str], list[tuple[float, float]]]:
        unit = options.units.unit(KNM)
        columns = [name.replace(KNM.name, unit.name) for name in options.words["listing"]["curve"]["columns"]]
        return columns, [(rotation, moment / float(unit.size)) for rotation, moment in self._export.points]

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_table

        columns, points = self._table(options)
        print_table(columns, [(f"{rotation:.6f}", f"{moment:.5g}") for rotation, moment in points])
