# Modelled on: Telangana's rules for MBBS and BDS admissions, 2017. A vacant women's seat joins its category.
# SC and ST seats go to each other. A BC seat moves down the groups to BC-E, and from there to BC-A, where the
# rule stops. What is still vacant becomes open.
#
# Seat file: the pools "female" (which requires the tag "female") and "all", with the categories OPEN, SC, ST,
# BC-A, BC-B, BC-C, BC-D and BC-E.
#
# Sources: Telangana Medical & Dental Colleges Admission (Admission into MBBS & BDS Courses) Rules, 2017, the
# procedure for unfilled seats, at future.indiankanoon.org/doc/103937019/
# Unconfirmed: the round in which seats convert (here the final one), and which pool a woman tries first (here
# the first in the seat file). Check these, and later amendments, against the year's prospectus.
#
# Lacks: local and unreserved seats, and the passing of one to the other; the rule for a seat that a
# reserved-category applicant vacates. A converted seat can show under OPEN where the rule would name the
# holder's category.

title: Telangana medical admissions, 2017
inherited: last
ladders:
  - from: { category: SC }
    to:
      - { pool: all, category: SC }
      - { pool: all, category: ST }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { category: ST }
    to:
      - { pool: all, category: ST }
      - { pool: all, category: SC }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { category: BC-A }
    to:
      - { pool: all, category: BC-A }
      - { pool: all, category: BC-B }
      - { pool: all, category: BC-C }
      - { pool: all, category: BC-D }
      - { pool: all, category: BC-E }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { category: BC-B }
    to:
      - { pool: all, category: BC-B }
      - { pool: all, category: BC-C }
      - { pool: all, category: BC-D }
      - { pool: all, category: BC-E }
      - { pool: all, category: BC-A }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { category: BC-C }
    to:
      - { pool: all, category: BC-C }
      - { pool: all, category: BC-D }
      - { pool: all, category: BC-E }
      - { pool: all, category: BC-A }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { category: BC-D }
    to:
      - { pool: all, category: BC-D }
      - { pool: all, category: BC-E }
      - { pool: all, category: BC-A }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { category: BC-E }
    to:
      - { pool: all, category: BC-E }
      - { pool: all, category: BC-A }
      - { pool: all, category: OPEN }
    from_round: final
  - from: { pool: female }
    to:
      - { pool: all }
    from_round: final
