"""The cited tables, as a tool."""
