"""A plug-in for Wine, which has neither Pango nor Edge: a test skips when it asks for a PDF."""

import subprocess

import pytest

from nencho._render import pdf

RUN = subprocess.run


def needs_pdf(*_arguments):
    pytest.skip("needs a PDF")


def run(*arguments, **options):
    done = RUN(*arguments, **options)
    return needs_pdf() if "WeasyPrint" in str(done.stderr) else done


def pytest_configure():
    pdf._print, subprocess.run = needs_pdf, run
