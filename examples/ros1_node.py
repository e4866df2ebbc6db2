#!/usr/bin/env python3
"""A ROS 1 node. Its own arguments go to `tcm bridge`: python3 ros1_node.py --port sim"""
import json
import sys

import rospy
from genpy.message import fill_message_args
from sensor_msgs.msg import Imu, MagneticField

from tcm_bridge import is_current, run_bridge

rospy.init_node("tcm")
types = {"imu/data": Imu, "imu/data_raw": Imu, "imu/mag": MagneticField}
publishers = {topic: rospy.Publisher(topic, types[topic], queue_size=1) for topic in types}

with run_bridge("--format", "ros", *rospy.myargv()[1:]) as bridge:
    rospy.on_shutdown(bridge.terminate)
    for line in bridge.stdout:
        operation = json.loads(line)
        message = types[operation["topic"]]()
        fill_message_args(message, [operation["msg"]])
        if is_current(bridge, message.header.stamp.to_sec()) and not rospy.is_shutdown():
            publishers[operation["topic"]].publish(message)
sys.exit(bridge.returncode)
