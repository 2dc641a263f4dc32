"""The law: rule files, their tables, amendments and cases."""
