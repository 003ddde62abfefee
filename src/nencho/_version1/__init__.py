"""Format version 1, where a tariff had fixed slots for fuel, island, market and extra terms.

Everything that knows that shape is here: the attributes and JSON keys of results, tariff files, the
spec's keys for monthly values, and stored releases. The rest of nencho walks a tariff's terms.
"""
