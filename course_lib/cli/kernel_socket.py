"""The server's connection from a kernel to the browser."""

from asyncio import TimerHandle, get_running_loop
from functools import partial
from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

_WORTH_TELLING_S = 0.3


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once, but tells of a widget's work only if it lasts.

    A slider's move is answered by several short messages. Left to itself, TCP holds each back until the one before
    is acknowledged, and the other end delays that by up to 40 ms. And JupyterLab redraws its toolbar and its status
    bar whenever the kernel turns busy or idle, which is twice for each move.
    """

    _telling: TimerHandle | None = None

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()

    def disconnect(self) -> Any:
        self._keep_quiet()
        return super().disconnect()  # type: ignore[no-untyped-call]

    def handle_outgoing_message(self, stream: str, outgoing_msg: list[Any]) -> None:
        send = partial(super().handle_outgoing_message, stream, outgoing_msg)
        _, (_, header, parent, _, content, *_) = self.session.feed_identities(outgoing_msg)
        unpack = self.session.unpack
        if unpack(header)["msg_type"] == "status":
            self._keep_quiet()
            if unpack(parent).get("msg_type") == "comm_msg" and unpack(content)["execution_state"] == "busy":
                self._telling = get_running_loop().call_later(_WORTH_TELLING_S, send)
                return
        send()

    def _keep_quiet(self) -> None:
        if self._telling:
            self._telling.cancel()
