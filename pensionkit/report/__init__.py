"""Chapters: what a notebook records, and how the records become a report."""

from pensionkit.handover import shared
from pensionkit.report.build.archive import is_shipped
from pensionkit.report.chapter import Chapter

__all__ = ["Chapter", "is_shipped", "shared"]
