"""From a machine and its working day to a service factor."""
