// Device memory. No address is given out twice, so a stale pointer is always recognised.
#pragma once

#include <cstddef>
#include <cstdint>

namespace memory {

// Returns 0 if there is no room. Every bit of the new memory is set, which reads as -1 or as not a number.
std::uint64_t allocate(std::size_t bytes);

// Returns false unless an allocation starts at the address.
bool release(std::uint64_t address);

void releaseAll();

// Whether the range lies within one allocation.
bool holds(std::uint64_t address, std::size_t bytes);

// Whether every array in a kernel's argument lies within one allocation.
bool holdsArrays(const void* argument, std::size_t bytes);

std::size_t used();

} // namespace memory
