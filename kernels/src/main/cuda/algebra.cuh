#pragma once

struct Vec3 {
    double x, y, z;
};

// Three rows.
struct Mat3 {
    Vec3 x, y, z;
};

__device__ inline Vec3 operator+(Vec3 a, Vec3 b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

__device__ inline Vec3 operator-(Vec3 a, Vec3 b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

__device__ inline Vec3 operator*(double s, Vec3 a) {
    return {s * a.x, s * a.y, s * a.z};
}

__device__ inline Vec3 operator/(Vec3 a, double s) {
    return {a.x / s, a.y / s, a.z / s};
}

__device__ inline void operator+=(Vec3& a, Vec3 b) {
    a = a + b;
}

__device__ inline double dot(Vec3 a, Vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

__device__ inline Vec3 cross(Vec3 a, Vec3 b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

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
