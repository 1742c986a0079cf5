"""Calculators for the ground and its survey. Each module holds one, as in `members`."""
