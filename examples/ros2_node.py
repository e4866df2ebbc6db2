#!/usr/bin/env python3
"""A ROS 2 node. Its own arguments go to `tcm bridge`: python3 ros2_node.py --port sim"""
import json
import sys

import rclpy
from rclpy.utilities import remove_ros_args
from rosidl_runtime_py import set_message_fields
from sensor_msgs.msg import Imu, MagneticField

from tcm_bridge import is_current, run_bridge

rclpy.init()
node = rclpy.create_node("tcm")
types = {"imu/data": Imu, "imu/data_raw": Imu, "imu/mag": MagneticField}
publishers = {topic: node.create_publisher(types[topic], topic, 1) for topic in types}

with run_bridge("--format", "ros", "--ros-version", "2", *remove_ros_args()[1:]) as bridge:
    for line in bridge.stdout:
        operation = json.loads(line)
        message = types[operation["topic"]]()
        set_message_fields(message, operation["msg"])
        stamp = message.header.stamp
        if is_current(bridge, stamp.sec + stamp.nanosec / 1e9) and rclpy.ok():
            publishers[operation["topic"]].publish(message)
sys.exit(bridge.returncode)
