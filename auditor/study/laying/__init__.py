"""What is built around the pipes: air valves, anchors and site tests."""
