"""What the engines share: the world by year and path, the ledger of pensions, and the finances."""

from pensionkit.moved import moved_names

__getattr__ = moved_names(__name__)
