"""Reads a market as JSON, and prints each package's matching and the seconds that its solve alone took."""

import json
import sys
import threading
import time

from algmatch import HospitalResidentsProblem
from matching.games import HospitalResident

market = json.load(sys.stdin)
lists = dict(enumerate(market["lists"]))
# An applicant's index is her place on the merit list.
queues = {programme: [] for programme in range(market["programmes"])}
for applicant, choices in lists.items():
    for programme in choices:
        queues[programme].append(applicant)


def timed(solve):
    started = time.perf_counter()
    result = solve()
    return result, time.perf_counter() - started


def by_algmatch():
    hospitals = {key: {"capacity": market["seats"], "preferences": queue} for key, queue in queues.items()}
    solver = HospitalResidentsProblem(dictionary={"residents": lists, "hospitals": hospitals}).hr_alg
    # Its public method also checks stability, which is no part of the solve.
    _, seconds = timed(solver._while_loop)
    seats = [solver.M[f"r{applicant}"]["assigned"] for applicant in lists]
    return {"seconds": seconds, "seats": [int(seat[1:]) if seat else None for seat in seats]}


def by_matching():
    game = HospitalResident.create_from_dictionaries(lists, queues, dict.fromkeys(queues, market["seats"]))
    result, seconds = timed(game.solve)
    seats = {resident.name: hospital.name for hospital, residents in result.items() for resident in residents}
    return {"seconds": seconds, "seats": [seats.get(applicant) for applicant in lists]}


# matching copies its players recursively, which takes a deep stack.
sys.setrecursionlimit(1_000_000)
threading.stack_size(1 << 29)
threading.Thread(target=lambda: print(json.dumps({"algmatch": by_algmatch(), "matching": by_matching()}))).start()
