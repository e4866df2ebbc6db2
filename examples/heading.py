#!/usr/bin/env python3
"""Prints headings. The arguments go to `tcm bridge`: python3 heading.py --port sim"""
import json
import sys
from datetime import datetime

from tcm_bridge import is_current, run_bridge

with run_bridge("--format", "jsonl", *sys.argv[1:]) as bridge:
    for line in bridge.stdout:
        row = json.loads(line)
        measured = datetime.strptime(row["time"], "%Y-%m-%dT%H:%M:%S.%f%z")
        # An outage is told only once, so its line counts however old it is.
        if not row.get("outage") and not is_current(bridge, measured.timestamp()):
            continue
        if row["heading"] is None:  # The module is lost, or the field is distorted.
            print("no heading", flush=True)
        else:
            print(f"{row['heading']:.1f} {row['north']}", flush=True)
sys.exit(bridge.returncode)
