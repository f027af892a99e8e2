"""Times a derivation from Python, and moving its mesh to NumPy: `bench.py RULES [SHAPES]`.

The figures are processor times, so that other programs count little.
"""

import sys
import time
from statistics import median

import cga_workbench as cga

ROUNDS = 400
WARM_ROUNDS = 100


def main(rule_file: str, shapes: str | None = None) -> None:
    rules = cga.compile(rule_file)
    deriving, moving = [], []
    for _ in range(ROUNDS):
        start = time.process_time()
        models = rules.generate(shapes, threads=1)
        derived = time.process_time()
        meshes = [model.mesh() for model in models]
        moving.append(time.process_time() - derived)
        deriving.append(derived - start)
    print(f"{sum(len(mesh.face_sizes) for mesh in meshes)} faces")
    for name, statistic in (("median", median), ("least", min)):
        derive, move = (1000 * statistic(times[-WARM_ROUNDS:]) for times in (deriving, moving))
        print(f"{name}: generate {derive:.1f} ms, mesh {move:.1f} ms, adding {move / derive:.0%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
