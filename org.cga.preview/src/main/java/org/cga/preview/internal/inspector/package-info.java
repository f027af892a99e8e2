/** The Inspector: controls for a rule file's settings and attributes, made from annotations. */
package org.cga.preview.internal.inspector;
