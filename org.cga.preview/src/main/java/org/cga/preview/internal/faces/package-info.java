/** The commands and dialogs that start a new rule from a face. */
package org.cga.preview.internal.faces;
