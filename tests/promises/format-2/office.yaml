letterhead: [Building Department, 1 Main Street]
reviewer: Plans examiner
sentences:
  closing: Reply within 30 days.
