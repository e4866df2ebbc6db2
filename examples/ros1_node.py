#!/usr/bin/env python3
"""A ROS 1 node. Its own arguments go to `tcm bridge`: python3 ros1_node.py --port sim"""
import json
import subprocess
import sys

import rospy
from genpy.message import fill_message_args
from sensor_msgs.msg import Imu, MagneticField

rospy.init_node("tcm")
types = {"imu/data": Imu, "imu/mag": MagneticField}
publishers = {topic: rospy.Publisher(topic, types[topic], queue_size=1) for topic in types}

command = ["tcm", "bridge", "--format", "ros", *rospy.myargv()[1:]]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as bridge:
    rospy.on_shutdown(bridge.terminate)
    for line in bridge.stdout:
        if rospy.is_shutdown():
            break
        operation = json.loads(line)
        message = types[operation["topic"]]()
        fill_message_args(message, [operation["msg"]])
        publishers[operation["topic"]].publish(message)
sys.exit(bridge.returncode)
