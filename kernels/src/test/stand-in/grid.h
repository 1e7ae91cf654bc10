// Runs one kernel launch on the calling thread: blocks one after another, and a block's threads as fibres.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

struct Dimension {
    unsigned x;
};

extern Dimension threadIdx, blockIdx, blockDim, gridDim;

namespace grid {

constexpr unsigned MOST_THREADS = 1024;

// With a seed other than 0, blocks and threads run in a random order, and threads give way at atomics.
void shuffle(unsigned seed);

// Returns what went wrong, or nothing.
std::string run(unsigned blocks, unsigned threads, const std::function<void()>& kernel);

// The rest is for the threads of a running kernel.

[[noreturn]] void fault(const char* format, ...);

void barrier();

// Waits for the whole warp, and returns the value that the given lane brought.
std::uint64_t exchange(std::uint64_t value, unsigned lane);

void mayGiveWay();

} // namespace grid
