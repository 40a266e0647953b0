"""The server's connection from a kernel to the browser."""

from asyncio import TimerHandle, get_running_loop
from collections.abc import Callable
from functools import partial
from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

_WORTH_TELLING_S = 0.3


class _HeldBack:
    """A message that goes out only if nothing outdates it soon."""

    def __init__(self, send: Callable[[], None], about: tuple[str, ...] = ()) -> None:
        self._send, self.about = send, about
        self._timer: TimerHandle = get_running_loop().call_later(_WORTH_TELLING_S, self.send)

    def send(self) -> None:
        if not self._timer.cancelled():
            self.drop()
            self._send()

    def drop(self) -> None:
        self._timer.cancel()


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once, but spares the browser those that a drag outdates.

    A slider's move is answered by several short messages. Left to itself, TCP holds each back until the one before
    is acknowledged, and the other end delays that by up to 40 ms. JupyterLab redraws its toolbar and its status
    bar whenever the kernel turns busy or idle, which is twice for each move. And the kernel echoes each position of
    the slider, where other windows need only the last.
    """

    _busy: _HeldBack | None = None
    _echo: _HeldBack | None = None

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()

    def disconnect(self) -> Any:
        for held in filter(None, (self._busy, self._echo)):
            held.drop()
        return super().disconnect()  # type: ignore[no-untyped-call]

    def handle_outgoing_message(self, stream: str, outgoing_msg: list[Any]) -> None:
        send = partial(super().handle_outgoing_message, stream, outgoing_msg)
        _, (_, header, parent, _, content, *_) = self.session.feed_identities(outgoing_msg)
        unpack = self.session.unpack
        kind = unpack(header)["msg_type"]
        if kind == "status":
            self._tell_status(unpack(content), unpack(parent), send)
        elif kind in ("comm_msg", "comm_close"):
            self._tell_of_widget(unpack(content), send)
        else:
            send()

    def _tell_status(self, content: dict[str, Any], parent: dict[str, Any], send: Callable[[], None]) -> None:
        if self._busy:
            self._busy.drop()
        if parent.get("msg_type") == "comm_msg" and content["execution_state"] == "busy":
            self._busy = _HeldBack(send)
        else:
            send()

    def _tell_of_widget(self, content: dict[str, Any], send: Callable[[], None]) -> None:
        data = content.get("data")
        is_echo = isinstance(data, dict) and data.get("method") == "echo_update"
        about = (content["comm_id"], *(content["data"].get("state", ()) if is_echo else ()))
        if self._echo and is_echo and self._echo.about == about:
            self._echo.drop()
        # An echo must not come after what the kernel says later of that widget, such as a reset.
        elif self._echo and (is_echo or self._echo.about[0] == about[0]):
            self._echo.send()
        if is_echo:
            self._echo = _HeldBack(send, about)
        else:
            send()
