"""What every tool shares: argument kinds, results, citations and schemas."""
