/** Lets the cloth fall and come to rest, with the supports that it needs. */
package org.toile.app.dress.settle;
