"""Provisions, conditions, values and findings in English, from the phrases of the rulebase."""
