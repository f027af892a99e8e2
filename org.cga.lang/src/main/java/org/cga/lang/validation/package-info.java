/** Everything that is checked in a rule file, gathered for the compiler and for editors. */
package org.cga.lang.validation;
