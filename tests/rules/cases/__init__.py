"""Each module may hold:

CASES, its rules' tables; PLANTED, for each rule a subject and a fault in the example district; and the ids
of rules that NEVER_LACK_DATA, are NEVER_BROKEN, answer only YES_OR_NO, or whose remedy is ONLY_ADVICE.
"""

import importlib
import pkgutil


def gathered(name):
    modules = (importlib.import_module(f"{__name__}.{each.name}") for each in pkgutil.iter_modules(__path__))
    found = (getattr(module, name, ()) for module in modules)
    return [item for each in found for item in (each.items() if isinstance(each, dict) else each)]
