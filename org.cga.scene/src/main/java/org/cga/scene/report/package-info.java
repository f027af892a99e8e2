/** Sums up a scene's reports, in the same tables for the workbench and the command line. */
package org.cga.scene.report;
