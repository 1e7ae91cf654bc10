/** The garments as one mesh, with its rest shapes, and measuring within the cloth. */
package org.toile.app.dress.mesh;
