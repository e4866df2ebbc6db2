"""Runs `tcm bridge` for the examples. Keep this file beside them."""
import contextlib
import ctypes
import os
import signal
import subprocess
import sys
import time

MAX_AGE = 0.5  # Seconds. Lines wait in the pipe while this program is busy or stalled.
PR_SET_PDEATHSIG = 1


def end_with_parent():
    ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGTERM)


@contextlib.contextmanager
def run_bridge(*arguments):
    """Gives the process. Ctrl-C and SIGTERM stop it, and so end a loop over its stdout."""
    with subprocess.Popen(
        ["tcm", "bridge", *arguments],
        stdout=subprocess.PIPE,
        text=True,
        # On Linux the bridge stops even if this program is killed.
        preexec_fn=end_with_parent if sys.platform == "linux" else None,
    ) as bridge:
        for number in signal.SIGINT, signal.SIGTERM:
            signal.signal(number, lambda *_: bridge.terminate())
        try:
            yield bridge
        except BrokenPipeError:  # Our own reader has gone, as `head` does.
            bridge.terminate()
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except BaseException:
            bridge.terminate()
            raise


def is_current(bridge, seconds):
    """Whether a reading from `seconds` since 1970 is new. A replay keeps its recorded times."""
    is_replay = any("replay:" in argument for argument in bridge.args)
    return is_replay or abs(time.time() - seconds) < MAX_AGE
