"""What every layer needs: errors, exact numbers, units, safe files and the cache."""
