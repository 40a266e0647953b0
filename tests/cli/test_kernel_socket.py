import asyncio

import pytest
from jupyter_client.session import Session
from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

from course_lib.cli import kernel_socket


@pytest.mark.parametrize(
    ("asked", "lasts", "expected"),
    [
        ("comm_msg", False, ["picture", "idle"]),
        ("comm_msg", True, ["picture", "busy", "idle"]),
        ("execute_request", False, ["busy", "picture", "idle"]),
    ],
)
def test_only_a_widgets_short_work_goes_untold(asked, lasts, expected, monkeypatch):
    session, sent = Session(), []
    monkeypatch.setattr(
        ZMQChannelsWebsocketConnection, "handle_outgoing_message", lambda _, name, __: sent.append(name)
    )
    monkeypatch.setattr(kernel_socket, "_WORTH_TELLING_S", 0)
    connection = kernel_socket.PromptConnection(session=session)

    def from_kernel(name, kind, content):
        message = session.msg(kind, content, parent=session.msg(asked))
        connection.handle_outgoing_message(name, session.serialize(message, ident=b"topic"))

    async def answer():
        from_kernel("busy", "status", {"execution_state": "busy"})
        from_kernel("picture", "comm_msg", {})
        if lasts:
            await asyncio.sleep(0.01)
        from_kernel("idle", "status", {"execution_state": "idle"})
        await asyncio.sleep(0.01)

    asyncio.run(answer())
    assert sent == expected
