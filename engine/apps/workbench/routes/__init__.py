"""The JSON API, a module for each job. Each exports `router`."""
