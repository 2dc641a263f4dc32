"""What a schedule says in passing, in its title, its remarks and the names of its rooms."""
