/** Tests that drive the workbench as a user would. */
package org.cga.workbench.tests;
