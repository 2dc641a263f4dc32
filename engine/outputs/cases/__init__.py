"""Reports on a run of cases."""
