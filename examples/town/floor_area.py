"""Finds the lowest buildings, and then the lowest density, that give the district a floor area.

In the workbench, open town.scene.json and choose Run Python Script. In a terminal, this prints the
values and changes no file:

    python floor_area.py town.scene.json [SQUARE_METRES]
"""

import copy
import sys
import warnings

import cga_workbench as cga

LAYER = "District"
TARGET = float(sys.argv[2]) if len(sys.argv) > 2 else 60_000
FLOOR_LIMITS = (3, 4, 6, 8, 12, 16)
HIGHEST_RATIO = 8.0
RATIO_STEP = 0.05

warnings.filterwarnings("ignore", "there is no copy of ESRI.lib")
scene = cga.open_scene(sys.argv[1] if len(sys.argv) > 1 else None)


def floor_area(floors: int, ratio: float) -> float:
    # The reports are the same at each level of detail, and the lowest is the quickest.
    trial = copy.deepcopy(scene)
    trial.set(LAYER, {"maxFloors": floors, "FAR": ratio, "LOD": 0})
    models = cga.Models(model for model in trial.run(geometry=False) if model.layer == LAYER)
    area = models.total("FloorArea.Total")
    print(f"at most {floors:2} floors, FAR {ratio:.2f}: {area:9,.0f} m²")
    return area


floors = next((it for it in FLOOR_LIMITS if floor_area(it, HIGHEST_RATIO) >= TARGET), None)
if floors is None:
    sys.exit(f"Even {FLOOR_LIMITS[-1]} floors do not reach {TARGET:,.0f} m².")

too_low, enough = 0, round(HIGHEST_RATIO / RATIO_STEP)
while enough - too_low > 1:
    middle = (too_low + enough) // 2
    if floor_area(floors, middle * RATIO_STEP) >= TARGET:
        enough = middle
    else:
        too_low = middle

values = {"maxFloors": floors, "FAR": round(enough * RATIO_STEP, 2)}
scene.set(LAYER, values)
print(f"{TARGET:,.0f} m² are reached with {values}")
