#!/usr/bin/env python3
"""A ROS 2 node. Its own arguments go to `tcm bridge`: python3 ros2_node.py --port sim"""
import json
import subprocess
import sys

import rclpy
from rclpy.utilities import remove_ros_args
from rosidl_runtime_py import set_message_fields
from sensor_msgs.msg import Imu, MagneticField

rclpy.init()
node = rclpy.create_node("tcm")
types = {"imu/data": Imu, "imu/mag": MagneticField}
publishers = {topic: node.create_publisher(types[topic], topic, 1) for topic in types}

command = ["tcm", "bridge", "--format", "ros", "--ros-version", "2", *remove_ros_args()[1:]]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as bridge:
    for line in bridge.stdout:
        if not rclpy.ok():
            break
        operation = json.loads(line)
        message = types[operation["topic"]]()
        set_message_fields(message, operation["msg"])
        publishers[operation["topic"]].publish(message)
sys.exit(bridge.returncode)
