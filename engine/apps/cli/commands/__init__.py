"""A module for each command. Each exports `command`."""
