"""The ways to run Muntin: the command line, the workbench, and bulk streaming."""
