"""What the workbench keeps in its working folder."""
