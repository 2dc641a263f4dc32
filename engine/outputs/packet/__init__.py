"""The documents of an adoption: the packet for a council, and the whole code as amended."""
