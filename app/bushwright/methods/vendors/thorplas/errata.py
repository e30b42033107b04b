"""The manual's misprints, gaps and contradictions, and what we could not recover from it."""

from bushwright.legacy.material import Erratum

ERRATA = (
    Erratum(
        "The inch hand example gets a clearance of 0.010 in, and the inch printout 0.009 in.",
        "We calculate in metric and convert, which gives the printout's clearance and tolerances. Only its reference "
        "bore differs, by half a thousandth: 6.549 in against our 6.5485 in.",
    ),
    Erratum(
        "The printouts, as we have them, show a closure factor of 1.081, a load of 84802 lb, and plus tolerances of "
        "0.008 in on the length and 0.006 in on the wall.",
        "Their own results need 1.10 and 84,892 lb, and Figure 12 gives no plus tolerance.",
    ),
    Erratum(
        "The metric printout's pressure is 25.181 MPa.",
        "Load over shaft diameter times housing length is 25.170 MPa. The difference comes from rounded unit factors.",
    ),
    Erratum(
        "For a 127 mm housing, §4b gives interferences of 0.51 and 0.64 mm where Figure 9 gives 0.48 and 0.62 mm.",
        "We follow Figure 9, as the worked examples do.",
    ),
    Erratum(
        "Figure 9 ends at 30 MPa, short of both pressure limits.",
        "We keep its last row for any higher pressure, and for a job with no load given.",
    ),
    Erratum(
        "The least thermal allowance, 0.03 mm, appears only in a worked example.",
        "We apply it to every bush. The wall in the allowances is half the gap between shaft and housing, as in the "
        "examples, and cold service never lengthens the bush.",
    ),
    Erratum(
        "§4f calls the diametral absorption allowance 0.15% of the wall, but its examples take twice that.",
        "We follow the examples: 0.15% of each of two walls, unless the bush is dry.",
    ),
    Erratum(
        "§4d gives running clearances only for rotation and oscillation.",
        "Every motion but oscillation takes the larger, 0.15% of the shaft.",
    ),
    Erratum(
        "The rows of length tolerances in Figure 12 are shifted, and one washer row has no label.",
        "We take −0.25 mm to a length of 150 mm, −0.50 to 250, then −1.00; both printouts agree. The unlabelled row "
        "is the washer's ID.",
    ),
    Erratum(
        "Figure 12 has no OD or wall tolerance for a bush over 150 mm OD that is longer than both 250 mm and its OD.",
        "We keep its last row, and the sheet says so.",
    ),
    Erratum(
        "Figure 5 rates PV only in full rotation, dry or in water. Its water-bath row is 5% higher in inch units.",
        "We use the metric column for every motion. Grease takes the dry limit, and oil that of the water bath. The "
        "manual sets no limit on speed alone. A washer's speed is taken at its OD.",
    ),
    Erratum(
        "There is a temperature limit for air, water and oil, but none for grease.",
        "A greased bearing takes the limit in air, 110 °C, with a note above that in oil, 80 °C.",
    ),
    Erratum(
        "§3i advises an L/D of 1 to 2, yet the worked examples have 0.67 and 0.92.",
        "Outside that range is a caution, which both examples earn.",
    ),
    Erratum(
        "The printouts give the OD after dry ice, but the manual has no formula for it.",
        "A coefficient of 3.5e-5 per kelvin matches both. The manual's own 4.6e-5 gives 31% more shrinkage.",
    ),
    Erratum(
        "The rule for press force ignores both wall and interference, and is often half or less of Lamé's figure. "
        "Its inch constant is 2% above its metric one.",
        "We show the metric rule and Lamé's figure, and the press must manage both.",
    ),
    Erratum(
        "The chemical chart gives some families a range of ratings, and leaves out water, sea water and diesel.",
        "The worse end of a range counts. A and B pass, C is a caution and D fails. Common members of a family take "
        "its rating, marked as derived.",
    ),
)

NOT_RECOVERED = (
    "Figure 6, the groove's section. We cut as deep as the radius, or less if that would take over half the wall or "
    "40% of the bore, and give a caution if under 2.5% of the shaft diameter is left beneath.",
    "Figure 8, the minimum wall. We give a caution below 5% of the shaft diameter.",
    "Figure 10, the graphs of running clearance. We use the percentages in the text.",
    "Figure 11, the extra absorption in warm water. The sheet has a note above 35 °C.",
    "The extra interference for service below −20 °C, which only Thordon's own program holds. We give a caution.",
    "Figures 13, 16 and 17, the drawings of pins, chamfers and the press. We follow the text.",
)
