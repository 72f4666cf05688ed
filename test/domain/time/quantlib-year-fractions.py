"""Prints quantlib-year-fractions.csv: QuantLib's year fractions between the days where conventions differ."""
from itertools import combinations_with_replacement

import QuantLib as ql

CONVENTIONS = {
    "ACT/360": ql.Actual360(),
    "ACT/365F": ql.Actual365Fixed(),
    "ACT/ACT ISDA": ql.ActualActual(ql.ActualActual.ISDA),
    "30/360": ql.Thirty360(ql.Thirty360.BondBasis),
    "30E/360": ql.Thirty360(ql.Thirty360.EurobondBasis),
}
DAYS = """1999-12-31 2000-02-29 2023-01-29 2023-01-30 2023-01-31 2023-02-28 2023-03-31 2023-12-31
2024-01-01 2024-02-28 2024-02-29 2024-04-30 2024-12-31 2100-03-01""".split()

print("from", "until", *CONVENTIONS, sep=",")
for days in combinations_with_replacement(DAYS, 2):
    dates = [ql.DateParser.parseISO(day) for day in days]
    print(*days, *(f"{each.yearFraction(*dates):.12f}" for each in CONVENTIONS.values()), sep=",")
