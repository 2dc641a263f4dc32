"""Times Muntin beside other rules engines, and at scale. See docs/performance.md."""
