"""Rows of text as subjects: what each column and each row of a schedule means."""
