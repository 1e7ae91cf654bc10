// What every kernel starts from. A struct that a kernel takes is packed on the Java side, field for field.
#pragma once

constexpr int WARP = 32;
constexpr int BLOCK = 128;

// One block on a multiprocessor will do, so that no register is spilled to make room for more.
#define KERNEL extern "C" __global__ void __launch_bounds__(BLOCK, 1)

// Tests on the host define this; on a GPU it costs nothing.
#ifndef CHECK_ACCESS
#define CHECK_ACCESS(index, size, stride, wanted)
#endif

template <typename T> struct Array {
    T* data;
    int size;
    // The bytes of one element, as the Java side has them.
    int stride;

    __device__ T& operator[](int index) const {
        CHECK_ACCESS(index, size, stride, int(sizeof(T)))
        return data[index];
    }
};

// Takes items in any order. It goes on counting when full, so that the host can make room and run the kernel again.
template <typename T> struct AppendList {
    Array<T> items;
    Array<int> count;

    __device__ void add(const T& item) const {
        int place = atomicAdd(&count[0], 1);
        if (unsigned(place) < unsigned(items.size)) {
            items[place] = item;
        }
    }
};

// The places where each key occurs are places[start[key]] up to places[start[key + 1]], in rising order.
struct Incidence {
    Array<int> start;
    Array<int> places;
};

using Flag = unsigned char;

__device__ inline int threadNumber() {
    return blockIdx.x * blockDim.x + threadIdx.x;
}
