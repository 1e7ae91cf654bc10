// The part of CUDA C++ that the kernels use, for Clang without NVIDIA's headers. Clang can target much older drivers
// and cards than a present nvcc can.
#pragma once

#include <__clang_cuda_builtin_vars.h>

#define __global__ __attribute__((global))
#define __device__ __attribute__((device))
#define __constant__ __attribute__((constant))
#define __shared__ __attribute__((shared))
#define __launch_bounds__(threads, blocks) __attribute__((launch_bounds(threads, blocks)))

// From NVIDIA's libdevice.
extern "C" __device__ double __nv_atan2(double, double);
extern "C" __device__ double __nv_remainder(double, double);

#define BUILTIN __device__ inline __attribute__((always_inline))

BUILTIN double atan2(double y, double x) {
    return __nv_atan2(y, x);
}

BUILTIN double remainder(double x, double y) {
    return __nv_remainder(x, y);
}

BUILTIN double sqrt(double x) {
    return __builtin_sqrt(x);
}

BUILTIN double fabs(double x) {
    return __builtin_fabs(x);
}

BUILTIN double fmin(double a, double b) {
    return __builtin_fmin(a, b);
}

BUILTIN double fmax(double a, double b) {
    return __builtin_fmax(a, b);
}

BUILTIN int abs(int x) {
    return x < 0 ? -x : x;
}

template <typename T> BUILTIN T min(T a, T b) {
    return b < a ? b : a;
}

template <typename T> BUILTIN T max(T a, T b) {
    return a < b ? b : a;
}

BUILTIN int __ffs(unsigned bits) {
    return __builtin_ffs(bits);
}

BUILTIN long long __double2ll_rn(double value) {
    return __nvvm_d2ll_rn(value);
}

BUILTIN void __threadfence() {
    __nvvm_membar_gl();
}

// The last argument of a shuffle is the lane beyond which it does not reach.
BUILTIN int __shfl_up_sync(unsigned mask, int value, unsigned by) {
    return __nvvm_shfl_sync_up_i32(mask, value, by, 0);
}

BUILTIN float __shfl_xor_sync(unsigned mask, float value, int bits) {
    return __nvvm_shfl_sync_bfly_f32(mask, value, bits, 31);
}

BUILTIN double __shfl_xor_sync(unsigned mask, double value, int bits) {
    return __nvvm_lohi_i2d(__nvvm_shfl_sync_bfly_i32(mask, __nvvm_d2i_lo(value), bits, 31),
                           __nvvm_shfl_sync_bfly_i32(mask, __nvvm_d2i_hi(value), bits, 31));
}

BUILTIN int atomicAdd(int* at, int value) {
    return __nvvm_atom_add_gen_i(at, value);
}

BUILTIN unsigned long long atomicAdd(unsigned long long* at, unsigned long long value) {
    return __nvvm_atom_add_gen_ll(reinterpret_cast<long long*>(at), value);
}

BUILTIN int atomicMax(int* at, int value) {
    return __nvvm_atom_max_gen_i(at, value);
}

BUILTIN unsigned long long atomicMax(unsigned long long* at, unsigned long long value) {
    return __nvvm_atom_max_gen_ull(at, value);
}

BUILTIN unsigned atomicInc(unsigned* at, unsigned last) {
    return __nvvm_atom_inc_gen_ui(at, last);
}

BUILTIN int atomicCAS(int* at, int expected, int value) {
    return __nvvm_atom_cas_gen_i(at, expected, value);
}
