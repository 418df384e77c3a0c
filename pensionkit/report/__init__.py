"""Chapters: what a notebook records, and how the records become a report."""

from pensionkit.report.build.archive import is_shipped
from pensionkit.report.chapter import Chapter
from pensionkit.report.writing.handover import shared

__all__ = ["Chapter", "is_shipped", "shared"]
