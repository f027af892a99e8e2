/** How built-ins reach assets, and the functions that ask about models, images and materials. */
package org.cga.runtime.builtin.asset;
