"""The settings of the project file. They stand in every duty that does not state them, and so in its record."""

from __future__ import annotations

from dataclasses import replace

from shaftwise.errors import InputError
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.settings import faulty_project, find_project
from shaftwise.text import Text, clipped, join


def with_project_settings(knowledge: Knowledge) -> Knowledge:
    """For judging a user's duties. Replays and examples do without, so that they mean the same in any folder."""
    project = find_project()
    if project is None or not project.settings:
        return knowledge
    owners = {
        name: component
        for component in knowledge.components.values()
        for name, declared in component.inputs.items()
        if declared.setting
    }
    for key, value in project.settings.items():
        if key not in owners:
            why = Text("{key} is not a setting; the file may hold {keys}", "{key} 不是设置项；此文件可含 {keys}")
            raise faulty_project(project.file, why.fill(key=clipped(key), keys=join(["packs", *owners])))
        try:
            read_stated(knowledge, owners[key], key, value)
        except InputError as error:
            raise faulty_project(project.file, error.text) from None
    return replace(knowledge, settings=project.settings)
