/** What can be wrong with a rule file, where, and how to mend it. */
package org.cga.lang.problem;
