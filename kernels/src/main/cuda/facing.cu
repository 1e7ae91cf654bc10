// The continuous view test: which views see only the front of a triangle, or only its back, at every point of it,
// throughout the step, and wherever in their tubes its vertices are.
#include "motion_tree.cuh"

constexpr int DISTANT_VIEWS = 13;

struct ViewLine {
    Vec3 from, axis;
    double length;
};

// Gives each triangle a bit for each of its two nearest lines, so that neighbours have one in common.
KERNEL facingChooseLines(Array<int> triangles, Array<Vec3> x, Array<ViewLine> lines, Array<unsigned> linesOf) {
    int t = threadNumber();
    if (t >= linesOf.size) {
        return;
    }
    unsigned first = 0, second = 0;
    double least = 1e300, next = 1e300;
    for (int line = 0; line < lines.size; line++) {
        Vec3 d = x[triangles[3 * t]] - lines[line].from;
        double along = dot(d, lines[line].axis), foot = clamp(along, 0, lines[line].length);
        double distance = squared(d) + foot * (foot - 2 * along);
        if (distance < next) {
            second = distance < least ? first : 1 << line;
            first = distance < least ? 1 << line : first;
            next = max(least, distance);
            least = min(least, distance);
        }
    }
    linesOf[t] = first | second;
}

__device__ inline ViewSets sideSeen(double least, double most, double doubt) {
    return (least > doubt) | (most < -doubt) << 1;
}

struct ViewTest {
    Vec3 corner, motion;
    // The Bézier coefficients of the normal, which is quadratic in time and as long as twice the area.
    Mat3 normal;
    double longestSide, radius;
    // How far the normal can be from that curve when the vertices leave the middle of their tubes.
    double wobble;

    __device__ ViewTest(const Sweep& sweep, double radiusSum)
        : corner(sweep.from.x), motion(sweep.to.x - sweep.from.x), radius(sweep.radius) {
        Vec3 u = sweep.from.y - corner, v = sweep.from.z - corner;
        Vec3 s = sweep.to.y - sweep.to.x, t = sweep.to.z - sweep.to.x;
        normal = {cross(u, v), 0.5 * (cross(u, t) + cross(s, v)), cross(s, t)};
        longestSide =
            sqrt(max(max3(squared(u), squared(v), squared(u - v)), max3(squared(s), squared(t), squared(s - t))));
        wobble = (radiusSum + VIEW_SAFETY * longestSide) * longestSide + 3 * radius * radius;
    }

    // Along the axes, face diagonals and body diagonals of a cube, with the normal bounded by a ball.
    __device__ ViewSets fromAfar() const {
        Vec3 n = 0.5 * (normal.x + normal.z);
        double doubt = wobble + sqrt(max(squared(normal.x - n), squared(normal.y - n)));
        double along[DISTANT_VIEWS] = {n.x,
                                       n.y,
                                       n.z,
                                       n.x + n.y,
                                       n.x - n.y,
                                       n.y + n.z,
                                       n.y - n.z,
                                       n.z + n.x,
                                       n.z - n.x,
                                       n.x + n.y + n.z,
                                       n.x + n.y - n.z,
                                       n.x - n.y + n.z,
                                       n.x - n.y - n.z};
        ViewSets sets = 0;
        for (int view = 0; view < DISTANT_VIEWS; view++) {
            double scale = view < 3 ? 1 : view < 9 ? sqrt(2.0) : sqrt(3.0);
            sets |= sideSeen(along[view], along[view], scale * doubt) << 2 * view;
        }
        return sets;
    }

    // (corner - check point) · normal is a cubic in time, and lies between its Bézier coefficients. It must keep its
    // sign for every check point that any part of the triangle can have: those within `extent` of the corner's own.
    __device__ ViewSets fromLine(const ViewLine& line) const {
        double extent = longestSide + radius + length(motion), along = dot(corner - line.from, line.axis);
        double low = clamp(along - extent, 0, line.length), high = clamp(along + extent, 0, line.length);
        double half = (high - low) / 2;
        Vec3 sight = corner - line.from - (low + high) / 2 * line.axis;
        Vec3 p = normal * sight, q = normal * (sight + motion), tilt = normal * line.axis;
        double b1 = (q.x + 2 * p.y) * (1.0 / 3), b2 = (p.z + 2 * q.y) * (1.0 / 3);
        double doubt = half * max3(fabs(tilt.x), fabs(tilt.y), fabs(tilt.z)) + radius * longestSide * longestSide +
                       wobble * (length(sight) + extent + half);
        return sideSeen(min(p.x, min3(b1, b2, q.z)), max(p.x, max3(b1, b2, q.z)), doubt);
    }
};

KERNEL facingTest(Array<int> triangles, Tubes tubes, Array<Flag> stale, Array<ViewLine> lines, Array<unsigned> linesOf,
                  Array<ViewSets> setsOf) {
    int t = threadNumber();
    if (t >= setsOf.size || !stale[t]) {
        return;
    }
    Triangle own = triangle(triangles, t);
    ViewTest test(tubes.of(own), tubes.radius[own.a] + tubes.radius[own.b] + tubes.radius[own.c]);
    ViewSets sets = test.fromAfar();
    for (unsigned bits = linesOf[t]; bits != 0; bits &= bits - 1) {
        int line = __ffs(bits) - 1;
        sets |= test.fromLine(lines[line]) << 2 * (DISTANT_VIEWS + line);
    }
    setsOf[t] = sets;
}
