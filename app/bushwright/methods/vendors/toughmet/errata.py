"""Where the brief is wrong, silent or at odds with itself."""

from bushwright.legacy.material import Erratum

ERRATA = (
    Erratum(
        "Lines 17 and 18 make the pin undersize, so a bush made to the worksheet has no clearance on a full-size one.",
        "For existing parts, lines 4, 5, 17 and 18 are the real limits, L11 = L10 (L7 − L4), and the bore starts at "
        "the largest shaft + L9 + L11.",
    ),
    Erratum(
        "The formula for line 9 has lost its exponent.", "We look up the f deviation in ISO 286, as the line allows."
    ),
    Erratum(
        "Table 1 has four general cases, and its contour charts are lost.",
        "Line 10 is Lamé's value for the job's own walls and housing, unless a factor is typed. It is 0 for a bush "
        "that is bored after fitting.",
    ),
    Erratum(
        "No modulus or Poisson's ratio is given.",
        "The 65 of the press-force formula implies 143 GPa at its friction of 0.1. Poisson's ratio is a typical 0.3.",
    ),
    Erratum(
        "The press-force formula does not say which ton, or which interference.",
        "Short tons, and the greatest interference as a percentage (0.1 for 0.1%). It is a thin-wall form, so we show "
        "Lamé's force too, and size the press at twice the larger.",
    ),
    Erratum("The least interference is printed once as 0.0.4%.", "It is 0.04%, as in line 2."),
    Erratum(
        "On a bore under about 5 mm, the worksheet's own tolerances exceed the 0.4% limit of interference.",
        "The brief lets tolerance decide at small sizes, so that is a caution there. In cast iron it still fails.",
    ),
    Erratum(
        "The stated shrinks (0.09% in dry ice, 0.3% in liquid nitrogen) are less than the stated expansion implies.",
        "We use the stated shrinks, which leave less room.",
    ),
    Erratum(
        "The limit in motion is a range, 70 to 100 ksi, and the PV figure is a tested value.",
        "Pressure gets a caution from 70 ksi and fails above 100. PV gets a caution above 375,000 psi·ft/min.",
    ),
    Erratum(
        "One set of limits is given for all grades.", "It seems to be ToughMet 3's, so a 2 CX sheet has a warning."
    ),
    Erratum(
        "The brief is about greased bushes, though it says that water has been used.",
        "Dry or in water, the sizes are given, and PV is unknown until a limit is typed.",
    ),
    Erratum(
        "Some metric cutting figures disagree with the inch ones beside them.",
        "We follow the inches: 500 ft/min is 150 m/min, not 250 (milling 3 CX); 0.050 in is 1.3 mm, not 0.05 (milling "
        "2 CX); 0.005 in is 0.13 mm, not 0.15 (finish turning 2 CX).",
    ),
    Erratum(
        "The stock allowance is for the OD alone, and there are no sizes for grooves or chamfers.",
        "We allow the same on the bore and on each end. Groove and chamfer sizes are ours, and can be changed.",
    ),
)

NOT_RECOVERED = (
    "The two contour charts of bore closure, for steel and aluminium housings.",
    "The exponent in the formula for line 9.",
    "The footnotes to lines 3, 9, 12 and 14 of the worksheet.",
)
