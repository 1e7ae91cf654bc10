/** The one way in which anything holds the cloth, and the hands that several stages use. */
package org.toile.app.dress.hands;
