"""The members and pensioners: who they are at the valuation date, and who joins, leaves and dies."""
