"""The fixed words of the sheets, the keys and the spreadsheet."""

from rcteach.language import language, tr, tr_in

LANGUAGE = language()[:2]

TITLE = tr("Reinforced concrete worksheet")
KEY_TITLE = tr("Worked key: {title}")
NAME = tr_in("worksheet", "Name")
ID = tr_in("worksheet", "ID")
SHEET = tr_in("worksheet", "Sheet")
SHEET_IS = tr("Sheet {number}")
CODE = tr("Check code")
CODE_IS = tr("Check code {code}")
PAGE = tr("Page {page} of {pages}")
INSTRUCTIONS = tr("Show your working on your own paper. Write each answer here, with its unit.")
USE_CODES = tr("Use {codes}.")
ASKED = tr("{meaning}, {label}")
AFTER_BOOK = tr("After {source}, with our numbers.")
OUR_OWN = tr("This workbook's own exercise.")
KEY_NOTE = tr("Made with --seed {seed}. A line that an earlier part has worked is not repeated.")
PASSES = tr_in("worksheet", "OK")
FAILS = tr_in("worksheet", "FAILS")
CHECK = tr("{name}: {comparison}.")
DECISION = tr("{comparison}: {conclusion}")
WORKED_ABOVE = tr("The working is as above.")
SEED_COLUMN = tr("{number} {exercise} seed")
