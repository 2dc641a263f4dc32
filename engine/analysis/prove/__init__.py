"""What a change of rules does to every subject, proved by way of Z3."""
