"""One model of a document, and its writers: Word, printable HTML and text."""
