from concurrent.futures import ThreadPoolExecutor

import pytest
from duties import CONVEYOR, ROOT
from fastapi.testclient import TestClient

from shaftwise import limits
from shaftwise.web.app import create_app

LIST = ROOT / "docs/examples/equipment-list.csv"


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1:8000/api/v1")


def test_the_api_gives_the_command_lines_results(client, cli):
    duty = {key: str(value) for key, value in CONVEYOR.items()}
    selected = client.post("/select", json={"duty": duty}).json()
    assert selected == cli("select", duty, "--format", "json").json
    audited = client.post("/audit/file?lang=zh", content=LIST.read_bytes()).json()
    assert audited == cli("audit", LIST, "--format", "json", "--lang", "zh").json
    assert {"/api/v1/select", "/api/v1/audit/file"} <= set(client.get("http://127.0.0.1/openapi.json").json()["paths"])


def test_concurrent_requests_never_mix(client):
    def design_torque(power):
        duty = {"power": power, "speed": 955, "service_factor": 2, "series": "ZL", "starts_per_hour": 150 * (power % 2)}
        return client.post("/select", json={"duty": duty}).json()["candidates"][0]["values"]["design_torque"]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(design_torque, range(1, 81))) == pytest.approx(
            [20 * power * (1.3 if power % 2 else 1) for power in range(1, 81)]
        )


def test_bad_input_is_an_error_that_names_the_key(client):
    answer = client.post("/select?lang=zh", json={"duty": CONVEYOR | {"speed": 0}})
    assert (answer.status_code, answer.json()["key"]) == (422, "speed") and "必须大于" in answer.json()["error"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b'{"duty": {"power": 150, "speed": 970, "service_factor": 2, "power": 15}}', "'power' is given twice"),
        (b"[" * 100_000, "nested"),
        (b'{"duty": ', "not valid JSON"),
        ('{"duty": {"machine": "带式输送机"}}'.encode("gbk"), "not UTF-8"),
        ('{"duty": {"torque": "100 N·m"}}'.encode("cp1252"), "not UTF-8"),
    ],
    ids=["repeated key", "deep", "cut short", "GBK", "cp1252"],
)
def test_a_body_is_read_as_strictly_as_a_file(client, body, cause):
    answer = client.post("/select", content=body, headers={"content-type": "application/json"})
    assert answer.status_code == 422 and cause in answer.json()["error"]


def test_no_request_can_name_a_file_or_pack(client):
    for body in ({"duty": str(LIST)}, {"duty": CONVEYOR, "pack": str(ROOT)}, {"duty": CONVEYOR | {"pack": str(ROOT)}}):
        assert client.post("/select", json=body).status_code == 422
    assert client.post("/audit/file", params={"name": str(LIST)}, content=b"").status_code == 422
    assert client.get("http://127.0.0.1/static/%2e%2e/app.py").status_code == 404


def test_the_host_header_is_checked(knowledge):
    def status(host, **settings):
        return TestClient(create_app(knowledge, **settings)).get("/", headers={"host": host}).status_code

    assert [
        status(host)
        for host in ("localhost:8000", "[::1]:8000", "other.example", "localhost.other.example", "192.0.2.1", "")
    ] == [200, 200, 400, 400, 400, 400]
    assert [
        status(host, names=["plant"], any_address=True) for host in ("plant", "192.0.2.1:8000", "other.example")
    ] == [200, 200, 400]


def test_uploads_are_limited_with_or_without_a_stated_length(client):
    assert client.post("/audit/file", content=bytes(limits.UPLOAD_BYTES + 1)).status_code == 413
    assert client.post("/audit/file", content=iter([bytes(limits.MEGABYTE)] * 6)).status_code == 413
    assert (
        "use the command line"
        in client.post("/audit/file", content=b"part,power\n" + b"HL3,1\n" * (limits.UPLOAD_ROWS + 1)).json()["error"]
    )
