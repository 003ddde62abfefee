# Three-month average customs prices (財務省貿易統計) by billing month: yen per kl of crude, per tonne of LNG and coal.
#   published    read from a utility's notice
#   computed     from the customs file as it stood on the notice's date
#   approximate  from revised statistics, up to about 200 yen off; a release cannot rest on these
version: 2

fuel_prices:
  2019-11: {crude: 46822, lng: 54160, coal: 11621, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2019i001.csv"}
  2019-12: {crude: 44784, lng: 54029, coal: 11189, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2019i001.csv"}
  2020-01: {crude: 44242, lng: 53804, coal: 10980, grade: published,
    source: "kepco.jp/ryokin/seido/2020/202002"}
  2020-02: {crude: 43888, lng: 52866, coal: 10744, grade: published,
    source: "kepco.jp/ryokin/seido/2020/202002"}
  2020-03: {crude: 44960, lng: 52936, coal: 10513, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2019i001.csv"}
  2020-04: {crude: 46288, lng: 52960, coal: 10336, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2019i001.csv + ik-140h2020i001.csv"}
  2020-05: {crude: 47563, lng: 52879, coal: 10187, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2019i001.csv + ik-140h2020i001.csv"}
  2020-06: {crude: 46260, lng: 52876, coal: 9994, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2020-07: {crude: 39370, lng: 52705, coal: 9745, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2020-08: {crude: 30952, lng: 52363, coal: 9305, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2020-09: {crude: 21919, lng: 49590, coal: 8890, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2020-10: {crude: 18766, lng: 45466, coal: 8365, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2020-11: {crude: 22801, lng: 39438, coal: 8128, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2020-12: {crude: 27238, lng: 34359, coal: 7844, grade: published,
    source: "www4.tepco.co.jp/ep/corporate/adjust2/backnumber/2012.html"}
  2021-01: {crude: 29788, lng: 31577, coal: 7674, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2021-02: {crude: 29402, lng: 32312, coal: 7618, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv"}
  2021-03: {crude: 28869, lng: 35331, coal: 7588, grade: published,
    source: "kepco.jp/biz/yakkan/seido/202104_290801/"}
  2021-04: {crude: 29898, lng: 40066, coal: 7923, grade: published,
    source: "kepco.jp/biz/yakkan/seido/202104_290801/"}
  2021-05: {crude: 32606, lng: 44942, coal: 8518, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2020i001.csv + ik-140h2021i001.csv"}
  2021-06: {crude: 36949, lng: 46068, coal: 9134, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2021i001.csv"}
  2021-07: {crude: 41490, lng: 45799, coal: 9913, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2021i001.csv"}
  2021-08: {crude: 44002, lng: 43966, coal: 10692, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2021i001.csv"}
  2021-09: {crude: 46039, lng: 47727, coal: 11488, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2021i001.csv"}
  2021-10: {crude: 47579, lng: 51725, coal: 12464, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@0c960de:data/ik-140h2021i001.csv"}
  2021-11: {crude: 49665, lng: 54979, coal: 13838, grade: published,
    source: "四国電力 release of 2021-10-28"}
  2021-12: {crude: 50678, lng: 58003, coal: 15185, grade: published,
    source: "四国電力 release of 2021-10-28"}
  2022-01: {crude: 51870, lng: 61936, coal: 16693, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@bb67c67:data/ik-140h2021i001.csv"}
  2022-02: {crude: 54537, lng: 71952, coal: 18785, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@3572059:data/ik-140h2021i001.csv"}
  2022-03: {crude: 57421, lng: 80422, coal: 20400, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@38753ef:data/ik-140h2021i001.csv"}
  2022-04: {crude: 58503, lng: 83761, coal: 21330, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@3245871:data/ik-140h2021i001.csv + ik-140h2022i001.csv"}
  2022-05: {crude: 59703, lng: 87430, coal: 21673, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@3245871:data/ik-140h2021i001.csv + ik-140h2022i001.csv"}
  2022-06: {crude: 62386, lng: 88182, coal: 22402, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@14e49c2:data/ik-140h2022i001.csv"}
  2022-07: {crude: 71321, lng: 93914, coal: 25443, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@3885c2a:data/ik-140h2022i001.csv"}
  2022-08: {crude: 79338, lng: 96853, coal: 30427, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@f3af934:data/ik-140h2022i001.csv"}
  2022-09: {crude: 88732, lng: 101844, coal: 38217, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@1434b5d:data/ik-140h2022i001.csv"}
  2022-10: {crude: 94284, lng: 110677, coal: 45073, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@a1841fa:data/ik-140h2022i001.csv"}
  2022-11: {crude: 96918, lng: 123030, coal: 49450, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@8987d21:data/ik-140h2022i001.csv"}
  2022-12: {crude: 97466, lng: 142803, coal: 51875, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@c711960:data/ik-140h2022i001.csv"}
  2023-01: {crude: 96630, lng: 152786, coal: 53483, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@e6c83e5:data/ik-140h2022i001.csv"}
  2023-02: {crude: 95549, lng: 152007, coal: 56336, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@cbb2140:data/ik-140h2022i001.csv"}
  2023-03: {crude: 90114, lng: 141672, coal: 55946, grade: published,
    source: "biz.kepco.jp/elec/seido/nencho/202304"}
  2023-04: {crude: 82572, lng: 132509, coal: 53189, grade: published,
    source: "biz.kepco.jp/elec/seido/nencho/202304"}
  2023-05: {crude: 76242, lng: 127258, coal: 49648, grade: published,
    source: "四国電力 release of 2023-04-27"}
  2023-06: {crude: 72625, lng: 117760, coal: 47001, grade: published,
    source: "四国電力 release of 2023-04-27"}
  2023-07: {crude: 71300, lng: 106865, coal: 43744, grade: published,
    source: "biz.kepco.jp/elec/seido/nencho/202307"}
  2023-08: {crude: 71756, lng: 96262, coal: 39325, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@fd73b90:data/ik-140h2023i001.csv"}
  2023-09: {crude: 71537, lng: 89884, coal: 34685, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@0391a67:data/ik-140h2023i001.csv"}
  2023-10: {crude: 72562, lng: 88546, coal: 31293, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@f1fdb45:data/ik-140h2023i001.csv"}
  2023-11: {crude: 72598, lng: 88168, coal: 29440, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@08d571b:data/ik-140h2023i001.csv"}
  2023-12: {crude: 75015, lng: 88305, coal: 27709, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@970501c:data/ik-140h2023i001.csv"}
  2024-01: {crude: 79720, lng: 89220, coal: 27303, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@b3d45f8:data/ik-140h2023i001.csv"}
  2024-02: {crude: 85239, lng: 90704, coal: 27105, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@02dd161:data/ik-140h2023i001.csv"}
  2024-03: {crude: 86220, lng: 95661, coal: 26598, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@e67d231:data/ik-140h2023i001.csv"}
  2024-04: {crude: 83374, lng: 98928, coal: 25277, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@9e0ffa4:data/ik-140h2023i001.csv + ik-140h2024i001.csv"}
  2024-05: {crude: 79936, lng: 100709, coal: 24803, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@641186f:data/ik-140h2023i001.csv + ik-140h2024i001.csv"}
  2024-06: {crude: 77911, lng: 99090, coal: 24434, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@f8ff7a5:data/ik-140h2024i001.csv"}
  2024-07: {crude: 79291, lng: 94762, coal: 24476, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@681265f:data/ik-140h2024i001.csv"}
  2024-08: {crude: 82055, lng: 92284, coal: 24096, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@58e7c24:data/ik-140h2024i001.csv"}
  2024-09: {crude: 84886, lng: 91235, coal: 24238, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@0f7d391:data/ik-140h2024i001.csv"}
  2024-10: {crude: 87325, lng: 93829, coal: 24213, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@a17318d:data/ik-140h2024i001.csv"}
  2024-11: {crude: 85706, lng: 94610, coal: 23973, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@c7ece9f:data/ik-140h2024i001.csv"}
  2024-12: {crude: 82043, lng: 93635, coal: 23209, grade: published,
    source: "anncierge.jp/?p=4909"}
  2025-01: {crude: 77129, lng: 92099, coal: 22606, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@5a8ad6e:data/ik-140h2024i001.csv"}
  2025-02: {crude: 74604, lng: 92316, coal: 22686, grade: published,
    source: "四国電力 release of 2025-01-30"}
  2025-03: {crude: 73953, lng: 93855, coal: 23171, grade: published,
    source: "四国電力 release of 2025-01-30"}
  2025-04: {crude: 74680, lng: 97032, coal: 23355, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@3c4792b:data/ik-140h2024i001.csv + ik-140h2025i001.csv"}
  2025-05: {crude: 75519, lng: 96530, coal: 22788, grade: published,
    source: "kyuden.co.jp/business/menu/adjustment-kouatsu202505.html"}
  2025-06: {crude: 76168, lng: 95616, coal: 21690, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@99fa2cd:data/ik-140h2025i001.csv"}
  2025-07: {crude: 75324, lng: 91452, coal: 19887, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@e511e6e:data/ik-140h2025i001.csv"}
  2025-08: {crude: 72216, lng: 88721, coal: 18460, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@d1c0e64:data/ik-140h2025i001.csv"}
  2025-09: {crude: 68774, lng: 86945, coal: 17505, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@d1c0e64:data/ik-140h2025i001.csv"}
  2025-10: {crude: 65796, lng: 85673, coal: 17040, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@aa4793f:data/ik-140h2025i001.csv"}
  2025-11: {crude: 65399, lng: 85025, coal: 17317, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@9383aa8:data/ik-140h2025i001.csv"}
  2025-12: {crude: 66724, lng: 84049, coal: 17544, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@9326a6f:data/ik-140h2025i001.csv"}
  2026-01: {crude: 68270, lng: 82880, coal: 18038, grade: computed,
    source: "github.com/mitsuoxv/jp-gasoline@941aa7b:data/ik-140h2025i001.csv"}
  2026-02: {crude: 68811, lng: 82647, coal: 18082, grade: published,
    source: "四国電力 release of 2026-01-29"}
  2026-03: {crude: 68874, lng: 83931, coal: 18419, grade: published,
    source: "四国電力 release of 2026-01-29"}
  2026-04: {crude: 67489, lng: 85943, coal: 18685, grade: approximate,
    source: "github.com/mitsuoxv/jp-gasoline@bfed955:data/ik-140h2025i001.csv + ik-140h2026i001.csv"}
  2026-05: {crude: 66293, lng: 86242, coal: 19007, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab@1936601:data/japan/raw/d61ma.csv"}
  2026-06: {crude: 65969, lng: 87003, coal: 19176, grade: published,
    source: "github.com/kenjieda-eng/electricity-risk-simulator@dd6073e:.ai-team/MONTHLY_2026-06_DATA_ACTUAL_2026-07-09.md"}
  2026-07: {crude: 71968, lng: 87451, coal: 19675, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab@1936601:data/japan/raw/d61ma.csv"}
  2026-08: {crude: 86184, lng: 91540, coal: 20806, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab@1936601:data/japan/raw/d61ma.csv"}
  2026-09: {crude: 112859, lng: 93153, coal: 22187, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab@1936601:data/japan/raw/d61ma.csv"}
  2026-10: {crude: 116407, lng: 100399, coal: 23379, grade: computed,
    source: "github.com/Jim-Lohse/investment-lab@1936601:data/japan/raw/d61ma.csv"}
  2026-11: {crude: 111869, lng: 106663, coal: 23795, grade: computed,
    source: "github.com/Jim-Lohse/investment-lab@e4537ad:data/japan/raw/d61ma.csv"}
  2026-12: {crude: 106431, lng: 116778, coal: 23590, grade: computed,
    source: "github.com/Jim-Lohse/investment-lab@932be4a:data/japan/raw/d61ma.csv"}
  2027-01: {crude: 105096, lng: 121775, coal: 23331, grade: computed,
    source: "github.com/Jim-Lohse/investment-lab@de2c564:data/japan/raw/d61ma.csv"}

# One month's value ÷ quantity, by month of the statistics. Only their first print reproduces a unit.
one_month_prices:
  2026-02: {crude: 64388, lng: 85390, coal: 18906, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-03: {crude: 67826, lng: 88435, coal: 19435, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-04: {crude: 102064, lng: 88908, coal: 20907, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-05: {crude: 114016, lng: 98979, coal: 22461, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-06: {crude: 117726, lng: 92103, coal: 23206, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-07: {crude: 116380, lng: 109326, coal: 24206, grade: computed,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-08: {crude: 102766, lng: 117871, coal: 23861, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-09: {crude: 99438, lng: 123566, coal: 22701, grade: approximate,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
  2026-10: {crude: 113095, lng: 124331, coal: 23432, grade: computed,
    source: "github.com/Jim-Lohse/investment-lab:data/japan/raw/d61ma.csv"}
