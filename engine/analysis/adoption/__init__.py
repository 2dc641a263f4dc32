"""What a council is shown of a change of rules: its proof, an example of each effect, and its tests."""
