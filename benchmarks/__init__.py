"""Measurements that the manual reports. Run one with `python3 tasks.py benchmark NAME`."""
