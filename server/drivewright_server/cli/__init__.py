"""The drivewright command."""
