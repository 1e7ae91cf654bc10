#include "memory.h"

#include <sys/mman.h>

#include <cstring>
#include <map>

namespace memory {
namespace {

constexpr std::size_t PAGE = 4096;
constexpr std::size_t ADDRESS_SPACE = std::size_t(1) << 38;
constexpr int PRIVATE = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;

const auto first = reinterpret_cast<std::uint64_t>(mmap(nullptr, ADDRESS_SPACE, PROT_NONE, PRIVATE, -1, 0));
std::uint64_t next = first;
std::map<std::uint64_t, std::size_t> live;
std::size_t total;

bool remap(std::uint64_t address, std::size_t bytes, int access) {
    return mmap(reinterpret_cast<void*>(address), bytes, access, PRIVATE | MAP_FIXED, -1, 0) != MAP_FAILED;
}

} // namespace

std::uint64_t allocate(std::size_t bytes) {
    std::uint64_t address = next;
    if (bytes + 2 * PAGE > first + ADDRESS_SPACE - next || !remap(address, bytes, PROT_READ | PROT_WRITE)) {
        return 0;
    }
    next += (bytes / PAGE + 2) * PAGE;
    std::memset(reinterpret_cast<void*>(address), 0xFF, bytes);
    live[address] = bytes;
    total += bytes;
    return address;
}

bool release(std::uint64_t address) {
    auto found = live.find(address);
    if (found == live.end() || !remap(address, found->second, PROT_NONE)) {
        return false;
    }
    total -= found->second;
    live.erase(found);
    return true;
}

void releaseAll() {
    while (!live.empty() && release(live.begin()->first)) {
    }
}

bool holds(std::uint64_t address, std::size_t bytes) {
    auto found = live.upper_bound(address);
    if (found == live.begin()) {
        return false;
    }
    --found;
    return address + bytes <= found->first + found->second;
}

bool holdsArrays(const void* argument, std::size_t bytes) {
    struct {
        std::uint64_t address;
        std::uint32_t size, stride;
    } array;
    for (std::size_t at = 0; at + sizeof array <= bytes; at += 8) {
        std::memcpy(&array, static_cast<const char*>(argument) + at, sizeof array);
        bool isAddress = array.address >= first && array.address < next;
        if (isAddress && !holds(array.address, std::size_t(array.size) * array.stride)) {
            return false;
        }
    }
    return true;
}

std::size_t used() {
    return total;
}

} // namespace memory
