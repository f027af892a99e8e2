/** Numbers as text, and suggestions for misspelt names. */
package org.cga.runtime.internal.text;
