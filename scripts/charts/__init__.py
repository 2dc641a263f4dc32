"""Computes the load table behind IBC 2003 Figures 2404(1) to 2404(12). See docs/reference/charts.md.

Every entry is solved, and none extrapolated: the dimensionless load runs from 0.09 to about 17,300. The 50
entries above 5,000 are large, thin panes that carry about a third of their chart's lowest line or less, so no
verdict rests on them. Tests hold the solver to the classical series at slight loads, and to a finer
solution at the heaviest.
"""
