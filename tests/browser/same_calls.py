"""Calls to a page's Python. This file runs both in the browser and in ordinary Python."""

import json

from calc.tools.bridge import Bridge


def replies(code, catalogue, calls):
    """The reply to each `[request, content]`. Content is a file in hex, or "last download"."""
    bridge, found, download = Bridge(code, catalogue), [], b""
    for request, content in json.loads(calls):
        if content is not None:
            content = download if content == "last download" else bytes.fromhex(content)
        reply = bridge.answer(json.dumps(request), content)
        if reply == "null":
            while "progress" in (reply := bridge.advance()):
                pass
        elif isinstance(reply, bytes):
            # A workbook holds the time of its making, so it is compared by being read back.
            download, reply = reply, "a workbook" if reply[:2] == b"PK" else reply.decode()
        else:
            reply = json.loads(reply)
        found.append(reply)
    return json.dumps(found)
