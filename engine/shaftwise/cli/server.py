"""serve."""

from __future__ import annotations

import socket
from argparse import Namespace

import uvicorn

from shaftwise.cli.common import knowledge_for_duties
from shaftwise.errors import refusal
from shaftwise.knowledge.cache import read_bundles
from shaftwise.knowledge.settings import configured_packs
from shaftwise.text import Text, clipped
from shaftwise.web.app import create_app

_EVERY_ADDRESS = ("0.0.0.0", "::")


def run_serve(arguments: Namespace) -> int:
    host, is_ipv6 = arguments.host, ":" in arguments.host
    names = [host, *arguments.allow_host, *([socket.gethostname()] if host in _EVERY_ADDRESS else [])]
    packs = read_bundles([*configured_packs(), *arguments.pack])[1:]
    app = create_app(knowledge_for_duties(arguments.pack), names, any_address=host in _EVERY_ADDRESS, packs=packs)
    try:
        listener = socket.create_server((host, arguments.port), family=socket.AF_INET6 if is_ipv6 else socket.AF_INET)
    except (OSError, OverflowError) as error:
        raise refusal(
            "cannot listen on {host}, port {port}: {why}. Try another --port.",
            "无法在 {host} 的 {port} 端口上监听：{why}。请换一个 --port。",
            host=clipped(host),
            port=arguments.port,
            why=str(getattr(error, "strerror", error)).split(" (")[0],
        ) from None
    shown = "localhost" if host in _EVERY_ADDRESS else f"[{host}]" if is_ipv6 else host
    text = Text(
        "Shaftwise is at http://{host}:{port}/ (Ctrl-C stops it)",
        "Shaftwise 已在 http://{host}:{port}/ 运行（按 Ctrl-C 停止）",
    )
    print(text.fill(host=shown, port=listener.getsockname()[1]).say(arguments.lang), flush=True)
    uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run([listener])
    return 0
