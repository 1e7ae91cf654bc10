#pragma once

template <typename T> struct Vector {
    T x, y, z;

    __device__ T along(int axis) const {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    __device__ friend Vector operator+(Vector a, Vector b) {
        return {a.x + b.x, a.y + b.y, a.z + b.z};
    }

    __device__ friend Vector operator-(Vector a, Vector b) {
        return {a.x - b.x, a.y - b.y, a.z - b.z};
    }

    __device__ friend Vector operator*(T s, Vector a) {
        return {s * a.x, s * a.y, s * a.z};
    }

    __device__ friend Vector operator/(Vector a, T s) {
        return {a.x / s, a.y / s, a.z / s};
    }

    __device__ friend void operator+=(Vector& a, Vector b) {
        a = a + b;
    }

    __device__ friend T dot(Vector a, Vector b) {
        return a.x * b.x + a.y * b.y + a.z * b.z;
    }

    __device__ friend Vector cross(Vector a, Vector b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
};

using Vec3 = Vector<double>;
// For the linear solve alone.
using Vec3f = Vector<float>;

__device__ inline Vec3f rounded(Vec3 a) {
    return {float(a.x), float(a.y), float(a.z)};
}

__device__ inline Vec3 widened(Vec3f a) {
    return {a.x, a.y, a.z};
}

// Three rows.
struct Mat3 {
    Vec3 x, y, z;
};

__device__ inline double squared(Vec3 a) {
    return dot(a, a);
}

__device__ inline double length(Vec3 a) {
    return sqrt(squared(a));
}

__device__ inline Vec3 unit(int axis) {
    return {double(axis == 0), double(axis == 1), double(axis == 2)};
}

__device__ inline double min3(double a, double b, double c) {
    return min(a, min(b, c));
}

__device__ inline double max3(double a, double b, double c) {
    return max(a, max(b, c));
}

__device__ inline double clamp(double value, double low, double high) {
    return min(max(value, low), high);
}

__device__ inline Mat3 operator+(const Mat3& a, const Mat3& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

__device__ inline Mat3 operator*(double s, const Mat3& a) {
    return {s * a.x, s * a.y, s * a.z};
}

__device__ inline Vec3 operator*(const Mat3& a, Vec3 b) {
    return {dot(a.x, b), dot(a.y, b), dot(a.z, b)};
}

__device__ inline void operator+=(Mat3& a, const Mat3& b) {
    a = a + b;
}

__device__ inline Mat3 identity(double s) {
    return {{s, 0, 0}, {0, s, 0}, {0, 0, s}};
}

// abᵀ
__device__ inline Mat3 outer(Vec3 a, Vec3 b) {
    return {a.x * b, a.y * b, a.z * b};
}

__device__ inline Mat3 transpose(const Mat3& a) {
    return {{a.x.x, a.y.x, a.z.x}, {a.x.y, a.y.y, a.z.y}, {a.x.z, a.y.z, a.z.z}};
}
