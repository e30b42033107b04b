"""Where our copy of the catalogue is wrong, silent or damaged."""

from bushwright.legacy.material import Erratum

ERRATA = (
    Erratum("Case 3 puts a length of 100 into its sum.", "The length is 10, which gives its answer of 0.63."),
    Erratum(
        "The speed of oscillation does not say how the angle is measured.",
        "It is the swing from end to end, and a cycle is there and back.",
    ),
    Erratum("“Room temperature” is not defined.", "A table for it holds up to 40 °C; heat is reckoned from 20 °C."),
    Erratum(
        "The heavy-duty table for 500 and Cermet G is missing.",
        "For shafts over 10 and up to 250 mm we derive a fit, under caution. The fitted bore is that of the heavy-duty "
        "spherical bearings, since the two shapes share their light-duty bores. The OD is the light-duty one, and the "
        "bore closes by 0.9 of the mean interference, as it does in that table.",
    ),
    Erratum(
        "The light-duty table's heading limits Cermet G by temperature alone, but its footnote speaks of pressure.",
        "Cermet G keeps to the same pressure and speed as 500, which errs towards more clearance.",
    ),
    Erratum(
        "The table depends on a load that may not be known.",
        "500 then takes the heavy-duty fit. Cermet G and 2000 take the light-duty one, with a note beside the sizes.",
    ),
    Erratum(
        "Only the table for 500 bushes lets a very slow bearing count as light duty.",
        "We do not extend that to 2000 or to spherical bearings.",
    ),
    Erratum(
        "Some rows of the fit tables disagree with themselves, or have lost their size ranges.",
        "A model repaired them from the rest of the row and ISO 286, without sight of the printed page. Each repair "
        "stands beside its row, and on any sheet that uses it. Rows beyond repair are left out.",
    ),
    Erratum(
        "The tables close the free bore by one mean figure, whatever the real interference.",
        "Their fitted bore and clearance are for reference. The fit check takes every corner, and can find a small "
        "acetal bush binding where the table shows room; adjusted sizes mend that.",
    ),
    Erratum("Rows for “up to 10” carry the h7 and H7 of 6 to 10 mm.", "Smaller sizes use them as printed."),
    Erratum(
        "Glitron F's least clearance falls as its bore grows.", "Its other columns agree, so it is used as printed."
    ),
    Erratum(
        "The split spherical tables head the outer ring's bore H7.",
        "The figures are an H8 band plus the least oversize of the OD: the free bore, which closes to H8 when fitted.",
    ),
    Erratum(
        "There are no duty formulas for flanges or spherical bearings.",
        "A flange is a washer where the housing backs it, and a spherical bearing's bore is a bush.",
    ),
    Erratum(
        "The formula for bore change is a thin-wall one, 15% above Lamé's for a 100 × 130 bush.",
        "It is shown as Oiles' figure. Sizes come from the tables, and the fit check uses Lamé.",
    ),
    Erratum(
        "The press formulas do not say which interference to use.",
        "Force and bore change run from the loosest fit to the tightest, and the press is twice the greatest force.",
    ),
    Erratum(
        "The table of moduli names neither 500F nor plain 250.",
        "500F is cast iron, and takes the middle of FC 250's range. 250 takes the figures of 250-07.",
    ),
    Erratum(
        "The wear factors in kgf units are garbled, and the kinds of lubrication are not defined.",
        "We use the SI column. Grease at fitting is dry, regular greasing is periodic, and water has no factor.",
    ),
    Erratum(
        "Walls are given at five bores only, and by kind of bearing.",
        "We interpolate between them, and take Cermet and 2000 as oil-impregnated metal. A thinner wall is a caution.",
    ),
    Erratum(
        "The drawing of an oil groove is missing.",
        "R is taken as the groove's radius, r as that of its edges and H as its depth; the width follows. "
        "We cut them for oil or regular grease, and never deeper than half the wall.",
    ),
    Erratum(
        "Four media have a moist and a dry rating for metals.",
        "For sulphur and carbon tetrachloride the worse counts. Dry chlorine or ammonia counts as moist in a wet job.",
    ),
)

NOT_RECOVERED = (
    "Limits of pressure, speed, PV and temperature, which are on the product pages. We have those of Oiles 80, dry.",
    "The charts that scale the PV limit for motion, temperature and pauses.",
    "The heavy-duty fit tables for 500, Cermet G and 2000 bushes.",
    "Fits for 470-02 with an OD over 80 mm, and whatever followed the last rows that we have for it and Glitron F.",
    "The gate row for a bore of 315 to 400 with an OD over 400 mm, the large-diameter row with bore and OD both "
    "800 to 1,000 mm, and bores over 2,000 mm.",
    "Spherical bearings: the light-duty table for split rings, bores over 250 mm, the finer steps of bore for split "
    "rings, and their row for a bore of 10 to 18 with a sphere of 30 to 50 mm.",
    "The swell of 470-02 in water, and the correction for it (pages 349 and 350).",
    "Thermal expansion, but for 80, 500SP, 500B and 500F; the modulus of Lutech E, 480, Glitron F and 470-02.",
    "The drawings of oil holes, grooves, the mandrel and the chamfer of a 500 bush.",
)
