# Modelled on: Tamil Nadu Engineering Admissions, 2022. Seats for Arunthathiyars (SCA) lie inside SC. An SCA
# applicant tries OPEN, then SCA, then SC. In the final round, vacant SCA and ST seats go to SC.
#
# Seat file: the pools "SCA" and "all", in that order. "SCA" has one row, under SC, with only_for SCA. "all"
# has OPEN, BC, BCM, MBC, SC and ST. An SCA applicant has the category SC and the type SCA. The published
# matrix has SCA as a category, so move those rows into the pool after "avantan convert matrix".
#
# Sources:
# - Vacant SCA and ST seats: The Hindu (23 November 2022), at www.thehindu.com/news/national/tamil-nadu/
#   over-53000-seats-vacant-in-engineering-colleges/article66175091.ece/amp/
# - SCA before SC: inferred from the first allotment list of 2026, as copied in github.com/Maddy-79/TNEA-2026
#   (data_processing/ALLOTMENTS.csv).
# Neither is the authority's own rule: check them against the year's brochure.
#
# Lacks: rounds by bands of rank; declining a seat to wait for a higher choice; the quotas for government
# schools, vocational streams, sport, disability and children of ex-servicemen. The real conversion is a
# separate, last phase of counselling.

title: Tamil Nadu Engineering Admissions, 2022
inherited: first
ladders:
  - { from: { pool: SCA, category: SC }, to: [{ pool: all }], from_round: final }
  - { from: { category: ST }, to: [{ category: SC }], from_round: final }
