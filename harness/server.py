"""A static web host on the loopback address, which compresses, counts bytes and can misbehave."""

import contextlib
import gzip
import mimetypes
import socket
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Self
from urllib.parse import unquote, urlsplit

_TYPES = {".mjs": "text/javascript", ".js": "text/javascript", ".wasm": "application/wasm"}


@dataclass
class Reply:
    body: bytes
    content_type: str
    status: int = 200
    cache_control: str = "no-cache"
    headers: dict[str, str] = field(default_factory=dict)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@lru_cache(maxsize=64)
def _compressed(body: bytes) -> bytes:
    return gzip.compress(body, 6)


class Server:
    """Serves `root` under `prefix`. `tamper` may change each reply before it is sent."""

    def __init__(self, root: Path, prefix: str = "/", compress: bool = False) -> None:
        self.root, self.prefix, self.compress = root, prefix, compress
        self.tamper: Callable[[str, Reply], None] = lambda path, reply: None
        # The path and the body's size on the wire, for each request.
        self.log: list[tuple[str, int]] = []
        self.reachable = True
        server = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                with contextlib.suppress(ConnectionError):
                    server._answer(self)

            def log_message(self, format: str, *args: object) -> None:
                pass

        self._http = ThreadingHTTPServer(("127.0.0.1", 0), Handler, bind_and_activate=False)
        self._http.request_queue_size = 64
        self._http.server_bind()
        self._http.server_activate()
        self.url = f"http://127.0.0.1:{self._http.server_port}{prefix}"

    def __enter__(self) -> Self:
        threading.Thread(target=self._http.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *error: object) -> None:
        self._http.shutdown()
        self._http.server_close()

    def _answer(self, handler: BaseHTTPRequestHandler) -> None:
        if not self.reachable:
            return
        path = unquote(urlsplit(handler.path).path)
        name = path.removeprefix(self.prefix) + "index.html" * path.endswith("/")
        file = self.root / name
        reply = Reply(b"", "text/plain", 404)
        if path.startswith(self.prefix) and ".." not in name and file.is_file():
            kind = _TYPES.get(file.suffix) or mimetypes.guess_type(file.name)[0]
            reply = Reply(file.read_bytes(), kind or "application/octet-stream")
        self.tamper(path, reply)
        body = _compressed(reply.body) if self.compress else reply.body
        self.log.append((path, len(body)))
        handler.send_response(reply.status)
        handler.send_header("Content-Type", reply.content_type)
        handler.send_header("Content-Length", str(len(body)))
        handler.send_header("Cache-Control", reply.cache_control)
        for header in reply.headers.items():
            handler.send_header(*header)
        if self.compress:
            handler.send_header("Content-Encoding", "gzip")
        handler.end_headers()
        handler.wfile.write(body)
