"""The kinds of term, a module each. docs/architecture.md says how to add one."""

from nencho._calculate.terms.bands import TimeBands
from nencho._calculate.terms.discount import Discount
from nencho._calculate.terms.fuel import Fuel, Island
from nencho._calculate.terms.market import Market
from nencho._calculate.terms.procurement import Procurement
from nencho._calculate.terms.stated import Stated
from nencho._model import rule

KINDS = rule.KINDS
KINDS.update({kind.kind: kind for kind in (Fuel, Island, Market, TimeBands, Procurement, Discount, Stated)})
