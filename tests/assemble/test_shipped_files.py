"""An area's file is found by its name, and read only when it is needed."""

import subprocess
import sys

import pytest

from nencho._catalogue.files import NATIONAL, shipped_file, shipped_paths
from support import SMALLEST, write


@pytest.mark.parametrize("name", shipped_paths())
def test_each_shipped_entry_is_in_the_file_where_it_is_looked_for(name):
    file = shipped_file(name)
    areas = {key.partition("/")[0] for key in (*file.areas, *file.tariffs, *file.plans)}
    national = file.fuel_prices or file.one_month_prices or file.subsidies or file.surcharges
    assert (areas, bool(national)) == ((set(), True) if name in NATIONAL else ({name}, False))


def test_a_month_of_one_area_reads_no_other_areas_file():
    script = """import nencho, nencho._catalogue.files as files
nencho.calc("spec.yaml")
print(files.shipped_file.cache_info().currsize)"""
    write(SMALLEST)
    assert int(subprocess.check_output([sys.executable, "-c", script])) == len(NATIONAL) + 1
