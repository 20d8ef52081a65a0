"""The sizes above which a file is refused. Each is far above what a plant produces. docs/exports.md lists them."""

MB = 1 << 20

LINE_BYTES = MB
COLUMNS = 4096
# Titles and headings must end within this many rows that are not empty.
HEAD_ROWS = 200

UNPACKED_BYTES = 8192 * MB
# Readings compress 5 to 50 times. The ratio is not applied to small files, which can do no harm.
PACKING_RATIO = 300
SMALL_BYTES = 32 * MB
ZIP_MEMBERS = 10_000
NESTING = 3

# Files in these formats are loaded into memory whole.
JSON_BYTES = 256 * MB
WORKBOOK_BYTES = 1024 * MB
SHEET_CELLS = 20_000_000
RECORD_BYTES = 32 * MB
