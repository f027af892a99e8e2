/** Benchmarks. {@code ./bench} runs them all; no test depends on them. */
package org.cga.tests.bench;
