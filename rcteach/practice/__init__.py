"""Marking, variants, mock exams, progress, and the marking of a student's own design."""
