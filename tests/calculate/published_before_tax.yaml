# Units before tax and with tax that two retailers published, by usage month and area.
# Models gathered them from stored copies of public pages.
2024-09:
  - {area: hokkaido, part: unit, subsidy: 4, before_tax: -8.72, with_tax: -9.59, publisher: "auでんき"}
  - {area: tohoku, part: unit, subsidy: 4, before_tax: -10.13, with_tax: -11.14, publisher: "auでんき"}
  - {area: tokyo, part: unit, subsidy: 4, before_tax: -9.42, with_tax: -10.36, publisher: "auでんき"}
  - {area: chubu, part: unit, subsidy: 4, before_tax: -1.41, with_tax: -1.55, publisher: "auでんき"}
  - {area: hokuriku, part: unit, subsidy: 4, before_tax: -9.52, with_tax: -10.47, publisher: "auでんき"}
  - {area: kansai, part: unit, subsidy: 4, before_tax: -0.13, with_tax: -0.14, publisher: "auでんき"}
  - {area: kansai, part: block, subsidy: 4, before_tax: -1.95, with_tax: -2.09, publisher: "auでんき"}
  - {area: chugoku, part: unit, subsidy: 4, before_tax: -11.10, with_tax: -12.21, publisher: "auでんき"}
  - {area: chugoku, part: block, subsidy: 4, before_tax: -166.56, with_tax: -183.16, publisher: "auでんき"}
  - {area: shikoku, part: unit, subsidy: 4, before_tax: -8.82, with_tax: -9.70, publisher: "auでんき"}
  - {area: shikoku, part: block, subsidy: 4, before_tax: -97.02, with_tax: -106.68, publisher: "auでんき"}
  - {area: kyushu, part: unit, subsidy: 4, before_tax: -1.62, with_tax: -1.78, publisher: "auでんき"}
  - {area: okinawa, part: unit, subsidy: 4, before_tax: -13.18, with_tax: -14.50, publisher: "auでんき"}
  - {area: okinawa, part: block, subsidy: 4, before_tax: -131.78, with_tax: -144.92, publisher: "auでんき"}
2025-10:
  - {area: hokkaido, part: unit, subsidy: 0, before_tax: -6.87, with_tax: -7.56, publisher: "J:COM"}
  - {area: tohoku, part: unit, subsidy: 0, before_tax: -7.99, with_tax: -8.79, publisher: "J:COM"}
  - {area: tokyo, part: unit, subsidy: 0, before_tax: -6.94, with_tax: -7.64, publisher: "J:COM"}
  - {area: chubu, part: unit, subsidy: 0, before_tax: 0.89, with_tax: 0.97, publisher: "J:COM"}
  - {area: hokuriku, part: unit, subsidy: 0, before_tax: -7.41, with_tax: -8.16, publisher: "J:COM"}
  - {area: kansai, part: unit, subsidy: 0, before_tax: 2.40, with_tax: 2.64, publisher: "J:COM"}
  - {area: kansai, part: block, subsidy: 0, before_tax: 36.00, with_tax: 39.60, publisher: "J:COM"}
  - {area: chugoku, part: unit, subsidy: 0, before_tax: -9.41, with_tax: -10.36, publisher: "J:COM"}
  - {area: chugoku, part: block, subsidy: 0, before_tax: -141.19, with_tax: -155.31, publisher: "J:COM"}
  - {area: shikoku, part: unit, subsidy: 0, before_tax: -6.66, with_tax: -7.33, publisher: "J:COM"}
  - {area: shikoku, part: block, subsidy: 0, before_tax: -73.30, with_tax: -80.63, publisher: "J:COM"}
  - {area: kyushu, part: unit, subsidy: 0, before_tax: 0.85, with_tax: 0.93, publisher: "J:COM"}
2026-10:
  - {area: hokkaido, part: unit, subsidy: 0, before_tax: -4.12, with_tax: -4.54, publisher: "auでんき"}
  - {area: tohoku, part: unit, subsidy: 0, before_tax: -6.03, with_tax: -6.64, publisher: "auでんき"}
  - {area: tokyo, part: unit, subsidy: 0, before_tax: -5.26, with_tax: -5.79, publisher: "auでんき"}
  - {area: chubu, part: unit, subsidy: 0, before_tax: 3.26, with_tax: 3.58, publisher: "auでんき"}
  - {area: hokuriku, part: unit, subsidy: 0, before_tax: -5.75, with_tax: -6.33, publisher: "auでんき"}
  - {area: kansai, part: unit, subsidy: 0, before_tax: 3.96, with_tax: 4.35, publisher: "auでんき"}
  - {area: kansai, part: block, subsidy: 0, before_tax: 59.40, with_tax: 65.34, publisher: "auでんき"}
  - {area: chugoku, part: unit, subsidy: 0, before_tax: -7.22, with_tax: -7.95, publisher: "auでんき"}
  - {area: chugoku, part: block, subsidy: 0, before_tax: -108.29, with_tax: -119.12, publisher: "auでんき"}
  - {area: shikoku, part: unit, subsidy: 0, before_tax: -4.84, with_tax: -5.33, publisher: "auでんき"}
  - {area: shikoku, part: block, subsidy: 0, before_tax: -53.28, with_tax: -58.61, publisher: "auでんき"}
  - {area: kyushu, part: unit, subsidy: 0, before_tax: 2.23, with_tax: 2.45, publisher: "auでんき"}
  - {area: okinawa, part: unit, subsidy: 0, before_tax: -8.61, with_tax: -9.48, publisher: "auでんき"}
  - {area: okinawa, part: block, subsidy: 0, before_tax: -86.08, with_tax: -94.69, publisher: "auでんき"}
