"""Mock exams: drawing a paper, sitting it, its formula sheet and its marks."""
