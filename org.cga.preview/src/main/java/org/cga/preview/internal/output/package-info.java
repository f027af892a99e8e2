/** The view of what the rules print. */
package org.cga.preview.internal.output;
