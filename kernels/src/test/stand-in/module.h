// The kernels and constants of the CUDA sources, compiled for the host and found by name.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

struct Entry {
    const char* name;
    std::vector<std::size_t> parameterBytes;
    // Copies the arguments, and returns what each thread runs.
    std::function<void()> (*bind)(void** arguments);
};

// The launch bound that every kernel declares.
extern const unsigned mostThreadsPerBlock;
extern const std::map<std::string, Entry> entries;
extern const std::map<std::string, double*> globals;
