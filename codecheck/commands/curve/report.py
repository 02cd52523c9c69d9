"""The report of `curve`: points for a frame program."""

from codecheck.commands.curve.run import CurvePoints
from codecheck.elements.shared.moment_joints.rotation_plot import KNM
from codecheck.report import Form, Options, Report, ReportBuilder
from codecheck.sheet.data import Data, to_data
from codecheck.sheet.design import add_sheet, finished
from codecheck.words import message


def tree(curve: CurvePoints, options: Options) -> Report:
    report, unit = ReportBuilder(options), options.units.unit(KNM)
    columns = ("rotation", report.column(message("drawing.moment", unit=unit.name)))
    points = [(rotation, moment / float(unit.size)) for rotation, moment in curve.points]
    report.only(Form.SPREADSHEETS).table(columns, points, message("table.curve"))
    report.only(Form.TERMINAL).table(columns, ((f"{x:.6f}", f"{y:.5g}") for x, y in points))
    add_sheet(report.only(~Form.TERMINAL), curve.result)
    return finished(report, curve.result)


def data(curve: CurvePoints, options: Options) -> Data:
    return {**to_data(curve.result, options), "curve": {"model": curve.model, "points": curve.points}}
