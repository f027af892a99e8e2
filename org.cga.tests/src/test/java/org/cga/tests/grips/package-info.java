/** Dragging the model: grips, the numbers behind them, and the edits. */
package org.cga.tests.grips;
