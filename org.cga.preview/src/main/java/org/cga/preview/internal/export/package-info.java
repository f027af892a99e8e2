/** The wizard that writes a rule file's model in any format that has an encoder. */
package org.cga.preview.internal.export;
