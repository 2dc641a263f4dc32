"""The Ask screen: one question at a time."""
