"""Words, units, tables and figures in the report's style. It knows a basis, and no result."""
