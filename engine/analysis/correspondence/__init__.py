"""Which provisions and findings of one code answer to those of another."""
