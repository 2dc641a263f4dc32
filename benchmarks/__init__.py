"""Times Muntin beside other rules engines, and at scale. See docs/developing/performance.md."""
