/** What is looked at, from where, and how it is shown. */
package org.cga.render.view;
