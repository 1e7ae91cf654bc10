package org.toile.app.trim;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Vertices;

/**
 * A point on one face of the cloth, with axes to build a trim in: x along, y to the left and z up.
 *
 * @param piece index into the cloth's pieces
 * @param along a unit vector in the cloth
 * @param up the unit normal of that face
 * @param skin the height at which a trim just clears the fabric's thickness, m
 */
record Foot(int piece, Vector3dc at, Vector3dc along, Vector3dc up, double skin) {
    Vector3d point(double x, double y, double z) {
        return up.cross(along, new Vector3d()).mul(y).fma(x, along).fma(z, up).add(at);
    }

    /** On the other face. */
    Foot flipped() {
        return new Foot(piece, at, along, up.negate(new Vector3d()), skin);
    }

    Foot moved(double x, double y, double z) {
        return new Foot(piece, point(x, y, z), along, up, skin);
    }

    /** With the same heading, on another plane. */
    Foot on(int piece, Vector3dc at, Vector3dc up, double skin) {
        return new Foot(piece, at, Vertices.unit(new Vector3d(along).fma(-along.dot(up), up)), up, skin);
    }
}
