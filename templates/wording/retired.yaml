# Sentences that named the total in an earlier release of nencho, and have been reworded or removed since.
#
# A record stores its sentences with the usual name spelled out. To redraw it under another name, nencho
# looks each one up among today's sentences and these. So nothing is ever taken out of this file.
#
#   ja:
#     press.title:
#       - "{month}分の{unit_name}について"
ja: {}
en: {}
