"""The kinds of term, a module each. CONTRIBUTING.md says how to add one."""

from nencho._calculate.terms.bands import TimeBands
from nencho._calculate.terms.discount import Discount
from nencho._calculate.terms.fuel import Fuel, Island
from nencho._calculate.terms.market import Market
from nencho._calculate.terms.procurement import Procurement
from nencho._calculate.terms.stated import Stated
from nencho._model import rule

_LISTED = (
    Fuel,
    Island,
    Market,
    TimeBands,
    Procurement,
    Discount,
    Stated,
)

KINDS = rule.KINDS
KINDS.update({kind.kind: kind for kind in _LISTED})

OPTION_INPUTS = {declared.option: declared for kind in _LISTED for declared in kind.takes if declared.option}
"""The inputs that `nencho unit` can state, by their option."""
