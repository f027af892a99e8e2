/** Which declaration a name stands for, in its own file and through imports. */
package org.cga.lang.scoping;
