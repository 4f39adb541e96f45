"""Chile's coefficients of duration, against a second transcription and the way in which rain gathers."""

from sanidoc.norms.rain import rain_stations

from norms.printed import named

HOURS = [1, 2, 4, 6, 8, 10, 12, 14, 18, 24]


def test_the_stations_are_those_of_their_sources():
    # The library hydrocivil 1.2.0, for the Manual de Carreteras.
    printed = named("""
        Putre         | .44 .62 .73 .78 .81 .82 .83 .84 .88 1
        Lequena       | .34 .52 .75 .87 .93 .94 .95 .96 .97 1
        Toconce       | .39 .57 .79 .90 .94 .94 .95 .96 .97 1
        Rivadavia     | .12 .21 .35 .48 .59 .68 .75 .78 .87 1
        La Paloma     | .15 .25 .41 .55 .65 .74 .80 .84 .92 1
        Illapel       | .14 .25 .41 .54 .66 .73 .79 .84 .92 1
        La Tranquilla | .11 .19 .31 .40 .49 .57 .64 .72 .87 1
        Quillota      | .13 .23 .38 .50 .58 .67 .75 .80 .88 1
        Rungue        | .09 .18 .31 .44 .53 .62 .69 .73 .84 1
        Lago Peñuelas | .12 .21 .37 .49 .60 .68 .76 .82 .92 1
        Los Panguiles | .16 .27 .41 .55 .66 .78 .83 .86 .90 1
        Quinta Normal | .14 .23 .38 .51 .63 .70 .77 .82 .90 1
        San Joaquín   | .15 .24 .38 .51 .60 .69 .70 .80 .91 1
        Pirque        | .11 .17 .30 .40 .49 .57 .63 .69 .82 1
        Melipilla     | .12 .21 .35 .47 .55 .63 .68 .75 .88 1
        Rapel         | .15 .23 .33 .47 .56 .64 .72 .78 .92 1
        Llaullauquén  | .16 .25 .40 .50 .57 .64 .70 .76 .86 1
        San Fernando  | .12 .20 .33 .43 .52 .61 .68 .73 .85 1
        Curicó        | .15 .22 .35 .45 .54 .63 .71 .79 .89 1
        Armerillo     | .08 .15 .26 .37 .47 .56 .64 .71 .83 1
        Colbún        | .12 .19 .29 .41 .52 .59 .68 .73 .83 1
        Chillán       | .13 .21 .34 .42 .49 .55 .61 .69 .84 1
        Concepción    | .19 .30 .39 .48 .56 .64 .70 .76 .90 1
        Polcura       | .11 .18 .31 .42 .51 .59 .66 .73 .84 1
        Quilaco       | .17 .26 .37 .45 .54 .61 .67 .74 .88 1
        Temuco        | .21 .32 .50 .59 .67 .73 .79 .84 .91 1
        Pullinque     | .12 .20 .33 .43 .50 .58 .65 .72 .84 1
        Valdivia      | .13 .18 .31 .43 .53 .60 .67 .74 .89 1
        Osorno        | .20 .33 .50 .60 .65 .69 .75 .82 .92 1
        Ensenada      | .17 .23 .35 .46 .53 .60 .68 .74 .86 1
        Puerto Montt  | .16 .27 .36 .47 .55 .62 .70 .77 .88 1
        Lago Chapo    | .09 .16 .28 .37 .46 .55 .64 .71 .85 1
        Canutillar    | .11 .20 .33 .44 .54 .63 .68 .75 .82 1
        Chaitén       | .18 .29 .42 .51 .61 .69 .75 .81 .91 1
        Puerto Aysén  | .14 .23 .38 .51 .60 .71 .81 .88 .98 1
        Punta Arenas  | .20 .33 .48 .61 .73 .81 .86 .91 .97 1
    """)
    # Public environmental filings that cite MINVU, DOH and each city's Plan Maestro. Their Valdivia prevails.
    printed |= named("""
        Antofagasta | .206 .291 .412 .503 .582 .643 .718 .763 .882 1
        Santiago    |  .16  .26  .42  .55  .64  .71  .77  .84  .94 1
        Los Andes   |  .16  .26  .42  .55  .64  .71  .77  .84  .94 1
        Coronel     |  .19  .30  .38  .47  .56  .64  .70  .77  .89 1
        Valdivia    | .176 .247 .386 .498 .601 .681 .734 .801 .910 1
        Talca       | .143 .222 .359 .473 .564 .652 .730 .775 .877 1
    """)
    ours = {station.name: station.coefficients for station in rain_stations("chile").values()}
    assert ours == {name: list(zip(HOURS, row, strict=True)) for name, row in printed.items()}


def test_every_station_gathers_its_rain_ever_more_slowly():
    for station in rain_stations("chile").values():
        shares = [share for _, share in station.coefficients]
        assert shares == sorted(shares) and shares[-1] == 1
        for hours, share in station.coefficients[:-1]:
            assert hours / 24 < share <= hours * shares[0], station
