"""Where the manual is wrong, silent or damaged, and what we do about it."""

from bushwright.legacy.material import Erratum

ERRATA = (
    Erratum(
        "The formula for the additional press fit below 0 °C is blank.",
        "We add what the bush shrinks below 0 °C: the housing bore × 6e-5 for each degree.",
    ),
    Erratum(
        "The assembly clearance needs the wall, which depends on the clearance.",
        "The wall there is half the difference between housing and shaft. That gives the manual's example.",
    ),
    Erratum(
        "No sizes are given for a bonded, mechanically held or clip-in bush.",
        "It must slide in, so its OD is the housing bore, with all its tolerance below that, and its bore needs "
        "nothing for closure. If it is split, it gets the expansion gap at any temperature.",
    ),
    Erratum(
        "The table of sizes by shop temperature has no formula, and does not name its shaft or housing.",
        "A 40 shaft in a 50 housing, shifted by −20, −15, −10, 0, +10 and +15 K, gives every cell to 0.01 mm. A shop "
        "on the line between two bands takes the warmer.",
    ),
    Erratum(
        "Those bands size a bush in a 19 °C shop as if it were at 10 °C, which can leave it loose.",
        "The table is shown, but the sizes to machine are scaled smoothly from 20 °C.",
    ),
    Erratum(
        "Tolerances are listed for OD, bore and wall, and all three cannot be held at once.",
        "OD and wall control, as the manual prefers. The bore's own tolerance serves when it is bored after fitting.",
    ),
    Erratum(
        "The highest temperature is a range: 100 to 120 °C dry, and 60 to 70 °C wet.",
        "A job passes up to the lower figure, gets a caution up to the higher, and fails above it.",
    ),
    Erratum(
        "The metric and inch columns disagree: 40 and 50 MPa·m/min both stand beside 20,000 psi·ft/min.",
        "We calculate with the metric figures. A PV exactly on a limit passes, as does a shaft finish of 100 µin.",
    ),
    Erratum("The PV table has no row for a water bath.", "It takes the row for regular lubrication."),
    Erratum("The only speed limit, 300 m/min, is for dry running.", "We hold every job to it."),
    Erratum("The modulus is given as 2.2 GPa and as 493,000 psi, which is 3.4 GPa.", "We use 2.2 GPa."),
    Erratum("The compressive strength is 90 MPa in the text and 89 MPa in the table.", "We use 89 MPa."),
    Erratum(
        "No shrinkage is given for freeze fitting.",
        "We assume that dry ice cools the bush by 50 K. The fitter must measure it.",
    ),
    Erratum(
        "The manual has no equations for rudders and stern tubes, and none for press force.",
        "They come from Vesconite's website. It leaves −10 to −5 °C open; we take the heavier fit there.",
    ),
    Erratum(
        "The closure formula grows without limit as the wall thickens.",
        "A wall thicker than the shaft's diameter fails. Where no wall is left, no sizes are given.",
    ),
    Erratum(
        "2,000 rpm on a 50 mm diameter is above the manual's own highest cutting speed.",
        "The spindle speed is held to 300 m/min.",
    ),
    Erratum(
        "The number of grooves, the size of a flange and the stock allowance on diameter are left open.",
        "Ours are marked as derived. Grooves and flanges can be changed on the form.",
    ),
    Erratum(
        "Flanges, thrust washers and slides are named, but have no limits of their own.",
        "They take the bush's limits, with the speed at the rim.",
    ),
)

NOT_RECOVERED = (
    "The symbols of the chemical chart. Only water, oils, greases and fuels, which the text names, are rated.",
    "The drawings of groove patterns, bush types and ways of securing.",
    "The graphs of friction, wear, swell and strength, and the charts of hardness scales and surface finishes.",
    "The last steps of the illustrated machining sequence.",
)
