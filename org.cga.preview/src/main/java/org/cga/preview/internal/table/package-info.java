/** The table of the initial shapes and their properties, where they are selected and connected. */
package org.cga.preview.internal.table;
