"""Town sewage flows in public Chilean environmental filings (SEA 695331 and 599947)."""

from sanidoc.hydraulics.sewage import HARMON, MEAN_SEWAGE
from sanidoc.systems.town_sewer.flows import peak_flow

from published import Case


def _peak(people, use):
    return peak_flow("chile", people, MEAN_SEWAGE(P=people, d=use, R=0.8, C=1))


def cases():
    return [
        Case("Mean flow of 1285 people (L/s)", 2.97, MEAN_SEWAGE(P=1285, d=250, R=0.8, C=1), 0.005),
        Case("Harmon for 1285 people", 3.73, HARMON(P=1285), 0.005),
        Case("Peak flow of 1285 people (L/s)", 11.09, _peak(1285, 250), 0.005),
        Case("Peak flow of 1000 people (L/s)", 5.28, _peak(1000, 150), 0.005),
        Case("Peak flow of 988 people (L/s)", 5.26, _peak(988, 150), 0.005),
    ]
