"""Computes the load table behind IBC 2003 Figures 2404(1) to 2404(12). See docs/reference/charts.md."""
