"""What is about glass and is not law: panes in a model, and trade shorthand."""
