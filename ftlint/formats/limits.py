"""What ftlint refuses to read, so that a bad file cannot exhaust time or memory."""

MAX_FILE_BYTES = 32 * 2**20
MAX_MODEL_BYTES = 2 * MAX_FILE_BYTES
MAX_NESTING = 50
MAX_YAML_VALUES = 2_000_000
MAX_ALIASED_VALUES = 1_000_000
MAX_INCLUDES = 1_000
MAX_PHASES = 200
# A group of m members under `mgl` or `alpha` has 2^m - 1 failures.
MAX_GROUP_MEMBERS = 12
MAX_ERRORS = 1_000
MAX_WORKBOOK_BYTES = 4 * MAX_FILE_BYTES
MAX_WORKBOOK_CELLS = 2_000_000
# Event trees nest two elements for each of their headings.
MAX_XML_NESTING = 500
MAX_XML_ELEMENTS = 1_500_000
# Of a definition's name, with those of the containers around it.
MAX_XML_NAME = 500
MAX_ERLANG_PHASES = 100
MAX_GALILEO_WORDS = 2_000_000
MAX_GALILEO_EVENTS = 500_000
