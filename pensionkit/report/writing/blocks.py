"""How a chapter's record is kept, for those who write it and those who assemble it."""

import re

BLOCKS_FILE = "blocks.jsonl"
# The invisible character, which nobody types, keeps a user's own brackets from being read as a reference.
REFERENCE = re.compile(r"⟦([\w-]*)/([\w-]*)⟧\u2063")
