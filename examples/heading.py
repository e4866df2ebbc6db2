#!/usr/bin/env python3
"""Prints headings. The arguments go to `tcm bridge`: python3 heading.py --port sim"""
import json
import subprocess
import sys

command = ["tcm", "bridge", "--format", "jsonl", *sys.argv[1:]]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as bridge:
    for line in bridge.stdout:
        row = json.loads(line)
        if row["heading"] is None:  # The module is lost, or the field is distorted.
            print("no heading", flush=True)
        else:
            print(f"{row['heading']:.1f} {row['north']}", flush=True)
sys.exit(bridge.returncode)
