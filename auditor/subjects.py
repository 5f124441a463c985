"""Another name for `auditor.authoring.subjects`, so that `from auditor.subjects import pipes` works."""

import sys

from auditor.authoring import subjects

sys.modules[__name__] = subjects
