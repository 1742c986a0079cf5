"""A student's sittings, the file that keeps them, and what they add up to."""
