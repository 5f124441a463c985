"""Offers the names of `auditor.authoring.subjects`, so that `from auditor.subjects import pipes` works."""

from auditor.authoring.subjects import *  # noqa: F403
