"""Who is a member and who claims, for each resident, and the people at the valuation date."""
