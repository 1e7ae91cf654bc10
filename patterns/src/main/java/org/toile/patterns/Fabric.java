package org.toile.patterns;

/**
 * A fabric in physical units. The warp runs along a piece's grain.
 *
 * @param weight kg/m²
 * @param thickness m
 * @param warp tension per unit strain along the grain, N/m
 * @param weft the same across the grain
 * @param bias the same at 45 degrees; below 4 / (1 / warp + 1 / weft)
 * @param warpBending rigidity of a strip cut along the grain, N·m
 * @param weftBending rigidity of a strip cut across the grain, N·m
 * @param friction Coulomb coefficient, on skin and on cloth
 */
public record Fabric(
        String name,
        double weight,
        double thickness,
        double warp,
        double weft,
        double bias,
        double warpBending,
        double weftBending,
        double friction) {}
