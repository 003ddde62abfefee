# Libraries inside the zip's wheels for which the wheel has neither a licence text nor a bill of materials.
#   dlls     Pango's DLLs that hold it. The build stops unless each of them has NAME-VERSION in its bytes.
#   licence  An SPDX expression.
#   notice   A package whose licence files hold this library's own notice, and words that show it is there.
gstreamer-libs:
  - name: bzip2
    version: 1.0.8
    dlls: [bz2]
    licence: bzip2-1.0.6
    source: https://sourceware.org/bzip2/
    notice: [python, "bzip2/libbzip2 version 1.0.8"]
  - name: expat
    version: 2.7.1
    dlls: [libexpat]
    licence: MIT
    source: https://github.com/libexpat/libexpat
  - name: fontconfig
    version: 2.16.1
    dlls: [fontconfig-1]
    licence: HPND-sell-variant
    source: https://gitlab.freedesktop.org/fontconfig/fontconfig
    notice: [fontconfig-py, License notice for fontconfig]
  - name: freetype
    version: 2.13.3
    dlls: [freetype-6]
    licence: FTL
    source: https://gitlab.freedesktop.org/freetype/freetype
    notice: [pillow, The FreeType Project LICENSE]
  - name: fribidi
    version: 1.0.16
    dlls: [fribidi-0]
    licence: LGPL-2.1-or-later
    source: https://github.com/fribidi/fribidi
  - name: glib
    version: 2.82.4
    dlls: [gio-2.0-0, glib-2.0-0, gmodule-2.0-0, gobject-2.0-0]
    licence: LGPL-2.1-or-later
    source: https://gitlab.gnome.org/GNOME/glib
  - name: harfbuzz
    version: 10.4.0
    dlls: [harfbuzz, harfbuzz-subset]
    licence: MIT-Modern-Variant
    source: https://github.com/harfbuzz/harfbuzz
    notice: [pillow, HarfBuzz is licensed under]
  - name: libffi
    version: 3.2.9999
    dlls: [ffi-7]
    licence: MIT
    source: https://gitlab.freedesktop.org/gstreamer/meson-ports/libffi
    notice: [python, libffi - Copyright]
  - name: libpng
    version: 1.6.56
    dlls: [png16]
    licence: libpng-2.0
    source: https://github.com/pnggroup/libpng
    notice: [pillow, PNG Reference Library License]
  - name: pango
    version: 1.56.2
    dlls: [pango-1.0-0, pangoft2-1.0-0]
    licence: LGPL-2.0-or-later
    source: https://gitlab.gnome.org/GNOME/pango
  - name: pcre2
    version: "10.42"
    dlls: [pcre2-8-0]
    licence: BSD-3-Clause
    source: https://github.com/PCRE2Project/pcre2
    notice: [pcre2, PCRE2 Licence]
  - name: proxy-libintl
    version: "0.5"
    dlls: [intl-8]
    licence: LGPL-2.0-or-later
    source: https://github.com/frida/proxy-libintl
  - name: zlib
    version: 1.3.1
    dlls: [z-1]
    licence: Zlib
    source: https://github.com/madler/zlib
    notice: [pypdfium2, Jean-loup Gailly and Mark Adler]
uharfbuzz:
  - name: harfbuzz
    licence: MIT-Modern-Variant
    source: https://github.com/harfbuzz/harfbuzz
    notice: [pillow, HarfBuzz is licensed under]
pyphen:
  - name: hyphenation dictionaries
    licence: GPL-2.0-or-later OR LGPL-2.1-or-later OR MPL-1.1
    source: https://git.libreoffice.org/dictionaries
