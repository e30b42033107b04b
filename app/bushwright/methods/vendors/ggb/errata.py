"""Where the handbook is wrong, silent or lost, and what we do there."""

from bushwright.legacy.material import Erratum

ERRATA = (
    Erratum(
        "Wear in the worked example",
        "Its factors multiply to 0.155 µm/h, not the 0.504 printed. A missing factor of 3.25 restores that, and the "
        "397 h. We enter it as a_W and 1.48 as a_U, though they may be the other way round.",
    ),
    Erratum("Conductivity in the worked example", "It lists 40 for the bush, but calculates with Table 3's 0.40."),
    Erratum(
        "Friction in the worked example", "Its 0.3 is above Table 3's range for EP. We take your reading as given."
    ),
    Erratum("Table 5", "The first row has lost its sign. It is for walls up to and including 2 mm."),
    Erratum("Unit of expansion", "The list of symbols has 1e-6/K, and Table 3 has 1e-5/K. Table 3 is right."),
    Erratum(
        "Expansion of MF41 and MF31",
        "1.4 and 1.3e-5/K are nearly steel's, which is not credible for PBT without glass or carbon. The fit is "
        "checked with these and with ten times these.",
    ),
    Erratum("Swell", "Table 3 has only the weight of moisture taken up. A wet job needs your figure for swell."),
    Erratum("Table 2's key", "The sign for satisfactory is lost. It is +."),
    Erratum(
        "Fitted bores of 30 mm EP, 0306 MF15 and BB 5050 MF15",
        "The tables show the band of the next ISO size step. We span that band and the right step's.",
    ),
    Erratum("Fitted bore of 12 to 18 mm plain MF41", "+0.860 is a misprint for F10's +0.086."),
    Erratum(
        "Damaged rows of the size tables",
        "A model rebuilt them from part numbers, weights and ISO 286, and the sheet says so. A part whose number and "
        "weight give different widths is never chosen.",
    ),
    Erratum("Width of a flanged bush", "The weights show that it includes the flange. Either length finds the part."),
    Erratum("Step 9 for a flanged bush", "It describes the flange under axial load. Radial load bears on the bore."),
    Erratum("Pressure in motion", "A dynamic limit has a symbol but no value. We check the static limit, and PV."),
    Erratum("Oscillation", "It has no speed limit of its own, and takes that for rotation."),
    Erratum(
        "Lubricated running",
        "The dry limits are kept, and no life is given. Regular greasing takes the friction of a grease reservoir.",
    ),
    Erratum(
        "Clearance above 80 °C",
        "We read 0.15‰ for each 10 °C as a share of the diameter, pro rata, and take it off the shaft. It goes by the "
        "surface temperature where that is known, as the worked example does.",
    ),
    Erratum("Press force", "None is given. Ours is Lamé's, at the top of the handbook's range of interference."),
)

NOT_RECOVERED = (
    "Figures 6 to 11, the graphs of friction and of the five correction factors. Read them from GGB's handbook.",
    "Figure 12, with the sizes of the mandrel and of the housing's chamfer.",
    "The drawings beside the size tables, with any tolerances on width and flange.",
    "The widths of 15 flanged parts, and the flange diameters of three more.",
)
