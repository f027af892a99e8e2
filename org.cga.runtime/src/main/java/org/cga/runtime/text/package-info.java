/** Numbers as text, the regular expressions of rules, and suggestions for misspelt names. */
package org.cga.runtime.text;
