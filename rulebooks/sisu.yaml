# Modelled on: Brazil's Sistema de Seleção Unificada from 2024, with the order for vacant seats that Portaria
# MEC 704/2025 gives. An applicant tries open competition (AC), then each quota that she meets. A vacant quota
# seat goes to the other quotas, and last to AC.
#
# Seat file: one OPEN row in each of these pools, in this order, with only_for as in brackets: AC, LI_EP (EP),
# LI_PCD (EP;PCD), LI_Q (EP;Q), LI_PPI (EP;PPI), LB_EP (EP;LB), LB_PCD (EP;LB;PCD), LB_Q (EP;LB;Q), LB_PPI
# (EP;LB;PPI). Keep a pool that has 0 seats, so that it can inherit. The types are EP (public school), LB (low
# income), PPI (Black, mixed-race or Indigenous), Q (quilombola) and PCD (disability).
#
# Sources:
# - Open competition first: Lei 14.723 (2023), at www2.camara.leg.br/legin/fed/lei/2023/
#   lei-14723-13-novembro-2023-794926-publicacaooriginal-169999-pl.html
# - Vacant seats: the Portaria's annex, as copied in 2026 in github.com/unifesspa-edu-br/uniplus-api
#   (docs/adrs/0120-fonte-normativa-matriz-cascata-remanejamento.md).
# - The order of the pools: github.com/Mei0-Metr0/sistema-vagas (backend/app/services/chamada_service.py,
#   2025). Its order for vacant seats differs in places.
# Unconfirmed: the order for vacant seats before that Portaria. Check both orders against the year's notice.
#
# Lacks: the limit of two choices; waiting lists; each institution's own quotas; the sizing of quotas.
# An inherited seat can show under an earlier pool than the one that the Portaria would name.

title: SiSU (Brazil), from 2024
inherited: last
ladders:
  - from: { pool: LB_PPI }
    to:
      - pool: LB_Q
      - pool: LB_PCD
      - pool: LB_EP
      - pool: LI_PPI
      - pool: LI_Q
      - pool: LI_PCD
      - pool: LI_EP
      - pool: AC
  - from: { pool: LB_Q }
    to:
      - pool: LB_PPI
      - pool: LB_PCD
      - pool: LB_EP
      - pool: LI_PPI
      - pool: LI_Q
      - pool: LI_PCD
      - pool: LI_EP
      - pool: AC
  - from: { pool: LB_PCD }
    to:
      - pool: LB_PPI
      - pool: LB_Q
      - pool: LB_EP
      - pool: LI_PPI
      - pool: LI_Q
      - pool: LI_PCD
      - pool: LI_EP
      - pool: AC
  - from: { pool: LB_EP }
    to:
      - pool: LB_PPI
      - pool: LB_Q
      - pool: LB_PCD
      - pool: LI_PPI
      - pool: LI_Q
      - pool: LI_PCD
      - pool: LI_EP
      - pool: AC
  - from: { pool: LI_PPI }
    to:
      - pool: LB_PPI
      - pool: LB_Q
      - pool: LB_PCD
      - pool: LB_EP
      - pool: LI_Q
      - pool: LI_PCD
      - pool: LI_EP
      - pool: AC
  - from: { pool: LI_Q }
    to:
      - pool: LB_PPI
      - pool: LB_Q
      - pool: LB_PCD
      - pool: LB_EP
      - pool: LI_PPI
      - pool: LI_PCD
      - pool: LI_EP
      - pool: AC
  - from: { pool: LI_PCD }
    to:
      - pool: LB_PPI
      - pool: LB_Q
      - pool: LB_PCD
      - pool: LB_EP
      - pool: LI_PPI
      - pool: LI_Q
      - pool: LI_EP
      - pool: AC
  - from: { pool: LI_EP }
    to:
      - pool: LB_PPI
      - pool: LB_Q
      - pool: LB_PCD
      - pool: LB_EP
      - pool: LI_PPI
      - pool: LI_Q
      - pool: LI_PCD
      - pool: AC
