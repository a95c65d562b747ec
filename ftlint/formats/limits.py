"""What ftlint refuses to read, so that a bad file cannot exhaust time or memory."""

MAX_FILE_BYTES = 32 * 2**20
MAX_MODEL_BYTES = 2 * MAX_FILE_BYTES
MAX_WORKBOOK_BYTES = 4 * MAX_FILE_BYTES
# Whatever a reader keeps a place for: keys and values, elements, words, fields and cells.
MAX_VALUES = 2_000_000
MAX_ALIASED_VALUES = 1_000_000
MAX_NODES = 300_000
# As in a spreadsheet.
MAX_COLUMNS = 16_384
MAX_NESTING = 50
# Event trees nest two elements for each of their headings.
MAX_XML_NESTING = 500
# Of a definition's name, with those of the containers around it.
MAX_XML_NAME = 500
MAX_INCLUDES = 1_000
MAX_PHASES = 200
MAX_ERLANG_PHASES = 100
# A group of m members under `mgl` or `alpha` has 2^m - 1 failures.
MAX_GROUP_MEMBERS = 12
MAX_ERRORS = 1_000
