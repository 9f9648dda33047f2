# Modelled on: India's Joint Seat Allocation Authority, 2024. At the IITs, in every round, a vacant PwD seat
# joins the ordinary seats of the same category and gender pool. No other seat passes, not even an OBC one.
#
# Seat file: the output of "avantan convert josaa --pwd separate". The IITs have the merit list "advanced" and
# the pools AI-female, AI, AI-female-PwD and AI-PwD, which an applicant tries in that order: first under OPEN,
# then under her category. The PwD pools have only_for PwD.
#
# Sources: a public implementation of the 2024 rounds, at
# github.com/ShubJas/JOSAA-2024-Documentation-Implementation (virtualization.ipynb and allocationReader.ipynb,
# in JoSAA_Round1 and JoSAA_Round2+). This is not JoSAA's own text: check it against the year's rules.
#
# Lacks: a rank list for each seat type; preparatory courses; extra seats for ties, foreign nationals and the
# defence (DS) quota; fees and documents; CSAB's special rounds. The source moves vacant seats once and then
# allocates again, which can give a different result.

title: JoSAA, 2024
inherited: first
ladders:
  - { from: { merit_list: advanced, pool: AI-female-PwD }, to: [{ pool: AI-female }] }
  - { from: { merit_list: advanced, pool: AI-PwD }, to: [{ pool: AI }] }
