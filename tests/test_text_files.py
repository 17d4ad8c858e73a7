"""Encodings, and the rows of delimited text."""

import pytest
from fastapi.testclient import TestClient

import shaftwise
from shaftwise.errors import InputError
from shaftwise.files.delimited import read_csv
from shaftwise.files.formats import read_grids
from shaftwise.web.app import create_app

WORDS = {
    "cp1251": ["Насос сетевой", "Н-1", "НАСОС", "Мощность, кВт", "Муфта МУВП", "Вентилятор №2", "Потужність", "Н·м"],
    "cp1250": ["Wał pompy", "Prędkość", "Sprzęgło", "Čerpadlo oběhové", "Otáčky hřídele", "Hűtővíz", "Średnica"],
    "cp1252": [
        "°C",
        "N·m",
        "ROTEX®GS",
        "Kühlwasser",
        "Ø48",
        "50 µm",
        "m³/h",
        "Température élevée",
        "1½",
        "2×55",
        "Größe",
    ],
    "cp932": ["ポンプ", "回転数", "ﾎﾟﾝﾌﾟ", "電動機出力", "軸継手", "温度℃", "冷却水ポンプ"],
    "gb18030": ["泵", "约1450", "功率", "联轴器型号", "φ48", "温度℃", "1#风机", "备用", "２×５５", "N·m", "聯軸器型號"],
    "cp950": ["聯軸器型號", "馬達功率", "轉速", "冷卻水泵"],
}


@pytest.mark.parametrize(("encoding", "word"), [(name, word) for name, words in WORDS.items() for word in words])
def test_one_word_is_enough_to_tell_the_encoding_and_the_guess_is_noted(encoding, word):
    (grid,) = read_grids(f"tag;name;power\nP1;{word};11\n".encode(encoding))
    assert grid.rows[1] == (2, ["P1", word, "11"])
    assert "guess" in grid.notes[0].en and "--encoding" in grid.notes[0].zh


def test_a_known_encoding_is_not_noted():
    text = "tag,name\nP1,Αντλία\n"
    for data, encoding in ((text.encode(), ""), (text.encode("utf-16"), "cp1252"), (text.encode("cp1253"), "cp1253")):
        (grid,) = read_grids(data, encoding)
        assert (grid.rows[1][1], grid.notes) == (["P1", "Αντλία"], [])


def test_a_close_guess_may_not_change_a_number():
    data = "tag,shaft\nP1,×\n".encode("cp1252")  # or Ч in cp1251
    with pytest.raises(InputError, match=r"line 2 reads .* --encoding"):
        read_grids(data)
    assert read_grids(data, "cp1252")[0].rows[1][1] == ["P1", "×"]


def test_utf8_with_a_line_in_another_encoding_is_refused_by_that_line():
    with pytest.raises(InputError, match="line 3"):
        read_grids("tag,Temperature °F\nP1,95\n".encode() + "Kühler,95\n".encode("cp1252"))
    with pytest.raises(InputError, match="line 2"):
        read_grids("位号,功率\n".encode() + b"P\xe91,11\n")


@pytest.mark.parametrize("name", ["klingon", "zip", "rot13", "unicode_escape", "a\0"])
def test_a_name_that_is_no_encoding_is_refused(name):
    with pytest.raises(InputError, match="is not an encoding"):
        read_grids(b"tag", name)


def test_the_encoding_can_be_named_to_the_command_and_the_api(cli, write):
    path = write("list.csv", "tag,part,power,speed,service_factor\nΑντλία,TL6,11,1450,1.5\n".encode("cp1253"))
    assert "Αντλία" in cli("audit", path, "--encoding", "cp1253").out
    assert shaftwise.audit(path, encoding="cp1253").items[0].tag == "Αντλία"
    assert "line 2" in cli("audit", path, "--encoding", "utf-8").err


def test_the_encoding_can_be_named_to_the_server(knowledge):
    client = TestClient(create_app(knowledge), base_url="http://127.0.0.1/api/v1")
    data = "tag,part,power,speed,service_factor\nΑντλία,TL6,11,1450,1.5\n".encode("cp1253")
    assert client.post("/audit/file", params={"encoding": "cp1253"}, content=data).json()["items"][0]["tag"] == "Αντλία"


def test_a_cell_of_several_lines_is_one_row():
    data = b'sep=,\ntag,power,remark\nP1,11,"bore, key, guard, grease,\nbolts, paint, shims"\n\n"P2\nspare",15,ok\nP3,22,\n'
    assert [(row, cells[1]) for row, cells in read_grids(data)[0].rows] == [
        (1, "power"),
        (2, "11"),
        (4, "15"),
        (5, "22"),
    ]
    assert [line for line, _ in read_csv(data).rows] == [2, 3, 6, 8]


@pytest.mark.parametrize("rest", ["P2,15,ok", 'P2,15,"ok"', 'P2,15,shaft 2"', 'P2,"15",ok'])
def test_an_unclosed_quote_swallows_no_row(rest):
    with pytest.raises(InputError, match="line 2: a quote"):
        read_grids(f'tag,power,remark\nP1,11,"new\n{rest}\nP3,22,ok\n'.encode())


def test_pasted_cells_are_split_at_tabs(cli, write):
    pasted = 'Power, kW\tShaft, in, max\r\n7,5\t1,5", 2"\r\n18,5\t"1,\n2"\r\n'
    assert [cells for _, cells in read_grids(pasted.encode())[0].rows][1:] == [["7,5", '1,5", 2"'], ["18,5", "1,\n2"]]
    assert read_grids(b"tag\t,power\nP1\t,11\n")[0].delimiter == ","
    titled = "Plant: No. 2\t\t\t\npart\tpower\tspeed\tservice_factor\nTL6\t11\t1450\t1,5\n"
    assert cli("audit", write("pasted.txt", titled)).code == 0
