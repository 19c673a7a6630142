#!/usr/bin/env python3
"""Runs examples/test-card on the virtual board: on_board.py TEST_CARD [all | CASE...]

The module `board` must be on PYTHONPATH. With no case named, a few quick ones run.
"""

import os
import socket
import struct
import subprocess
import sys
import tempfile
import time
import zlib
from contextlib import contextmanager
from functools import cache, partial

from board import Board

ENVIRONMENT = {"VIEWLOOM_DENSITY": "160", "VIEWLOOM_DATA": "/tmp/data"}
card = None


def decode(png):
    """The rows of an 8-bit RGB or RGBA PNG, as RGB."""
    width, height, _, kind = struct.unpack(">IIBB", png[16:26])
    size, at, data = 4 if kind == 6 else 3, 8, b""
    while at < len(png):
        length, name = struct.unpack(">I4s", png[at:at + 8])
        data += png[at + 8:at + 8 + length] if name == b"IDAT" else b""
        at += length + 12
    data, stride, above = zlib.decompress(data), width * size + 1, bytearray((width + 1) * size)
    for y in range(height):
        method, row = data[y * stride], bytearray(size) + data[y * stride + 1:(y + 1) * stride]
        for i in range(size, len(row)) if method else ():
            a, b, c = row[i - size], above[i], above[i - size]
            guess = (a, b, (a + b) // 2)[method - 1] if method < 4 else min(a, b, c, key=lambda v: abs(a + b - c - v))
            row[i] = (row[i] + guess) & 255
        above = row
        yield [bytes(row[i:i + 3]) for i in range(size, len(row), size)]


@cache
def headless(width, height, rotation=0, tap=None):
    """What the panel should show: the picture in memory, turned clockwise."""
    with tempfile.TemporaryDirectory() as folder:
        env = ENVIRONMENT | {"VIEWLOOM_DISPLAY": f"headless:{width}x{height}", "VIEWLOOM_ROTATION": str(rotation),
                             "VIEWLOOM_DATA": folder, "VIEWLOOM_CONTROL": f"{folder}/control"}
        with subprocess.Popen([card], env=env, stdout=subprocess.PIPE) as app:
            app.stdout.readline()
            for command in (['{"tap":[%d,%d]}' % tap] if tap else []) + ['"screenshot"']:
                with socket.socket(socket.AF_UNIX) as control:
                    control.connect(f"{folder}/control")
                    control.sendall(command.encode() + b"\n")
                    answer = control.makefile("rb")
                    png = answer.read(int(answer.readline().split()[1]))
            app.terminate()
            app.communicate()
    rows = list(decode(png))
    for _ in range(rotation // 90):
        rows = list(zip(*reversed(rows)))
    return b"".join(b"".join(row) for row in rows)


def eventually(what, holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline, f"never: {what}"
        time.sleep(0.1)


def shows(board, rotation=0, tap=None):
    """Exactly, or at 16 bits to within a step for the colour and one for blending."""
    wanted, step = headless(board.width, board.height, rotation, tap), 16 if board.depth == 16 else 0

    def matches():
        seen = board.screenshot().rgb
        return seen == wanted or step and all(abs(a - b) <= step for a, b in zip(seen, wanted, strict=True))
    eventually("the picture matches the headless one", matches)


def console_is_back(board):
    board.sh(r"printf '\033[44m\033[2J' >/dev/tty1")
    board.wait_for_pixel(400, 300, "0000aa")


def taps_hit(board, rotation=0):
    """Ends with the red corner, whose place in the upright picture it returns."""
    right, bottom = board.width - 20, board.height - 20
    places = [(20, 20), (right, 20), (right, bottom), (20, bottom)]
    for index, name in reversed(list(enumerate(("red", "green", "white", "blue")))):
        board.tap(*places[(index + rotation // 90) % 4])
        board.wait_for_output(f"tapped {name}")
    return (20, 20)


def restart(board, **variables):
    board.sh("kill -TERM $PID")
    board.wait_for_exit()
    board.env |= {f"VIEWLOOM_{name}": str(value) for name, value in variables.items()}
    board.start()
    board.wait_for_output("resumed")


@contextmanager
def running(env=None, **options):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["strip", "-o", f"{folder}/test-card", card], check=True)
        with Board([f"{folder}/test-card"], env=ENVIRONMENT | (env or {}), **options) as board:
            try:
                board.wait_for_output("resumed")
                yield board
                board.check()
            except Exception:
                print(board.output[-2000:], file=sys.stderr)
                raise


def picture(display, mode, kind="fbdev", pad=0, pages=1, **variables):
    env = {"VIEWLOOM_DISPLAY": kind, "VIEWLOOM_DRM_BPP": mode.split("-")[1]}
    env |= {f"VIEWLOOM_{name}": value for name, value in variables.items()}
    with running(env, display=display, mode=mode, pad=pad, pages=pages) as board:
        for rotation in (0, 90, 180, 270):
            if rotation:
                restart(board, ROTATION=rotation)
            shows(board, rotation)
            shows(board, rotation, taps_hit(board, rotation))


def type_line(board, text):
    for key in [*text, "ret"]:
        board.key(key)


def ways_out(kind):
    with running({"VIEWLOOM_DISPLAY": kind}) as board:
        board.sh("echo noise >/dev/kmsg; echo noise >/dev/tty1")
        type_line(board, "ls")
        board.wait_for_output("typed ls")
        assert not board.sh("timeout 1 cat /dev/tty1 2>/dev/null; true").replace("Terminated", "").strip()
        ways = [(partial(board.sh, f"kill -{name} $PID"), status) for name, status in
                [("TERM", 0), ("INT", 0), ("KILL", 137), ("ABRT", 134)]]
        ways += [(partial(board.key, "ctrl+c"), 0), (partial(type_line, board, "panic"), 1)]
        for index, (leave, status) in enumerate(ways):
            if index:
                board.start()
                board.wait_for_output("restored")
                shows(board)
            leave()
            if status == 0:
                board.wait_for_output("stopped")
            board.wait_for_exit(status)
            console_is_back(board)


def switching(kind):
    with running({"VIEWLOOM_DISPLAY": kind}) as board:
        shows(board)
        board.sh(r"printf '\033[42m\033[2J' >/dev/tty2")
        board.key("ctrl+alt+f2")
        board.wait_for_pixel(400, 300, "00aa00")
        board.tap(20, 20)
        board.key("ctrl+alt+f1")
        shows(board)
        type_line(board, "back")
        board.wait_for_output("typed back")
        assert "tapped" not in board.output


def wakeups(board):
    return board.sh("cat /proc/$PID/task/*/status | grep ctxt_switches")


def devices():
    with running(inputs=()) as board:
        shows(board)
        board.plug("touch")
        eventually("touch is opened", lambda: "event" in board.sh("ls -l /proc/$PID/fd"))
        board.finger(0, (20, 20))
        board.unplug("touch")
        eventually("touch is closed", lambda: "/event" not in board.sh("ls -l /proc/$PID/fd"))
        for device in ("resistive", "touch", "tablet"):
            board.plug(device)
            board.pointer(device)
            time.sleep(2)
            taps_hit(board)
        assert board.output.count("tapped") == 12, "the unplugged finger clicked"
        board.wait_for_pixel(21, 24, "000000")
        board.unplug("tablet")
        shows(board, 0, (20, 20))
        time.sleep(4)
        before = wakeups(board)
        time.sleep(10)
        assert wakeups(board) == before, "it woke while idle"


def display_unplugged(kind):
    with running({"VIEWLOOM_DISPLAY": kind}, display="virtio") as board:
        shows(board)
        driver = "/sys/bus/virtio/drivers/virtio_gpu"
        device = board.sh(f"ls {driver} | grep virtio").strip()
        board.sh(f"echo {device} >{driver}/unbind")
        taps_hit(board)
        board.sh(f"echo {device} >{driver}/bind")
        shows(board, 0, (20, 20))


def keyboard():
    with running({"LANG": "de_DE.UTF-8", "VIEWLOOM_KEYBOARD": "Scanner=us"}) as board:
        type_line(board, ["y", "equal", "e", "alt_r+e", "semicolon"])
        board.wait_for_output("typed zé€ö")
        keys = " ".join(f"key:{code}" for code in (*range(2, 12), 28))
        line = " ".join(f"1:{code}:1 0:0:0 1:{code}:0 0:0:0 wait:1" for code in range(2, 12))
        board.sh(f"exec 7<>/dev/uinput; guest create Scanner {keys} <&7; sleep 2; "
                 f"guest emit $(for n in $(seq 100); do echo {line}; done) 1:28:1 0:0:0 1:28:0 0:0:0 <&7; sleep 2")
        board.wait_for_output("typed " + "1234567890" * 100)


def power(kind):
    with running({"VIEWLOOM_DISPLAY": kind, "VIEWLOOM_OFF_AFTER": "8"}) as board:
        board.wait_for_output("stopped")
        board.tap(board.width - 20, 20)
        board.wait_for_output("resumed")
        shows(board)
        board.tap(20, 20)
        board.wait_for_output("tapped red")
        assert "green" not in board.output


def calibration():
    """The digitiser is made to seem mirrored, by touching each target's mirror image."""
    with running(inputs=("resistive",)) as board:
        board.sh("kill -TERM $PID")
        board.wait_for_exit()
        board.env |= {"VIEWLOOM_CALIBRATE": "on"}
        board.start()
        for x, y in [(96, 58), (704, 58), (704, 422), (96, 422), (400, 240)]:
            board.wait_for_pixel(x + 18, y - 1, "ffffff", 100)
            if os.environ.get("BOARD_SHOTS"):
                board.screenshot(os.environ["BOARD_SHOTS"] + "/calibration.png")
            board.tap(800 - x, y)
        board.wait_for_output("resumed")
        for _ in range(2):
            shows(board)
            board.tap(780, 20)
            board.wait_for_output("tapped red")
            restart(board)


CASES = {
    "bochs": partial(picture, "bochs", "800x480-32", pad=24),
    "virtio": partial(picture, "virtio", "800x480-32", pad=24),
    "cirrusfb-16": partial(picture, "cirrusfb", "800x480-16", pad=24, pages=2),
    "cirrusfb-24": partial(picture, "cirrusfb", "800x480-24", pad=24, pages=3),
    "dither": partial(picture, "cirrusfb", "480x272-16", DITHER="on"),
    **{f"cirrus-{bits}": partial(picture, "cirrus", f"800x480-{bits}", pad=24) for bits in (16, 24, 32)},
    **{f"vesa-{bits}": partial(picture, "vesa", f"640x480-{bits}") for bits in (16, 24, 32)},
    "drm-bochs": partial(picture, "bochs", "800x480-32", "drm"),
    "drm-virtio": partial(picture, "virtio", "800x480-32", "drm"),
    "drm-virtio-flip": partial(picture, "virtio", "800x480-32", "drm", FLIP="on"),
    **{f"drm-cirrus-{bits}": partial(picture, "cirrus", f"1024x768-{bits}", "drm") for bits in (16, 24, 32)},
    **{f"{case.__name__}-{kind}": partial(case, kind)
       for case in (ways_out, switching, display_unplugged, power) for kind in ("fbdev", "drm")},
    **{case.__name__: case for case in (devices, keyboard, calibration)},
}
QUICK = ["cirrusfb-16", "ways_out-drm", "devices"]

if __name__ == "__main__":
    card, names, failed = sys.argv[1], sys.argv[2:] or QUICK, False
    for name in CASES if names == ["all"] else names:
        try:
            CASES[name]()
            print(f"{name}: ok", flush=True)
        except Exception as error:
            failed = True
            print(f"{name}: FAILED: {error!r}", flush=True)
    sys.exit(failed)
