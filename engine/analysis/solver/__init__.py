"""A network as Z3 terms, and the search for subjects that meet a goal."""
