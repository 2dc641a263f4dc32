"""The schedules in a set of drawings, with their keynotes, and the tags of their marks on the plans."""
