package org.toile.sim;

/**
 * An orthotropic sheet with no Poisson effect.
 *
 * @param density kg/m²
 * @param thickness m
 * @param warp tension per unit strain along the warp, N/m
 * @param weft the same along the weft
 * @param bias the same at 45 degrees
 * @param warpBending rigidity of a strip cut along the warp, N·m
 * @param weftBending the same along the weft
 * @param friction Coulomb coefficient
 */
public record Material(
        double density,
        double thickness,
        double warp,
        double weft,
        double bias,
        double warpBending,
        double weftBending,
        double friction) {

    public Material {
        if (!(density > 0 && warp > 0 && weft > 0 && bias > 0 && 4 / bias > 1 / warp + 1 / weft)) {
            throw new IllegalArgumentException(
                    "weight and stiffnesses must be positive, and the bias softer than 4 / (1 / warp + 1 / weft)");
        }
    }

    /** The shear modulus in N/m, from 4 / bias = 1 / warp + 1 / weft + 1 / shear. */
    public double shear() {
        return 1 / (4 / bias - 1 / warp - 1 / weft);
    }
}
