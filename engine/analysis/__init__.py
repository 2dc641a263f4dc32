"""Questions about rules and their changes. Each answer is data, which `outputs` writes."""
