"""Serves the workbench on the loopback address until it is interrupted."""

import contextlib
import errno
import os
import socket
from pathlib import Path
from types import FrameType

import uvicorn

from ...base.errors import UsageError
from .app import create_app

HOST = "127.0.0.1"


def listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        other = f"muntin serve --port {port + 1 if 1024 <= port < 65535 else 8024}"
        if error.errno == errno.EADDRINUSE:
            raise UsageError(
                f"Port {port} is already in use, perhaps by another workbench. Stop that, or run `{other}`."
            ) from None
        raise UsageError(
            f"Port {port} cannot be used: {os.strerror(error.errno or 0)}. Try `{other}`."
        ) from None


class Server(uvicorn.Server):
    def __init__(self, folder: Path) -> None:
        self.app = create_app(folder)
        super().__init__(
            uvicorn.Config(
                self.app,
                log_level="warning",
                ws="none",
                lifespan="off",
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=3,
            )
        )

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self.app.state.bench.stop()
        super().handle_exit(sig, frame)

    def serve_on(self, listener: socket.socket) -> None:
        # Uvicorn raises the signal again once it has shut down.
        with listener, contextlib.suppress(KeyboardInterrupt):
            self.run([listener])
