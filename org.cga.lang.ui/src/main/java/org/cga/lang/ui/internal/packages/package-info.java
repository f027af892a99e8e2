/** The wizards that write a rule package and that unpack one into projects. */
package org.cga.lang.ui.internal.packages;
