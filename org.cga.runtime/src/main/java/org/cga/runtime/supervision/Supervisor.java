package org.cga.runtime.supervision;

/**
 * Whoever the current thread works for. Algorithms know nothing of derivations, but their long
 * loops report here, and are stopped by an exception. On other threads nothing happens.
 */
public interface Supervisor {
  /** For each round of a loop that may run long. */
  static void checkIn() {
    if (Thread.currentThread() instanceof Worker worker && worker.supervisor != null) {
      worker.supervisor.step();
    }
  }

  /** For a mesh that has grown to so many faces, vertices or loose elements. */
  static void checkInWithMesh(int size) {
    if (Thread.currentThread() instanceof Worker worker && worker.supervisor != null) {
      worker.supervisor.meshGrew(size);
    }
  }

  /** Puts the current thread under a supervisor, or none for null, and returns the former one. */
  static Supervisor install(Supervisor supervisor) {
    if (!(Thread.currentThread() instanceof Worker worker)) {
      return null;
    }
    Supervisor former = worker.supervisor;
    worker.supervisor = supervisor;
    return former;
  }

  void step();

  void meshGrew(int size);

  /** A thread that can be supervised. A field of it is cheaper to reach than a thread-local. */
  final class Worker extends Thread {
    private Supervisor supervisor;

    public Worker(Runnable work, String name, long stackBytes) {
      super(null, work, name, stackBytes);
    }
  }
}
