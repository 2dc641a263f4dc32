"""What is drawn on the pages of a PDF: words and straight lines. Nothing in the file is run or followed."""
