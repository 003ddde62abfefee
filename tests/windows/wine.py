"""A Japanese Windows, as far as Wine can be one."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path
from shutil import which

from pdf_support import needed
from support import NO_CUSTOMS, write

MINGW = "x86_64-w64-mingw32-"
LOADER = "/usr/lib/wine/wine64"
TEMP = "一時 ソフト表"
"""In code page 932, the second byte of ソ and of 表 is a backslash."""


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


@dataclass
class Wine:
    drive: Path
    env: dict

    def on_drive(self, path):
        return "C:\\" + str(path.relative_to(self.drive)).replace("/", "\\")

    def start(self, *words, env=None, cwd=None):
        """Its standard streams are pipes, as Windows Python takes a file of Wine's for an invalid handle."""
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        command, env = [LOADER, *map(str, words)], self.env | (env or {})
        return subprocess.Popen(command, env=env, cwd=cwd or self.drive, encoding="cp932", **streams)

    def run(self, *words, timeout=300, **options):
        with self.start(*words, **options) as process:
            try:
                output = process.communicate("", timeout=timeout)[0]
            finally:
                process.kill()
        assert process.returncode == 0, output
        return output

    def end(self):
        """Every program of this prefix, and of no other."""
        for option in ("--kill", "--wait"):
            subprocess.run(["wineserver", option], env=self.env, timeout=60)

    def serve(self):
        """Wine's own services start here, or else they would hold the first program's pipes open."""
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        for command in (["wineserver", "--persistent"], [LOADER, "wineboot"]):
            subprocess.run(command, env=self.env, check=True, timeout=600, **quiet)


def nencho_cmd(wine, program, folder, *words):
    """The status and output of a command typed in `folder`."""
    line = f'@"{wine.on_drive(program)}\\nencho.cmd" {" ".join(words)}\r\n'
    write(line, folder / "typed.cmd", "cp932")
    with wine.start("cmd", "/c", "typed.cmd", cwd=folder) as process:
        output = process.communicate("", timeout=900)[0]
    return process.returncode, output


def add_process_prng(system, work):
    """Rust's libraries take random bytes from a DLL that Wine 8 lacks."""
    exports = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"
    (work / "prng.def").write_text(exports)
    subprocess.run([MINGW + "as", "-o", "empty.o", os.devnull], cwd=work, check=True)
    link = [MINGW + "ld", "--shared", "-e", "0", "-o", system / "bcryptprimitives.dll", "empty.o", "prng.def"]
    subprocess.run(link, cwd=work, check=True)


def new_wine(work):
    needed(which(LOADER) and which(MINGW + "ld") and Path("/usr/share/i18n/locales/ja_JP").exists(), "Wine")
    for name in ("locales", "prefix"):
        (work / name).mkdir()
    subprocess.run(["localedef", "-i", "ja_JP", "-f", "UTF-8", work / "locales/ja_JP.UTF-8"], check=True)
    env = NO_CUSTOMS | {
        "PATH": os.environ["PATH"],
        "HOME": str(work),
        "LOCPATH": str(work / "locales"),
        "LC_ALL": "ja_JP.UTF-8",  # From this Wine takes code page 932.
        "WINEPREFIX": str(work / "prefix"),
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
    }
    wine = Wine(work / "prefix/drive_c", env)
    wine.serve()
    wine.run("winecfg", "-v", "win10")
    (wine.drive / TEMP).mkdir()
    for name in ("TEMP", "TMP"):
        wine.run("reg", "add", "HKCU\\Environment", "/v", name, "/d", f"C:\\{TEMP}", "/f")
    add_process_prng(wine.drive / "windows/system32", work)
    return wine
