"""Builds the facts: series with their sizes, and vocabularies."""

from __future__ import annotations

import re

from shaftwise.errors import Origin, refusal
from shaftwise.expressions.values import Value
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.amending.whole_tables import keep_what_is_not_restated, report_lost_sizes
from shaftwise.knowledge.loading.declarations import build_field, declared_value, word_of
from shaftwise.knowledge.loading.namespaces import own_name
from shaftwise.knowledge.loading.overrides import are_rivals, report_clash, report_rivals
from shaftwise.knowledge.loading.reading import Located, Reader, require_among
from shaftwise.knowledge.loading.renaming import renamed_columns
from shaftwise.knowledge.loading.tables import TableReader
from shaftwise.knowledge.model import PLACEHOLDER, CodeForm, Component, Revision, Row, Series, Term, Vocabulary
from shaftwise.spelling import plain
from shaftwise.text import SEMICOLON, Text, join

_SIZE_LABELS = {"size": ("model", "型号", "规格"), "aliases": ("别名",), "twin": ()}
_TERM_LABELS: dict[str, tuple[str, ...]] = {"key": (), "en": (), "zh": (), "aliases": ("别名",)}
_A_FIELD = Text("a declared field", "已声明的字段")
_MOST_PLACEHOLDERS = 5


def table_path(path: str) -> str:
    return path.rpartition(".")[0] + ".csv"


def add_series(reader: Reader, bundle: Bundle, path: str, component: Component) -> None:
    file = reader.validate(schema.SeriesFile, reader.yaml(bundle, path), bundle.origin(path))
    if file is None:
        return
    renames = component.own_names.get(bundle.name, {})
    if renames:
        file.spec = file.spec.model_copy(update=renamed_columns(file.spec, "size", renames))
    spec, code = file.spec, path.rpartition("/")[2].rpartition(".")[0]
    series = Series(
        code,
        component.name,
        reader.words(spec.name, file.at("name")),
        _with_standard(spec.standard, reader.cite(spec.source, file.at("source"))),
        file.origin,
        standard=spec.standard or "",
        edition=spec.edition or "",
        same_in=tuple(spec.same_in),
        added_later=spec.added_later,
        yields_to_packs=not bundle.is_pack and not reader.first_names.has_series(component.name, code),
        secondary=spec.status == "secondary",
        superseded_by=spec.superseded_by or "",
        pattern=spec.pattern or "",
        traits=_traits(reader, file, component) | {"series.code": code, "series.standard": spec.standard or ""},
        cited=_citations(reader, file, "size"),
        notes=[reader.words(note, file.at("notes", index)) for index, note in enumerate(spec.notes)],
        absent=reader.optional_words(spec.absent, file.at("absent")),
        stand_in=spec.stand_in,
        overrides=spec.overrides or "",
        digest=file.digest,
    )
    if spec.maker:
        maker = reader.words(spec.maker, file.at("maker"), bilingual=False)
        series.maker, series.maker_names = maker.en, tuple(maker)
    if spec.revised:
        series.revised = Revision(spec.revised.edition, reader.optional_words(spec.revised.note, file.at("revised")))
    series.traits |= {
        "series.superseded_by": series.superseded_by,
        "series.maker": series.maker,
        "series.secondary": series.secondary,
        "series.stand_in": spec.stand_in,
    }
    with reader.reporting(file.at("written_as"), "written_as"):
        series.written_as = tuple(_checked_form(form, component) for form in spec.written_as)
    if spec.stand_in:
        component.stand_in = series
        return
    if not spec.absent:
        with reader.reporting(bundle.origin(table_path(path))):
            series.sizes = _sizes(reader, bundle, path, file, component)
            series.common = _stated_for_all(series.sizes, [f"size.{key}" for key in file.spec.common])
    _add_exceptions(reader, file, series)
    earlier = component.series.get(code)
    if earlier and not (spec.overrides or earlier.absent or _gives_way(earlier, file.origin)):
        report_clash(reader, code, file.origin, earlier.origin)
    elif earlier and earlier.overrides and are_rivals(file.origin, earlier.origin):
        report_rivals(reader, code, file.origin, earlier.origin)
    elif spec.overrides and not earlier:
        reader.report(
            file.at("overrides"), "there is no series {code} to override", "没有可覆盖的系列 {code}", code=code
        )
    else:
        component.series[code] = series
        series.is_namesake = bool(earlier and not (spec.overrides or earlier.absent))
        if earlier and spec.overrides:
            report_lost_sizes(reader, file.at("overrides"), series, earlier)


def _gives_way(earlier: Series | Term, origin: Origin) -> bool:
    """A pack that was written before the bundled entry existed keeps its own."""
    return earlier.yields_to_packs and bool(origin.pack) and not earlier.origin.pack


def _checked_form(form: str, component: Component) -> str:
    names = PLACEHOLDER.findall(form)
    for name in names:
        require_among(
            name,
            ["size", *component.inputs, *(each for each in component.names if each.startswith("size."))],
            Text("an input or a field", "输入项或字段"),
        )
    numbers = sum(name in component.inputs and not component.inputs[name].choices for name in names)
    if sum(name.partition(".")[0] == "size" for name in names) != 1 or numbers > 2 or len(names) > 5:
        raise refusal(
            "a form names the size once, and four inputs at most, two of them numbers",
            "每种写法应含一处型号，另可含至多四个输入项（其中数值至多两个）",
        )
    return form


def _with_standard(standard: str | None, citation: Text) -> Text:
    return join([standard, citation], SEMICOLON) if standard and not citation.en.startswith(standard) else citation


def _traits(reader: Reader, file: Located[schema.SeriesFile], component: Component) -> dict[str, Value]:
    declared = {name: each for name, each in component.names.items() if name.startswith("series.")}
    traits = {name: each.default for name, each in declared.items() if each.default is not None}
    for key, value in file.spec.traits.items():
        with reader.reporting(file.at("traits", key), key):
            require_among(f"series.{key}", declared, Text("a declared trait", "已声明的特征"))
            traits[f"series.{key}"] = declared_value(value, declared[f"series.{key}"].type, reader.units)
    return traits


def _citations(reader: Reader, file: Located[schema.TableFile], owner: str) -> dict[str, Text]:
    return {
        f"{owner}.{key}": reader.cite(
            schema.Citation(ref=file.spec.source.ref, at=place) if not isinstance(place, schema.Citation) else place,
            file.at("cited", key),
        )
        for key, place in file.spec.cited.items()
    }


def _table_bytes(bundle: Bundle, path: str) -> bytes:
    if table_path(path) not in bundle.files:
        raise refusal("this file is missing; it holds the rows", "缺少此文件（用于存放各行数据）")
    return bundle.files[table_path(path)]


def _sizes(
    reader: Reader, bundle: Bundle, path: str, file: Located[schema.SeriesFile], component: Component
) -> list[Row]:
    fields = {name: each for name, each in component.names.items() if name.startswith("size.") and each.digest}
    table = TableReader(reader, "size", fields, _SIZE_LABELS, component.own_names.get(bundle.name, {}))
    common: dict[str, Value] = {}
    for key, value in file.spec.common.items():
        with reader.reporting(file.at("common", key), key):
            require_among(f"size.{key}", fields, _A_FIELD)
            common[f"size.{key}"] = table.cell(
                f"size.{key}", " ".join(map(str, value)) if isinstance(value, list) else str(value)
            )
    rows: dict[str, Row] = {}
    for labels, cells, line in table.rows(_table_bytes(bundle, path), bundle.origin(table_path(path))):
        origin = bundle.source_of(table_path(path), line)
        name = re.sub(r"\s+", "", plain(labels["size"]))
        if name in rows:
            reader.report(origin, "the size {name} is listed twice", "规格 {name} 重复", name=name)
        aliases = tuple(labels.get("aliases", "").split())
        rows[name] = Row(name, cells | common | cells | {"size.name": name}, origin, aliases, labels.get("twin", ""))
    if not rows:
        raise refusal("the table has no sizes", "表中没有任何规格")
    table.annotate(rows, file)
    return list(rows.values())


def _stated_for_all(sizes: list[Row], common: list[str]) -> dict[str, Value]:
    first = sizes[0].cells
    return {name: first[name] for name in common if all(size.cells.get(name, "") == first.get(name) for size in sizes)}


def _add_exceptions(reader: Reader, file: Located[schema.SeriesFile], series: Series) -> None:
    names = [size.name for size in series.sizes]
    for index, exception in enumerate(file.spec.exceptions):
        origin = file.at("exceptions", index)
        with reader.reporting(origin, "exceptions"):
            for size in names if exception.sizes == "all" else exception.sizes:
                require_among(size, names, Text("a size of this series", "此系列的规格"))
                series.exceptions[exception.rule, size] = reader.words(exception.reason, origin)


def add_vocabularies(reader: Reader, bundle: Bundle, paths: list[str], vocabularies: dict[str, Vocabulary]) -> None:
    """Several files may fill one vocabulary, and any of them may declare its fields."""
    read = {
        path: reader.validate(schema.VocabularyFile, reader.yaml(bundle, path), bundle.origin(path)) for path in paths
    }
    files = {path: file for path, file in read.items() if file}
    renames = reader.own_facts.setdefault(bundle.name, {})
    for file in files.values():
        name = file.spec.vocabulary = renames.get(file.spec.vocabulary, file.spec.vocabulary)
        _add_fields(reader, file, vocabularies.setdefault(name, Vocabulary(name)))
    for file in files.values() if renames else ():
        file.spec = file.spec.model_copy(update=renamed_columns(file.spec, file.spec.vocabulary, renames))
    # Later additions come last, so that a listing starts with the main table.
    for path, file in sorted(files.items(), key=lambda entry: entry[1].spec.added_later):
        _add_terms(reader, bundle, path, file, vocabularies[file.spec.vocabulary])


def _add_fields(reader: Reader, file: Located[schema.VocabularyFile], vocabulary: Vocabulary) -> None:
    name = vocabulary.name
    for index, spec in enumerate(file.spec.fields):
        with reader.reporting(file.at("fields", index)):
            field = build_field(reader, Located(spec, file.raw["fields"][index], file.at("fields", index)), name)
            earlier, pack = vocabulary.fields.get(field.name), file.origin.pack
            if earlier and earlier.origin.pack != pack and field.name not in reader.first_names.fields:
                own = reader.own_facts[pack][field.name] = own_name(field.name, pack, vocabulary.fields)
                field.name = own
            if vocabulary.fields.setdefault(field.name, field) is not field:
                report_clash(reader, field.name, field.origin, vocabulary.fields[field.name].origin)


def _add_terms(
    reader: Reader, bundle: Bundle, path: str, file: Located[schema.VocabularyFile], vocabulary: Vocabulary
) -> None:
    name = vocabulary.name
    source, cited = reader.cite(file.spec.source, file.at("source")), _citations(reader, file, name)
    table = TableReader(reader, name, vocabulary.fields, _TERM_LABELS, reader.own_facts.get(bundle.name, {}))
    rows: dict[str, Row] = {}
    replaced: dict[str, Term] = {}
    with reader.reporting(bundle.origin(table_path(path))):
        for labels, cells, origin in table.rows(_table_bytes(bundle, path), bundle.origin(table_path(path))):
            key = labels["key"]
            earlier = vocabulary.terms.get(key)
            if key in rows or (earlier and not file.spec.overrides and not _gives_way(earlier, origin)):
                report_clash(reader, key, origin, vocabulary.terms[key].origin)
            title = reader.words(
                schema.Bilingual.model_construct(en=labels.get("en") or key, zh=labels.get("zh")), origin
            )
            is_later = not bundle.is_pack and key not in reader.first_names.vocabularies.get(name, ())
            aliases = tuple(alias.strip() for alias in re.split("[;；]", labels.get("aliases", "")) if alias.strip())
            rows[key] = vocabulary.terms[key] = Term(
                key, cells, origin, aliases, title=title, source=source, cited=cited, yields_to_packs=is_later
            )
            if earlier and file.spec.overrides:
                replaced[key] = earlier
        table.annotate(rows, file)
        for key, earlier in replaced.items():
            keep_what_is_not_restated(vocabulary.terms[key], earlier, vocabulary)
    with reader.reporting(file.at("otherwise"), "otherwise"):
        for key in file.spec.otherwise:
            require_among(key, vocabulary.terms, Text("a term", "词条"))
            vocabulary.otherwise.append(key)
    vocabulary.spelled_as_codes |= file.spec.spelled_as_codes
    with reader.reporting(file.at("written_as"), "written_as"):
        vocabulary.forms += _code_forms(file.spec, vocabulary, list(rows.values()))


def _code_forms(spec: schema.VocabularyFile, vocabulary: Vocabulary, rows: list[Row]) -> list[CodeForm]:
    """A form names the rows that have just the fields which it names, of all those that any form does."""
    fields_by_form = {
        template: tuple(name for name in PLACEHOLDER.findall(template) if name not in spec.written_words)
        for template in spec.written_as
    }
    named = {name for fields in fields_by_form.values() for name in fields}
    for name in named:
        require_among(f"{vocabulary.name}.{name}", vocabulary.fields, _A_FIELD)
    forms = []
    for template, fields in fields_by_form.items():
        if len(PLACEHOLDER.findall(template)) > _MOST_PLACEHOLDERS:
            raise refusal("a form has {n} placeholders at most", "每种写法最多 {n} 个占位符", n=_MOST_PLACEHOLDERS)
        form = CodeForm(template, spec.written_words, fields, {})
        for row in rows:
            if {name for name in named if f"{vocabulary.name}.{name}" in row.cells} == set(fields):
                figures = tuple(word_of(row.cells[f"{vocabulary.name}.{name}"]).upper() for name in fields)
                form.terms.setdefault(figures, []).append(row.name)
        forms.append(form)
    return forms
