/** Makes a garment up: lays its plies, pleats, fronts and collars on its shell, and holds them with stitches. */
package org.toile.app.dress.make;
