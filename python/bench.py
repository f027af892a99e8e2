"""Times a derivation from Python, and moving its mesh to NumPy: `bench.py RULES [SHAPES]`.

Each figure is the least processor time of all rounds. So it is that of warm code, without
other programs and without Java's compiler or collector.
"""

import sys
import time

import cga_workbench as cga

ROUNDS = 300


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
    derive, move = 1000 * min(deriving), 1000 * min(moving)
    print(f"{sum(len(mesh.face_sizes) for mesh in meshes)} faces")
    print(f"generate {derive:.1f} ms, mesh {move:.1f} ms, which adds {move / derive:.0%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
