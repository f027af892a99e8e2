/** Seeded random rules and damaged files, against which the product must hold up. */
package org.cga.tests.fuzz;
