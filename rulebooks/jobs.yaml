# Modelled on: direct recruitment to India's central government (UPSC, SSC), as of 2025. A reserved post with
# no taker stays vacant. Whoever used a relaxed standard, such as on her age, cannot take an open post.
#
# Seat file: the categories OPEN, SC, ST, OBC and EWS. Give OPEN rows the requirement "!relaxed", and those
# applicants the tag "relaxed". Put PwD posts in a pool of their own, with only_for PwD: in a reserve:PwD
# column, a post with no taker would go to someone else.
#
# Sources:
# - Vacant SC, ST and OBC posts: Department of Personnel and Training, brochure on reservation, chapter 7, in
#   an undated copy at gconnect.in/orders-in-brief/reservation/de-reservation-central-government-service.html
# - Relaxed standards: a summary of Union of India v. Sajib Roy (Supreme Court, 2025), at
#   www.lawcurb.in/hi/judgements/union-of-india-%26-ors-vs-sajib-roy-2025-insc-1084
# - Vacant PwD posts: a summary of section 34 of the Rights of Persons with Disabilities Act (2016), at
#   kanoongpt.in/bare-acts/the-rights-of-persons-with-disabilities-act-2016/
#   chapter-vi-section-34-73b8be2e135194bf
# Unconfirmed: that vacant EWS posts stay vacant. Check it, and which relaxations bar an open post, against
# the year's notice.
#
# Lacks: carrying vacant posts to the next year; the rare release of a reserved post by special approval; a
# PwD quota that runs across all categories.

title: Central government recruitment (India), 2025
ladders: []
