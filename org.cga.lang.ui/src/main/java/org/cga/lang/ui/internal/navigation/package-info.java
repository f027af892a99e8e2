/** Opening places in editors, and the labels of trees that lead to them. */
package org.cga.lang.ui.internal.navigation;
