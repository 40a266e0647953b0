import asyncio

import pytest
from jupyter_client.session import Session
from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

from course_lib.cli import kernel_socket

PAUSE = None


def passed_on(messages, monkeypatch):
    """The names of those that reach the browser. Each is a name, a kind, its content and the kind that it answers."""
    session, sent = Session(), []
    monkeypatch.setattr(
        ZMQChannelsWebsocketConnection, "handle_outgoing_message", lambda _, name, __: sent.append(name)
    )
    monkeypatch.setattr(kernel_socket, "_WORTH_TELLING_S", 0)
    connection = kernel_socket.PromptConnection(session=session)

    async def answer():
        for one in (*messages, PAUSE):
            if one is PAUSE:
                await asyncio.sleep(0.01)
                continue
            name, kind, content, asked = one
            message = session.msg(kind, content, parent=session.msg(asked))
            connection.handle_outgoing_message(name, session.serialize(message, ident=b"topic"))

    asyncio.run(answer())
    return sent


def status(state, asked):
    return state, "status", {"execution_state": state}, asked


def update(name, widget, method="update", trait="value"):
    return name, "comm_msg", {"comm_id": widget, "data": {"method": method, "state": {trait: name}}}, "comm_msg"


def echo(name, widget="slider", trait="value"):
    return update(name, widget, "echo_update", trait)


@pytest.mark.parametrize(
    ("asked", "pauses", "expected"),
    [
        ("comm_msg", [], ["picture", "idle"]),
        ("comm_msg", [PAUSE], ["picture", "busy", "idle"]),
        ("execute_request", [], ["busy", "picture", "idle"]),
    ],
)
def test_only_a_widgets_short_work_goes_untold(asked, pauses, expected, monkeypatch):
    messages = [status("busy", asked), update("picture", "frame"), *pauses, status("idle", asked)]
    assert passed_on(messages, monkeypatch) == expected


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        ([echo("1"), update("picture", "frame"), echo("2")], ["picture", "2"]),
        ([echo("1"), PAUSE, echo("2")], ["1", "2"]),
        ([echo("1"), echo("2", widget="other")], ["1", "2"]),
        ([echo("1"), echo("2", trait="max")], ["1", "2"]),
        ([echo("1"), update("reset", "slider")], ["1", "reset"]),
        ([echo("1"), PAUSE, update("reset", "slider")], ["1", "reset"]),
        ([echo("1"), ("closed", "comm_close", {"comm_id": "slider"}, "comm_msg")], ["1", "closed"]),
        ([("foreign", "comm_msg", {"comm_id": "other", "data": "text"}, "comm_msg")], ["foreign"]),
    ],
)
def test_only_an_outdated_echo_is_dropped_and_none_overtaken(messages, expected, monkeypatch):
    assert passed_on(messages, monkeypatch) == expected
