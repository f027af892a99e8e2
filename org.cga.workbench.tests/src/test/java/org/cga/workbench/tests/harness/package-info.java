/** Runs JUnit inside the workbench, and drives its widgets. */
package org.cga.workbench.tests.harness;
