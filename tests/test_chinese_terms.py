"""What users see in Chinese is in the trade's own terms, and the words that it replaced are still read."""

import re

import pytest
from duties import ROOT

from shaftwise.intake.duty import read_duty
from shaftwise.intake.keys import find_key

# Word for word from English, or out of use: 风扇 is a desk fan, and 失速 is what an aircraft does.
OUT_OF_PLACE = re.compile("风扇|运输机(?!械)|加载|失速|需求|屈服点|屈服极限|被.{0,30}替代|工作制(?!动)")


def test_no_title_has_a_word_that_the_trade_does_not_use(knowledge):
    titles = [term.title for term in knowledge.vocabularies["machine"].terms.values()]
    for component in knowledge.rule_sets:
        titles += [each.title for each in (*component.rules, *component.names.values())]
    assert {title.zh for title in titles if OUT_OF_PLACE.search(title.zh)} == set()


@pytest.mark.parametrize(
    ("component", "key", "words"),
    [
        ("brake", "hoist_duty", "工作级别 工作制"),
        ("coupling", "machine", "工作机类型 工作机"),
        ("brake", "machine", "工作机类型 工作机"),
        ("coupling", "ka_class", "工作机载荷分类 KA分类"),
        ("coupling", "vertical_shaft", "垂直安装 垂直轴"),
        ("clutch", "machine_class", "工作机类别 机械类型"),
        ("locking_assembly", "hub_yield", "轮毂的屈服强度 轮毂的屈服极限"),
        ("safety_coupling", "hub_yield", "轮毂的屈服强度 轮毂的屈服点"),
    ],
)
def test_a_key_goes_by_its_title_and_by_its_former_one(knowledge, component, key, words):
    owner = knowledge.components[component]
    assert owner.inputs[key].title.zh == words.split()[0]
    assert [find_key(knowledge, owner, word).name for word in words.split()] == [key, key]


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("centrifugal_fan", "离心通风机 离心式风扇"),
        ("belt_conveyor_uneven", "带式输送机（载荷不均匀） 不均匀加载皮带运输机"),
        ("rod_mill", "棒磨机 棒式粉碎机"),
        ("reciprocating_compressor_multi_cylinder", "多缸往复式压缩机 往复多缸式压气机"),
    ],
)
def test_a_machine_goes_by_its_title_and_by_its_former_one(knowledge, key, words):
    assert knowledge.vocabularies["machine"].terms[key].title.zh == words.split()[0]
    assert [read_duty(knowledge, {"machine": word}).values["machine"] for word in words.split()] == [key, key]


def test_a_shortlist_sets_the_calculated_beside_the_permitted(cli):
    words = cli("select", ROOT / "docs/examples/brake.yaml", "--lang", "zh").words
    assert "计算值/许用值" in words and "工作级别：M5" in words
