"""Drivewright's front ends: MCP, HTTP, the command line and drawings. No engineering."""
