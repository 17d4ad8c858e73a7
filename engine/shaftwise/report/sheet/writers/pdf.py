"""A report as PDF. Typst runs one fixed template, which reads the report as JSON, so no text is ever parsed as markup."""

from __future__ import annotations

import json
import re
from dataclasses import fields, is_dataclass, replace
from functools import cache
from importlib.resources import files

import typst

from shaftwise.errors import refusal
from shaftwise.report.sheet.model import COLOURS, TINTS, Panel, Picture, Report, Run

# Those of Linux, Windows and macOS, serif first.
_CHINESE_FONTS = (
    "Noto Serif CJK SC",
    "Noto Serif SC",
    "Source Han Serif SC",
    "SimSun",
    "Songti SC",
    "STSong",
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Source Han Sans SC",
    "Microsoft YaHei",
    "PingFang SC",
    "SimHei",
    "WenQuanYi Micro Hei",
    "WenQuanYi Zen Hei",
    "AR PL UMing CN",
    "Droid Sans Fallback",
)
_CHINESE = re.compile("[\u3400-\u9fff]")
_NO_FONT = "No Chinese font was found on this computer, so the Chinese characters in this report are not shown. Install one, such as Noto Serif CJK SC."
_PICTURE = b"""#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg")"""
_PICTURE_PPI = 200


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts()


def _chinese_font() -> str | None:
    installed = set(_fonts().families())
    return next((family for family in _CHINESE_FONTS if family in installed), None)


def as_pdf(report: Report) -> bytes:
    font = _chinese_font()
    if font is None and report.lang == "zh":
        raise refusal(
            "no Chinese font was found for the PDF. Install one, such as Noto Serif CJK SC, or write the sheet as DOCX or HTML.",
            "未找到中文字体，无法生成 PDF。请安装中文字体（如 Noto Serif CJK SC），或改用 DOCX、HTML 格式。",
        )
    if font is None and _CHINESE.search(_json(report)):
        first, notice = report.sheets[0], Panel(((Run(_NO_FONT, "bold"),),), "undetermined")
        report = replace(report, sheets=[replace(first, blocks=(notice, *first.blocks)), *report.sheets[1:]])
    look = {"fonts": [font] if font else [], "colours": COLOURS, "tints": TINTS}
    template = files(__package__).joinpath("sheet.typ").read_bytes()
    inputs = {"report": _json(report), "look": json.dumps(look)}
    return _compiled(typst.compile(template, font_paths=_fonts(), sys_inputs=inputs, format="pdf"))


def as_png(picture: Picture) -> bytes:
    inputs = {"svg": picture.svg}
    return _compiled(typst.compile(_PICTURE, font_paths=_fonts(), sys_inputs=inputs, format="png", ppi=_PICTURE_PPI))


def _compiled(output: object) -> bytes:
    assert isinstance(output, bytes)  # it is a list only for a picture of several pages
    return output


def _json(report: Report) -> str:
    def tagged(part: object) -> dict[str, object]:
        assert is_dataclass(part)
        return {"is": type(part).__name__, **{each.name: getattr(part, each.name) for each in fields(part)}}

    return json.dumps(report, default=tagged, ensure_ascii=False)
