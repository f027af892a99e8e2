/** The functions that ask about models, images and materials. */
package org.cga.runtime.builtin.asset;
