/** What makes Eclipse the CGA Workbench: its perspective and what it opens at start. */
package org.cga.lang.ui.internal.product;
