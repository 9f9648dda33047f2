# Modelled on: the mechanism of Aygün and Turhan (2026) for admissions in India. A vacant OBC seat becomes an
# open one, and goes by merit. No other category passes seats on.
#
# Seat file: any pools, with the categories OPEN, SC, ST, OBC and EWS. Nested reserves go in columns such as
# reserve:PwD and reserve:PwD/blind.
#
# Sources: Orhan Aygün and Bertan Turhan, "Affirmative Action in India with Hierarchical Reservations",
# 19 February 2026, section 4.1.
#
# Lacks: nothing of that section. The paper has one round; here OBC seats pass in every round.

title: Aygün and Turhan, 2026
counting: one-to-all
inherited: first
ladders:
  - { from: { category: OBC }, to: [{ category: OPEN }] }
