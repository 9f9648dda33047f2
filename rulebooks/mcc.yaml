# Modelled on: the Medical Counselling Committee's NEET-UG counselling, 2023. Vacant seats convert from round
# 3, and only once their own group has run out. A PwD seat goes to its category; an ST seat to SC, then OPEN;
# an SC, OBC or EWS seat to OPEN.
#
# Seat file: the pools "all" and "PwD" (only_for PwD), in that order, with the categories OPEN, SC, ST, OBC
# and EWS. In pools with other names, seats pass between the categories of their own pool. OPEN needs the 50th
# percentile: let the OPEN row of "all" require a tag that says so.
#
# Sources:
# - The round, and that the group must run out: MCC's notice as quoted by Republic World (19 July 2023), at
#   www.republicworld.com/education/admissions/
#   neet-counselling-2023-revised-information-brochure-out-registration-begins-on-july-20-articleshow.html
# - The 50th percentile: MCC's notice for NEET-PG as quoted by Oneindia (18 January 2022), at
#   www.oneindia.com/india/neet-pg-counselling-mcc-s-important-note-of-ur-category-3360288.html
# Unconfirmed: which category each seat goes to, so every chain below. Check them against the year's bulletin.
#
# Lacks: the conversion of NRI, minority and university quotas; deposits and the rules on leaving; new lists
# between rounds; the stray vacancy round. A converted seat can show under OPEN where MCC would name the
# holder's category.

title: MCC (NEET-UG), 2023
inherited: last
ladders:
  - from: { pool: PwD, category: ST }
    to: [{ pool: all }, { pool: all, category: SC }, { pool: all, category: OPEN }]
    from_round: 3
  - { from: { pool: PwD, category: OPEN }, to: [{ pool: all }], from_round: 3 }
  - { from: { pool: PwD }, to: [{ pool: all }, { pool: all, category: OPEN }], from_round: 3 }
  - { from: { category: ST }, to: [{ category: SC }, { category: OPEN }], from_round: 3 }
  - { from: { category: SC }, to: [{ category: OPEN }], from_round: 3 }
  - { from: { category: OBC }, to: [{ category: OPEN }], from_round: 3 }
  - { from: { category: EWS }, to: [{ category: OPEN }], from_round: 3 }
