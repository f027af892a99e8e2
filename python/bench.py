"""Times a derivation from Python, and moving its mesh to NumPy: `bench.py RULES [SHAPES]`."""

import statistics
import sys
import time

import cga_workbench as cga

WARM_UP_ROUNDS = 300
ROUNDS = 100


def main(rule_file: str, shapes: str | None = None) -> None:
    rules = cga.compile(rule_file)
    deriving, moving = [], []
    for _ in range(WARM_UP_ROUNDS + ROUNDS):
        start = time.perf_counter()
        models = rules.generate(shapes, threads=1)
        derived = time.perf_counter()
        meshes = [model.mesh() for model in models]
        moving.append(time.perf_counter() - derived)
        deriving.append(derived - start)
    derive, move = (1000 * statistics.median(times[-ROUNDS:]) for times in (deriving, moving))
    print(f"{sum(len(mesh.face_sizes) for mesh in meshes)} faces")
    print(f"generate {derive:.2f} ms, mesh {move:.2f} ms, which adds {move / derive:.0%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
