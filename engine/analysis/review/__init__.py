"""What a check comes to, for a reviewer: its subjects grouped, and what to ask of the applicant."""
